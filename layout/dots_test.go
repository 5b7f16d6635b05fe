package layout_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/solver"
)

// plane shows the plane within 100 of the origin.
const plane = "projection: planar\ncenter: 0,0\nradius: 100"

// checkCrowd checks that every dot of a figure of the plane can be seen, near its true place,
// and that no other leader touches it.
func checkCrowd(t *testing.T, f *layout.Figure) {
	t.Helper()
	move, graze := 1.0, 0.1 // so short a move may leave the edge of a leader on a dot
	if f.Instance.Leader == solver.OrbitalRadial {
		move, graze = 3, 0
	}
	dots, leaders := find[scene.Circle](f, "dots"), find[scene.Shape](f, "leaders")
	for i, dot := range dots {
		home := center(f).Add(canvas.Point{X: f.Labels[i].Lon, Y: f.Labels[i].Lat}.Mul(f.Disk.R / 100))
		wantNear(t, "a dot's move", dot.Center.Sub(home).Length(), 0, move)
		wantNear(t, "the way from a dot to its leader", leaders[i].Path.StartPos().Sub(dot.Center).Length(), 0, 1e-9)
		wantNear(t, "a dot's radius", dot.Radius, 0.69, 0.27)
		for j, other := range dots {
			if j == i {
				continue
			}
			if gap := dot.Center.Sub(other.Center).Length() - dot.Radius - other.Radius; gap < 0.2-graze {
				t.Errorf("dots %d and %d are %.2f mm apart", i, j, gap)
			}
			if gap := distance(outlines(leaders[j].Path), dot.Center) - dot.Radius - leaders[j].Width/2; gap <= -graze {
				t.Errorf("leader %d runs %.2f mm into dot %d", j, -gap, i)
			}
		}
	}
}

func TestThreeRowsAtOnePlaceAreThreeDots(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for _, x := range []float64{0, 40, 100} {
			f := figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: x}, {Name: "B", Lon: x}, {Name: "C", Lon: x}}, plane, leader)
			if got := printed(f, "labels"); got != "A|B|C" {
				t.Errorf("the labels are %q", got)
			}
			checkCrowd(t, f)
		}
		alone := figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: 8, Lat: 47}, {Name: "B", Lon: 8, Lat: 47}, {Name: "C", Lon: 8, Lat: 47}}, leader)
		dots := find[scene.Circle](alone, "dots")
		wantNear(t, "the way between two dots", dots[0].Center.Sub(dots[2].Center).Length(), 2.5, 1.2)
	})
}

func TestEachLeaderOfAFarClusterCanBeFollowed(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		side, seeds := 3.0, uint64(10)
		if leader == "leader: straight" {
			side, seeds = 7, 45 // their dots may move a third as far
		}
		for seed := range seeds {
			random := rand.New(rand.NewPCG(seed, 2))
			places := figuretest.Scatter(seed, figuretest.Numbered(12)...)
			for i := range places {
				places[i].Lon, places[i].Lat = 60+side*random.Float64(), 50+side*random.Float64()
			}
			f := figuretest.Figure(t, places, plane, leader)
			checkCrowd(t, f)
			leaders := find[scene.Shape](f, "leaders")
			for i, a := range leaders {
				for j, b := range leaders[:i] {
					other, closest := outlines(b.Path), math.Inf(1)
					for _, p := range a.Path.Flatten(0.01).Coords() {
						closest = min(closest, distance(other, p))
					}
					if closest < 2.5*a.Width {
						t.Errorf("seed %d: leaders %d and %d come within %.2f mm", seed, i, j, closest)
					}
				}
			}
		}
	})
}

func TestDotsWithRoomDoNotMove(t *testing.T) {
	f := figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: 50, Lat: 25}, {Name: "B", Lon: -10}}, plane)
	wantNear(t, "x", f.Instance.Features[0].X, 0.5, 1e-12)
	wantNear(t, "y", f.Instance.Features[0].Y, 0.25, 1e-12)
	wantNear(t, "the dot's height", find[scene.Circle](f, "dots")[0].Center.Y, center(f).Y+f.Disk.R/4, 1e-9)
}

func TestTenThousandSmallDotsAreThinned(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(10_000)...))
	wantText(t, printed(f, "title"), "30 of 10,000 labelled")
	wantNear(t, "the number of small dots", float64(len(find[scene.Shape](f, "small-dots")[0].Path.Split())), 1250, 250)
}
