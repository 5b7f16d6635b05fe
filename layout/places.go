package layout

import (
	"crypto/sha256"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/bbox"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/marks"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// explainsFills reports whether the legend says what a place with no row looks like.
func explainsFills(s *scales.Set, kind ringKind) bool { return s.Shaded || kind.fillsByValue() }

// groupedPlaces returns the places that have a row in any group, if figures must know them.
func groupedPlaces(s *scales.Set, kind ringKind) (set placeSet) {
	if !s.Job.Figures.Grouped() || !explainsFills(s, kind) {
		return set
	}
	set.has = map[*territory.Place]bool{}
	var codes []string
	for r := range s.Rows.All() {
		if r.Place != nil && !r.Place.Own && !set.has[r.Place] {
			set.has[r.Place], codes = true, append(codes, r.Place.Code)
		}
	}
	if s.Counts() && len(codes) < s.Rows.Len() {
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
func tiledPlaces(s *scales.Set) (rows []frames.Row) {
	if !s.Job.Figures.Tiled() {
		return nil
	}
	for r := range s.Rows.All() {
		if r.Place != nil {
			rows = append(rows, frames.Row{Feature: new(*r.Feature), Index: r.Index})
		}
	}
	return rows
}

func surroundingsOf(s *subject) (around scales.Surroundings) {
	if !s.scales.Placed {
		return around
	}
	if !s.scales.Counts() || s.frame.LeftOut.Misnamed {
		around.EmptyShade = math.NaN()
	}
	mapView := underlay.View{View: s.view.View, Disk: s.largestDisk()}
	drawn := map[*territory.Place]bool{}
	var placed []*territory.Place
	for i, list := range [][]frames.Row{s.rows, s.tiledPlaces} {
		for _, r := range list {
			if r.Place == nil || drawn[r.Place] {
				continue
			}
			if i > 0 && s.basemap.Shows(mapView, r.Place) {
				around.Beside = append(around.Beside, r)
			}
			if i == 0 || !r.Place.Own { // a row's own shape is in no other row
				drawn[r.Place], placed = true, append(placed, r.Place)
			}
		}
	}
	s.sortPeers(&around, mapView, territory.Uncovered(peersOf(placed), drawn), drawn)
	return around
}

// sortPeers decides which of the places that have no row are drawn as empty, and which recede.
func (s *subject) sortPeers(around *scales.Surroundings, mapView underlay.View, peers []*territory.Place, drawn map[*territory.Place]bool) {
	for _, peer := range peers {
		// The map has the countries already, but French Guiana must cover its part of France.
		filled := peer.Kind != territory.Country || drawn[peer.PartOf]
		switch {
		case s.view.NoAntarctica && peer.Anchor[1] < projection.Antarctic:
		case !explainsFills(s.scales, s.kind):
			if filled && s.within(peer.Anchor) {
				around.Empty = append(around.Empty, peer)
			}
		case s.grouped.has[peer] || s.grouped.has[peer.Union] || peer.Country != nil && s.grouped.has[peer.PartOf] || mayLeaveOut(s, peer):
			around.Aside = append(around.Aside, peer)
		default:
			around.EmptySeen = around.EmptySeen || s.basemap.AreaShown(mapView, peer) >= marks.LeastSeen*marks.LeastSeen
			if filled || s.scales.Shaded {
				around.Empty = append(around.Empty, peer)
			}
		}
	}
}

// peersOf returns the places that make a map together with any of the given ones.
func peersOf(places []*territory.Place) (peers []*territory.Place) {
	type family struct {
		kind     territory.Kind
		area     *territory.Place
		standing territory.Standing
	}
	seen := map[family]bool{}
	for _, place := range places {
		f := family{kind: place.Kind, area: place.Country}
		if place.Kind == territory.County {
			f.area, f.standing = place.PartOf, place.Standing
		}
		if !seen[f] && !place.Own {
			seen[f], peers = true, append(peers, place.Peers()...)
		}
	}
	return peers
}

// mayLeaveOut reports whether a filter may have taken a place's rows, so that "No data" could be false.
func mayLeaveOut(s *subject, p *territory.Place) bool {
	box := s.job.Fields.BBox
	return testsMayDropPlaces(s.scales) || !s.within(p.Anchor) || box != nil && !bbox.Holds(*box, p.Anchor, s.job.Figures.Planar())
}

// testsMayDropPlaces reports whether --where may have taken all of a place's rows. In a count, only a test on
// a field of places does: a state with no rows in January has a count of 0, but one outside the chosen region has no count.
func testsMayDropPlaces(s *scales.Set) bool {
	return slices.ContainsFunc(s.Job.Fields.Where, func(test string) bool {
		field := strings.TrimSpace(test[:max(0, strings.IndexAny(test, "=!<>"))])
		return !s.Counts() || strings.EqualFold(field, s.Job.Fields.Place) || gazetteer.NamesPlaces(field)
	})
}
