package record

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// Table is rows of cells, among which the header and the positions are yet to be found.
type Table interface {
	// Samples gives the first rows, once for each way in which they may be split into cells.
	Samples() ([]Sample, error)
	// Rows gives all rows from the first, split as in one of the samples. It is called once.
	Rows(delimiter byte) Rows
}

// Rows returns the next row, which is valid until the next call, or io.EOF after the last.
type Rows func() (*Row, error)

// Row is a row of a table.
type Row struct {
	Line   int // where it starts, from 1
	Lines  int // how many lines of text it spans; 0 in a spreadsheet
	Cells  [][]byte
	Traits []Traits // optional: of each cell
}

// Traits is what a file says of a cell, beside its text.
type Traits struct {
	Number   bool  // it is stored as a number, and written with a decimal point
	Percent  bool  // that number is shown as a percentage: 0.12 as 12%
	Decimals uint8 // of the percentage, up to MaxDecimals
	Merged   bool  // it is merged with the cell above, and repeats its text
}

// MaxDecimals is as many as a stored number has digits.
const MaxDecimals = 15

// TraitsOf returns the traits of a cell.
func (r *Row) TraitsOf(column int) Traits {
	if column < 0 || column >= len(r.Traits) {
		return Traits{}
	}
	return r.Traits[column]
}

// Below gives the same rows, without the text that merged cells bring down from a header. A
// heading that is two rows high is no value in the second.
func (next Rows) Below(header int) Rows {
	var ended []bool // for each column: it has had a cell of its own below the header
	return func() (*Row, error) {
		row, err := next()
		if err != nil || row.Line <= header {
			return row, err
		}
		for column, traits := range row.Traits {
			if column == len(ended) {
				ended = append(ended, false)
			}
			if ended[column] = ended[column] || !traits.Merged; !ended[column] {
				row.Cells[column], row.Traits[column] = nil, Traits{}
			}
		}
		return row, nil
	}
}

// Cell is the trimmed cell of a column, or nothing if the row is too short.
func Cell(cells [][]byte, column int) []byte {
	if column < 0 || column >= len(cells) {
		return nil
	}
	return tidy.Trim(cells[column])
}

// Blank reports whether no cell has any text.
func Blank(cells [][]byte) bool {
	return !slices.ContainsFunc(cells, func(cell []byte) bool { return len(tidy.Trim(cell)) > 0 })
}

// Sample is the first rows of a table that are not blank, with their cells trimmed.
type Sample struct {
	Delimiter byte // 0 in a spreadsheet
	Rows      []Row
	Whole     bool  // the table has no more
	Err       error // the limit that ended it, which another delimiter may not meet
}

// TakeSample reads enough rows to get past a long preamble.
func TakeSample(next Rows) (s Sample) {
	const maxRows, maxCells = 1000, 500_000
	for cells := 0; len(s.Rows) < maxRows && cells < maxCells; {
		row, err := next()
		if err != nil {
			if s.Whole = errors.Is(err, io.EOF); !s.Whole {
				s.Err = err
			}
			break
		}
		if Blank(row.Cells) {
			continue
		}
		kept := Row{row.Line, row.Lines, make([][]byte, len(row.Cells)), slices.Clone(row.Traits)}
		for i, cell := range row.Cells {
			kept.Cells[i] = bytes.Clone(tidy.Trim(cell))
		}
		s.Rows, cells = append(s.Rows, kept), cells+len(kept.Cells)
	}
	return s
}

// Sheet makes a table of the rows of a spreadsheet, which may differ in length. The table may be
// sampled any number of times before it is read.
func Sheet(next Rows) Table { return &sheet{next: next} }

type sheet struct {
	next   Rows
	sample *Sample
}

func (s *sheet) Samples() ([]Sample, error) {
	if s.sample == nil {
		s.sample = new(TakeSample(s.next))
	}
	return []Sample{*s.sample}, s.sample.Err
}

func (s *sheet) Rows(byte) Rows {
	samples, err := s.Samples()
	sampled := samples[0].Rows
	return func() (*Row, error) {
		switch {
		case err != nil:
			return nil, err
		case len(sampled) > 0:
			row := &sampled[0]
			sampled = sampled[1:]
			return row, nil
		case s.sample.Whole:
			return nil, io.EOF
		}
		return s.next()
	}
}
