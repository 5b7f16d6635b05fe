// Package survey holds what a first reading has found in the columns of a job's inputs. Package
// ingest fills it in, and --auto chooses from it.
package survey

import (
	"slices"

	"github.com/paulmach/orb"
)

// Table is the rows that are located and pass the filters, or a sample of them if they are very many.
type Table struct {
	Columns []Column    // those that every input has
	Sites   []int       // for each row, a number that it shares with those of its group at the same place
	Points  []orb.Point // of the rows that have no shape

	Whole  bool   // it is no sample
	Named  bool   // the rows stand for places that are known by name, such as countries or towns
	Areas  bool   // most rows have polygons
	Lines  bool   // most rows have lines
	Strewn bool   // the rows were put into places by their coordinates, which mostly differ
	Label  string // the field that a reader takes for the label by itself, if any
	Inputs int

	Towns     map[string]int // the rows that name a town, by the code of its country
	Ambiguous int            // the rows that are left out because their name is that of several places
}

// Column is one field.
type Column struct {
	Name     string
	Words    []string // of its name, in lower case and without accents
	Locates  bool     // it holds the rows' coordinates, or names their places
	NameLike bool     // it is called name, or something of the kind

	Texts   []string  // for each row, cut short if it is long; empty if it is missing
	Numbers []float64 // for each row, or NaN; nil if the column's decimal mark is in doubt
}

// Rows returns the number of rows.
func (t *Table) Rows() int { return len(t.Sites) }

// Append adds the rows of another input.
func (t *Table) Append(other Table) {
	if t.Inputs == 0 {
		*t = other
		t.Inputs = 1
		return
	}
	var shared []Column
	for _, c := range t.Columns {
		i := slices.IndexFunc(other.Columns, func(o Column) bool { return o.Name == c.Name })
		if i < 0 {
			continue
		}
		more := other.Columns[i]
		c.Texts, c.Locates = append(c.Texts, more.Texts...), c.Locates || more.Locates
		if c.Numbers = append(c.Numbers, more.Numbers...); len(c.Numbers) != len(c.Texts) {
			c.Numbers = nil
		}
		shared = append(shared, c)
	}
	t.Columns, t.Sites, t.Inputs = shared, append(t.Sites, other.Sites...), t.Inputs+1
	t.Whole, t.Named, t.Areas = t.Whole && other.Whole, t.Named && other.Named, t.Areas && other.Areas
	t.Points, t.Lines = append(t.Points, other.Points...), t.Lines && other.Lines
	t.Strewn, t.Towns = t.Strewn && other.Strewn, nil // each input has places of its own
}

// Where returns the rows that pass a test.
func (t *Table) Where(passes func(row int) bool) *Table {
	kept := *t
	kept.Sites, kept.Columns = filter(t.Sites, passes), slices.Clone(t.Columns)
	kept.Points = nil // they need not be one for each row
	for i := range kept.Columns {
		c := &kept.Columns[i]
		c.Texts, c.Numbers = filter(c.Texts, passes), filter(c.Numbers, passes)
	}
	return &kept
}

func filter[T any](all []T, passes func(int) bool) (kept []T) {
	for i, item := range all {
		if passes(i) {
			kept = append(kept, item)
		}
	}
	return kept
}
