package xlsx

import (
	"cmp"
	"io"
	"iter"
	"math"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

const (
	maxColumns    = 1 << 14 // Excel's own limit
	emptyCellSize = 8       // what a gap counts for: it takes no room in the file, but time to read
)

// rows reads a sheet.
type rows struct {
	book *workbook
	xml  *xmlscan.Scanner
	pull func() (*record.Row, bool)
	stop func()

	row   record.Row
	texts []byte // of the row's cells, but for shared strings
	value []byte // of the current cell, as stored

	count, filled int   // rows so far, and those of them that are not blank
	size          int64 // of their cells
	formulas      formulas

	merges []merge            // those that are yet to start
	merged map[int]mergedCell // by column
}

func newRows(book *workbook, xml *xmlscan.Scanner) *rows {
	r := &rows{book: book, xml: xml, merged: map[int]mergedCell{}}
	r.pull, r.stop = iter.Pull(r.all)
	return r
}

func (r *rows) next() (*record.Row, error) {
	if row, ok := r.pull(); ok {
		return row, nil
	}
	return nil, cmp.Or(r.xml.Close(), io.EOF)
}

func (r *rows) all(yield func(*record.Row) bool) {
	for range r.xml.Children() {
		for name := range r.xml.Children() {
			if string(name) != "sheetData" {
				continue
			}
			for range r.xml.Children() {
				if r.readRow() && !yield(&r.row) {
					return
				}
			}
		}
	}
}

// readRow reports whether there is a row that is not blank.
func (r *rows) readRow() bool {
	r.xml.StartRecord()
	line, ok := index(r.xml.Attr("r"))
	if !ok {
		line = r.row.Line + 1
	}
	if line <= r.row.Line {
		r.xml.Fail(damaged("row %d follows row %d", line, r.row.Line))
	}
	r.row, r.texts = record.Row{Line: line, Cells: r.row.Cells[:0], Traits: r.row.Traits[:0]}, r.texts[:0]
	column := -1
	for name := range r.xml.Children() {
		if string(name) == "c" {
			column = columnOf(r.xml.Attr("r"), column+1)
			r.readCell(column)
		}
	}
	blank := record.Blank(r.row.Cells)
	if !blank {
		r.fillMerged()
	}
	r.checkLimits(blank)
	return !blank && r.xml.Err() == nil
}

// checkLimits counts a shared string each time that it is used. The first rows are held together,
// to find the header in.
func (r *rows) checkLimits(blank bool) {
	const heldRows = 1000
	r.count++
	if !blank {
		r.filled++
	}
	switch {
	case r.count > limit.Rows:
		r.xml.Fail(limit.ErrRows)
	case r.size > limit.Unpacked:
		r.xml.Fail(limit.ErrUnpacked)
	case r.size > limit.Held && r.filled <= heldRows:
		r.xml.Fail(limit.ErrStrings)
	}
}

func (r *rows) readCell(column int) {
	if column < len(r.row.Cells) || column >= maxColumns {
		r.xml.Fail(damaged("a cell in row %d is out of place", r.row.Line))
		return
	}
	kind := kindOf(r.xml.Attr("t"))
	var style style
	if i, _ := index(r.xml.Attr("s")); i < len(r.book.styles) {
		style = r.book.styles[i]
	}
	formula := false
	r.value = r.value[:0]
	for name := range r.xml.Children() {
		switch string(name) {
		case "v":
			r.value = r.xml.AppendText(r.value[:0])
		case "is":
			kind, r.value = inlineCell, appendRichText(r.value[:0], r.xml)
		case "f":
			formula = true
		}
	}
	if formula {
		r.formulas.see(r.value, kind, func() string { return r.cellName(column) })
	}
	if len(r.value) == 0 {
		return
	}
	if text, isNumber := r.text(kind, style, column); isNumber {
		r.setCell(column, text, record.Traits{Number: true, Percent: style.percent, Decimals: style.decimals})
	} else {
		r.setCell(column, text, record.Traits{})
	}
}

func (r *rows) setCell(column int, text []byte, traits record.Traits) {
	r.size += int64(emptyCellSize*max(column-len(r.row.Cells), 0) + len(text))
	for len(r.row.Cells) <= column {
		r.row.Cells, r.row.Traits = append(r.row.Cells, nil), append(r.row.Traits, record.Traits{})
	}
	r.row.Cells[column], r.row.Traits[column] = text, traits
}

type cellKind int

const (
	numberCell cellKind = iota
	sharedCell
	inlineCell
	booleanCell
	otherCell // the text of a formula, an error such as #N/A, or an ISO date
)

func kindOf(attribute []byte) cellKind {
	switch string(attribute) {
	case "", "n":
		return numberCell
	case "s":
		return sharedCell
	case "b":
		return booleanCell
	}
	return otherCell
}

// text turns the stored value of a cell into its text.
func (r *rows) text(kind cellKind, style style, column int) (text []byte, isNumber bool) {
	start := len(r.texts)
	switch kind {
	case sharedCell:
		i, isIndex := index(r.value)
		text, ok := r.book.strings.at(i)
		if !isIndex || !ok {
			r.xml.Fail(damaged("the text of cell %s is missing", r.cellName(column)))
		}
		return text, false
	case booleanCell:
		if string(r.value) == "0" || string(r.value) == "false" {
			return []byte("FALSE"), false
		}
		return []byte("TRUE"), false
	case numberCell:
		isNumber = r.appendNumber(style)
	case inlineCell:
		r.texts = append(r.texts, r.value...)
	case otherCell:
		r.texts = unescapeFrom(start, append(r.texts, r.value...))
	}
	return r.texts[start:len(r.texts):len(r.texts)], isNumber
}

// appendNumber reports whether the cell is a number after all, and not a date, a code in groups or stray text.
func (r *rows) appendNumber(style style) bool {
	n, err := strconv.ParseFloat(string(r.value), 64)
	if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
		r.texts = append(r.texts, r.value...)
		return false
	}
	if style.display != asNumber {
		if texts, ok := r.book.appendDate(r.texts, n, style.display); ok {
			r.texts = texts
			return false
		}
	}
	if !isDigits(r.value) { // a long id may have more digits than a float
		r.value = record.AppendNumber(r.value[:0], n) // Excel writes 47.37 as 47.369999999999997
	}
	if style.mask != "" && isDigits(r.value) {
		r.texts = appendMasked(r.texts, r.value, style.mask)
		return !strings.ContainsAny(style.mask, " -")
	}
	r.texts = append(r.texts, r.value...)
	return true
}
