package marks

import (
	"context"
	"image/color"
	"math"
	"testing"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// figureOf returns a figure of unlabelled rows on a plane, at the given distances east of the origin.
func figureOf(t *testing.T, xs ...float64) *Figure {
	t.Helper()
	job := config.Default()
	rows, err := frames.Pack(func(add func(ingest.Feature)) error {
		for _, x := range xs {
			add(ingest.Feature{Lon: x})
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	f := &Figure{Scales: scales.Train(scales.Data{Job: &job, Rows: rows, Theme: new(theme.New(job.Page.Theme, job.Style, 1))}, nil)}
	for r := range rows.All() {
		f.Rest = append(f.Rest, frames.Row{Feature: new(*r.Feature), Index: r.Index})
	}
	return f
}

func clearance(f Footprint, x, y float64) float64 {
	least := math.Inf(1)
	for _, stroke := range f.Strokes() {
		least = min(least, stroke.Distance(canvas.Point{X: x, Y: y}))
	}
	return least
}

func TestALaterMarkIsToldWhatWasDrawnInAPartView(t *testing.T) {
	inset := View{
		View: frames.View{Partial: true, View: projection.Around(projection.Planar, orb.Point{}, 2)},
		Disk: scene.Disk{Center: canvas.Point{X: 50, Y: 50}, Radius: 10},
	}
	var covered Footprint
	later := func(_ context.Context, _ *Figure, _ View, before Footprint) (Drawing, error) {
		covered = before
		return Drawing{}, nil
	}
	if _, err := Draw(t.Context(), figureOf(t, 1, 3), inset, SmallDots, later); err != nil {
		t.Fatal(err)
	}
	if inside, outside := clearance(covered, 55, 50), clearance(covered, 65, 50); inside >= 0 || outside < 9 {
		t.Errorf("the row in the disk is %g mm from a dot, and the row outside it %g mm", inside, outside)
	}
}

func TestAFootprintCoversEachKindOfItem(t *testing.T) {
	ink := color.NRGBA{A: 0xff}
	twoLines := scene.Polyline(canvas.Point{}, canvas.Point{X: 4}).Append(scene.Polyline(canvas.Point{X: 20}, canvas.Point{X: 24}))
	for name, c := range map[string]struct {
		item scene.Item
		want float64 // from (10, 0)
	}{
		"a dot in a group": {scene.Group{Items: []scene.Item{scene.Circle{Radius: 2}}}, 8},
		"two lines":        {scene.Shape{Path: twoLines, Paint: scene.Paint{Stroke: ink, Width: 2}}, 5},
		"a filled shape":   {scene.Shape{Path: canvas.Rectangle(6, 8).Translate(7, -4), Paint: scene.Paint{Fill: ink}}, -5},
		"text":             {scene.Plain(typeset.Line{Width: 3}, 2, 0, -0.6, ink), 2.9},
	} {
		if got := clearance(Footprint{c.item}, 10, 0); math.Abs(got-c.want) > 0.05 {
			t.Errorf("%s is %g mm away, want %g", name, got, c.want)
		}
	}
}
