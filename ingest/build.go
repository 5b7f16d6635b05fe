package ingest

import (
	"cmp"
	"context"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/bbox"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// assembly is what the builders of all inputs share.
type assembly struct {
	set         *Dataset
	out         output
	texts       textPool
	filtered    map[string]int // by the flag that did it
	highlighted []bool         // for each test of --highlight: a row has passed it

	enclosure  *enclosure
	placeNames map[*territory.Place]string
	firstRows  map[pileKey]firstRow // without --combine
	pileOf     map[pileKey]int      // with it
	piles      []pile
}

// builder makes the scanned rows of one input into features, and accounts for the others.
type builder struct {
	*scan
	*assembly
	scratch  []byte
	places   placeAccount
	repeats  repeats
	mixtures [2]mixture // of the value and the shade
	valued   pileKey    // the feature that took the last value, if one did

	origin, unlabelled, spared, unranked, unshaded, unsized, doubled tally
	ranked, shaded, sized                                            bool    // some row has had such a number
	untestable                                                       []tally // for each test
}

func (b *builder) build(ctx context.Context) error {
	const checkEvery = 1 << 12
	b.untestable = make([]tally, len(b.tests))
	for index, row := range b.rows.Drain() {
		if index%checkEvery == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		switch out := b.add(row, index); {
		case out.filter != "":
			b.input.Filtered++
			b.filtered[out.filter]++
			if out.filter == outsideCircle {
				b.leaveOut(row)
			}
		case out.reason != "":
			b.input.Skipped++
			b.leaveOut(row)
			b.noteDoubled(row, string(b.nameOf(row)))
			b.set.Skipped = append(b.set.Skipped, Skip{
				Input: b.input.Name, Line: row.Line, Row: index + 1,
				Label: excerpt(b.nameOf(row)), Reason: out.reason, Detail: out.detail, Hint: out.hint,
			})
		}
	}
	if b.hasPlaces() {
		b.reportPlaces()
	}
	b.input.Located = b.input.Rows - b.input.Skipped
	b.warnOfOddities()
	b.set.Inputs, b.set.Warnings = append(b.set.Inputs, b.input), append(b.set.Warnings, b.warnings...)
	return nil
}

// add takes a row through the steps: it is located, filtered, checked, and kept or combined.
func (b *builder) add(row *store.Row, index int) outcome {
	if b.value != unused && !row.Cells[b.value].Merged {
		b.valued = pileKey{}
	}
	at, place, out := b.locate(row)
	if out != (outcome{}) {
		return out
	}
	f := b.feature(row, at)
	if place != nil {
		b.standFor(&f, place)
	}
	if b.Within != nil && !b.Within(f) {
		return outcome{filter: outsideCircle}
	}
	if b.value != unused && math.IsNaN(f.Value) && !b.sharesValue(row, &f) {
		return withoutValue(row.Cells[b.value])
	}
	if b.Reject != nil && b.Fields.Combine == "" {
		if reason := b.Reject(f); reason != "" {
			return outcome{reason: reason}
		}
	}
	f.Highlight = b.highlight(row)
	b.noteOddities(row, &f)
	b.keep(&f, row, index)
	b.valued = keyOf(&f)
	return outcome{}
}

func withoutValue(cell store.Cell) outcome {
	switch {
	case tidy.Missing(cell.Text):
		return outcome{reason: "no value", detail: string(cell.Text)}
	case cell.Merged:
		return outcome{reason: "its value is merged with the row above, and counts only there", detail: excerpt(cell.Text)}
	}
	return outcome{reason: "unreadable value", detail: excerpt(cell.Text)}
}

// locate finds where a row is, if it passes --where and --bbox. A name is looked up only then, so
// that a country of another year is no fault.
func (b *builder) locate(row *store.Row) (at orb.Point, place *territory.Place, out outcome) {
	if row.Fault != "" {
		return at, nil, outcome{reason: row.Fault, detail: excerpt(row.Detail)}
	}
	if b.names != nil {
		if filter := b.failedTest(row); filter != "" {
			return at, nil, outcome{filter: filter}
		}
		place, out = b.byName(row)
		if place != nil && b.outsideBox(place.Anchor) {
			out.filter = "--bbox"
		}
		return at, place, out
	}
	at, out.reason = b.position(row)
	switch {
	case out.reason != "":
		out.detail = pointText(at)
	case b.outsideBox(at):
		out.filter = "--bbox"
	default:
		out.filter = b.failedTest(row)
	}
	if out == (outcome{}) && b.joinsPoints() {
		place, out = b.byPoint(row, at)
	}
	return at, place, out
}

func (b *builder) keep(f *Feature, row *store.Row, index int) {
	if f.Place != nil {
		b.places.found.add(f.Value)
	}
	switch {
	case b.Fields.Combine != "":
		b.input.Combined += count(b.combine(f, row.Line, index))
	case f.Place == nil || !b.isRepeat(f, row):
		b.out.add(f)
	}
}

func (b *builder) position(row *store.Row) (at orb.Point, fault string) {
	if sum := row.At[0] + row.At[1]; math.IsNaN(sum) || math.IsInf(sum, 0) {
		return row.At, store.BadGeometry
	}
	if b.Planar {
		return row.At, ""
	}
	return onGlobe(row.At, b.systemOf(row))
}

func (b *builder) feature(row *store.Row, at orb.Point) Feature {
	f := Feature{Lon: at[0], Lat: at[1], Value: b.number(row, b.value)}
	switch {
	case b.hasPlaces() && b.Fields.Label == "": // the place gives the label and the id
	case b.hasPlaces():
		f.Label = b.texts.intern(b.labelOf(row))
	default:
		f.Label, f.ID = b.texts.copy(b.labelOf(row)), b.texts.copy(tidy.Normal(row.Cells[b.id].Text))
	}
	if b.shade != unused {
		f.Shade = b.number(row, b.shade)
	}
	if b.size != unused {
		f.Size = b.number(row, b.size)
	}
	if f.Size < 0 {
		f.Size = math.NaN()
	}
	f.Percent.Value, f.Percent.Shade, f.Percent.Size = b.isPercent(row, b.value), b.isPercent(row, b.shade), b.isPercent(row, b.size)
	switch {
	case b.priority != unused:
		f.Priority, f.Percent.Priority = b.number(row, b.priority), b.isPercent(row, b.priority)
	case b.value == unused && b.shade != unused:
		f.Priority, f.Percent.Priority = f.Shade, f.Percent.Shade
	default:
		f.Priority, f.Percent.Priority = f.Value, f.Percent.Value
	}
	if f.Percent.Priority && b.Fields.IsCount(cmp.Or(b.Fields.Priority, b.Fields.ValueName())) {
		f.Percent.Priority = false // the number of rows will take its place
	}
	if b.group != unused {
		f.Group = b.texts.intern(tidy.Normal(shown(row.Cells[b.group])))
	}
	if b.category != unused {
		f.Category = b.texts.intern(tidy.Normal(shown(row.Cells[b.category])))
	}
	return f
}

// nameOf is what a skipped row is listed under.
func (b *builder) nameOf(row *store.Row) []byte {
	if b.names != nil && b.Fields.Label == "" {
		return row.Cells[b.names.slot].Text
	}
	return b.labelOf(row)
}

// labelOf is valid until its next call.
func (b *builder) labelOf(row *store.Row) []byte {
	b.scratch = b.template.Append(b.scratch[:0], func(i int) []byte { return shown(row.Cells[b.label[i]]) })
	if len(b.scratch) == 0 && b.useSpare {
		return tidy.Normal(row.Cells[b.spare].Text)
	}
	return tidy.Normal(tidy.Trim(b.scratch))
}

func (b *builder) number(row *store.Row, slot int) float64 {
	if slot == unused || b.countedAbove(row, slot) {
		return math.NaN()
	}
	text := row.Cells[slot].Text
	switch n, ok := number.Parse(text, b.markOf(row, slot)); {
	case !ok:
		return math.NaN()
	case b.fractions[slot]:
		return number.AsFraction(n, text)
	default:
		return n
	}
}

func (b *builder) markOf(row *store.Row, slot int) number.Mark {
	if row.Cells[slot].Number {
		return number.Point
	}
	return b.marks[slot]
}

func (b *builder) outsideBox(at orb.Point) bool {
	return b.Fields.BBox != nil && !bbox.Holds(*b.Fields.BBox, at, b.Planar)
}

// failedTest names the first test of --where that a row fails, if any.
func (b *builder) failedTest(row *store.Row) string {
	for i := range b.tests {
		t := &b.tests[i]
		cell := row.Cells[t.slot]
		passes, readable := t.Passes(cell.Text, b.markOf(row, t.slot), cell.Number, b.fractions[t.slot])
		if !readable && !tidy.Missing(cell.Text) {
			b.untestable[i].see(row.Line, quoted(cell.Text))
		}
		if !passes {
			return t.flag
		}
	}
	return ""
}

func (b *builder) highlight(row *store.Row) (highlighted bool) {
	for i := range b.highlights {
		t := &b.highlights[i]
		cell := row.Cells[t.slot]
		if passes, _ := t.Passes(cell.Text, b.markOf(row, t.slot), cell.Number, b.fractions[t.slot]); passes {
			highlighted, b.highlighted[i] = true, true
		}
	}
	return highlighted
}
