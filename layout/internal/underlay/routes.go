package underlay

import (
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Route is the lines of a row's own shape, and their look.
type Route struct {
	Place   *territory.Place
	Feature scene.Feature
	theme.RoutePaint
}

// Shows reports whether any of a place's area or lines is in a view.
func (m Map) Shows(v View, place *territory.Place) bool {
	return m.AreaShown(v, place) > 0 || len(m.Outlines.lines(place, v.traced())) > 0
}

// drawRoutes returns the routes that are in view. All casings lie under all lines, so that the pieces of a
// network join up.
func (m Map) drawRoutes(v View) scene.Group {
	var casings, lines, ends []scene.Item
	view := v.traced()
	for _, r := range v.Routes {
		shown := m.Outlines.lines(r.Place, view)
		if len(shown) == 0 {
			continue
		}
		casing, line := painter{disk: v.Disk}, painter{disk: v.Disk}
		casing.strokeInside(shown, r.Casing)
		line.strokeInside(shown, r.Line)
		casings = append(casings, casing.items...)
		for _, item := range line.items {
			lines = append(lines, item.For(r.Feature))
		}
		ends = append(ends, r.ends(v)...)
	}
	return scene.Group{ID: "routes", Ground: true, Items: append(append(casings, lines...), ends...)}
}

// ends returns a ring at each end of a route that is in one piece.
func (r Route) ends(v View) (rings []scene.Item) {
	if len(r.Place.Lines) > 1 || !r.Ends.Stroked() {
		return nil
	}
	line, radius := r.Place.Lines[0], 0.95*r.Line.Width
	for _, end := range [...]orb.Point{line[0], line[len(line)-1]} {
		if at := v.Project(end); planar.Distance(at, orb.Point{}) < 1-2*radius/v.Disk.Radius {
			rings = append(rings, scene.Circle{Center: v.Disk.FromUnit(at), Radius: radius, Paint: r.Ends})
		}
	}
	return rings
}
