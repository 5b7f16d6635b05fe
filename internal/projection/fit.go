package projection

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
)

const (
	// fill is the radius at which Fit puts the outermost points. It is a hair
	// under 0.92, so that rounding cannot take them past that.
	fill = 0.92 - 1e-9

	// regionRadius, in metres, is the view of a single place.
	regionRadius = 50e3
)

// Fit returns the smallest view that has all the points within radius 0.92.
// Points that no hemisphere holds get a view that also favours where most of
// them are. A single place gets its region: 50 km around, or 1 if planar.
func Fit(kind Kind, points []orb.Point) View { return FitShapes(kind, points, nil) }

// FitShapes is [Fit] for points that stand for shapes. The view holds their outlines too, but only
// the points have a say in where the world is cut.
func FitShapes(kind Kind, anchors, outlines []orb.Point) View {
	if len(anchors) == 0 {
		anchors = []orb.Point{{}}
	}
	points := append(slices.Clip(anchors), outlines...)
	// Points nearer together than least differ only by rounding.
	least, region := 0.01, regionRadius
	var center orb.Point
	switch kind {
	case Compact:
		return compactView()
	case VanDerGrinten, EqualEarth:
		center = interruptedCenter(kind, cutMeridian(anchors), points)
	case Azimuthal:
		center = sphereCenter(points)
	case Mercator:
		center = mercatorCenter(points)
	default:
		center = planeCenter(points, func(p orb.Point) orb.Point { return p })
		least, region = 1e-12*math.Hypot(center[0], center[1]), 1
	}
	v := newView(kind, center, 1).reaching(points)
	if v.Scale() <= least {
		return Around(kind, points[0], region)
	}
	v.radius /= fill
	if kind == VanDerGrinten {
		return keptInsideWorld(v, points)
	}
	return v
}

// Around returns the view of a circle on the ground, its radius in metres, or
// in plain units if planar. An azimuthal view is exactly that circle, up to the
// whole world. The others stretch the circle, so their view is
// wider: it has the same centre and holds the whole circle.
func Around(kind Kind, center orb.Point, radius float64) View {
	if kind == Planar {
		return newView(kind, center, radius)
	}
	ground := newView(Azimuthal, center, min(radius/EarthRadius, math.Pi))
	if kind == Azimuthal {
		return ground
	}
	v := newView(kind, center, 1)
	if b := ground.Bound(); kind == Mercator && max(-b.Min[1], b.Max[1]) > MaxMercatorLat {
		// The square's edge cuts the circle, so its corners may be in it.
		v = v.reaching(b.ToRing())
		v.radius = max(v.radius, ground.radius/v.cosLat)
		return v
	}
	var edge []orb.Point
	for i := range 360 {
		sin, cos := math.Sincos(float64(i) * degree)
		edge = append(edge, ground.Unproject(orb.Point{cos, sin}))
	}
	if kind.Interrupted() {
		edge = append(edge, worldEdgeIn(v, ground)...)
	}
	v = v.reaching(edge)
	v.radius *= 1.001 // for the edge between the samples
	return v
}

// planeCenter returns the centre of the smallest circle around the points, once flattened.
func planeCenter(points []orb.Point, flatten func(orb.Point) orb.Point) orb.Point {
	origin := flatten(points[0]) // keeps the precision of points far from zero
	flat := make([]vector, len(points))
	for i, p := range points {
		p = flatten(p)
		flat[i] = vector{x: p[0] - origin[0], y: p[1] - origin[1]}
	}
	c, _ := enclose(flat) // cannot fail in a plane
	return orb.Point{origin[0] + c.x, origin[1] + c.y}
}

func mercatorCenter(points []orb.Point) orb.Point {
	meridian, _ := widestGap(points)
	v := newView(Mercator, orb.Point{meridian + 180, 0}, 1)
	return v.Unproject(planeCenter(points, v.Project))
}

// widestGap returns the middle and the width of the widest span of whole degrees
// of longitude without a point, or the antimeridian if there is none.
func widestGap(points []orb.Point) (meridian float64, widest int) {
	var taken [360]bool
	for _, p := range points {
		taken[int(math.Remainder(p[0], 360)+360)%360] = true
	}
	meridian, width := 180.0, 0
	for lon := range 2 * len(taken) { // twice round, for a span across zero
		if width++; taken[lon%360] {
			width = 0
		}
		if width > widest {
			meridian, widest = float64(lon+1)-float64(width)/2, width
		}
	}
	return meridian, widest
}

func sphereCenter(points []orb.Point) orb.Point {
	vectors := make([]vector, len(points))
	for i, p := range points {
		vectors[i] = onSphere(p)
	}
	// A ball centred on the Earth's core points nowhere.
	if c, ok := enclose(vectors); ok && c.squared() > 1e-5 {
		return c.place()
	}
	return worldCenter(vectors)
}
