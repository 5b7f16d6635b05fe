// Package store keeps the rows of one input while it is read: their positions and the fields in
// use, packed into a third of the room that features take.
package store

import (
	"encoding/binary"
	"iter"
	"math"
	"runtime"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// The faults that rows of any format can have.
const (
	NoCoordinates = "no coordinates"
	BadGeometry   = "unreadable geometry"
)

// Row is a row or a feature.
type Row struct {
	Line      int
	At        orb.Point // in the file's own coordinates
	Converted bool      // At is in degrees, whatever those are
	Fault     string    // why it has no position; one of a few constants
	Detail    []byte    // the text at fault
	Digest    []byte    // kept only if the store has Digests
	Shape     Shape     // [Store.Add] takes it, and only [Store.Drain] gives it back
	Cells     []Cell    // one for each slot
}

// Cell is the trimmed text of a field.
type Cell struct {
	Text []byte
	record.Traits
}

// Budget holds the limits that all inputs of a run share.
type Budget struct {
	rows, bytes int
	shapeBudget
}

// Store is the rows of one input.
type Store struct {
	Fields
	Digests, Shapes bool // they are kept; set before the first row

	sample   *sample // nil if it keeps every row
	budget   *Budget
	chunks   [][]byte
	faults   []string
	packed   []byte
	line     int
	rows     int
	unplaced int
	void     int // the first rows have lost their positions
	reach    orb.Point
}

// New returns a store with a slot for each ranking.
func New(slots []Ranking, budget *Budget) *Store {
	return &Store{Fields: newFields(slots), budget: budget, faults: []string{""}}
}

// Len is the number of rows.
func (s *Store) Len() int { return s.rows }

// Placed is the number of rows without a fault.
func (s *Store) Placed() int { return s.rows - s.unplaced }

// Reach is the largest distance from zero along each axis.
func (s *Store) Reach() orb.Point { return s.reach }

// Unplace takes the position from every row so far.
func (s *Store) Unplace() { s.void, s.unplaced, s.reach = s.rows, s.rows, orb.Point{} }

// Declare adds a field. Any slot that it suits better than its present field turns to it.
func (s *Store) Declare(name string) error {
	err := s.declare(name, s.rows)
	if err == nil && s.sample != nil {
		s.sample.bind(&s.Fields, s.rows)
	}
	return err
}

// Pass counts a row against the limit without keeping it.
func (s *Store) Pass() error {
	if s.budget.rows++; s.budget.rows > limit.Rows {
		return limit.ErrRows
	}
	return nil
}

// Add keeps a copy of a row.
func (s *Store) Add(row *Row) error {
	if s.sample != nil && !s.sample.takes(row, len(s.Names)) {
		row.Shape = Shape{}
		return s.Pass()
	}
	b := binary.AppendUvarint(s.packed[:0], uint64(row.Line-s.line))
	b = append(b, s.status(row))
	if row.Fault == "" {
		b = binary.LittleEndian.AppendUint64(b, math.Float64bits(row.At[0]))
		b = binary.LittleEndian.AppendUint64(b, math.Float64bits(row.At[1]))
		s.reach = orb.Point{max(s.reach[0], math.Abs(row.At[0])), max(s.reach[1], math.Abs(row.At[1]))}
	} else {
		const maxDetail = 200
		b = appendCell(b, Cell{Text: row.Detail[:min(len(row.Detail), maxDetail)]})
		s.unplaced++
	}
	for _, cell := range row.Cells {
		if cell.Text = tidy.Trim(cell.Text); len(cell.Text) > limit.Text {
			return limit.ErrText
		}
		b = appendCell(b, cell)
	}
	if s.Digests {
		b = appendCell(b, Cell{Text: row.Digest})
	}
	if row.Shape.Geometry != nil && s.Shapes && row.Fault == "" {
		s.budget.keep(shapeKey{s, s.rows}, row.Shape)
	}
	s.packed, s.line, row.Shape = b, row.Line, Shape{}
	s.rows++
	if err := s.Pass(); err != nil {
		return err
	}
	return s.write(b)
}

// converted is a bit of a row's status. The others are the index of its fault.
const converted = 0x80

func (s *Store) status(row *Row) byte {
	code := slices.Index(s.faults, row.Fault)
	if code < 0 {
		code, s.faults = len(s.faults), append(s.faults, row.Fault)
	}
	if row.Converted {
		code |= converted
	}
	return byte(code)
}

// write appends to the last chunk, or a new one. Chunks are never copied as a growing slice is.
func (s *Store) write(packed []byte) error {
	const minChunk, maxChunk = 16 << 10, 4 << 20
	last := len(s.chunks) - 1
	if last < 0 || cap(s.chunks[last])-len(s.chunks[last]) < len(packed) {
		size := max(min(minChunk<<min(len(s.chunks), 8), maxChunk), len(packed))
		if s.budget.bytes += size; s.budget.bytes > limit.Kept {
			return limit.ErrKept
		}
		if s.budget.bytes > limit.Kept/3 {
			runtime.GC() // or garbage would double the heap; quick, since chunks hold no pointers
		}
		s.chunks, last = append(s.chunks, make([]byte, 0, size)), last+1
	}
	s.chunks[last] = append(s.chunks[last], packed...)
	return nil
}

// All yields the rows with their indexes. Each is valid until the next.
func (s *Store) All() iter.Seq2[int, *Row] { return s.each(false) }

// Drain is like All for the last pass: it lets go of the rows that it has yielded.
func (s *Store) Drain() iter.Seq2[int, *Row] { return s.each(true) }

func (s *Store) each(drain bool) iter.Seq2[int, *Row] {
	return func(yield func(int, *Row) bool) {
		row, index := Row{Cells: make([]Cell, len(s.slots))}, 0
		for i, b := range s.chunks {
			if drain {
				s.chunks[i] = nil
			}
			for ; len(b) > 0; index++ {
				if drain && s.budget.shapes != nil {
					row.Shape = s.budget.take(shapeKey{s, index})
				}
				if b = s.unpack(b, &row, index); !yield(index, &row) {
					return
				}
			}
		}
	}
}

func (s *Store) unpack(b []byte, row *Row, index int) (rest []byte) {
	lines, size := binary.Uvarint(b)
	row.Line += int(lines)
	row.Fault, row.Converted, b = s.faults[b[size]&^converted], b[size]&converted != 0, b[size+1:]
	if row.Fault == "" {
		row.At[0] = math.Float64frombits(binary.LittleEndian.Uint64(b))
		row.At[1] = math.Float64frombits(binary.LittleEndian.Uint64(b[8:]))
		row.Detail, b = nil, b[16:]
	} else {
		var detail Cell
		detail, b = cutCell(b)
		row.Detail = detail.Text
	}
	if index < s.void {
		row.Fault, row.Detail = NoCoordinates, nil
	}
	for i := range row.Cells {
		if row.Cells[i], b = cutCell(b); index < s.slots[i].since {
			row.Cells[i] = Cell{}
		}
	}
	if s.Digests {
		var digest Cell
		digest, b = cutCell(b)
		row.Digest = digest.Text
	}
	return b
}

// The bits of a cell's traits. Those above them are its decimals.
const (
	numberBit = 1 << iota
	percentBit
	mergedBit
	decimalsUnit
)

// appendCell packs a cell: its size, with a bit that says whether a byte of traits follows its text.
func appendCell(b []byte, cell Cell) []byte {
	header := uint64(len(cell.Text)) << 1
	if cell.Traits == (record.Traits{}) {
		return append(binary.AppendUvarint(b, header), cell.Text...)
	}
	traits := bit(cell.Number, numberBit) | bit(cell.Percent, percentBit) | bit(cell.Merged, mergedBit) | cell.Decimals*decimalsUnit
	return append(append(binary.AppendUvarint(b, header|1), cell.Text...), traits)
}

func bit(set bool, value byte) byte {
	if set {
		return value
	}
	return 0
}

func cutCell(b []byte) (cell Cell, rest []byte) {
	header, size := uint64(b[0]), 1
	if header >= 0x80 { // rare, and slower
		header, size = binary.Uvarint(b)
	}
	end := size + int(header>>1)
	if cell.Text = b[size:end:end]; header&1 == 0 {
		return cell, b[end:]
	}
	t := b[end]
	cell.Traits = record.Traits{Number: t&numberBit != 0, Percent: t&percentBit != 0, Merged: t&mergedBit != 0, Decimals: t / decimalsUnit}
	return cell, b[end+1:]
}
