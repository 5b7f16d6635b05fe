package table

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Named is a table whose rows name their places. With no coordinates to go by, its header is found
// by its width and its words.
type Named struct {
	Delimiter byte
	Title     string // the text above the header, if any
	Names     []string
	Sample    []record.Row // some of the rows below the header

	source record.Table
	header record.Row
	wanted int  // how many of the wanted fields the header has
	headed bool // it has a heading such as "Country"
}

// FindNamed finds the header of a table, given the names of fields that it should have.
func FindNamed(source record.Table, wanted []string) (*Named, error) {
	samples, err := source.Samples()
	if err != nil {
		return nil, err
	}
	var best *Named
	for _, sample := range samples {
		err = cmp.Or(err, sample.Err)
		found := namedHeader(sample.Rows, wanted)
		if found != nil && (best == nil || cmp.Or(found.compare(best), cmp.Compare(found.regularCells(), best.regularCells())) > 0) {
			best, found.Delimiter, found.source = found, sample.Delimiter, source
		}
	}
	if best == nil {
		return nil, cmp.Or(err, errEmpty)
	}
	return best, nil
}

// namedHeader passes over titles, which fill fewer cells than the rows of data do.
func namedHeader(rows []record.Row, wanted []string) (best *Named) {
	const maxPreamble = 60
	width := usualFill(rows)
	for i, row := range rows[:min(len(rows), maxPreamble)] {
		n := &Named{Names: namesIn(row), Sample: rows[i+1:], header: row}
		for _, name := range wanted {
			if columns.Find(n.Names, name) >= 0 {
				n.wanted++
			}
		}
		if fill := filled(row); n.wanted == 0 && 2*fill <= width || fill == 1 && width > 1 && n.wanted < len(wanted) {
			continue
		}
		n.headed = n.hasHeading()
		if best == nil || n.supersedes(best) {
			best, n.Title = n, titleIn(rows[:i])
		}
	}
	return best
}

// hasHeading looks for a heading of places that is not a value too, as "State" and "GEO" can be.
func (n *Named) hasHeading() bool {
	for column, name := range n.Names {
		repeats := func(r record.Row) bool { return string(record.Cell(r.Cells, column)) == name }
		if gazetteer.ReadHeading(name).OfPlaces() && territory.Lookup(name) == nil && !slices.ContainsFunc(n.Sample, repeats) {
			return true
		}
	}
	return false
}

// supersedes compares a header with one above it. A heading alone counts only against a row that
// looks like a title: a narrower one, or one that is set apart.
func (n *Named) supersedes(above *Named) bool {
	apart := n.header.Line-above.header.Line > len(above.Sample)-len(n.Sample)
	return n.wanted > above.wanted || n.compare(above) > 0 && (apart || filled(above.header) < filled(n.header))
}

func (n *Named) compare(other *Named) int {
	score := func(n *Named) int {
		if n.headed {
			return 2*n.wanted + 1
		}
		return 2 * n.wanted
	}
	return cmp.Compare(score(n), score(other))
}

// regularCells is highest for the delimiter that splits the rows evenly.
func (n *Named) regularCells() (cells int) {
	for _, row := range n.Sample {
		if len(row.Cells) == len(n.Names) {
			cells += len(row.Cells) - 1
		}
	}
	return cells
}

func filled(row record.Row) (n int) {
	for _, cell := range row.Cells {
		if len(cell) > 0 {
			n++
		}
	}
	return n
}

// usualFill is the number of filled cells that a third of the rows reach.
func usualFill(rows []record.Row) int {
	fills := []int{0}
	for _, row := range rows {
		fills = append(fills, filled(row))
	}
	slices.Sort(fills)
	return fills[2*len(fills)/3]
}

// Mark is the decimal mark that the delimiter suggests.
func (n *Named) Mark() number.Mark { return markOfDelimiter(n.Delimiter) }

// Scan adds every row below the header to a store whose fields are declared.
func (n *Named) Scan(rows *store.Store) error {
	row := store.Row{Cells: make([]store.Cell, rows.Slots())}
	return eachRow(n.source.Rows(n.Delimiter).Below(n.header.Line), func(r *record.Row) error {
		if r.Line <= n.header.Line || record.Blank(r.Cells) {
			return rows.Pass()
		}
		n.fill(&row, r, rows)
		return rows.Add(&row)
	})
}

func (n *Named) fill(row *store.Row, r *record.Row, rows *store.Store) {
	row.Line, row.Fault, row.Digest = r.Line, "", row.Digest[:0]
	fillCells(row, r, &rows.Fields)
	if rows.Digests {
		for column := range min(len(r.Cells), store.MaxDigested) {
			row.Digest = store.SetDigest(row.Digest, column, record.Cell(r.Cells, column))
		}
	}
	if width := len(n.Names); n.Delimiter != inSheet && len(r.Cells) > width && !record.Blank(r.Cells[width:]) {
		row.Fault, row.Detail = SurplusCells, bytes.Join(r.Cells, []byte{n.Delimiter})
	}
}
