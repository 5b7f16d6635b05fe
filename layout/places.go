package layout

import (
	"cmp"
	"crypto/sha256"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/bbox"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// surroundings is the places that a figure draws though they are none of its rows.
type surroundings struct {
	beside []frames.Row       // those of other tiles that reach into this one
	empty  []*territory.Place // peers that have no row
	aside  []*territory.Place // peers that belong to another group, or that the job leaves out

	emptySeen  bool    // some of empty is large enough in view to need a legend
	emptyShade float64 // their number for --shade: 0 in a count, and otherwise NaN
}

// leastSeen is the width of the smallest place that is seen by its fill, in millimetres.
const leastSeen = 1.2

// explainsFills reports whether the legend says what a place with no row looks like.
func (c *Composer) explainsFills() bool { return c.job.Fields.Shade != "" || c.job.Donut() }

// counts reports whether the fills show a count of rows, which is 0 for a place that has none.
func (c *Composer) counts() bool {
	fields := c.job.Fields
	return fields.IsCount(cmp.Or(fields.Shade, fields.ValueName()))
}

// groupedPlaces returns the places that have a row in any group, if figures must know them.
func (c *Composer) groupedPlaces(features *frames.Table) placeSet {
	var set placeSet
	if c.job.Figures.GroupBy == "" || !c.explainsFills() {
		return set
	}
	set.has = map[*territory.Place]bool{}
	var codes []string
	for r := range features.All() {
		if r.Place != nil && !set.has[r.Place] {
			set.has[r.Place], codes = true, append(codes, r.Place.Code)
		}
	}
	if c.counts() && len(codes) < features.Len() {
		return placeSet{} // the groups share the places, so one that a group lacks has a count of 0
	}
	slices.Sort(codes)
	set.digest = sha256.Sum256(appendTexts(nil, codes...))
	return set
}

type placeSet struct {
	has    map[*territory.Place]bool
	digest [sha256.Size]byte
}

// tiledPlaces returns a job's rows that stand for places, if its figures are tiles.
func (c *Composer) tiledPlaces(features *frames.Table) (rows []frames.Row) {
	if !c.job.Figures.Tiled() {
		return nil
	}
	for r := range features.All() {
		if r.Place != nil {
			rows = append(rows, frames.Row{Feature: new(*r.Feature), Index: r.Index})
		}
	}
	return rows
}

func (c *Composer) surroundingsOf(rows []frames.Row, s *scales, view frames.View) (around surroundings) {
	if !s.placed {
		return around
	}
	if !c.counts() {
		around.emptyShade = math.NaN()
	}
	// The disk of a page with no notes is the largest that the figure can have.
	mapView := underlay.View{View: view.View, Disk: page.NewSheet(c.job.Page, c.newSetter(), &c.theme).Divide(page.Needs{}).Disk}
	drawn := map[*territory.Place]bool{}
	var placed []*territory.Place
	for i, list := range [][]frames.Row{rows, s.tiledPlaces} {
		for _, r := range list {
			if r.Place == nil || drawn[r.Place] {
				continue
			}
			drawn[r.Place], placed = true, append(placed, r.Place)
			if i > 0 && c.basemap.AreaShown(mapView, r.Place) > 0 {
				around.beside = append(around.beside, r)
			}
		}
	}
	for _, peer := range territory.Uncovered(peersOf(placed), drawn) {
		// The map has the countries already, but French Guiana must cover its part of France.
		filled := peer.Kind != territory.Country || drawn[peer.PartOf]
		switch {
		case view.NoAntarctica && peer.Anchor[1] < projection.Antarctic:
		case !c.explainsFills():
			if filled && c.Within(anchorOf(peer)) {
				around.empty = append(around.empty, peer)
			}
		case s.grouped.has[peer] || s.grouped.has[peer.Union] || peer.Country != nil && s.grouped.has[peer.PartOf] || c.mayLeaveOut(peer):
			around.aside = append(around.aside, peer)
		default:
			around.emptySeen = around.emptySeen || c.basemap.AreaShown(mapView, peer) >= leastSeen*leastSeen
			if filled || s.breaks != nil {
				around.empty = append(around.empty, peer)
			}
		}
	}
	return around
}

// peersOf returns the places that make a map together with any of the given ones.
func peersOf(places []*territory.Place) (peers []*territory.Place) {
	type family struct {
		kind    territory.Kind
		country *territory.Place
	}
	seen := map[family]bool{}
	for _, place := range places {
		if f := (family{place.Kind, place.Country}); !seen[f] {
			seen[f], peers = true, append(peers, place.Peers()...)
		}
	}
	return peers
}

// mayLeaveOut reports whether a filter may have taken a place's rows, so that "No data" could be false.
func (c *Composer) mayLeaveOut(p *territory.Place) bool {
	box := c.job.Fields.BBox
	return len(c.job.Fields.Where) > 0 || !c.Within(anchorOf(p)) || box != nil && !bbox.Holds(*box, p.Anchor, c.job.Figures.Planar())
}

func anchorOf(p *territory.Place) ingest.Feature {
	return ingest.Feature{Lon: p.Anchor[0], Lat: p.Anchor[1]}
}

// placeKey explains the places of a donut that have no sector of their own.
func (c *Composer) placeKey(sheet page.Sheet, s subject, a arrangement) page.Block {
	if !s.placed || !a.looks.byValue {
		return page.Block{}
	}
	t, rest := a.looks.theme, slices.Concat(s.beside, unlabelled(s.rows, a.plan.Labels))
	var entries []page.Entry
	add := func(needed bool, text string, paint theme.PlacePaint) {
		if needed {
			entries = append(entries, page.Entry{Text: text, Patch: &paint})
		}
	}
	add(slices.ContainsFunc(rest, func(r frames.Row) bool { return r.Value > 0 }), c.locale.Say(locale.Other), t.PlacePaint(theme.Look{}, false))
	add(slices.ContainsFunc(rest, func(r frames.Row) bool { return r.Value == 0 }), c.locale.Count(0), t.ZeroPlacePaint())
	absent := c.locale.Say(locale.NoData)
	if c.counts() {
		absent = c.locale.Count(0)
	}
	add(s.emptySeen && len(entries) > 0, absent, t.EmptyPlacePaint())
	return sheet.Legend("", entries)
}

// fills returns the looks of the places in a figure, from back to front.
func (s subject) fills(sectors []ring.Sector, rest []frames.Row, l looks) (fills []underlay.Fill) {
	t := l.theme
	empty := t.EmptyPlacePaint()
	if s.breaks != nil {
		empty = t.PlacePaint(l.shaded(theme.Look{}, s.emptyShade), false)
	}
	for _, place := range s.aside {
		fills = append(fills, underlay.Fill{Place: place, PlacePaint: t.AsidePlacePaint()})
	}
	for _, place := range s.empty {
		fills = append(fills, underlay.Fill{Place: place, PlacePaint: empty})
	}
	add := func(r frames.Row, look theme.Look, labelled bool) {
		if r.Place == nil {
			return
		}
		fill := underlay.Fill{Place: r.Place, PlacePaint: t.PlacePaint(look, labelled)}
		if l.byValue && r.Value == 0 {
			fill.PlacePaint = t.ZeroPlacePaint()
		}
		if r.Highlight {
			fill.Emphasis = t.HighlightEdge(look)
		}
		fills = append(fills, fill)
	}
	for _, rows := range [][]frames.Row{s.beside, rest} {
		for _, r := range rows {
			add(r, l.of(r), false)
		}
	}
	for _, sector := range sectors {
		add(sector.Row, sector.Look, true)
	}
	// A part lies over its whole, as French Guiana does over France.
	slices.SortStableFunc(fills, func(a, b underlay.Fill) int { return cmp.Compare(depth(a.Place), depth(b.Place)) })
	return fills
}

func depth(p *territory.Place) int {
	if whole := cmp.Or(p.Union, p.PartOf); whole != nil {
		return depth(whole) + 1
	}
	return int(p.Kind)
}

// needsDot reports whether an unlabelled row would be missed without a dot. A place is seen by its
// fill, unless it is too small.
func (s subject) needsDot(r frames.Row, radius float64) bool {
	_, far := s.view.Far(r)
	return r.Place == nil || far || s.fullSize > 0 || s.view.Span(r.Place)*radius < leastSeen
}
