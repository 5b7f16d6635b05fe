package readback

import (
	"math"
	"slices"
	"strings"
)

// point is millimetres right and down on a page, or a longitude and a latitude.
type point struct{ x, y float64 }

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{k * p.x, k * p.y} }
func (p point) length() float64       { return math.Hypot(p.x, p.y) }

// turn returns the angle from p to q, at most half a circle either way.
func (p point) turn(q point) float64 { return math.Atan2(p.x*q.y-p.y*q.x, p.x*q.x+p.y*q.y) }

const (
	degree      = math.Pi / 180
	earthRadius = 6371.0088 // km
)

// azimuthal returns how many kilometres east and south a place is on an equidistant map around center.
func azimuthal(center, place point) point {
	sin0, cos0 := math.Sincos(center.y * degree)
	sin, cos := math.Sincos(place.y * degree)
	across, along := math.Sincos((place.x - center.x) * degree)
	p := point{cos * across, sin0*cos*along - cos0*sin}
	return p.times(earthRadius * math.Atan2(p.length(), sin0*sin+cos0*cos*along) / max(p.length(), 1e-300))
}

// mercator returns where a place is, in tiles from the top left of the world.
func mercator(zoom float64, place point) point {
	return point{place.x/360 + 0.5, 0.5 - math.Asinh(math.Tan(place.y*degree))/(2*math.Pi)}.times(math.Exp2(zoom))
}

func (j job) center() point {
	lon, lat, _ := strings.Cut(j.flags["center"], ",")
	return point{decimal(lon), decimal(lat)}
}

func median(all []point) point {
	var xs, ys []float64
	for _, p := range all {
		xs, ys = append(xs, p.x), append(ys, p.y)
	}
	slices.Sort(xs)
	slices.Sort(ys)
	low, high := (len(all)-1)/2, len(all)/2
	return point{xs[low] + xs[high], ys[low] + ys[high]}.times(0.5)
}

// encloses applies the even-odd rule.
func encloses(rings [][]point, p point) (inside bool) {
	for _, ring := range rings {
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			if (a.y > p.y) != (b.y > p.y) && p.x < a.x+(p.y-a.y)/(b.y-a.y)*(b.x-a.x) {
				inside = !inside
			}
		}
	}
	return inside
}

// arc returns the middle of a sector's outer edge, as a direction from center, and the angle that it spans.
func arc(outline []point, center point) (direction point, span float64) {
	first := outline[0].minus(center)
	for i := 1; i < len(outline) && math.Abs(outline[i].minus(center).length()-first.length()) < 0.1; i++ {
		span += outline[i-1].minus(center).turn(outline[i].minus(center))
	}
	sin, cos := math.Sincos(math.Atan2(first.y, first.x) + span/2)
	return point{cos, sin}, math.Abs(span)
}
