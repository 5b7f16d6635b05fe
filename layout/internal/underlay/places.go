package underlay

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/clip"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// ManyPlaces is the number from which places are read as a pattern, and not one by one. It is more than
// there are countries, or regions in any country.
const ManyPlaces = 400

// Fill is a place and its look.
type Fill struct {
	Place   *territory.Place
	Feature scene.Feature
	theme.PlacePaint
	Overlapped bool // other fills hide some of it, so its outline is drawn over them
	Outside    bool // its Emphasis is drawn only outside it
}

var stateBorders = sync.OnceValue(func() outline { return basemap.NewLayer(territory.StateBorders(), false) })

// stateBorder is faint around a single state, where it divides no fills and might be taken for a leader.
func (m Map) stateBorder(counties []Fill) scene.Paint {
	if slices.ContainsFunc(counties, func(f Fill) bool { return f.Place.PartOf != counties[0].Place.PartOf }) {
		return m.Theme.Places().StateBorder()
	}
	return scene.Paint{Stroke: m.Theme.RegionBorder, Width: m.Theme.RegionBorderWidth}
}

// drawPlaces draws the fills that are in view, and the features that lie over them. It returns the
// number of those fills, and whether any of them is built in.
func (m Map) drawPlaces(p *painter, v View, over []basemap.Feature, streets bool) (shown int, builtin bool) {
	view, water := v.traced(), waterOf(over)
	if len(v.Fills) >= ManyPlaces { // their fine outlines would not hide the gaps between simplified neighbours
		view = basemap.NewView(v.View, view.Tolerance()/2.5)
	}
	edges, strong := painter{disk: v.Disk}, painter{disk: v.Disk}
	ashore := filler{painter: edges, hatching: scene.Paint{Width: m.Theme.CoastWidth}}
	afloat := ashore
	for _, fill := range v.Fills {
		shapes := m.Outlines.area(fill.Place, view)
		if len(shapes.Areas) == 0 {
			continue
		}
		shown, builtin = shown+1, builtin || fill.Place.Kind != territory.Custom
		if fill.Place.Own && water.holds(v, fill.Place) {
			afloat.fill(shapes, fill)
		} else {
			ashore.fill(shapes, fill)
		}
		outline := basemap.Shapes{Lines: shapes.Lines}
		if fill.Place.Own && streets {
			edges.shapes(outline, scene.Paint{Stroke: m.Theme.Places().Boundary(), Width: 1.4 * fill.Width})
		} else if fill.Overlapped {
			edges.shapes(outline, fill.Paint)
		}
		if fill.Outside {
			strong.around(shapes, fill.Emphasis)
		} else {
			strong.shapes(outline, fill.Emphasis)
		}
	}
	if len(edges.items)+len(afloat.items) > 0 {
		edges.items, strong.items = append(edges.items, strong.items...), nil
	}
	if shown > 0 && v.Fills[0].Place.Kind == territory.County { // a reader finds a county by its state
		ashore.finish()
		ashore.shapes(stateBorders().In(view), m.stateBorder(v.Fills))
	}
	p.group("places", append(ashore.finish(), strong.items...))
	for _, feature := range over[:water.end] {
		m.drawFeature(p, v, feature)
	}
	p.group("places-afloat", afloat.finish())
	for _, feature := range over[water.end:] {
		m.drawFeature(p, v, feature)
	}
	p.group("place-edges", edges.items)
	return shown, builtin
}

func (p *painter) group(id string, items []scene.Item) {
	if len(items) > 0 {
		p.items = append(p.items, scene.Group{ID: id, Ground: true, Items: items})
	}
}

// filler paints places. Consecutive places with the same hatching share one set of lines.
type filler struct {
	painter
	hatched  []orb.Ring
	hatching scene.Paint
}

func (f *filler) fill(shapes basemap.Shapes, fill Fill) {
	if fill.Hatch != f.hatching.Stroke {
		f.finish()
	}
	if fill.Hatch.A > 0 {
		f.hatched, f.hatching.Stroke = append(f.hatched, shapes.Areas...), fill.Hatch
	}
	first := len(f.items)
	f.outlined(shapes, fill.Paint)
	for i := first; i < len(f.items); i++ {
		f.items[i] = f.items[i].For(fill.Feature)
	}
}

func (f *filler) finish() []scene.Item {
	f.hatch(f.hatched, f.hatching)
	f.hatched = nil
	return f.items
}

// AreaShown returns how much of a place lies in a view, in square millimetres.
func (m Map) AreaShown(v View, place *territory.Place) float64 {
	return m.Outlines.area(place, v.traced()).Area() * v.Disk.Radius * v.Disk.Radius
}

// outlined draws an area as one shape, unless the rim or a seam has cut it: a cut is not outlined.
func (p *painter) outlined(s basemap.Shapes, paint scene.Paint) {
	if slices.EqualFunc(s.Areas, s.Lines, func(ring orb.Ring, line orb.LineString) bool { return orb.LineString(ring).Equal(line) }) {
		p.add(trace(p.disk, s.Areas, true), paint)
	} else {
		p.shapes(s, paint)
	}
}

// around draws the half of an outline that lies outside its area, so that a narrow area keeps its colour.
func (p *painter) around(s basemap.Shapes, paint scene.Paint) {
	// The area is a hole in a square that runs the other way round.
	square := orb.Bound{Min: orb.Point{-2, -2}, Max: orb.Point{2, 2}}.ToRing()
	largest := slices.MaxFunc(s.Areas, func(a, b orb.Ring) int { return cmp.Compare(math.Abs(planar.Area(a)), math.Abs(planar.Area(b))) })
	if largest.Orientation() == square.Orientation() {
		square.Reverse()
	}
	outline := scene.Shape{Path: trace(p.disk, s.Lines, false), Paint: paint}
	p.items = append(p.items, scene.Group{Clip: trace(p.disk, append([]orb.Ring{square}, s.Areas...), true), Items: []scene.Item{outline}})
}

func (p *painter) hatch(areas []orb.Ring, paint scene.Paint) {
	if len(areas) == 0 {
		return
	}
	var lines []orb.LineString
	for y := -2.0; y < 2; y += theme.HatchSpacing / p.disk.Radius {
		lines = clip.AppendLine(lines, clip.Circle{Radius: 1}, []orb.Point{{-1, y - 1}, {1, y + 1}})
	}
	p.items = append(p.items, scene.Group{Clip: trace(p.disk, areas, true), Items: []scene.Item{scene.Shape{Path: trace(p.disk, lines, false), Paint: paint}}})
}

// aroundPlaces divides a map's features into those under the fills of places and those over them.
// Water and streets are over them. The built-in rivers are left out, and so are its regions, unless
// the places are a user's own: both would be taken for the edges of places. In a close view
// a user's places know the shore better than the built-in lakes do, and so lie over them.
func aroundPlaces(features []basemap.Feature, v View) (under, over []basemap.Feature) {
	const closeView = 150e3 // metres
	if len(v.Fills) == 0 {
		return features, nil
	}
	own := v.Fills[0].Place.Kind == territory.Custom
	for _, f := range features {
		switch f.Class {
		case basemap.River:
		case basemap.Region:
			if own {
				under = append(under, f)
			}
		case basemap.Lake:
			if own && v.Scale() < closeView {
				under = append(under, f)
			} else {
				over = append(over, f)
			}
		case basemap.Sea, basemap.Land, basemap.Coast, basemap.Border,
			basemap.Covered, basemap.NoData, basemap.BuiltUp, basemap.Green, basemap.Sand, basemap.Square, basemap.Building:
			under = append(under, f)
		default:
			if f.Class == basemap.LayerArea && (f.Style == nil || f.Style.Fill == nil) {
				f.Areas = nil // the theme's fill would hide the places
			}
			over = append(over, f)
		}
	}
	return under, over
}
