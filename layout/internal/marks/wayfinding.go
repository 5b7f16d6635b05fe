package marks

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// Way is what helps a reader to walk from the centre of a figure.
type Way struct {
	Here   bool // the centre is the figure's subject
	Rings  []Circle
	Turned bool
}

// Circle is a ring on the ground.
type Circle struct {
	Ground  projection.View // whose unit circle it is
	Caption string
}

// at returns the point of the ring in some direction, from the centre of the disk.
func (c Circle) at(angle float64, v View) canvas.Point {
	sin, cos := math.Sincos(angle)
	p := v.Project(c.Ground.Unproject(orb.Point{cos, sin}))
	return canvas.Point{X: p[0], Y: p[1]}.Mul(v.Disk.Radius)
}

// Rings draws the rings, dashed so that they pass for neither leaders nor roads. They lie
// under the dots, and anything may cross them.
func Rings(_ context.Context, f *Figure, v View, _ Footprint) (Drawing, error) {
	if len(f.Way.Rings) == 0 {
		return Drawing{}, nil
	}
	t, group := f.Scales.Theme, scene.Group{ID: "distance-rings"}
	for _, ring := range f.Way.Rings {
		path, dashes := &canvas.Path{}, max(24, math.Round(2*math.Pi*ring.at(0, v).Length()/(0.9*f.Setter.Em)))
		for dash := range int(dashes) {
			from, to := ring.at(2*math.Pi*float64(dash)/dashes, v), ring.at(2*math.Pi*(float64(dash)+0.6)/dashes, v)
			if to.Sub(from).Length() < v.Disk.Radius/2 { // a map of the world has a cut
				from, to = v.Disk.Center.Add(from), v.Disk.Center.Add(to)
				path.MoveTo(from.X, from.Y)
				path.LineTo(to.X, to.Y)
			}
		}
		group.Items = append(group.Items, scene.Shape{Path: path, Paint: scene.Paint{Stroke: t.Accent, Width: 1.5 * t.LeaderWidth}})
	}
	return Drawing{Items: []scene.Item{group}}, nil
}

// Here marks the subject. Rings without a subject get a cross to start from.
func Here(_ context.Context, f *Figure, v View, _ Footprint) (Drawing, error) {
	t, center := f.Scales.Theme, v.Disk.Center
	switch r := t.DotRadius; {
	case f.Way.Here:
		at := v.Project(*f.Frame.Subject.Point) // it is off the centre under --frame
		if center = v.Disk.FromUnit(at); math.Hypot(at[0], at[1]) > 1 {
			break
		}
		return solid(scene.Group{ID: "here", Items: []scene.Item{
			scene.Circle{Center: center, Radius: 2.5 * r, Paint: scene.Paint{Fill: t.Paper}},
			scene.Circle{Center: center, Radius: 1.85 * r, Paint: scene.Paint{Stroke: t.Accent, Width: 0.55 * r}},
			scene.Circle{Center: center, Radius: 1.05 * r, Paint: scene.Paint{Fill: t.Accent}},
		}}), nil
	case len(f.Way.Rings) > 0:
		cross := scene.Polyline(scene.Polar(center, -1.5*r, 0), scene.Polar(center, 1.5*r, 0))
		cross = cross.Append(scene.Polyline(scene.Polar(center, -1.5*r, math.Pi/2), scene.Polar(center, 1.5*r, math.Pi/2)))
		return solid(scene.Group{ID: "here", Items: []scene.Item{scene.Shape{Path: cross, Paint: scene.Paint{Stroke: t.Accent, Width: 1.25 * t.LeaderWidth}}}}), nil
	}
	return Drawing{}, nil
}

// RingCaptions names each ring, on its line where there is room, and as near to the top as may be.
// It leaves out a caption that would cover its own ring's centre, or another caption.
func RingCaptions(_ context.Context, f *Figure, v View, covered Footprint) (Drawing, error) {
	if len(f.Way.Rings) == 0 {
		return Drawing{}, nil
	}
	t, size, strokes := f.Scales.Theme, f.Setter.Size(0.875), covered.Strokes()
	north, group := v.North(), scene.Group{ID: "ring-captions"}
	top := math.Pi - math.Atan2(north[1], north[0]) // on the ground
	var pills []scene.Stroke
	var warnings []string
	for _, ring := range f.Way.Rings {
		line := f.Setter.Shape(ring.Caption, typeset.Bold)
		half := canvas.Point{X: line.Width * size / 2, Y: 0.36 * size}
		at := roomiest(strokes, half, 2.2*half.Y, func(aside float64) canvas.Point {
			p := ring.at(top+aside, v)
			reach := math.Abs(p.Norm(1).X)*half.X + 2.2*half.Y // of the caption, towards the rim
			return v.Disk.Center.Add(p.Norm(min(p.Length(), v.Disk.Radius-reach)))
		})
		ends := canvas.Point{X: max(0.01, half.X-half.Y/2)}
		pill := scene.Stroke{From: at.Sub(ends), To: at.Add(ends), Radius: 1.8 * half.Y}
		if ring.at(top, v).Length() < pill.Radius || slices.ContainsFunc(pills, func(other scene.Stroke) bool { return pill.Meets(other, 0) }) {
			warnings = append(warnings, fmt.Sprintf("--rings: the map has no room for the caption \"%s\"; "+
				"use rings that are further apart, a smaller --radius or a larger --page", ring.Caption))
			continue
		}
		ground := scene.Shape{Path: scene.Polyline(pill.From, pill.To), Paint: scene.Paint{Stroke: t.Accent, Width: 2 * pill.Radius}}
		group.Items = append(group.Items, ground, scene.Plain(line, size, at.X-half.X, at.Y-half.Y, t.Paper))
		strokes, pills = append(strokes, Footprint{ground}.Strokes()...), append(pills, pill)
	}
	d := solid(group)
	d.Warnings = warnings
	return d, nil
}

// roomiest tries places at ever larger angles aside, and returns the first at which a box is clear of the
// strokes by a margin. If there is none, it returns the one with the most room.
func roomiest(strokes []scene.Stroke, half canvas.Point, margin float64, place func(aside float64) canvas.Point) (best canvas.Point) {
	const tries = 120
	most := math.Inf(-1)
	for try := 0; try < tries && most < margin; try++ {
		at, room := place(2*math.Pi/tries*float64((try+1)/2*(1-try%2*2))), math.Inf(1)
		for _, p := range spine(at, half) {
			for i := 0; i < len(strokes) && room > most; i++ {
				room = min(room, strokes[i].Distance(p))
			}
		}
		if room > most {
			best, most = at, room
		}
	}
	return best
}

// NorthArrow shows where north is on a turned map. It stands at the rim, as far north as there is room.
func NorthArrow(_ context.Context, f *Figure, v View, covered Footprint) (Drawing, error) {
	if !f.Way.Turned {
		return Drawing{}, nil
	}
	t, size := f.Scales.Theme, f.Setter.Size(0.875)
	north, radius := math.Atan2(v.North()[1], v.North()[0]), min(1.45*size, v.Disk.Radius/4)
	at := roomiest(covered.Strokes(), canvas.Point{X: 1, Y: 1}, 1.15*radius, func(aside float64) canvas.Point {
		return scene.Polar(v.Disk.Center, v.Disk.Radius-1.35*radius, north+aside)
	})
	letter, middle := f.Setter.Shape(f.Scales.Locale.Say(locale.North), typeset.Bold), scene.Polar(at, -0.42*radius, north)
	arrow := pointer(scene.Polar(at, 0.3*radius, north), north, 0.23*radius, scene.Paint{Fill: t.Text})
	return solid(scene.Group{ID: "north-arrow", Items: []scene.Item{
		scene.Circle{Center: at, Radius: radius, Paint: scene.Paint{Fill: t.Paper, Stroke: t.MutedText, Width: t.LeaderWidth}},
		arrow, scene.Plain(letter, size, middle.X-letter.Width*size/2, middle.Y-0.36*size, t.Text),
	}}), nil
}
