// Package say words the messages of reading: it quotes texts, counts the rows that have one fault,
// and marks the errors for which the settings are to blame.
package say

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

// ErrSettings is ingest.ErrSettings.
var ErrSettings = errors.New("wrong settings")

type settingsError struct{ error }

func (settingsError) Is(target error) bool { return target == ErrSettings }

// SettingsError returns an [ErrSettings] with the words of err.
func SettingsError(err error) error { return settingsError{err} }

// SettingsErrorf formats an [ErrSettings].
func SettingsErrorf(format string, args ...any) error {
	return settingsError{fmt.Errorf(format, args...)}
}

// UnknownField is the error for a flag whose field is not among names.
func UnknownField(flag, field string, names []string) error {
	return SettingsErrorf("%s: there is no field %q among %s%s", flag, field, List(names), english.DidYouMean(field, names))
}

// Warnings are those of one input.
type Warnings struct {
	Input string
	List  []string
}

// Add adds warnings, each after the input's name.
func (w *Warnings) Add(texts ...string) {
	for _, text := range texts {
		w.List = append(w.List, w.Input+": "+text)
	}
}

// Addf formats a warning, and adds it.
func (w *Warnings) Addf(format string, args ...any) { w.Add(fmt.Sprintf(format, args...)) }

// List quotes names, up to a limit.
func List(names []string) string {
	const maxListed = 40
	if len(names) == 0 {
		return "its fields (it has none)"
	}
	var quoted []string
	for _, name := range names[:min(len(names), maxListed)] {
		quoted = append(quoted, strconv.Quote(Excerpt([]byte(name))))
	}
	if len(names) > maxListed {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-maxListed))
	}
	return strings.Join(quoted, ", ")
}

// Excerpt shortens a text for a message.
func Excerpt(text []byte) string {
	const maxSize = 80
	if len(text) <= maxSize {
		return string(text)
	}
	return strings.ToValidUTF8(string(text[:maxSize]), "") + "…"
}

// Examples quotes the first few texts.
func Examples(texts []string, n int) string {
	if len(texts) <= n {
		return List(texts)
	}
	return fmt.Sprintf("%s and %d more", List(texts[:n]), len(texts)-n)
}

// Point writes a position.
func Point(p orb.Point) string { return fmt.Sprintf("%.10g, %.10g", p[0], p[1]) }

// Tally counts rows of one kind, and remembers the first.
type Tally struct {
	Count, line int
	text        string
}

// See counts a row. It calls text only for the first.
func (t *Tally) See(line int, text func() string) {
	if t.Count++; t.Count == 1 {
		t.line, t.text = line, text()
	}
}

// Rows says how many rows there are, and which is the first.
func (t *Tally) Rows() string {
	if t.Count == 1 {
		return fmt.Sprintf("1 row (%s on line %d)", t.text, t.line)
	}
	return fmt.Sprintf("%d rows (the first is %s on line %d)", t.Count, t.text, t.line)
}

// Quoted returns a text for [Tally.See].
func Quoted(text []byte) func() string {
	return func() string { return strconv.Quote(Excerpt(text)) }
}

// Distinct gathers texts, each once and in order.
type Distinct struct {
	List []string
	seen map[string]bool
}

// Add passes over an empty text, and one too long for a name.
func (d *Distinct) Add(text []byte) {
	const maxName = 200
	if len(text) == 0 || len(text) > maxName || d.seen[string(text)] {
		return
	}
	if d.seen == nil {
		d.seen = map[string]bool{}
	}
	d.List = append(d.List, string(text))
	d.seen[d.List[len(d.List)-1]] = true
}
