package frames

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// This file finds each inset its size, and the place where it hides least.

// Lengths in millimetres.
const (
	leastInset = 4.5 // radius
	insetAir   = 1.2 // between an inset and the data or the rim
	captionAir = 3.5 // between two insets
	dotRoom    = 2.5 // kept clear round a labelled dot
	tagRoom    = 7   // and round a pointer, which has a tag
)

// place returns a view with those insets for which it has room, and the others.
func (s Story) place(v View, wishes []wish) (_ View, unplaced []wish) {
	room := s.roomIn(v, wishes)
	// Large ones choose first.
	wishes = slices.SortedStableFunc(slices.Values(wishes), func(a, b wish) int { return cmp.Compare(b.view.Scale(), a.view.Scale()) })
	for _, w := range wishes {
		inset, ok := s.settle(w, v, room)
		if !ok {
			unplaced = append(unplaced, w)
			continue
		}
		inset.View = inset.Turned(v.Up()) // one north arrow serves both maps
		v.Insets = append(v.Insets, inset)
		room.taken = append(room.taken, circle{inset.At, inset.Radius + (captionAir-insetAir)/s.Radius})
	}
	slices.Reverse(v.Insets) // a row that two show belongs in the closer
	return v, unplaced
}

// settle weighs an inset's size against its place. It hides data only if the user asked for it.
func (s Story) settle(w wish, v View, room *room) (best Inset, ok bool) {
	ground := v.Project(w.view.Center())
	enlarges, toward := len(w.far) == 0 && length(ground) < 1, ground
	trueSize, landCost := w.view.Scale()/v.Scale(), 0.6
	largest := min(max(trueSize, 0.13), 0.27)
	if enlarges {
		trueSize, landCost = v.Size(w.view), 2.5 // on land it would pass for a part of the same map
		largest = min(max(3*trueSize, 0.24), 0.36)
	} else {
		toward = v.bearing(w.view.Center()).At
	}
	leastCost := math.Inf(1)
	for _, shrink := range []float64{1, 0.9, 0.8, 0.7} {
		inset := Inset{View: w.view, Name: w.name, Brief: w.brief, Radius: max(shrink*largest, leastInset/s.Radius), Enlarges: enlarges}
		inset.Magnification = inset.Radius / trueSize
		if enlarges && inset.Magnification < leastMagnification {
			if w.exact || inset.Magnification < leastMagnification/2 { // too little of it would be left
				break
			}
			inset.View, inset.Magnification = s.trimmed(w.view, inset.Magnification/leastMagnification), leastMagnification
			for range 3 { // the main map's scale differs at the new centre
				inset.View = inset.Widened(inset.Radius / v.Size(inset.View) / leastMagnification)
			}
		}
		spot := room.best(inset.Radius+insetAir/s.Radius, toward, landCost)
		if cost := spot.cost + 2*(1-shrink); cost < leastCost && (!spot.hidesData || enlarges || !w.optional) {
			inset.At = spot.at
			best, leastCost, ok = inset, cost, true
		}
	}
	return best, ok
}

// trimmed returns a share of a view. It lets go of the outermost labelled rows, until it holds the rest.
func (s Story) trimmed(view projection.View, share float64) projection.View {
	center, radius := view.Center(), share*view.Scale()
	for in := slices.DeleteFunc(slices.Clone(s.Labelled), func(r Row) bool { return !holds(view, r) }); len(in) > 2; {
		around := s.around(in)
		if center = around.Center(); around.Scale() <= radius {
			center = slide(around.Widened(radius/around.Scale()), view.Center(), in)
			break
		}
		middle := projection.Around(view.Kind(), median(in, view.Kind() == projection.Planar), radius)
		slices.SortStableFunc(in, func(a, b Row) int {
			return cmp.Compare(length(middle.Project(a.Point())), length(middle.Project(b.Point())))
		})
		in = in[:len(in)-1]
	}
	return projection.Around(view.Kind(), center, radius)
}

// slide returns the centre of a view that has moved toward a point as far as it can, and still holds some rows.
func slide(view projection.View, toward orb.Point, rows []Row) orb.Point {
	const steps, within = 20, 0.85
	way, center := view.Project(toward), view.Center()
	for step := 1.0; step <= steps; step++ {
		at := orb.Point{way[0] * step / steps, way[1] * step / steps}
		if slices.ContainsFunc(rows, func(r Row) bool { return planar.Distance(view.Project(r.Point()), at) > within }) {
			break
		}
		center = view.Unproject(at)
	}
	return center
}

// cells is the width of the grid over the unit disk on which insets are placed.
const cells = 120

// room is what an inset could hide.
type room struct {
	data, land tally
	taken      []circle // must stay in sight
}

type circle struct {
	at     orb.Point
	radius float64
}

func (s Story) roomIn(v View, wishes []wish) *room {
	r := new(room)
	places, land := s.Cover(v)
	for y := range cells {
		for x := range cells {
			if at := middleOf(x, y); places(at) {
				r.data[y][x+1]++
			} else if land(at) {
				r.land[y][x+1]++
			}
		}
	}
	replaced := func(row Row) bool {
		return slices.ContainsFunc(wishes, func(w wish) bool { return holds(w.view, row) })
	}
	for _, row := range s.Rows {
		if _, far := v.Far(row); far && !replaced(row) {
			r.take(v.At(row), tagRoom/s.Radius)
		} else if at := v.At(row); !far && length(at) < 1 {
			const rowCost = 10 // in cells of a place
			r.data[int((at[1]+1)/2*cells)][int((at[0]+1)/2*cells)+1] += rowCost
		}
	}
	for _, row := range s.Labelled {
		if _, far := v.Far(row); !far {
			r.take(v.At(row), dotRoom/s.Radius)
		}
	}
	if subject := s.Of.Subject; subject != nil && subject.Point != nil && !subject.FromCenter {
		r.take(v.Project(*subject.Point), dotRoom/s.Radius)
	}
	for _, w := range wishes {
		if len(w.far) == 0 {
			r.take(v.Project(w.view.Center()), min(v.Size(w.view), 0.36/leastMagnification))
		}
	}
	r.data.accumulate()
	r.land.accumulate()
	return r
}

// take keeps insets off a circle. Many pointers in one spot count once.
func (r *room) take(at orb.Point, radius float64) {
	if !slices.ContainsFunc(r.taken, func(c circle) bool { return c.radius >= radius && planar.Distance(c.at, at) < radius/4 }) {
		r.taken = append(r.taken, circle{at, radius})
	}
}

// A spot is a place for an inset. Its cost is infinite if there is none.
type spot struct {
	at        orb.Point
	cost      float64
	hidesData bool
}

// best returns where a circle hides the least data. Of spots that hide none it takes one at sea and near a given point.
func (r *room) best(radius float64, toward orb.Point, landCost float64) spot {
	best := spot{cost: math.Inf(1)}
	for y := range cells {
		for x := range cells {
			c := circle{middleOf(x, y), radius}
			if length(c.at)+radius > 1 {
				continue
			}
			data := r.data.under(c)
			landShare := r.land.under(c) / (math.Pi * radius * radius * cells * cells / 4)
			cost := 4*min(data, 1) + data/40 + landCost*landShare + planar.Distance(c.at, toward)
			if cost < best.cost && !slices.ContainsFunc(r.taken, func(t circle) bool { return planar.Distance(t.at, c.at) < t.radius+radius }) {
				best = spot{c.at, cost, data > 0}
			}
		}
	}
	return best
}

func middleOf(x, y int) orb.Point {
	return orb.Point{(2*float64(x)+1)/cells - 1, (2*float64(y)+1)/cells - 1}
}

// A tally holds, for each cell of the grid, the sum of those to its left.
type tally [cells][cells + 1]float32

func (t *tally) accumulate() {
	for y := range t {
		for x := range cells {
			t[y][x+1] += t[y][x]
		}
	}
}

// under returns the sum of the cells under a circle that lies in the unit disk.
func (t *tally) under(c circle) (sum float64) {
	cell := func(at float64) int { return min(max(int(math.Round((at+1)/2*cells)), 0), cells) }
	for y := cell(c.at[1] - c.radius); y < cell(c.at[1]+c.radius); y++ {
		up := middleOf(0, y)[1] - c.at[1]
		half := math.Sqrt(max(0, c.radius*c.radius-up*up))
		sum += float64(t[y][cell(c.at[0]+half)] - t[y][cell(c.at[0]-half)])
	}
	return sum
}
