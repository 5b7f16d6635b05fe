// Package table finds the delimiter, the header and the columns that hold positions in rows of
// cells, and then streams the rows into a store.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// Options overrides detection. Each zero value leaves its matter to be detected.
type Options struct {
	Decimal  number.Mark
	Lon, Lat string
	Planar   bool
	Grid     bool            // positions are eastings and northings, unless they could be degrees
	Systems  *locate.Systems // optional: notes those that cells state
	Numeric  []int           // the slots that will be read as numbers
}

// Table is a file whose header has been found.
type Table struct {
	Delimiter byte        // 0 in a spreadsheet
	Title     string      // the text above the header, if any
	Position  string      // where the positions are, in words
	XY        bool        // the names of their columns do not promise degrees
	Mark      number.Mark // what the rest of the file says about decimal marks
	Warnings  []string

	layout  *layout
	next    record.Rows
	row     *record.Row
	rows    *store.Store
	numeric []int
	warned  map[string]bool

	usualWidth int // more than the header's where rows end in a delimiter
}

// Open finds the layout of a file, and declares its fields to rows.
func Open(source record.Table, opts Options, rows *store.Store) (*Table, error) {
	l, err := findGridOrDegrees(source, opts, &rows.Fields)
	if err != nil {
		return nil, err
	}
	l.Systems = cmp.Or(opts.Systems, l.Systems)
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
		Title:     l.title,
		Position:  l.describe(l.candidate),
		XY:        l.Kind == columns.XY,
		Mark:      l.usualMark(),
		Warnings:  l.doubts(),
		layout:    l,
		next:      source.Rows(l.delimiter).Below(l.header.Line),
		rows:      rows,
		numeric:   opts.Numeric,
		warned:    map[string]bool{},

		usualWidth: max(len(l.names), len(likelyHeader(l.rows))),
	}, nil
}

// Locates reports whether Open would find positions in a table.
func Locates(source record.Table, opts Options) bool {
	l, err := findGridOrDegrees(source, opts, new(store.Fields))
	return err == nil && l.support > onlyText && len(l.rows) > 0
}

// OnlyText is the one column of words that is not a position, or -1 if there are none or several.
func (t *Table) OnlyText() int {
	l, found := t.layout, -1
	for column := range l.names {
		switch {
		case l.Lon <= column && column <= l.Lon+l.LonParts, l.Lat <= column && column <= l.Lat+l.LatParts, !l.holdsWords(column):
		case found >= 0:
			return -1
		default:
			found = column
		}
	}
	return found
}

// Scan adds every row below the header to the store.
func (t *Table) Scan() error {
	row := store.Row{Cells: make([]store.Cell, t.rows.Slots())}
	return eachRow(t.next, func(r *record.Row) error {
		if t.row = r; record.Blank(r.Cells) || r.Line <= t.layout.header.Line && !t.looksLikeData(r.Cells) {
			return t.rows.Pass()
		}
		return t.add(r.Cells, &row)
	})
}

// eachRow visits the rows to their end, and puts a row's line before an error that it causes.
func eachRow(next record.Rows, visit func(*record.Row) error) error {
	for {
		row, err := next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if err := visit(row); err != nil {
			return fmt.Errorf("line %d: %w", row.Line, err)
		}
	}
}

func fillCells(row *store.Row, from *record.Row, fields *store.Fields) {
	for slot := range row.Cells {
		column := fields.Field(slot)
		row.Cells[slot] = store.Cell{Text: record.Cell(from.Cells, column), Traits: from.TraitsOf(column)}
	}
}

func (t *Table) add(cells [][]byte, row *store.Row) error {
	row.Line = t.row.Line
	fillCells(row, t.row, &t.rows.Fields)
	if err := cmp.Or(t.layout.Locate(cells, row), t.layout.checkOrder(cells)); err != nil {
		return err
	}
	switch width := len(t.layout.names); {
	case row.Line < t.layout.header.Line:
		row.Fault, row.Detail = AboveHeader, nil
	case row.Fault != "":
		if err := t.checkForHeader(cells, row); err != nil {
			return err
		}
	case t.Delimiter == inSheet: // no cell can have moved
	case len(cells) > t.usualWidth, len(cells) > width && !record.Blank(cells[width:]):
		t.checkLongRow(cells, row)
	case len(cells) < width && t.layout.names[len(cells)] != "":
		t.warn("has fewer cells than the header; in such rows the last columns are taken to be empty")
	}
	if t.row.Lines > 1 {
		t.checkForSwallowedRows(cells)
	}
	return t.rows.Add(row)
}
