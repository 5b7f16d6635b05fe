package ingest

import (
	"errors"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/query"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// linkTemplate is --link, with a slot for each of its fields. Without the flag it has none.
type linkTemplate struct {
	query.Template
	slots []int
}

func (sel *selection) addLink(text string) (err error) {
	if text = tidy.String(text); text == "" {
		return nil
	}
	if strings.Contains(text, "://") && !strings.Contains(text, "{") {
		return say.SettingsErrorf("--link %q names no field; put one in braces, as in https://example.org/{id}", text)
	}
	if sel.link.Template, err = query.ParseTemplate(text); err != nil {
		return say.SettingsErrorf("--link %q: %w", text, err)
	}
	for _, field := range sel.link.Fields {
		sel.link.slots = append(sel.link.slots, sel.use("--link", field, false))
	}
	return nil
}

// linker makes the addresses of one input's rows, and counts those that are wrong.
type linker struct {
	linkTemplate
	fields                       [][]byte
	refused, partial, schemeless say.Tally
}

// address returns where a row's label leads, or "" for nowhere.
func (l *linker) address(row *store.Row, label string) string {
	if len(l.slots) == 0 {
		return ""
	}
	l.fields = l.fields[:0]
	for _, slot := range l.slots {
		l.fields = append(l.fields, tidy.Trim(shown(row.Cells[slot])))
	}
	address, err := l.Link(l.fields)
	example := func() string {
		return fmt.Sprintf("%q for %q", say.Excerpt([]byte(address)), say.Excerpt([]byte(label)))
	}
	switch {
	case errors.Is(err, query.ErrLinkField):
		l.partial.See(row.Line, example)
		return ""
	case err != nil:
		l.refused.See(row.Line, example)
		return ""
	case strings.HasPrefix(address, "www."):
		l.schemeless.See(row.Line, example)
	}
	return address
}

func (l *linker) warn(warnings *say.Warnings) {
	if l.refused.Count > 0 {
		warnings.Addf("--link %v in %s; such labels have no link", query.ErrLinkScheme, l.refused.Rows())
	}
	if l.partial.Count > 0 {
		warnings.Addf("--link %v in %s; such labels have no link", query.ErrLinkField, l.partial.Rows())
	}
	if l.schemeless.Count > 0 {
		warnings.Addf("--link is a relative address that looks like a web site in %s; put https:// before it in the data", l.schemeless.Rows())
	}
}
