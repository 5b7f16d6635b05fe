package marks

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// tag is a few characters beside a dot: a reference to the key, or a pointer's distance.
type tag struct {
	Dot     canvas.Point // from the centre of the disk
	Radius  float64      // of the dot
	Text    string
	Weight  typeset.Weight
	Backed  bool // by a patch of paper, even where no leader crosses it
	Feature scene.Feature
}

// tags returns the distances of labelled far rows, and the references to the key. Pointers that lie close
// together share one tag.
func (f *Figure) tags(v View, lines []leader) (tags []tag) {
	pointerSize := 1.7 * f.Scales.Theme.DotRadius
	for i, l := range lines {
		if far, ok := v.Far(f.Ring.Sectors[i].Row); ok {
			text := f.Page.Distance(far.Distance, v.View.View)
			if !slices.ContainsFunc(tags, func(t tag) bool { return t.Text == text && t.Dot.Sub(l.Dot).Length() < 5*pointerSize }) {
				tags = append(tags, tag{Dot: l.Dot, Radius: pointerSize, Text: text, Backed: l.Cased, Feature: l.Feature})
			}
		}
	}
	for i, l := range lines {
		if reference := f.Ring.Sectors[i].Reference; reference != "" {
			tags = append(tags, tag{Dot: l.Dot, Radius: l.DotRadius, Text: reference, Weight: typeset.Bold, Backed: l.Cased, Feature: l.Feature})
		}
	}
	return tags
}

// Tags puts each tag on the side of its dot that has the most room. Tags never overlap: in a
// crowd one moves out along its leader, and one that has no room there either is left out.
func Tags(_ context.Context, f *Figure, v View, _ Footprint) (Drawing, error) {
	disk, set, t := v.Disk, f.Setter, f.Scales.Theme
	group, size := scene.Group{ID: "numbers"}, set.Size(0.75)
	near := obstacles{leaders: f.styledLeaders(v), rim: disk.Radius, em: set.Em, dotRadius: t.DotRadius}
	for _, inset := range v.Insets {
		near.insets = append(near.insets, scene.Disk{Center: v.Inset(inset).Disk.Center.Sub(disk.Center), Radius: inset.Radius * disk.Radius})
	}
	var leftOut []string
	for _, tag := range f.tags(v, near.leaders) {
		line := set.Shape(tag.Text, tag.Weight)
		half := canvas.Point{X: line.Width * size / 2, Y: 0.36 * size}
		at, ok := near.beside(tag.Dot, half, haloSize*tag.Radius+0.2*size)
		if !ok {
			at, ok = near.onLeader(tag.Dot, half)
		}
		if !ok {
			leftOut = append(leftOut, tag.Text)
			continue
		}
		near.tags, near.boxes = append(near.tags, spine(at, half)...), append(near.boxes, box{at, half})
		start := disk.Center.Add(at).Sub(half)
		if tag.Backed || near.crossed(at, half) {
			group.Items = append(group.Items, knockout(disk.Center.Add(at), half, t))
		}
		group.Items = append(group.Items, scene.Plain(line, size, start.X, start.Y, t.Text).For(tag.Feature))
	}
	d := solid(group)
	if len(leftOut) > 0 {
		d.Warnings = []string{"the map has no room to mark " + strings.Join(leftOut, ", ") + "; use a larger --page or fewer --max-labels"}
	}
	return d, nil
}

// beside returns the best place for a tag at a gap from its dot.
func (o obstacles) beside(dot, half canvas.Point, gap float64) (best canvas.Point, ok bool) {
	const sides = 16
	mostRoom := math.Inf(-1)
	for side := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(side) / sides)
		// The box touches the circle round the dot, at a side or a corner.
		at := dot.Add(canvas.Point{X: cos*gap + max(-1, min(1, 1.5*cos))*half.X, Y: sin*gap + max(-1, min(1, 1.5*sin))*half.Y})
		room := math.Inf(1)
		for _, p := range spine(at, half) {
			room = min(room, o.roomAt(p, dot))
		}
		if room > mostRoom && o.free(at, half) {
			best, mostRoom, ok = at, room, true
		}
	}
	return best, ok
}

// onLeader returns the first place on a dot's leader where its tag hides no dot.
func (o obstacles) onLeader(dot, half canvas.Point) (canvas.Point, bool) {
	own := slices.IndexFunc(o.leaders, func(l leader) bool { return l.Dot == dot })
	if own < 0 {
		return dot, false
	}
	from, port := dot, o.leaders[own].Port
	if o.leaders[own].Orbital {
		from = port.Norm(dot.Length()) // where its arc ends
	}
	length := port.Sub(from).Length()
	for along := 0.0; along < length-half.Length(); along += half.Y / 2 {
		at := from.Interpolate(port, along/length)
		hides := func(l leader) bool {
			return box{at, half}.meets(box{l.Dot, canvas.Point{X: l.DotRadius, Y: l.DotRadius}})
		}
		if o.free(at, half) && !slices.ContainsFunc(o.leaders, hides) {
			return at, true
		}
	}
	return dot, false
}

// free reports whether a tag would stand clear of the others, with its descenders and its patch of paper.
func (o obstacles) free(at, half canvas.Point) bool {
	air := canvas.Point{X: half.Y, Y: half.Y}
	return !slices.ContainsFunc(o.boxes, box{at, half.Add(air)}.meets)
}

type box struct{ center, half canvas.Point }

func (b box) meets(c box) bool {
	return math.Abs(b.center.X-c.center.X) < b.half.X+c.half.X && math.Abs(b.center.Y-c.center.Y) < b.half.Y+c.half.Y
}

// knockout returns the patch of paper under a tag, behind which leaders pass.
func knockout(center, half canvas.Point, t *theme.Theme) scene.Item {
	reach := canvas.Point{X: max(0.01, half.X-half.Y)}
	return scene.Shape{Path: scene.Polyline(center.Sub(reach), center.Add(reach)), Paint: scene.Paint{Stroke: t.Paper, Width: 3.4 * half.Y}}
}

// spine returns points along the middle of a box, about as far apart as it is high.
func spine(center, half canvas.Point) (points []canvas.Point) {
	reach := max(0, half.X-half.Y)
	steps := math.Ceil(reach / half.Y)
	for i := range int(steps) + 1 {
		points = append(points, center.Add(canvas.Point{X: reach * (2*float64(i)/max(steps, 1) - 1)}))
	}
	return points
}

// obstacles is what a tag keeps away from.
type obstacles struct {
	leaders            []leader
	tags               []canvas.Point // along their middles
	boxes              []box          // of the tags
	insets             []scene.Disk
	rim, em, dotRadius float64
}

// crossed reports whether a leader runs through a box.
func (o obstacles) crossed(center, half canvas.Point) bool {
	return slices.ContainsFunc(spine(center, half), func(p canvas.Point) bool {
		return slices.ContainsFunc(o.leaders, func(l leader) bool { return l.Distance(p) < half.Y })
	})
}

// roomAt rates a place for the tag of the dot at own. Other dots count most, since the tag could be
// taken for theirs, and leaders least.
func (o obstacles) roomAt(at, own canvas.Point) float64 {
	plenty := 0.7 * o.em
	fromDots, fromLeaders := min(plenty, o.rim-at.Length()-o.em/3), plenty
	for _, l := range o.leaders {
		if l.Dot != own {
			fromDots = min(fromDots, at.Sub(l.Dot).Length()-1.5*o.dotRadius)
		}
		fromLeaders = min(fromLeaders, l.Distance(at))
	}
	for _, tag := range o.tags {
		fromDots = min(fromDots, at.Sub(tag).Length()-o.em/2)
	}
	for _, inset := range o.insets {
		if own.Sub(inset.Center).Length() > inset.Radius {
			fromDots = min(fromDots, at.Sub(inset.Center).Length()-inset.Radius-o.em/2)
		}
	}
	return 3*fromDots + fromLeaders
}
