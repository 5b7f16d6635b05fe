package marks

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Captions names the insets, and the pointers that have no label. The words are bent along the edge of
// a disk, clear of all data and leaders.
func Captions(ctx context.Context, f *Figure, v View, covered Footprint) (Drawing, error) {
	flocks := f.flocks(v)
	if len(v.Insets)+len(flocks) == 0 {
		return Drawing{}, nil
	}
	c := captioner{f: f, view: v, strokes: covered.Strokes(), filled: f.filled(v)}
	for _, inset := range v.Insets {
		c.nameInset(ctx, inset)
	}
	for _, flock := range flocks {
		c.nameFlock(flock)
	}
	c.Items = []scene.Item{scene.Group{ID: "captions", Items: c.Items}}
	return c.Drawing, nil
}

// captioner gathers the captions of a figure.
type captioner struct {
	Drawing
	f       *Figure
	view    View
	strokes []scene.Stroke // all that is drawn so far
	filled  func(canvas.Point) bool
}

// An edge is where a caption may stand.
type edge struct {
	center canvas.Point
	radii  func(size float64) []float64       // of the text's middle, the best first
	cost   func(angle, sweep float64) float64 // infinite where it must not be
	near   []scene.Stroke
	filled func(canvas.Point) bool
}

// nameInset writes an inset's name and magnification: if it can, together, outside it, and level.
func (c *captioner) nameInset(ctx context.Context, inset frames.Inset) {
	part := c.view.Inset(inset)
	disk, inside := part.Disk, c.f.filled(part)
	dots, _ := SmallDots(ctx, c.f, part, nil) // it cannot fail
	e := &edge{
		center: disk.Center,
		radii: func(size float64) []float64 { // leaders that start in the inset are further apart in the last
			return []float64{disk.Radius + 1.05*size, disk.Radius - 0.85*size, disk.Radius + 2.2*size}
		},
		cost: func(angle, _ float64) float64 { return math.Abs(math.Cos(angle)) - 0.05*math.Sin(angle) },
		// The inset's own disk is no obstacle, but the dots in it are.
		near: slices.DeleteFunc(slices.Concat(c.strokes, dots.Footprint.Strokes()), func(s scene.Stroke) bool {
			return s.From == disk.Center && s.Radius > disk.Radius || s.Distance(disk.Center) > disk.Radius+4*c.f.Setter.Em
		}),
		filled: func(p canvas.Point) bool {
			if p.Sub(disk.Center).Length() < disk.Radius {
				return inside(p)
			}
			return c.filled(p)
		},
	}
	name, times := typeset.Clean(inset.Name), c.f.magnification(inset)
	if c.write(strings.TrimSpace(name+" "+times), e) {
		return
	}
	named := name == "" || slices.ContainsFunc(c.forms(name, inset.Brief), func(text string) bool { return c.write(text, e) })
	switch {
	case c.write(times, e):
		if !named { // the footer's reader finds the inset by its number
			c.Remarks = append(c.Remarks, name+" "+times)
		}
	case named:
		c.noRoom(times)
	default:
		c.noRoom(name + " " + times)
	}
}

// forms returns the ways to write an inset's name, the fullest first.
func (c *captioner) forms(name, brief string) []string {
	forms := []string{name, cmp.Or(typeset.Clean(brief), name)}
	for _, ems := range []float64{9, 6} {
		forms = append(forms, c.f.Setter.Shorten(c.f.Setter.Line(forms[1], typeset.Regular), ems).Text)
	}
	return slices.Compact(forms)
}

// A flock is unlabelled pointers that stand side by side. It is named after the first of its rows.
type flock struct {
	first    frames.Row
	rows     int
	from, to float64 // angles, from that of the first
}

func (f *Figure) flocks(v View) (all []flock) {
	if v.FarCount() == 0 {
		return nil
	}
	gap := 8 * f.Scales.Theme.DotRadius / v.Disk.Radius
	for _, r := range f.Rest {
		if !v.isFar(r) {
			continue
		}
		turn := func(k flock) float64 { return math.Remainder(v.Offset(r).Angle()-v.Offset(k.first).Angle(), 2*math.Pi) }
		if i := slices.IndexFunc(all, func(k flock) bool { return k.from-gap < turn(k) && turn(k) < k.to+gap }); i >= 0 {
			k := &all[i]
			k.rows, k.from, k.to = k.rows+1, min(k.from, turn(*k)), max(k.to, turn(*k))
		} else {
			all = append(all, flock{first: r, rows: 1})
		}
	}
	return all
}

// nameFlock writes as much as it can of the name and the distance, along the rim and beside the pointers.
func (c *captioner) nameFlock(k flock) {
	disk, at, pointer := c.view.Disk, c.view.Offset(k.first), 2.5*c.f.Scales.Theme.DotRadius
	middle, reach := at.Angle()+(k.from+k.to)/2, (k.to-k.from)/2+2*pointer/disk.Radius
	e := &edge{
		center: disk.Center, filled: c.filled,
		radii: func(size float64) []float64 { return []float64{at.Length(), at.Length() - pointer - 0.7*size} },
		cost: func(angle, sweep float64) float64 {
			if off := math.Abs(math.Remainder(angle-middle, 2*math.Pi)); off < reach+sweep/2 {
				return 10 * off
			}
			return math.Inf(1)
		},
		near: slices.DeleteFunc(slices.Clone(c.strokes), func(s scene.Stroke) bool {
			return max(s.From.Sub(disk.Center).Length(), s.To.Sub(disk.Center).Length())+s.Radius < at.Length()-pointer-2*c.f.Setter.Em
		}),
	}
	far, _ := c.view.Far(k.first)
	name, distance := typeset.Clean(k.first.Label), c.f.Page.Distance(far.Distance, c.view.View.View)
	const shortEms = 6
	short, others := c.f.Setter.Shorten(c.f.Setter.Line(name, typeset.Regular), shortEms).Text, ""
	if k.rows > 1 && name != "" {
		others = " +" + c.f.Scales.Locale.Count(k.rows-1)
	}
	texts := []string{page.Join(name+others, distance), page.Join(short+others, distance), name + others, short + others, distance}
	if !slices.ContainsFunc(texts, func(text string) bool { return text != "" && c.write(text, e) }) {
		c.noRoom(texts[0])
	}
}

func (c *captioner) noRoom(text string) {
	c.Warnings = append(c.Warnings, "the map has no room for the caption "+strconv.Quote(text)+"; use a larger --page or fewer --max-labels")
}

// magnification words an inset's scale to two digits, as in ×0.35.
func (f *Figure) magnification(inset frames.Inset) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(inset.Magnification, 'g', 2, 64), 64)
	return "×" + f.Scales.Locale.Values([]float64{rounded}).Format(rounded)
}

// filled returns a test for the points of the page at which a view shows a row's place.
func (f *Figure) filled(v View) func(canvas.Point) bool {
	var places []*territory.Place
	for _, fill := range f.fills(v) {
		if fill.Feature != 0 {
			places = append(places, fill.Place)
		}
	}
	mask := f.Basemap.PlaceMask(underlay.View{View: v.View.View, Disk: v.Disk}, places)
	return func(p canvas.Point) bool {
		p = p.Sub(v.Disk.Center).Div(v.Disk.Radius)
		return mask(orb.Point{p.X, p.Y})
	}
}

// write sets a text in the best free stretch of an edge, and reports whether there was one.
func (c *captioner) write(text string, e *edge) bool {
	const step, longest, nextRadius = 0.7, 0.9 * math.Pi, 0.4 // millimetres, radians, and a cost
	t, set := c.f.Scales.Theme, c.f.Setter
	for _, size := range slices.Compact([]float64{set.Size(0.82), set.Size(0.75)}) {
		block := lettering.NewBlock(size, set.Shape(text, typeset.Regular))
		best, least := arc{}, math.Inf(1)
		for rank, radius := range e.radii(size) {
			a := arc{e.center, radius, 0, (block.Width() + size/2) / radius}
			for ; radius > size && a.sweep < longest && a.angle < 2*math.Pi; a.angle += step / radius {
				if cost := e.cost(a.angle, a.sweep) + nextRadius*float64(rank); cost < least && c.isFree(a, size, e) {
					best, least = a, cost
				}
			}
		}
		if best.radius == 0 {
			continue
		}
		start := best.angle - best.sweep/2
		spine := scene.Shape{Path: scene.Polyline(scene.Polar(e.center, best.radius, start)), Paint: scene.Paint{Stroke: t.Text, Width: 1.3 * size}}
		scene.Arc(spine.Path, e.center, best.radius, start, best.sweep)
		strokes := Footprint{spine}.Strokes()
		c.Footprint, c.strokes, e.near = append(c.Footprint, spine), append(c.strokes, strokes...), append(e.near, strokes...)
		c.Items = append(c.Items, scene.Text{
			Content: text, Color: t.Text, Halo: t.Paper, HaloWidth: 0.12 * size, Lines: block.Curve(e.center, best.radius, best.angle),
		})
		return true
	}
	return false
}

// An arc has its middle at its angle.
type arc struct {
	center               canvas.Point
	radius, angle, sweep float64
}

// isFree reports whether text of some size has room on an arc.
func (c *captioner) isFree(a arc, size float64, e *edge) bool {
	steps, air, disk := math.Ceil(3*a.sweep*a.radius/size), 0.25*size, c.view.Disk
	if c.f.Scales.Shaded {
		disk.Radius -= size / 2 // the labels' patches of colour reach over the rim
	}
	for i := range int(steps) + 1 {
		for _, up := range []float64{-0.3 * size, 0.3 * size} {
			p := scene.Polar(a.center, a.radius+up, a.angle+a.sweep*(float64(i)/steps-0.5))
			if e.filled(p) || p.Sub(disk.Center).Length() > disk.Radius-air || slices.ContainsFunc(e.near, func(s scene.Stroke) bool { return s.Distance(p) < air }) {
				return false
			}
		}
	}
	return true
}
