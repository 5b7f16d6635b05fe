// Package marks draws what stands for a figure's rows: the map with its fills, the small dots, the
// leaders, the tags and the ring.
package marks

import (
	"context"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// A Mark draws one layer of a figure in a view. It is told what the marks before it cover, so that
// it can keep clear of them.
type Mark func(ctx context.Context, f *Figure, v View, covered Footprint) (Drawing, error)

// All is the marks of a figure, from back to front.
var All = []Mark{Map, Rings, SmallDots, Here, Insets, Leaders, Tags, Captions, RingCaptions, NorthArrow, Names, Ring, Notes, Locator, Sources}

// Figure is what marks draw: rows whose labels are chosen and placed.
type Figure struct {
	Frame        frames.Frame
	Rest         []frames.Row // the rows that have no label
	Surroundings scales.Surroundings
	Scales       *scales.Set
	ByValue      bool // colours stand for sectors alone, so a place whose value is zero has a look of its own

	Ring     ring.Ring
	Style    ring.Style
	Solution leaders.Solution // its leaders are parallel to the ring's sectors

	Way     Way
	Basemap underlay.Map
	Page    page.Page
	Setter  *lettering.Setter

	stack *stack // made on first use
}

// View is a view of the ground, and the disk of the page that shows it.
type View struct {
	frames.View
	Disk scene.Disk
}

// Offset returns where a row is drawn, from the centre of the disk.
func (v *View) Offset(r frames.Row) canvas.Point {
	at := v.At(r)
	return canvas.Point{X: v.Disk.Radius * at[0], Y: v.Disk.Radius * at[1]}
}

func (v *View) omits(r frames.Row) bool { return v.Partial && v.Offset(r).Length() > v.Disk.Radius }

func (v *View) isFar(r frames.Row) bool {
	_, far := v.Far(r)
	return far
}

// Drawing is what marks have drawn, and what the page and its user must be told about it.
type Drawing struct {
	Items                      []scene.Item
	Footprint                  Footprint // those of the items that later marks keep clear of
	Credits, Remarks, Warnings []string
}

// solid returns a drawing of items that later marks keep clear of.
func solid(items ...scene.Item) Drawing { return Drawing{Items: items, Footprint: items} }

// Draw draws marks in a view, each over those before it.
func Draw(ctx context.Context, f *Figure, v View, marks ...Mark) (all Drawing, err error) {
	for _, mark := range marks {
		d, err := mark(ctx, f, v, all.Footprint)
		if err != nil {
			return Drawing{}, err
		}
		all.Items, all.Footprint = append(all.Items, d.Items...), append(all.Footprint, d.Footprint...)
		all.Credits, all.Remarks, all.Warnings = union(all.Credits, d.Credits), append(all.Remarks, d.Remarks...), union(all.Warnings, d.Warnings)
	}
	return all, nil
}

// Ring draws the labels. They stand outside the disk, and so cover nothing in it.
func Ring(_ context.Context, f *Figure, _ View, _ Footprint) (Drawing, error) {
	return Drawing{Items: []scene.Item{f.Style.Draw(f.Ring)}}, nil
}

// union appends the texts that are not yet said. An inset's map repeats those of the main one.
func union(said, texts []string) []string {
	for _, text := range texts {
		if !slices.Contains(said, text) {
			said = append(said, text)
		}
	}
	return said
}
