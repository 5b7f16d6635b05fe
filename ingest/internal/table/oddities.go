package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// The faults of rows that do not fit their table.
const (
	SurplusCells  = "more cells than the header; a cell that holds the delimiter needs quotes"
	RepeatsHeader = "repeats the header"
	AboveHeader   = "above the header"
)

// warn reports a kind of oddity at the first row that has it.
func (t *Table) warn(oddity string) {
	if !t.warned[oddity] {
		t.warned[oddity] = true
		t.Warnings = append(t.Warnings, fmt.Sprintf("line %d %s", t.row.Line, oddity))
	}
}

// looksLikeData tells a row from a title, for files that were sorted together with their header.
func (t *Table) looksLikeData(cells [][]byte) bool {
	l := t.layout
	return len(cells) == len(l.names) && !bytes.HasPrefix(cells[0], []byte("#")) && l.weigh([]record.Row{{Cells: cells}}) == l.support && l.reads(cells)
}

// checkForHeader catches files that were joined end to end, whose columns may not agree.
func (t *Table) checkForHeader(cells [][]byte, row *store.Row) error {
	l := t.layout
	isNamed := func(column int) func([]byte) bool {
		return func(cell []byte) bool {
			return l.names[column] != "" && bytes.EqualFold(tidy.Trim(cell), l.header.Cells[column])
		}
	}
	if !slices.ContainsFunc(cells, isNamed(l.Lon)) || !slices.ContainsFunc(cells, isNamed(l.Lat)) {
		return nil
	}
	used := []int{l.Lon, l.Lat}
	for slot := range t.rows.Slots() {
		used = append(used, t.rows.Field(slot))
	}
	if slices.ContainsFunc(used, func(column int) bool { return column >= 0 && !isNamed(column)(record.Cell(cells, column)) }) {
		return errors.New("a second header starts a table with other columns; give each table as a file of its own")
	}
	row.Fault, row.Detail = RepeatsHeader, nil
	return nil
}

// checkLongRow skips a row with surplus cells if a delimiter that lacks its quotes could have moved
// other numbers into the columns in use, or cut one of them in two. Even a blank surplus may be an
// empty last column that was pushed out.
func (t *Table) checkLongRow(cells [][]byte, row *store.Row) {
	const maxShift = 8
	l, surplus := t.layout, cells[len(t.layout.names):]
	doubtful := slices.ContainsFunc(t.numeric, func(slot int) bool {
		column := t.rows.Field(slot)
		_, isNumber := number.Parse(record.Cell(cells, column+1), number.Point)
		return isNumber && column > min(l.Lon, l.Lat) // a cut further left would move the position too
	})
	for shift := 1; shift <= min(len(surplus), maxShift); shift++ {
		doubtful = doubtful || l.reads(cells[shift:])
	}
	if doubtful {
		row.Fault = SurplusCells
		row.Detail = bytes.Join(cells, []byte{t.Delimiter})
	} else if !record.Blank(surplus) {
		t.warn("has more cells than the header; in such rows the surplus is ignored")
	}
}

// checkForSwallowedRows notices two stray quotes that happen to make one valid cell of several rows.
// The cell's first line then completes a row, and its last line starts one.
func (t *Table) checkForSwallowedRows(cells [][]byte) {
	width, delimiter := len(t.layout.names), []byte{t.Delimiter}
	for column, cell := range cells {
		first, last := bytes.IndexAny(cell, "\r\n"), bytes.LastIndexAny(cell, "\r\n")
		if first < 0 || column+bytes.Count(cell[:first], delimiter) != width-1 || bytes.Count(cell[last:], delimiter) != column {
			continue
		}
		if t.layout.reads(slices.Concat(cells[:column], bytes.Split(cell[:first], delimiter))) && bytes.Contains(cell, delimiter) {
			t.warn("has a quoted cell that runs over lines which look like rows; check it for a stray quote")
		}
	}
}
