package ingest

import (
	"context"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/combine"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/channel"
)

// outsideCircle is the filter of [Options.Within].
const outsideCircle = "--radius"

// builder takes the scanned rows of one input through the steps, and accounts for those that make no feature.
type builder struct {
	sel *selection
	in  *scan
	out *output

	filter   filter
	account  places.Account
	maker    maker
	oddities oddities
	linker   linker
	found    places.Answer // for the current row
	valued   combine.Key   // the feature that took the last value, if one did
}

func build(ctx context.Context, in *scan, out *output) error {
	const checkEvery = 1 << 12
	sel, input := in.sel, &in.input
	b := &builder{
		sel: sel, in: in, out: out,
		filter:   filter{sel, &in.notation, make([]say.Tally, len(sel.tests))},
		maker:    maker{sel: sel, in: in, texts: &out.texts, numbers: make([]channel.Number, len(sel.columns))},
		linker:   linker{linkTemplate: sel.link},
		oddities: oddities{sel: sel, in: in, columns: make([]columnOddities, len(sel.columns))},
	}
	for index, row := range in.rows.Drain() {
		if index%checkEvery == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		b.add(row, index)
	}
	if input.Rows > 0 {
		input.Places = b.account.Report(in.locator, sel.Fields.Combine, &in.warnings)
	}
	input.Located = input.Rows - input.Skipped
	b.oddities.warn()
	b.maker.warnOfShapes()
	b.linker.warn(&in.warnings)
	b.filter.warn(&in.warnings)
	out.set.Inputs, out.set.Warnings = append(out.set.Inputs, *input), append(out.set.Warnings, in.warnings.List...)
	return nil
}

// add locates and filters a row, makes and checks its feature, and passes that on.
func (b *builder) add(row *store.Row, index int) {
	if b.sel.value != unused && !row.Cells[b.sel.value].Merged {
		b.valued = combine.Key{}
	}
	found := &b.found
	if *found = places.Nowhere; row.Fault != "" {
		found.Reason, found.Detail = row.Fault, say.Excerpt(row.Detail)
	} else {
		b.in.locator.Locate(row, &b.filter, found)
	}
	var key combine.Key
	if !found.Stops() {
		b.account.See(found.Place)
		key = b.maker.fill(row, found)
		b.check(row, key, &found.Outcome)
	}
	if found.Stops() {
		b.drop(row, index, found)
		return
	}
	f, input := &b.maker.feature, &b.in.input
	for i := range b.sel.highlights {
		if passes, _ := b.sel.highlights[i].passes(row, &b.in.notation); passes {
			f.Highlight, b.out.highlighted[i] = true, true
		}
	}
	f.Link = b.linker.address(row, f.Label)
	b.oddities.see(row, &b.maker)
	b.valued = key
	if found.Code != "" {
		b.account.Found.Add(f.Value)
	}
	switch {
	case b.sel.Fields.Combine != "":
		input.Combined += count(b.out.piles.Add(key, f, b.maker.numbers, combine.Origin{Input: len(b.out.set.Inputs), Line: row.Line, Row: index + 1}))
	case found.Code == "" || !b.out.repeats.see(b.in, row, key, found.Name):
		b.out.add(f, b.maker.numbers)
	}
}

// check stops a row that is outside the circle, lacks its value, or is rejected.
func (b *builder) check(row *store.Row, key combine.Key, out *places.Outcome) {
	sel, f := b.sel, (*Feature)(&b.maker.feature)
	if sel.Within != nil && !sel.Within(*f) {
		out.Filter = outsideCircle
		return
	}
	if sel.value != unused && math.IsNaN(f.Value) {
		switch cell := row.Cells[sel.value]; {
		case cell.Merged && sel.Fields.Combine != "" && b.valued != combine.Key{} && b.valued == key: // its feature has that value already
		case tidy.Missing(cell.Text):
			out.Reason, out.Detail = "no value", string(cell.Text)
		case cell.Merged:
			out.Reason, out.Detail = "its value is merged with the row above, and counts only there", say.Excerpt(cell.Text)
		default:
			out.Reason, out.Detail = "unreadable value", say.Excerpt(cell.Text)
		}
	} else if sel.Reject != nil && sel.Fields.Combine == "" {
		out.Reason = sel.Reject(*f)
	}
}

// drop accounts for a row that is filtered or skipped.
func (b *builder) drop(row *store.Row, index int, out *places.Answer) {
	input := &b.in.input
	if out.Filter == "" || out.Filter == outsideCircle {
		b.leaveOut(row, out.At, out.Missing)
	}
	if out.Filter != "" {
		input.Filtered++
		b.out.filtered[out.Filter]++
		return
	}
	if out.Missing {
		b.account.Missing.Add(b.in.notation.read(row, b.sel.value, true).N)
	}
	name := b.maker.label(row)
	if slot := b.in.locator.Slot(); slot != unused && b.sel.Fields.Label == "" {
		name = row.Cells[slot].Text
	}
	input.Skipped++
	b.oddities.seeTexts(row, string(name))
	b.out.set.Skipped = append(b.out.set.Skipped, Skip{
		Input: input.Name, Line: row.Line, Row: index + 1, Label: say.Excerpt(name), Reason: out.Reason, Detail: out.Detail, Hint: out.Hint,
	})
}

// leaveOut passes to [Options.LeftOut] what is known of a row. A row with no position has not met
// --where yet, so that is applied here, unless tested says that the locator did so.
func (b *builder) leaveOut(row *store.Row, at orb.Point, tested bool) {
	sel, f := b.sel, Feature{Lon: at[0], Lat: at[1], Value: math.NaN()}
	switch {
	case sel.LeftOut == nil || row.Fault == table.RepeatsHeader || row.Fault == table.AboveHeader:
	case row.Fault == table.SurplusCells: // so any cell may be in the wrong column
		if sel.group == unused {
			sel.LeftOut(f)
		}
	case tested || !math.IsNaN(at[0]) || b.filter.ByFields(row) == "":
		f.Group, f.Value = b.maker.text(row, sel.group), b.in.notation.read(row, sel.value, true).N
		if slot := b.in.locator.Slot(); tested && slot != unused {
			f.Label = b.maker.text(row, slot)
		}
		if sel.Fields.Combine == config.CombineCount {
			f.Value = 1
		}
		sel.LeftOut(f)
	}
}
