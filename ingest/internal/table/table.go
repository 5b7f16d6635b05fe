// Package table reads CSV and its kin: it finds the delimiter, the header and the columns that hold
// positions, and then streams the rows into a store.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/delimited"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// Options overrides detection. Each zero value leaves its matter to be detected.
type Options struct {
	Delimiter byte
	Decimal   number.Mark
	Lon, Lat  string
	Planar    bool
	Numeric   []int // the slots that will be read as numbers
}

// Table is a file whose header has been found.
type Table struct {
	Delimiter byte
	Position  string      // where the positions are, in words
	XY        bool        // the names of their columns do not promise degrees
	Mark      number.Mark // what the rest of the file says about decimal marks
	Warnings  []string

	layout  *layout
	scanner *delimited.Scanner
	rows    *store.Store
	numeric []int
	warned  map[string]bool

	usualWidth int // more than the header's where rows end in a delimiter
}

// Open finds the layout of a file, and declares its fields to rows.
func Open(r io.Reader, opts Options, rows *store.Store) (*Table, error) {
	h, err := readHead(r)
	if err != nil {
		return nil, err
	}
	l, err := findLayout(h, opts, &rows.Fields)
	if err != nil {
		return nil, err
	}
	if err := l.settle(opts); err != nil {
		return nil, err
	}
	for _, name := range l.names {
		if err := rows.Declare(name); err != nil {
			return nil, err
		}
	}
	return &Table{
		Delimiter: l.delimiter,
		Position:  l.describe(l.candidate),
		XY:        l.Kind == columns.XY,
		Mark:      l.usualMark(),
		Warnings:  l.doubts(),
		layout:    l,
		scanner:   delimited.NewScanner(h.text, r, l.delimiter),
		rows:      rows,
		numeric:   opts.Numeric,
		warned:    map[string]bool{},

		usualWidth: max(len(l.names), len(likelyHeader(l.rows))),
	}, nil
}

// Scan adds every row below the header to the store.
func (t *Table) Scan() error {
	row := store.Row{Cells: make([]store.Cell, t.rows.Slots())}
	for {
		err := t.scanner.Scan()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case isBlank(t.scanner.Cells), t.scanner.Line <= t.layout.header.line && !t.looksLikeData(t.scanner.Cells):
			err = t.rows.Pass()
		default:
			err = t.add(t.scanner.Cells, &row)
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", t.scanner.Line, err)
		}
	}
}

func (t *Table) add(cells [][]byte, row *store.Row) error {
	row.Line = t.scanner.Line
	for slot := range row.Cells {
		row.Cells[slot].Text = cellAt(cells, t.rows.Field(slot))
	}
	if err := cmp.Or(t.layout.locate(cells, row), t.layout.checkOrder(cells)); err != nil {
		return err
	}
	switch width := len(t.layout.names); {
	case row.Line < t.layout.header.line:
		row.Fault, row.Detail = "above the header", nil
	case row.Fault != "":
		if err := t.checkForHeader(cells, row); err != nil {
			return err
		}
	case len(cells) > t.usualWidth, len(cells) > width && !isBlank(cells[width:]):
		t.checkLongRow(cells, row)
	case len(cells) < width && t.layout.names[len(cells)] != "":
		t.warn("has fewer cells than the header; in such rows the last columns are taken to be empty")
	}
	if t.scanner.Lines > 1 {
		t.checkForSwallowedRows(cells)
	}
	return t.rows.Add(row)
}
