package layout_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestALeaderIsPaleOverAnInsetThatIsNotItsOwn(t *testing.T) {
	var places []figuretest.Place
	for i, name := range figuretest.Numbered(30) {
		place := figuretest.Place{Name: name, Lon: -110 + 6*float64(i%6), Lat: 32 + 3*float64(i/6)}
		if i < 2 {
			place.Lon, place.Lat = -150+float64(i), 61
		}
		places = append(places, place)
	}
	f := figuretest.Figure(t, places, "inset: [Alaska]")
	inset, passing := insetsOf(f)[0], 0
	for _, leader := range find[scene.Shape](f, "leaders") {
		if leader.Path.StartPos().Sub(inset.Center).Length() > inset.Radius && distance(outlines(leader.Path), inset.Center) < inset.Radius {
			passing++
		}
	}
	paled := find[scene.Shape](f, "over-inset-1")
	if passing == 0 || len(paled) != passing {
		t.Fatalf("%d leaders pass over the inset, and %d are paled", passing, len(paled))
	}
	if brightness(paled[0].Stroke) <= brightness(find[scene.Shape](f, "leaders")[0].Stroke) {
		t.Errorf("the leader is %v there", paled[0].Stroke)
	}
}
