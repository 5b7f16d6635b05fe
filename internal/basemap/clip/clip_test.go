package clip

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

var regions = map[string]Region{
	"box":    Box{Min: orb.Point{-3, -2}, Max: orb.Point{2, 4}},
	"circle": Circle{Radius: 5, Sag: 1e-4},
}

// scribble returns a closed ring that crosses itself. Its vertices are on a grid, so many touch the regions' edges.
func scribble(random *rand.Rand) orb.Ring {
	var ring orb.Ring
	for range 3 + random.IntN(8) {
		ring = append(ring, orb.Point{float64(random.IntN(17) - 8), float64(random.IntN(17) - 8)})
	}
	return append(ring, ring[0])
}

func windingOf(rings []orb.Ring, p orb.Point) (sum int) {
	for _, ring := range rings {
		sum += windingAbout(ring, p)
	}
	return sum
}

func TestPolygonsKeepTheirWindingInsideAndHaveNoneOutside(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, region := range regions {
		for range 1000 {
			rings := []orb.Ring{scribble(random), scribble(random)}
			clipped := AppendPolygon(nil, region, rings)
			for range 30 {
				p, want := orb.Point{12*random.Float64() - 6, 12*random.Float64() - 6}, 0
				if region.contains(p) {
					want = windingOf(rings, p)
				}
				if got := windingOf(clipped, p); got != want && math.Abs(math.Hypot(p[0], p[1])-5) > 1e-3 {
					t.Fatalf("%s: %v winds %d times round %v once clipped, want %d", name, rings, got, p, want)
				}
			}
		}
	}
}

func TestAPolygonCutInTwoHasNoBridge(t *testing.T) {
	horseshoe := orb.Ring{{-2, -5}, {1, -5}, {1, 0}, {0, 0}, {0, -4}, {-1, -4}, {-1, 0}, {-2, 0}, {-2, -5}}
	clipped := AppendPolygon(nil, regions["box"], []orb.Ring{horseshoe})
	if length := planar.Length(orb.Polygon(clipped)); len(clipped) != 2 || math.Abs(length-12) > 1e-9 {
		t.Errorf("got %v, want two rectangles of 1 by 2", clipped)
	}
}

func TestLinesKeepTheLengthThatIsInside(t *testing.T) {
	line := []orb.Point{{-9, 3}, {9, 3}, {9, 0}, {0, 0}, {0, 1}}
	for name, want := range map[string]float64{"box": 5 + 2 + 1, "circle": 8 + 5 + 1} {
		parts := AppendLine(nil, regions[name], line)
		if got := planar.Length(orb.MultiLineString(parts)); len(parts) != 2 || math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: got %v, want two parts of length %v", name, parts, want)
		}
	}
}
