package projection

import (
	"testing"

	"github.com/paulmach/orb"
)

func TestTheWorldIsCutInTheAtlanticIfPointsRingThePacific(t *testing.T) {
	for want, meridians := range map[float64][]float64{
		-30:  {15, 40, 110, 140, 160, 175, -150, -140, -120, -70},
		-169: {-120, -75, -45, 0, 10, 30, 75, 115, 140},
	} {
		var points []orb.Point
		for _, lon := range meridians {
			points = append(points, orb.Point{lon, 20})
		}
		if cut := cutMeridian(points); cut != want {
			t.Errorf("%v are cut at %g, want %g", meridians, cut, want)
		}
	}
}
