package ingest

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
)

// Skip is a row that could not be used.
type Skip struct {
	Input  string // as in [Input.Name]
	Line   int    // where the row starts
	Row    int    // its number among the rows or features, from 1
	Label  string
	Reason string // the same words for every row with the same fault
	Detail string // the text at fault, if any
	Hint   string // what that text may have meant
}

// String gives the place, the reason and the text at fault.
func (s Skip) String() string {
	text := fmt.Sprintf("%s, line %d (row %d): %s", s.Input, s.Line, s.Row, s.Reason)
	if s.Detail != "" {
		text += fmt.Sprintf(": %q", s.Detail)
	}
	return text + s.hint()
}

func (s Skip) hint() string {
	switch {
	case s.Hint == "":
		return ""
	case s.Reason == places.Ambiguous: // the hint is a list, and no text to type
		return "; it may be " + s.Hint
	}
	return fmt.Sprintf("; did you mean %q?", s.Hint)
}

// WriteSkipped writes skipped rows as CSV that a spreadsheet opens without running any cell.
func WriteSkipped(w io.Writer, skipped []Skip) error {
	if w == nil {
		return errors.New("there is no writer for the skipped rows")
	}
	out := csv.NewWriter(w)
	if err := out.Write([]string{"input", "line", "row", "label", "reason", "detail"}); err != nil {
		return err
	}
	for _, s := range skipped {
		cells := []string{inert(s.Input), strconv.Itoa(s.Line), strconv.Itoa(s.Row), inert(s.Label), inert(s.Reason), inert(s.Detail + s.hint())}
		if err := out.Write(cells); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// inert puts an apostrophe before whatever could start a formula. That includes text after a
// semicolon, tab or line break, where a spreadsheet set to another delimiter starts a new cell.
func inert(cell string) string {
	var text strings.Builder
	atStart := true
	for _, r := range cell {
		if atStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			text.WriteByte('\'')
		}
		atStart = strings.ContainsRune(";\t\r\n", r) || atStart && (r == ' ' || r == '"')
		text.WriteRune(r)
	}
	return text.String()
}
