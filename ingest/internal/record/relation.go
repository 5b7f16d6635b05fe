package record

import (
	"errors"
	"fmt"
	"io"
)

// Relation is a table as a database has it: its columns are declared, and each row has them all.
type Relation struct {
	Names   [][]byte                // of the fields
	Spatial bool                    // it also has a column of geometry
	Next    func() (*Record, error) // returns io.EOF after the last row
}

// Feed gives all rows to a sink: as records if they have geometry, and otherwise as a sheet.
func (rel Relation) Feed(sink Sink) error {
	if !rel.Spatial {
		return sink.AddTable(rel.Sheet())
	}
	for {
		r, err := rel.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if err := sink.Add(r); err != nil {
			return fmt.Errorf("row %d: %w", r.Line, err)
		}
	}
}

// Sheet gives the rows as a spreadsheet would, below a header.
func (rel Relation) Sheet() Table {
	var row Row
	return Sheet(func() (*Row, error) {
		row = Row{Line: row.Line + 1, Cells: row.Cells[:0], Traits: row.Traits[:0]}
		if row.Line == 1 {
			row.Cells = append(row.Cells, rel.Names...)
			return &row, nil
		}
		r, err := rel.Next()
		if err != nil {
			return nil, err
		}
		for _, field := range r.Fields {
			row.Cells, row.Traits = append(row.Cells, field.Text), append(row.Traits, Traits{Number: field.Number})
		}
		return &row, nil
	})
}
