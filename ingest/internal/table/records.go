package table

import (
	"errors"
	"fmt"
	"io"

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
	for {
		row, err := t.next()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case row.Line <= l.header.Line || record.Blank(row.Cells):
			continue
		}
		for i := range fields {
			fields[i].Text, fields[i].Number = record.Cell(row.Cells, i), row.TraitsOf(i).Number
		}
		r, err := l.Record(row.Cells)
		if err == nil {
			r.Line, r.Fields = row.Line, fields
			if r.Geometry != nil && l.Lon == l.Lat {
				fields[l.Lon].Text = nil // or the geometry would be kept twice
			}
			err = yield(&r)
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", row.Line, err)
		}
	}
}
