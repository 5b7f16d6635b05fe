package streets

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/clip"
	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// overlap is how far the areas of one piece run on under those of the next, in millimetres. Areas
// that only touched would let a hairline through wherever coordinates are rounded.
const overlap = 0.1237

// A tracer takes the shapes of one piece from its tile to the disk: it cuts them to the piece,
// simplifies and projects them, and cuts them at the rim.
type tracer struct {
	tileView
	piece
	tolerance  float64   // in the disk
	millimetre float64   // in the tile
	lineBox    orb.Bound // in the tile, as is areaBox
	areaBox    orb.Bound
	threshold  float64 // to which paths are simplified, or 0 if the tile is coarse enough

	// A piece that is small on the globe is projected by interpolating between its corners.
	flat                       bool
	origin, east, north, twist orb.Point

	block []orb.Point // new paths are cut from this, which spares an allocation for each
	rings []orb.Ring
}

func newTracer(v tileView, p piece, tolerance float64) *tracer {
	t := &tracer{tileView: v, piece: p, tolerance: tolerance, lineBox: p.cell.local(p.box)}
	exact := func(x, y float64) orb.Point { return v.project(p.cell.toWorld(orb.Point{x, y})) }
	b, mid := t.lineBox, t.lineBox.Center()
	width, height := b.Max[0]-b.Min[0], b.Max[1]-b.Min[1]
	sw, se, nw, ne := exact(b.Min[0], b.Min[1]), exact(b.Max[0], b.Min[1]), exact(b.Min[0], b.Max[1]), exact(b.Max[0], b.Max[1])
	t.origin = sw
	for i := range 2 {
		t.east[i], t.north[i] = (se[i]-sw[i])/width, (nw[i]-sw[i])/height
		t.twist[i] = (ne[i] - nw[i] - se[i] + sw[i]) / (width * height)
	}
	t.flat = !slices.ContainsFunc([]orb.Point{mid, {mid[0], b.Min[1]}, {b.Min[0], mid[1]}}, func(q orb.Point) bool {
		return !(planar.Distance(t.interpolate(q), exact(q[0], q[1])) < tolerance/4)
	})

	const step = 1e-4
	tileInDisk := planar.Distance(exact(mid[0], mid[1]), exact(mid[0], mid[1]+step)) / step
	t.millimetre = v.scale / v.view.Scale() / tileInDisk
	t.areaBox = t.lineBox.Pad(overlap * t.millimetre)
	if !v.local() { // stay on this side of a cut
		for _, box := range v.boxes {
			if box.Contains(p.box.Center()) {
				t.areaBox = intersect(t.areaBox, p.cell.local(box))
			}
		}
	}
	// Buildings lose their right angles at the tolerance that suits a coast.
	const finer, unit = 0.6, 1.0 / 4096
	if threshold := finer * tolerance / tileInDisk; threshold > unit/2 {
		t.threshold = min(threshold, 0.002)
	}
	return t
}

func (t *tracer) interpolate(p orb.Point) orb.Point {
	x, y := p[0]-t.lineBox.Min[0], p[1]-t.lineBox.Min[1]
	return orb.Point{
		t.origin[0] + x*t.east[0] + y*(t.north[0]+x*t.twist[0]),
		t.origin[1] + x*t.east[1] + y*(t.north[1]+x*t.twist[1]),
	}
}

// trace adds those of the tile's shapes that lie in the piece, in the detail of a rank.
func (t *tracer) trace(out *basemap.Shapes, shapes []shape, r rank) {
	speck, outlined := r.speck*t.millimetre, t.scale <= r.outlined
	for i := range shapes {
		s := &shapes[i]
		b := s.bound()
		if !b.Intersects(t.areaBox) {
			continue
		}
		cut := !t.lineBox.Contains(b.Min) || !t.lineBox.Contains(b.Max)
		if !s.area {
			t.addLine(out, t.path(s.paths.from), cut)
			continue
		}
		if !cut && max(b.Max[0]-b.Min[0], b.Max[1]-b.Min[1]) < speck {
			continue
		}
		t.rings = t.rings[:0]
		for n := s.paths.from; n < s.paths.to; n++ {
			ring := t.path(n)
			if len(ring) < 4 && n == s.paths.from {
				break // its holes go with it
			}
			if len(ring) < 4 {
				continue
			}
			t.rings = append(t.rings, ring)
			if outlined {
				t.addLine(out, slices.Clone(ring), cut)
			}
		}
		t.addArea(out, t.rings, cut)
	}
}

// path returns a simplified copy of one of the tile's paths.
func (t *tracer) path(n int32) []orb.Point {
	points := t.tile.points[t.tile.paths[n].from:t.tile.paths[n].to]
	if len(t.block) < len(points) {
		t.block = make([]orb.Point, max(len(points), 1024))
	}
	path := t.block[:len(points)]
	for i, p := range points {
		path[i] = p.wide()
	}
	if t.threshold > 0 && len(path) > 5 {
		path = sheet.Simplify(path, t.threshold)
	}
	t.block = t.block[len(path):]
	return slices.Clip(path)
}

func (t *tracer) addLine(out *basemap.Shapes, line []orb.Point, cut bool) {
	if cut {
		for _, part := range clip.AppendLine(nil, clip.Box(t.lineBox), line) {
			t.addLine(out, part, false)
		}
		return
	}
	line = t.toDisk(line)
	if rim := (clip.Circle{Radius: t.reach}); rim.Holds(line) {
		out.Lines = append(out.Lines, line)
	} else {
		out.Lines = clip.AppendLine(out.Lines, rim, line)
	}
}

func (t *tracer) addArea(out *basemap.Shapes, rings []orb.Ring, cut bool) {
	if cut {
		rings = clip.AppendPolygon(nil, clip.Box(t.areaBox), rings)
	}
	rim, inside := clip.Circle{Radius: 1, Sag: t.tolerance / 8}, true
	for i, ring := range rings {
		rings[i] = t.toDisk(ring)
		inside = inside && rim.Holds(rings[i])
	}
	if inside {
		out.Areas = append(out.Areas, rings...)
	} else {
		out.Areas = clip.AppendPolygon(out.Areas, rim, rings)
	}
}

// addGround adds the piece's land. It overlaps its neighbours less than its water does, so that no
// land shows around the water.
func (t *tracer) addGround(out *basemap.Shapes) {
	t.addArea(out, []orb.Ring{intersect(t.areaBox, t.cell.local(t.known).Pad(overlap/3*t.millimetre)).ToRing()}, false)
}

// toDisk projects a path, in place if it can.
func (t *tracer) toDisk(path []orb.Point) []orb.Point {
	if t.flat {
		for i, p := range path {
			path[i] = t.interpolate(p)
		}
		return path
	}
	curve := append(make([]orb.Point, 0, len(path)), t.exactly(path[0]))
	for i := 1; i < len(path); i++ {
		curve = t.bend(curve, path[i-1], path[i], t.exactly(path[i]), 0)
	}
	return curve
}

func (t *tracer) exactly(p orb.Point) orb.Point { return t.project(t.cell.toWorld(p)) }

// bend continues a curve, which has come to a, as far as b. It halves the edge until it looks straight.
func (t *tracer) bend(curve []orb.Point, a, b, end orb.Point, depth int) []orb.Point {
	const deepest, long = 12, 0.1 // a long edge may wind about its own middle
	start := curve[len(curve)-1]
	length := math.Hypot(end[0]-start[0], end[1]-start[1])
	if depth == deepest || length < 8*t.tolerance && planar.Distance(a, b) < long {
		return append(curve, end)
	}
	half := orb.Point{(a[0] + b[0]) / 2, (a[1] + b[1]) / 2}
	middle := t.exactly(half)
	if length < long && planar.DistanceFromSegment(start, end, middle) < t.tolerance/4 {
		return append(curve, end)
	}
	return t.bend(t.bend(curve, a, half, middle, depth+1), half, b, end, depth+1)
}
