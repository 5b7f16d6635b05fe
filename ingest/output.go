package ingest

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/combine"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/channel"
)

// output takes the features of all inputs. It combines them if asked, and passes them to [Options.Sink] or else gathers them.
type output struct {
	sel      *selection
	set      Dataset
	texts    textPool
	piles    *combine.Piles // with --combine
	repeats  repeats        // without it
	expected int            // features, at most
	count    int

	filtered    map[string]int // rows, by the flag that left them out
	highlighted []bool         // for each test of --highlight: a row has passed it
	numbered    []bool         // for each column: a feature has a number
}

func newOutput(sel *selection, scans []*scan) *output {
	o := &output{
		sel: sel, texts: textPool{interned: map[string]string{}}, repeats: repeats{firstRows: map[combine.Key]firstRow{}},
		filtered: map[string]int{}, highlighted: make([]bool, len(sel.highlights)), numbered: make([]bool, len(sel.columns)),
	}
	rows := 0
	for _, s := range scans {
		o.expected, rows = o.expected+s.rows.Placed(), rows+s.rows.Len()
	}
	o.set = Dataset{Warnings: sel.ownWarnings, Skipped: slices.Grow([]Skip(nil), rows-o.expected)}
	var combined []combine.Column
	for _, c := range sel.columns {
		combined = append(combined, c.Column)
	}
	o.piles = combine.New(sel.Fields, combined, sel.Planar)
	return o
}

func (o *output) add(f *channel.Feature, numbers []channel.Number) {
	o.count++
	for i, n := range numbers {
		o.numbered[i] = o.numbered[i] || !math.IsNaN(n.N)
	}
	if fields := &o.sel.Fields; len(fields.Bars) > 0 && fields.Priority == "" { // only now are the bars combined
		f.Priority, f.Percent.Priority = channel.Length(f.Extra.Of(channel.Bars), fields.Stack), false
	}
	if o.sel.Sink != nil {
		o.sel.Sink(Feature(*f))
		return
	}
	// Room for every row at once saves copying, but is wasted if the filters leave few.
	const few = 1 << 14
	if len(o.set.Features) == few {
		o.set.Features = slices.Grow(o.set.Features, o.expected-few)
	}
	o.set.Features = append(o.set.Features, Feature(*f))
}

// addPile keeps or skips a combined feature. It can be rejected only now, since a sum may be positive whose rows are not.
func (o *output) addPile(p *combine.Pile, numbers []channel.Number) (kept bool) {
	f, reason := Feature(p.Feature), ""
	if slices.ContainsFunc(numbers, func(n channel.Number) bool { return math.IsInf(n.N, 0) }) {
		reason = "the sum is too large"
	} else if o.sel.Reject != nil {
		reason = o.sel.Reject(f)
	}
	if reason == "" {
		o.add(&p.Feature, numbers)
		return true
	}
	in := &o.set.Inputs[p.First.Input]
	in.Located, in.Skipped = in.Located-1, in.Skipped+1
	o.set.Skipped = append(o.set.Skipped, Skip{Input: in.Name, Line: p.First.Line, Row: p.First.Row, Label: say.Excerpt([]byte(f.Label)), Reason: reason})
	for i := 0; i < p.Rows && o.sel.LeftOut != nil; i++ {
		o.sel.LeftOut(f)
		f.Value = 0 // the first row had the value of all
	}
	return false
}

func (o *output) finish() (*Dataset, error) {
	skipped := len(o.set.Skipped)
	warnings := o.piles.Finish(o.addPile)
	set := o.set // a copy, so that the piles can go
	set.Warnings = append(set.Warnings, warnings...)
	if len(set.Skipped) > skipped {
		order := func(s Skip) int {
			return slices.IndexFunc(set.Inputs, func(in Input) bool { return in.Name == s.Input })
		}
		slices.SortStableFunc(set.Skipped, func(a, b Skip) int { return cmp.Or(cmp.Compare(order(a), order(b)), cmp.Compare(a.Row, b.Row)) })
	}
	if o.count == 0 {
		return nil, fmt.Errorf("%w%s", set.whyEmpty(o.filtered), misspelt(o.sel.tests))
	}
	for i, c := range o.sel.columns {
		if c.Needed && !o.numbered[i] {
			return nil, fmt.Errorf("%s %q is a number in none of the rows that are kept; choose another field", c.Flag, c.Field)
		}
	}
	for i, matched := range o.highlighted {
		if t := &o.sel.highlights[i]; !matched {
			set.Warnings = append(set.Warnings, t.flag+" matches none of the rows that are kept"+t.spellings.suggestion())
		}
	}
	if len(set.Features) < cap(set.Features)/2 {
		set.Features = slices.Clone(set.Features)
	}
	return &set, nil
}
