package ingest

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// pileKey is what the rows of one feature share.
type pileKey struct {
	group, label string
	place        *territory.Place
}

func keyOf(f *Feature) pileKey {
	if f.Place != nil {
		return pileKey{group: f.Group, place: f.Place}
	}
	return pileKey{group: f.Group, label: f.Label}
}

// pile is the rows that are combined into one feature.
type pile struct {
	whole Feature // that of its first row, until the numbers are settled
	first Skip    // where its first row is
	input int
	rows  int

	value, shade, size, priority statistic
	offset                       orb.Point // summed, from the first row's position
	scattered, mixed             bool      // its rows are far apart, or of several categories
}

// statistic sums up the numbers that are not NaN.
type statistic struct {
	n             int
	sum, min, max float64
}

func (s *statistic) add(x float64) {
	switch {
	case math.IsNaN(x):
	case s.n == 0:
		*s = statistic{1, x, x, x}
	default:
		*s = statistic{s.n + 1, s.sum + x, min(s.min, x), max(s.max, x)}
	}
}

func (s *statistic) result(how string) float64 {
	switch {
	case s.n == 0:
		return math.NaN()
	case how == config.CombineMin, s.min == s.max && how == config.CombineMean:
		return s.min
	case how == config.CombineMax:
		return s.max
	case how == config.CombineMean:
		return s.sum / float64(s.n)
	}
	return s.sum
}

// combine adds a row's feature to its pile, and reports whether that was there already.
func (b *builder) combine(f *Feature, line, index int) (merged bool) {
	key := keyOf(f)
	i, merged := b.pileOf[key]
	if !merged {
		i = len(b.piles)
		b.piles = append(b.piles, pile{whole: *f, first: Skip{Input: b.input.Name, Line: line, Row: index + 1}, input: len(b.set.Inputs)})
		if f.Place != nil || f.Label != "" { // rows with no label have nothing in common
			b.pileOf[key] = i
		}
	}
	p, whole := &b.piles[i], &b.piles[i].whole
	p.rows++
	p.value.add(f.Value)
	p.shade.add(f.Shade)
	p.size.add(f.Size)
	p.priority.add(f.Priority)
	p.mixed = p.mixed || f.Category != whole.Category
	whole.Highlight = whole.Highlight || f.Highlight
	if f.ID != whole.ID {
		whole.ID = ""
	}
	if f.Lon != whole.Lon || f.Lat != whole.Lat {
		p.addPosition(orb.Point{whole.Lon, whole.Lat}, orb.Point{f.Lon, f.Lat}, b.Planar)
	}
	return merged
}

const scatteredKM = 100

func (p *pile) addPosition(first, at orb.Point, planar bool) {
	east := at[0] - first[0]
	if !planar {
		east = math.Remainder(east, 360)
		p.scattered = p.scattered || geo.Distance(first, at) > scatteredKM*1000
	}
	p.offset = orb.Point{p.offset[0] + east, p.offset[1] + at[1] - first[1]}
}

// finishPiles gives each feature the numbers of its rows. Only now can one be rejected, since a sum
// may be positive whose rows are not.
func (a *assembly) finishPiles(sel *selection) {
	var scattered, mixed, averaged []string
	set := a.set
	for i := range a.piles {
		p, f := &a.piles[i], a.piles[i].whole
		sel.settle(&f, p)
		if reason := sel.rejectCombined(f); reason != "" {
			p.first.Label, p.first.Reason = excerpt([]byte(f.Label)), reason
			set.skipLate(p.input, p.first)
			sel.leaveOutPile(f, p.rows)
			continue
		}
		a.out.add(&f)
		if p.scattered {
			scattered = append(scattered, f.Label)
		}
		if p.mixed {
			mixed = append(mixed, f.Label)
		}
		if p.shade.min != p.shade.max && sel.shadeRule() != sel.Fields.Combine {
			averaged = append(averaged, f.Label)
		}
	}
	order := func(s Skip) int {
		return slices.IndexFunc(set.Inputs, func(in Input) bool { return in.Name == s.Input })
	}
	if a.out.count < len(a.piles) {
		slices.SortStableFunc(set.Skipped, func(a, b Skip) int { return cmp.Or(cmp.Compare(order(a), order(b)), cmp.Compare(a.Row, b.Row)) })
	}
	warn := func(labels []string, what string) {
		if len(labels) > 0 {
			set.Warnings = append(set.Warnings, fmt.Sprintf("--combine: in %s (%s), %s", english.Count(len(labels), "feature"), examples(labels, 3), what))
		}
	}
	warn(scattered, fmt.Sprintf("rows of one label lie over %d km apart, and the dot is at their mean; if they are different places, tell them apart with --label", scatteredKM))
	warn(mixed, fmt.Sprintf("the rows differ in --color-by %q, so the feature has no category", sel.Fields.ColorBy))
	warn(averaged, fmt.Sprintf("--shade %q is the plain mean of the rows, since rates do not add up", sel.Fields.Shade))
}

// shadeRule keeps a shade from being summed, unless it is the very field that is summed as the value.
func (sel *selection) shadeRule() string {
	if how := sel.Fields.Combine; how != config.CombineCount && (how != config.CombineSum || sel.shade == sel.value) {
		return how
	}
	return config.CombineMean
}

func (sel *selection) settle(f *Feature, p *pile) {
	fields, rows := sel.Fields, float64(p.rows)
	of := func(s *statistic, field, how string) float64 {
		if fields.IsCount(field) {
			return rows
		}
		return s.result(how)
	}
	f.Value = of(&p.value, fields.ValueName(), fields.Combine)
	f.Shade = of(&p.shade, fields.Shade, sel.shadeRule())
	f.Size = of(&p.size, fields.SizeBy, fields.Combine)
	switch {
	case sel.priority != unused && sel.priority == sel.shade, fields.Priority == "" && fields.ValueName() == "" && sel.shade != unused:
		f.Priority = f.Shade
	case fields.Priority != "":
		f.Priority = of(&p.priority, fields.Priority, fields.Combine)
	default:
		f.Priority = f.Value
	}
	if p.offset != (orb.Point{}) {
		f.Lon, f.Lat = f.Lon+p.offset[0]/rows, f.Lat+p.offset[1]/rows
		if !sel.Planar {
			f.Lon = math.Remainder(f.Lon, 360)
		}
	}
	if p.mixed {
		f.Category = ""
	}
}

func (sel *selection) rejectCombined(f Feature) string {
	switch {
	case slices.ContainsFunc([]float64{f.Value, f.Shade, f.Size, f.Priority}, func(x float64) bool { return math.IsInf(x, 0) }):
		return "the sum is too large"
	case sel.Reject != nil:
		return sel.Reject(f)
	}
	return ""
}

// skipLate skips a row that was counted as located.
func (d *Dataset) skipLate(input int, skip Skip) {
	d.Inputs[input].Located--
	d.Inputs[input].Skipped++
	d.Skipped = append(d.Skipped, skip)
}
