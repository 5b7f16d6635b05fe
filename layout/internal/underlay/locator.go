package underlay

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// This file tells where a view is, when the built-in map has nothing to draw in it.

// Featureless reports whether the job has only the built-in map, and that is of one colour in a close view.
func (m Map) Featureless(v View) bool {
	if len(m.Sources) > 1 || m.Sources[0] != (basemap.BuiltinSource{}) || !m.bare(v.View, 0) {
		return false
	}
	return len(v.traced().Builtin().Features) == 0 || m.hasOwnShore(v)
}

// Locator draws the country round a view in a small disk, with a mark at the view's place.
func (m Map) Locator(v projection.View, disk scene.Disk) []scene.Item {
	const near, far = 600e3, 3000e3 // metres
	wide := View{View: projection.Around(projection.Azimuthal, v.Center(), near), Disk: disk}
	content := wide.traced().Builtin()
	if !slices.ContainsFunc(content.Features, isLandmark) {
		wide.View = wide.Widened(far / near)
		content = wide.traced().Builtin()
	}
	t, p := m.Theme, painter{disk: disk}
	p.ground(m.groundColor(content.Ground))
	for _, f := range content.Features {
		const few = 60 // lines; at this size more would be a tangle
		if f.Class != basemap.River && (f.Class != basemap.Region || len(f.Lines) <= few) {
			m.drawFeature(&p, wide, f)
		}
	}
	ground := max(t.DotRadius, disk.Radius*v.Scale()/wide.Scale())
	return append(p.items,
		scene.Circle{Center: disk.Center, Radius: disk.Radius, Paint: scene.Paint{Stroke: t.MutedText, Width: t.LeaderWidth}},
		scene.Circle{Center: disk.Center, Radius: ground, Paint: scene.Paint{Stroke: t.Ring, Width: 2.5 * t.LeaderWidth}})
}

// isLandmark reports whether a feature has a line by which to know a place, beyond that of a few islets.
func isLandmark(f basemap.Feature) bool {
	const least = 20 // vertices
	return (f.Class == basemap.Coast || f.Class == basemap.Border) &&
		slices.ContainsFunc(f.Lines, func(line orb.LineString) bool { return len(line) >= least })
}

// TownNear returns the town by which a reader would know a view, or nil if none is near. As in a gravity
// model, a town counts by its people over the square of its distance, but all those in view are equally near.
func TownNear(v projection.View) (best *territory.Place, inView bool) {
	const beyond, blur = 25e3, 2e3 // metres
	most, around := 0.0, projection.Around(projection.Azimuthal, v.Center(), v.Scale()+beyond)
	for _, town := range territory.LargestTowns(around.Bound(), math.MaxInt) {
		distance := geo.DistanceHaversine(town.Anchor, v.Center())
		pull := float64(town.Population()) / math.Pow(max(distance, v.Scale())+blur, 2)
		if pull > most && distance < around.Scale() && isSettable(town) {
			best, most, inView = town, pull, distance < v.Scale()+blur
		}
	}
	return best, inView
}
