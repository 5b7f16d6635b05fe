package leaders

import (
	"math"

	"github.com/tdewolff/canvas"
)

// Spot is a dot that could be labelled.
type Spot struct {
	At     canvas.Point
	Extra  float64 // how much its radius exceeds the usual one
	Pinned bool    // it is chosen wherever it lies
}

// Space returns the indexes of at most limit spots. It takes them in order, and passes over each
// that lies within gap of one already taken.
func Space(spots []Spot, gap float64, limit int) (taken []int) {
	for i := 0; i < len(spots) && len(taken) < limit; i++ {
		if spots[i].Pinned || isClear(spots[i], spots, taken, gap) {
			taken = append(taken, i)
		}
	}
	return taken
}

func isClear(s Spot, spots []Spot, taken []int, gap float64) bool {
	for _, i := range taken {
		d, least := spots[i].At.Sub(s.At), gap+max(0, s.Extra+spots[i].Extra)
		if d.Dot(d) < least*least {
			return false
		}
	}
	return true
}

// WideGap returns a gap at which [Space] still finds limit spots, and spreads them over all of a
// disk that has any. It is 0 if there is room in limit for every spot.
func WideGap(spots []Spot, limit int, radius float64) float64 {
	if len(spots) <= limit {
		return 0
	}
	// The widest gap itself would fill the last places with whatever is remote, however slight.
	const share = 0.85
	narrow, wide := 0.0, 4*radius/math.Sqrt(float64(limit))
	for range 8 {
		gap := (narrow + wide) / 2
		if len(Space(spots, gap, limit)) == limit {
			narrow = gap
		} else {
			wide = gap
		}
	}
	return share * narrow
}
