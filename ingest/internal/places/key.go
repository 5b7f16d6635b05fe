package places

import (
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/query"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// A Key makes the text by which a row names its place.
type Key struct {
	Slots    []int           // the name, and then any region and country; or the fields of the template
	Template *query.Template // or nil
}

// text may use the room of scratch.
func (k Key) text(scratch []byte, row *store.Row) []byte {
	if k.Template != nil {
		return tidy.Trim(k.Template.Append(scratch[:0], func(i int) []byte { return row.Cells[k.Slots[i]].Text }))
	}
	text := scratch[:0]
	text = append(text, row.Cells[k.Slots[0]].Text...)
	for _, slot := range k.Slots[1:] {
		if area := row.Cells[slot].Text; len(text) > 0 && len(area) > 0 && !tidy.Missing(area) {
			text = append(append(text, ", "...), area...)
		}
	}
	return text
}

// narrowed returns a key that has a slot right after the name.
func (k Key) narrowed(slot int) Key { return Key{Slots: slices.Insert(slices.Clone(k.Slots), 1, slot)} }

// name is that of the key's field, or else a template of its fields.
func (k Key) name(rows *store.Store) string {
	field := func(i int) []byte { return []byte("{" + rows.Name(k.Slots[i]) + "}") }
	if k.Template != nil {
		return string(k.Template.Append(nil, field))
	}
	if len(k.Slots) == 1 {
		return rows.Name(k.Slots[0])
	}
	var fields []string
	for i := range k.Slots {
		fields = append(fields, string(field(i)))
	}
	return strings.Join(fields, ", ")
}
