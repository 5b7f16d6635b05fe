package layout_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/solver"
)

func TestFewLabelsStandNearTheirDots(t *testing.T) {
	places := []figuretest.Place{{Name: "A", Lon: 80}, {Name: "Bb", Lon: 70, Lat: 40}, {Name: "Ccc", Lon: 60, Lat: -50}}
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, places, plane, leader)
		shortest := 0.0
		for i, p := range places {
			shortest += 1 - math.Hypot(p.Lon, p.Lat)/100
			if width := sectors(f)[i].band.Path.FastBounds().H(); width > 14 {
				t.Errorf("%s is %.0f mm wide", p.Name, width)
			}
		}
		wantNear(t, "the leaders' length", f.Labeling.Length, shortest, 1e-3)
		if f.Instance.Slack != 0 || f.Instance.Ratios != solver.RatiosLocked {
			t.Errorf("the stored instance is not of format 1: %+v", f.Instance)
		}
		figuretest.Must(t, solver.Verify(f.Instance, f.Labeling))

		if full := figuretest.Figure(t, places, plane, leader, "sizes: fill"); full.Labeling.Length < 2*shortest {
			t.Errorf("a full ring has leaders of %g", full.Labeling.Length)
		}
	})
}

// checkRaysApart checks that no two labels' text outside the ring overlaps, and that it is upright.
func checkRaysApart(t *testing.T, f *layout.Figure) {
	t.Helper()
	type ray struct {
		owner int
		line  scene.Line
	}
	var rays []ray
	for i, s := range sectors(f) {
		for _, line := range s.text.Lines {
			if line.Radius == 0 {
				rays = append(rays, ray{i, line})
			}
		}
	}
	for _, a := range rays {
		if math.Cos(a.line.Angle) < -1e-9 {
			t.Errorf("%q is upside down", a.line.Text)
		}
		ink := a.line.Path().Coords()
		for _, b := range rays {
			if a.owner == b.owner || a.line.Middle.Sub(b.line.Middle).Length() > 30 {
				continue
			}
			for _, p := range ink {
				// In b's own frame, its letters fill a box from the baseline to their height.
				at := p.Sub(b.line.Middle).Rot(-b.line.Angle, canvas.Point{}).Div(b.line.Size)
				if math.Abs(at.X) < b.line.Width/2 && 0 < at.Y && at.Y < 0.55 {
					t.Fatalf("%q runs into %q", a.line.Text, b.line.Text)
				}
			}
		}
	}
}

func TestManyLabelsTurnToRays(t *testing.T) {
	for settings, want := range map[string]int{"max-labels: 100": 100, "max-labels: 200\npage: A3": 200} {
		f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(250)...), settings, "effort: fast", "basemap: [none]")
		if len(f.Labels) != want || len(f.Warnings) > 0 || sectors(f)[0].text.Lines[0].Radius != 0 {
			t.Errorf("%q gives %d labels, and warns %v", settings, len(f.Labels), f.Warnings)
		}
		checkRaysApart(t, f)
		checkTextOnPage(t, f)
	}
}

func TestSplitTilesKeepTheirNamesAlongTheRing(t *testing.T) {
	for _, f := range figuretest.Figures(t, figuretest.Scatter(1, figuretest.Numbered(90)...), "split: true", "max-labels: 100", "effort: fast", "basemap: [none]") {
		if sectors(f)[0].text.Lines[0].Radius == 0 || f.Unlabelled > 0 {
			t.Errorf("%s has rays, or %d rows without a label", f.ID, f.Unlabelled)
		}
	}
}

func TestNarrowSectorsAreNamedOutside(t *testing.T) {
	values := []float64{5000}
	for i := range 29 {
		values = append(values, float64(40-i))
	}
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, valued(1, values...), donut, leader, "effort: fast")
		for i, s := range sectors(f) {
			if want := fmt.Sprint("Town ", i+1, " "); !strings.HasPrefix(s.text.Content, want) {
				t.Errorf("sector %d says %q", i, s.text.Content)
			}
		}
		if key := printed(f, "legend"); key != "" {
			t.Errorf("there is a key: %s", key)
		}
		checkRaysApart(t, f)
		checkTextOnPage(t, f)
	})
}

func TestOtherMakesEveryAngleATrueShare(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, valued(1, 32, 20, 18, 16, 14), donut, leader, "max-labels: 2", "other: true", "show: both")
		total := f.Instance.Blank + f.Instance.Features[0].Size + f.Instance.Features[1].Size
		wantNear(t, "the first sector's share", f.Instance.Features[0].Size/total, 0.32, 1e-9)
		if f.Other == nil || *f.Other != (layout.Other{Value: 48, Count: 3}) || len(find[scene.Shape](f, "leaders")) != 2 {
			t.Errorf("other is %+v", f.Other)
		}
		wantText(t, printed(f, "labels"), "Town 1|32 · 32%", "Other|48 · 48%")
		wantText(t, f.Scene.Description, "Town 1: 32 · 32%; Town 2: 20 · 20%; Other: 48")
	})
	if f := figuretest.Figure(t, valued(1, 3, 1, 0), donut, "other: true", "show: percent"); f.Other != nil || printed(f, "labels") != "Town 1|75%|Town 2|25%" {
		t.Errorf("with nothing left over, other is %v and the ring reads %q", f.Other, printed(f, "labels"))
	}
}

func TestValuesOfAFigureHaveOneFormAndNeverReadZero(t *testing.T) {
	wantText(t, printed(figuretest.Figure(t, valued(1, 10_300, 4_981), donut), "labels"), "10,300", "4,981")
	wantText(t, printed(figuretest.Figure(t, valued(1, 0.4, 0.3), donut, "style: {values: {decimals: 0}}"), "labels"), "Town 1|<1")
}

func TestALoneFigureGivesUpTheRoomThatItsCalloutsLeave(t *testing.T) {
	places := []figuretest.Place{{Name: "South", Lat: 40, Value: 1000}, {Name: "A town in the north", Lat: 50, Value: 1}}
	alone, inSet := figuretest.Figure(t, places, donut), figuretest.Figure(t, places, donut, "group-by: kind")
	if alone.Disk.R != inSet.Disk.R || alone.Scene.Height > inSet.Scene.Height-8 {
		t.Errorf("the page is %g mm high, and %g mm in a set", alone.Scene.Height, inSet.Scene.Height)
	}
	checkTextOnPage(t, alone)
}
