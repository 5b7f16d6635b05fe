package layout_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestAnInsetTurnsWithItsPosterAndTakesNothingFromIt(t *testing.T) {
	rows := shop("Near", 0, 190) + shop("Far", 0, 210) + shop("South", 180, 300)
	f := poster(t, rows, eachStation+"rings: [200m]\nup: 90\ninset: [\"9.9995,50.0015,10.0005,50.0021\"]")
	insets := insetsOf(f)
	if len(insets) != 1 {
		t.Fatalf("the figure has %d insets, and warns %q", len(insets), f.Warnings)
	}
	if len(find[scene.Shape](f, "distance-rings")) == 0 || len(find[scene.Circle](f, "here")) == 0 || len(find[scene.Text](f, "north-arrow")) == 0 {
		t.Error("the poster lacks its ring, its centre or its north arrow")
	}
	near, far := dotOf(t, f, "Near"), dotOf(t, f, "Far")
	if way := far.Sub(near); near.Sub(insets[0].Center).Length() > insets[0].Radius || way.X > -3 || way.Y*way.Y > 0.1 {
		t.Errorf("north should be to the left in the inset, and is at %v", way)
	}
}

func TestAFrameIsRefusedWhereTheSubjectMustBeAtTheCentre(t *testing.T) {
	for _, setting := range []string{"up: 90", "rings: [200m]"} {
		_, _, err := tryPoster(t, "90", shop("A", 0, 100), eachStation+"frame: labelled\n"+setting)
		if !errors.Is(err, ingest.ErrSettings) || !strings.Contains(err.Error(), "--frame labelled") {
			t.Errorf("%s: got %v", setting, err)
		}
	}
}

func TestAPlaceInATileKnowsItsFeature(t *testing.T) {
	f := figuretest.Figure(t, named("Germany", "Poland", "Austria"), byName, "shade: value", "zoom: 3", "max-labels: 1")
	names := map[string]bool{}
	for _, shape := range find[scene.Shape](f, "places") {
		if shape.Feature != 0 {
			names[f.Scene.Pointing.Describe(shape.Feature).Name] = true
		}
	}
	if len(names) != 3 {
		t.Errorf("a pointer finds only %v", names)
	}
}
