package table

import (
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// Records gives each row below the header whole, with all its fields and its geometry.
func Records(source record.Table, opts Options, yield func(*record.Record) error) error {
	t, err := Open(source, opts, store.New(nil, new(store.Budget)))
	if err != nil {
		return err
	}
	l := t.layout
	fields := make([]record.Field, len(l.names))
	for i, name := range l.names {
		fields[i].Name = []byte(name)
	}
	return eachRow(t.next, func(row *record.Row) error {
		if row.Line <= l.header.Line || record.Blank(row.Cells) {
			return nil
		}
		for i := range fields {
			fields[i].Text, fields[i].Number = record.Cell(row.Cells, i), row.TraitsOf(i).Number
		}
		r, err := l.Record(row.Cells)
		if err != nil {
			return err
		}
		r.Line, r.Fields = row.Line, fields
		if r.Geometry != nil && l.Lon == l.Lat {
			fields[l.Lon].Text = nil // or the geometry would be kept twice
		}
		return yield(&r)
	})
}
