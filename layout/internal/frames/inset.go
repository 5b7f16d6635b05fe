package frames

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Inset is a small second map in a figure's disk.
type Inset struct {
	projection.View
	Name   string
	Brief  string    // a shorter name, if it has one
	At     orb.Point // its centre, in the unit disk
	Radius float64   // likewise
	// Magnification is its scale, over that of the main map.
	Magnification float64
	// Enlarges says that its ground is on the main map too.
	Enlarges bool
}

const leastMagnification = 1.5 // of an inset that enlarges

// A wish is an inset that has no place yet.
type wish struct {
	name, brief string
	view        projection.View
	far         []Row // the pointers that it replaces
	optional    bool  // the user did not name it
	exact       bool  // its ground is the user's box, and must not be trimmed
}

func (w wish) noRoom() string {
	return fmt.Sprintf("--inset: the map has no room to enlarge %s; use a smaller area, fewer insets, or --frame", cmp.Or(w.name, "a box"))
}

// wishes returns the insets that the user named, and then those of a crowd and of far places.
func (s Story) wishes(v View) (all []wish) {
	const mostFar = 6
	var far []Row
	for _, r := range s.Rows {
		if _, ok := v.far[r.Index]; ok {
			far = append(far, r)
		}
	}
	for _, area := range s.insets {
		w := s.wishFor(area, v)
		w.far = slices.DeleteFunc(slices.Clone(far), func(r Row) bool { return !holds(w.view, r) })
		all = append(all, w)
	}
	wished := func(r Row) bool { return slices.ContainsFunc(all, func(w wish) bool { return holds(w.view, r) }) }
	if crowd := crowdOf(slices.DeleteFunc(slices.Clone(s.Labelled), wished), v); s.ofCrowd && crowd != nil {
		all = append(all, wish{view: s.around(crowd), optional: true})
	}
	if !s.farInsets || s.Frame != nil {
		return all
	}
	groups := s.archipelagos(slices.DeleteFunc(far, func(r Row) bool { return !hasShape(r) || wished(r) }), v.Scale())
	for _, rows := range groups[:min(len(groups), mostFar)] {
		name, brief := s.nameOf(rows)
		all = append(all, wish{name: name, brief: brief, view: s.whole(rows), far: rows, optional: true})
	}
	return all
}

func (s Story) insetKind() projection.Kind { return projection.Equidistant(s.job.Figures.Planar()) }

// wishFor frames a place on the rows in it, if it is on the main map. A box keeps its ground.
func (s Story) wishFor(a Area, v View) wish {
	w := wish{name: a.Name, view: projection.Fit(s.insetKind(), a.outline), exact: a.Name == ""}
	outside := func(r Row) bool {
		return !holds(w.view, r) || a.continent != nil && hasShape(r) && r.Place.Kind != territory.Custom && r.Place.Continent() != a.continent
	}
	if rows := slices.DeleteFunc(slices.Clone(s.Rows), outside); !w.exact && len(rows) > 1 && length(v.Project(w.view.Center())) < 1 {
		labelled := slices.DeleteFunc(slices.Clone(s.Labelled), outside)
		if closer := s.around(slices.Concat(withoutFar(rows, false), labelled)); closer.Scale() < w.view.Scale() {
			w.view = closer
		}
	}
	return w
}

// around returns the view of a crowd, with some ground round it.
func (s Story) around(rows []Row) projection.View {
	return projection.Fit(s.insetKind(), points(rows)).Widened(1.12)
}

// whole returns the view of far places. It is never too close for the built-in map to give them their sea.
func (s Story) whole(rows []Row) projection.View {
	const closest = 30e3 // metres
	view := fitRows(s.insetKind(), rows).Widened(1.06)
	if !s.job.Figures.Planar() && view.Scale() < closest {
		return view.Widened(closest / view.Scale())
	}
	return view
}

// crowdOf returns the most rows that lie in one small part of the disk, or nil if they are no crowd.
func crowdOf(rows []Row, v View) (crowd []Row) {
	const reach, fewest = 0.12, 5
	for _, middle := range rows {
		at := v.At(middle)
		apart := func(r Row) bool { _, far := v.Far(r); return far || planar.Distance(v.At(r), at) > reach }
		if near := slices.DeleteFunc(slices.Clone(rows), apart); len(near) > max(len(crowd), fewest-1) {
			crowd = near
		}
	}
	return crowd
}

// archipelagos groups far places that lie close together, as judged on a map of the given radius.
func (s Story) archipelagos(rows []Row, radius float64) (groups [][]Row) {
	const strait = 0.1 // of the radius
	views := map[int32]projection.View{}
	for _, r := range rows {
		views[r.Index] = fitRows(s.insetKind(), []Row{r})
	}
	near := func(p, q Row) bool {
		a, b := views[p.Index], views[q.Index]
		return (length(a.Project(b.Center()))-1)*a.Scale()-b.Scale() < strait*radius
	}
	for len(rows) > 0 {
		var group []Row
		group, rows = join(rows[:1], rows[1:], near)
		groups = append(groups, group)
	}
	return groups
}

// nameOf returns the name of a group of far places: those of the regions in which they lie, or else their own.
// The brief one has only the shortest of those, and counts the others.
func (s Story) nameOf(rows []Row) (name, brief string) {
	var names []string
	add := func(name string) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(rows) > 1 && !s.job.Figures.Planar() {
		for _, region := range regionsUnder(rows) {
			add(gazetteer.Name(region, s.job.Page.Locale))
		}
	}
	if len(names) == 0 {
		for _, r := range rows {
			add(cmp.Or(r.Label, r.Place.Name))
		}
	}
	if len(names) == 1 {
		return names[0], ""
	}
	others := fmt.Sprint(" +", len(names)-1)
	brief = slices.MinFunc(names, func(a, b string) int { return len(a) - len(b) }) + others
	if len(names) > 2 {
		return names[0] + others, brief
	}
	return strings.Join(names, ", "), brief
}

// regionsUnder returns the region in which most rows lie, if they are its parts, and then those in which the rest lie.
func regionsUnder(rows []Row) []*territory.Place {
	inside := func(region *territory.Place) int {
		return count(rows, func(r Row) bool {
			return r.Place != region && boxHolds(region.Bound.Pad(1), r.Point()) && planar.MultiPolygonContains(region.Shape(), r.Point())
		})
	}
	all := territory.Regions(nil)
	most := slices.IndexFunc(all, func(region *territory.Place) bool { return inside(region) > len(rows)/2 })
	if most < 0 {
		return nil
	}
	under := []*territory.Place{all[most]}
	for i, region := range all {
		if i != most && region.Country == all[most].Country && inside(region) > 0 {
			under = append(under, region)
		}
	}
	return under
}

func count(rows []Row, is func(Row) bool) (n int) {
	for _, r := range rows {
		if is(r) {
			n++
		}
	}
	return n
}
