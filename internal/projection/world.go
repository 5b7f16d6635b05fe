package projection

import (
	"math"

	"github.com/paulmach/orb"
)

// SpansWorld reports whether points lie so far apart that an azimuthal view of them would turn some
// continent on its side. Those around one pole do not: there it is the familiar view.
func SpansWorld(points []orb.Point) bool {
	_, gap := widestGap(points)
	bound := orb.MultiPoint(points).Bound()
	if len(points) == 0 || gap > 270 || bound.Min[1] > 45 || bound.Max[1] < -45 {
		return false
	}
	reach := Fit(Azimuthal, points).radius * fill / degree
	return reach > 75 || reach > 45 && gap < 190
}

// interruptedCenter returns the centre of the smallest circle around the points that lies on the
// central meridian.
func interruptedCenter(kind Kind, cut float64, points []orb.Point) orb.Point {
	v := newView(kind, orb.Point{cut + 180, 0}, 1)
	mirrored := make([]orb.Point, 0, 2*len(points))
	for _, p := range points {
		p = v.Project(p)
		mirrored = append(mirrored, p, orb.Point{-p[0], p[1]})
	}
	center := planeCenter(mirrored, func(p orb.Point) orb.Point { return p })
	return v.Unproject(orb.Point{0, center[1]})
}

// cutMeridian returns where to cut the world: opposite points that keep to one side of it, and
// otherwise where few are near. Readers expect the Pacific, and next the Atlantic.
func cutMeridian(points []orb.Point) float64 {
	const (
		pacific, atlantic = -169, -30 // through the Bering Strait; between Brazil and Cape Verde
		near              = 12        // degrees
		unfamiliar        = 0.025     // the share of the points that a move from the Pacific must spare
		ocean, ringed     = 60, 0.12  // degrees to its shores, and the share there of points that ring it
	)
	if _, gap := widestGap(points); gap >= 190 {
		return oppositeMeridian(points)
	}
	var shares [360]float64
	for _, p := range points {
		shares[int(math.Round(math.Remainder(p[0], 360))+360)%360] += 1 / float64(len(points))
	}
	around := func(meridian, reach int) (share float64) {
		for off := -reach; off <= reach; off++ {
			share += shares[(meridian+off+360)%360] * (1 - math.Abs(float64(off))/float64(reach))
		}
		return share
	}
	usual, other := pacific, atlantic
	if around(pacific, ocean) > max(ringed, 1.5*around(atlantic, ocean)) { // as volcanoes and earthquakes do
		usual, other = atlantic, pacific
	}
	best, least := 0, math.Inf(1)
	for cut := -180; cut < 180; cut++ {
		cost := 3 * unfamiliar
		switch cut {
		case usual:
			cost = 0
		case other:
			cost = unfamiliar
		}
		if cost += around(cut, near); cost < least {
			best, least = cut, cost
		}
	}
	return float64(best)
}

// oppositeMeridian returns the meridian opposite the middle of points that span under 180°.
func oppositeMeridian(points []orb.Point) float64 {
	var west, east float64
	for _, p := range points {
		off := math.Remainder(p[0]-points[0][0], 360)
		west, east = min(west, off), max(east, off)
	}
	return points[0][0] + (west+east)/2 + 180
}

// keptInsideWorld moves a van der Grinten view that reaches past the world's circle. It takes the
// smallest view that touches the circle from inside and holds the points, or else the circle itself.
func keptInsideWorld(v View, points []orb.Point) View {
	const steps = 8
	if v.Covered(1) {
		return v
	}
	for step := steps; step > 0; step-- {
		y := v.northing * float64(step) / steps
		_, lat := inverseVanDerGrinten(0, y)
		moved := newView(v.kind, orb.Point{v.center[0], lat}, math.Pi-math.Abs(y))
		if moved.reaching(points).radius <= fill*moved.radius {
			return moved
		}
	}
	return newView(v.kind, orb.Point{v.center[0], 0}, math.Pi)
}

// Cut returns the longitudes at which an interrupted view ends.
func (v View) Cut() (west, east float64) { return v.center[0] - 180, v.center[0] + 180 }

// OnEarth reports whether a point of the disk is the position of a place.
func (v View) OnEarth(p orb.Point) bool {
	p = v.turned(p, -1)
	x, y := p[0]*v.radius, v.northing+p[1]*v.radius
	switch v.kind {
	case Azimuthal, VanDerGrinten:
		return math.Hypot(x, y) <= math.Pi
	case EqualEarth:
		_, pole := equalEarth(0, 90)
		east, _ := inverseEqualEarth(x, y)
		return math.Abs(y) <= pole && math.Abs(east) <= 180
	case Compact:
		backX, backY := compact(inverseCompact(x, y))
		return math.Hypot(backX-x, backY-y) < 1e-9
	default:
		return true
	}
}

// Covered reports whether the world covers the disk, out to a radius.
func (v View) Covered(radius float64) bool {
	// A view is on the central meridian, so it leaves the world first at the top or the bottom.
	v = v.Turned(0)
	return v.OnEarth(orb.Point{0, radius}) && v.OnEarth(orb.Point{0, -radius})
}

func (v View) interruptedBound() orb.Bound {
	const samples, margin = 64, 1.01 // the margin holds the rim between the samples
	west, east := v.Cut()
	if !v.Covered(margin) {
		return orb.Bound{Min: orb.Point{west, -90}, Max: orb.Point{east, 90}}
	}
	b := v.center.Bound()
	for i := range samples {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / samples)
		b = b.Extend(v.Unproject(orb.Point{margin * cos, margin * sin}))
	}
	return b
}

// worldEdgeIn returns the places on the cut of one view that are in another.
func worldEdgeIn(v, other View) (places []orb.Point) {
	_, east := v.Cut()
	for lat := -90.0; lat <= 90; lat++ {
		p := orb.Point{east, lat}
		if at := other.Project(p); math.Hypot(at[0], at[1]) <= 1 {
			places = append(places, p)
		}
	}
	return places
}
