package projection

import (
	"math"

	"github.com/paulmach/orb"
)

// Widened returns the view that reaches so many times as far from the same centre.
func (v View) Widened(factor float64) View { return newView(v.kind, v.center, v.radius*factor) }

// Size returns the radius that all of a small view would have in v, at the scale that v has there.
func (v View) Size(small View) float64 {
	const step = 1e-3
	from := v.Project(small.center)
	east, north := v.Project(small.Unproject(orb.Point{step, 0})), v.Project(small.Unproject(orb.Point{0, step}))
	return math.Sqrt(math.Abs((east[0]-from[0])*(north[1]-from[1])-(east[1]-from[1])*(north[0]-from[0]))) / step
}
