package frames

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// When rows are far enough from the rest to be left out of the frame.
const (
	maxFarShare = 0.2    // of all rows
	leastGain   = 1.4    // the map's scale grows by this factor
	rowCost     = 6      // and its logarithm by this much times their share
	maxRadius   = 4500e3 // metres; a wider map is one of the world, from which nothing is far
)

// leastGap returns how many times as far from the middle as any other row the nearest far one must be.
// Among many rows, a narrower gap is no accident.
func leastGap(rows int) float64 { return 1 + max(0.08, min(2.5/math.Sqrt(float64(rows)), 0.25)) }

// withoutFar returns the rows that are left once a few far ones are set aside, in their order.
func withoutFar(rows []Row, isPlanar bool) []Row {
	most := int(maxFarShare * float64(len(rows)))
	if most == 0 {
		return rows
	}
	kind := projection.Equidistant(isPlanar)
	middle := projection.Around(kind, median(rows, isPlanar), 1)
	distanceOf := func(r Row) float64 { return planar.Distance(middle.Project(r.Point()), orb.Point{}) }
	distances := make([]float64, len(rows))
	for i, r := range rows {
		distances[i] = distanceOf(r)
	}
	sorted := slices.Sorted(slices.Values(distances))
	within := func(limit float64) (near []Row) {
		for i, r := range rows {
			if distances[i] <= limit {
				near = append(near, r)
			}
		}
		return near
	}

	best, bestScore, whole, gap := rows, 0.15, 0.0, leastGap(len(rows))
	for far := 1; far <= most; far++ {
		limit := sorted[len(rows)-far-1]
		if sorted[len(rows)-far] <= gap*limit || limit == 0 {
			continue
		}
		if whole == 0 {
			whole = projection.Fit(kind, points(rows)).Scale()
		}
		near := within(limit)
		radius := projection.Fit(kind, points(near)).Scale()
		score := math.Log(whole/radius) - rowCost*float64(far)/float64(len(rows))
		if score > bestScore && whole >= leastGain*radius && (isPlanar || radius <= maxRadius) {
			best, bestScore = near, score
		}
	}
	return best
}

// median returns a place in the midst of the rows, which a few far ones do not move.
func median(rows []Row, isPlanar bool) orb.Point {
	middle := func(of func(Row) float64) float64 {
		values := make([]float64, len(rows))
		for i, r := range rows {
			values[i] = of(r)
		}
		slices.SortFunc(values, cmp.Compare)
		return values[len(values)/2]
	}
	y := middle(func(r Row) float64 { return r.Lat })
	if isPlanar {
		return orb.Point{middle(func(r Row) float64 { return r.Lon }), y}
	}
	// Longitudes are measured from their circular mean, so that the antimeridian parts nothing.
	var sin, cos float64
	for _, r := range rows {
		s, c := math.Sincos(r.Lon * math.Pi / 180)
		sin, cos = sin+s, cos+c
	}
	mean := math.Atan2(sin, cos) * 180 / math.Pi
	return orb.Point{mean + middle(func(r Row) float64 { return math.Remainder(r.Lon-mean, 360) }), y}
}

func points(rows []Row) []orb.Point {
	all := make([]orb.Point, len(rows))
	for i, r := range rows {
		all[i] = r.Point()
	}
	return all
}
