package layout_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

const donut = "value: value"

func valued(seed uint64, values ...float64) []figuretest.Place {
	places := figuretest.Scatter(seed, figuretest.Numbered(len(values))...)
	for i := range places {
		places[i].Value = values[i]
	}
	return places
}

func TestSliversAreLetteredAndListedInTheKey(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for seed := range uint64(10) {
			f := figuretest.Figure(t, valued(seed, 111110.4, 732.4, 75.4, .4, .4, .4, .4, .4, .4, .4), donut, leader, "text: along")
			wantText(t, printed(f, "labels"), "Town 1|111,110")
			wantText(t, printed(f, "legend"), "a|Town 2|732.4|b|Town 3|75.4")
			for number := 3; number <= 9; number++ {
				wantText(t, printed(f, "legend"), fmt.Sprintf("%c|Town %d|0.4", 'a'+number-1, number+1))
			}
			dots, numbers := find[scene.Circle](f, "dots"), find[scene.Text](f, "numbers")
			if len(dots) != 10 || len(numbers) != 9 {
				t.Fatalf("seed %d: %d dots and %d numbers", seed, len(dots), len(numbers))
			}
			for i, number := range numbers {
				wantNear(t, "the way from a number to its dot", number.Lines[0].Middle.Sub(dots[i+1].Center).Length(), 2, 1.5)
			}
		}
	})
}

func TestAnglesAreInProportionToValues(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, valued(1, 50, 25, 15, 9, 1), donut, leader)
		areas, total := []float64{}, 0.0
		for _, s := range sectors(f) {
			areas = append(areas, math.Abs(planar.Area(orb.Ring(outlines(s.band.Path)[0]))))
			total += areas[len(areas)-1]
		}
		for i, label := range f.Labels {
			wantNear(t, label.Text+"'s percentage", 100*areas[i]/total, *label.Value, 0.02)
		}
	})
}

func TestOneValueIsAWholeRing(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, valued(1, 7), donut, leader)
		if shapes := find[scene.Shape](f, "labels"); len(shapes) != 1 {
			t.Fatalf("the ring has %d shapes, want one and no gap", len(shapes))
		}
		band := outlines(sectors(f)[0].band.Path)
		for degrees := range 360 {
			if p := scene.Polar(center(f), f.Disk.R+1, float64(degrees)*math.Pi/180+1e-3); !inside(band, orb.Point{p.X, p.Y}) {
				t.Fatalf("the ring is open at %d°", degrees)
			}
		}
		wantText(t, printed(f, "labels"), "Town 1|7")
	})
}

func TestZeroAndNegativeValues(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		_, err := figuretest.Plan(t, valued(1, 0, 0), donut, leader)
		wantError(t, err, `every value of "value" is zero`, "--value")

		batch, err := figuretest.Plan(t, valued(1, 5, -3), donut, leader)
		figuretest.Must(t, err)
		if len(batch.Skipped) != 1 || batch.Skipped[0].Line != 3 || !strings.Contains(batch.Skipped[0].Reason, "negative") {
			t.Errorf("skipped %v, want line 3 as negative", batch.Skipped)
		}

		f := figuretest.Figure(t, valued(1, 5, 0), donut, leader)
		if len(f.Labels) != 1 || f.Unlabelled != 1 || len(find[scene.Shape](f, "small-dots")) != 1 {
			t.Errorf("%d labels and %d unlabelled, want the zero as a small dot", len(f.Labels), f.Unlabelled)
		}
	})
}

func TestAGroupOfZerosSaysThatNothingIsLabelled(t *testing.T) {
	places := valued(1, 0, 0, 4)
	places[0].Kind, places[1].Kind, places[2].Kind = "a", "a", "b"
	f := figuretest.Figure(t, places, donut, "group-by: kind")
	wantText(t, printed(f, "title"), "0 of 2 labelled")
	wantText(t, strings.Join(f.Warnings, "\n"), "nothing is labelled")
}

func TestSubtitleGivesTheShareShown(t *testing.T) {
	f := figuretest.Figure(t, valued(1, 10, 50, 15, 25), donut, "max-labels: 2")
	wantText(t, printed(f, "title"), "2 of 4 labelled, 75% of the total")
}

func TestValuesNearTheLargestNumberDoNotOverflow(t *testing.T) {
	f := figuretest.Figure(t, valued(1, 1e308, 1e308, 1e-300), donut)
	wantText(t, printed(f, "labels"), "1e+308")
	wantText(t, printed(f, "labels"), "Town 3|1e-300")
}

func TestValuesFollowTheirFormat(t *testing.T) {
	f := figuretest.Figure(t, valued(1, 12345.678), donut, `style: {values: {unit: " €", decimals: 2, decimal-separator: ","}}`)
	wantText(t, printed(f, "labels"), "12.345,68 €")
}
