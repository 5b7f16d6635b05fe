// Package combine makes one feature of the rows that share a place, or else a label.
package combine

import (
	"cmp"
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Key is what the rows of one feature share.
type Key struct {
	Group, Label, Code string
	Place              *territory.Place
}

// Column is one field of a channel, and the way in which its numbers are combined.
type Column struct {
	*channel.Channel
	Field  string // as the user gave it
	How    string // a choice of --combine
	Counts bool   // the number of rows takes the place of its numbers
}

// Origin says where a row is. Input is an index, and the others count from 1.
type Origin struct{ Input, Line, Row int }

// A Pile is the rows of one feature.
type Pile struct {
	Feature channel.Feature // that of its first row, until [Piles.Finish]
	First   Origin
	Rows    int

	statistics       []statistic        // for each column
	shapes           []*territory.Place // of the rows that have their own
	offset           orb.Point          // summed, from the first row's position
	scattered, mixed bool               // its rows are far apart, or of several categories
	forked           bool               // they have different links
}

// Piles gathers the rows of all inputs.
type Piles struct {
	fields  config.Fields
	columns []Column
	planar  bool
	index   map[Key]int
	piles   []Pile
}

// New returns piles for rows that have a number for each column.
func New(fields config.Fields, columns []Column, planar bool) *Piles {
	return &Piles{fields: fields, columns: columns, planar: planar, index: map[Key]int{}}
}

// Add puts a row on its pile, and reports whether that was there already.
func (ps *Piles) Add(key Key, f *channel.Feature, numbers []channel.Number, origin Origin) (merged bool) {
	i, merged := ps.index[key]
	if !merged {
		i = len(ps.piles)
		ps.piles = append(ps.piles, Pile{Feature: *f, First: origin, statistics: make([]statistic, len(numbers))})
		if key != (Key{Group: key.Group}) { // rows with no label have nothing in common
			ps.index[key] = i
		}
	}
	p, whole := &ps.piles[i], &ps.piles[i].Feature
	p.Rows++
	for k, n := range numbers {
		p.statistics[k].add(n, !merged)
	}
	if f.Place.IsOwn() {
		p.shapes = append(p.shapes, f.Place)
	}
	p.mixed = p.mixed || f.Category != whole.Category
	whole.Link = cmp.Or(whole.Link, f.Link)
	p.forked = p.forked || f.Link != "" && f.Link != whole.Link
	whole.Highlight = whole.Highlight || f.Highlight
	if f.ID != whole.ID {
		whole.ID = ""
	}
	if f.Lon != whole.Lon || f.Lat != whole.Lat {
		p.addPosition(orb.Point{whole.Lon, whole.Lat}, orb.Point{f.Lon, f.Lat}, ps.planar)
	}
	return merged
}

const scatteredKM = 100

func (p *Pile) addPosition(first, at orb.Point, planar bool) {
	east := at[0] - first[0]
	if !planar {
		east = math.Remainder(east, 360)
		p.scattered = p.scattered || geo.Distance(first, at) > scatteredKM*1000
	}
	p.offset = orb.Point{p.offset[0] + east, p.offset[1] + at[1] - first[1]}
}

// Finish gives each feature the numbers of its rows, and offers it to keep. It returns warnings about those that were kept.
func (ps *Piles) Finish(keep func(*Pile, []channel.Number) bool) (warnings []string) {
	var scattered, mixed, forked []string
	averaged, numbers := make([][]string, len(ps.columns)), make([]channel.Number, len(ps.columns))
	for i := range ps.piles {
		p := &ps.piles[i]
		if ps.settle(p, numbers); !keep(p, numbers) {
			continue
		}
		if p.scattered {
			scattered = append(scattered, p.Feature.Label)
		}
		if p.mixed {
			mixed = append(mixed, p.Feature.Label)
		}
		if p.forked {
			forked = append(forked, p.Feature.Label)
		}
		for k, c := range ps.columns {
			if s := p.statistics[k]; c.Combines == channel.Rate && c.How != ps.fields.Combine && s.min != s.max {
				averaged[k] = append(averaged[k], p.Feature.Label)
			}
		}
	}
	warn := func(labels []string, what string) {
		if len(labels) > 0 {
			warnings = append(warnings, fmt.Sprintf("--combine: in %s (%s), %s", english.Count(len(labels), "feature"), say.Examples(labels, 3), what))
		}
	}
	warn(scattered, fmt.Sprintf("rows of one label lie over %d km apart, and the dot is at their mean; if they are different places, tell them apart with --label", scatteredKM))
	warn(mixed, fmt.Sprintf("the rows differ in --color-by %q, so the feature has no category", ps.fields.ColorBy))
	warn(forked, "the rows differ in --link, so the label has no link")
	for k, c := range ps.columns {
		warn(averaged[k], fmt.Sprintf("%s %q is the plain mean of the rows, since rates do not add up", c.Flag, c.Field))
	}
	return warnings
}

func (ps *Piles) settle(p *Pile, numbers []channel.Number) {
	f, rows := &p.Feature, float64(p.Rows)
	f.Extra = ""
	for k, c := range ps.columns {
		numbers[k] = channel.Number{N: p.statistics[k].result(c.How), Percent: p.statistics[k].percent}
		if c.Counts {
			numbers[k] = channel.Number{N: rows}
		}
		c.Put(f, numbers[k])
	}
	if p.offset != (orb.Point{}) {
		f.Lon, f.Lat = f.Lon+p.offset[0]/rows, f.Lat+p.offset[1]/rows
		if !ps.planar {
			f.Lon = math.Remainder(f.Lon, 360)
		}
	}
	if p.Rows > 1 && len(p.shapes) > 0 {
		f.Place = territory.Join(p.shapes, orb.Point{f.Lon, f.Lat})
	}
	if p.mixed {
		f.Category = ""
	}
	if p.forked {
		f.Link = ""
	}
}

// statistic sums up the numbers that are not NaN.
type statistic struct {
	sum, min, max float64
	n             int32
	percent       bool // as in the first row
}

func (s *statistic) add(n channel.Number, first bool) {
	s.percent = s.percent || first && n.Percent
	switch x := n.N; {
	case math.IsNaN(x):
	case s.n == 0:
		s.n, s.sum, s.min, s.max = 1, x, x, x
	default:
		s.n, s.sum, s.min, s.max = s.n+1, s.sum+x, min(s.min, x), max(s.max, x)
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
