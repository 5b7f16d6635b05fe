package frames

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// nearRows returns the rows that a frame must hold. Of places it leaves out only those overseas,
// so that no country or state is cut.
func nearRows(rows []Row, isPlanar bool) []Row {
	near, known := mainland(rows)
	if !known {
		near = withoutFar(rows, isPlanar)
	}
	if len(near) == len(rows) || !slices.ContainsFunc(rows, hasShape) {
		return near
	}
	kept := map[int32]bool{}
	for _, r := range near {
		kept[r.Index] = true
	}
	far := slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return kept[r.Index] || !hasShape(r) })
	near = slices.Clone(near)
	for i := 0; i < len(near) && len(far) > 0; i++ { // near grows meanwhile
		far = slices.DeleteFunc(far, func(r Row) bool {
			joined := adjoins(r.Place, near[i].Place)
			if joined {
				near = append(near, r)
			}
			return joined
		})
	}
	return withOffshore(near, far, flatOrRound(isPlanar))
}

func hasShape(r Row) bool { return r.Place != nil }

// mainland returns the rows in the main part of a country, if all are its regions and most lie there.
func mainland(rows []Row) (near []Row, ok bool) {
	for _, r := range rows {
		if r.Place == nil || r.Place.Country == nil || r.Place.Country != rows[0].Place.Country {
			return nil, false
		}
		if boxHolds(r.Place.Country.Bound, r.Place.Anchor) {
			near = append(near, r)
		}
	}
	return near, 2*len(near) > len(rows)
}

// boxHolds allows for a box whose longitudes run past 180.
func boxHolds(b orb.Bound, p orb.Point) bool {
	return b.Contains(orb.Point{b.Center()[0] + math.Remainder(p[0]-b.Center()[0], 360), p[1]})
}

// adjoins reports whether two places are parts of one whole, with no more than a strait between them.
// Countries are wholes themselves, or Russia would stretch every map of Europe.
func adjoins(p, q *territory.Place) bool {
	if q == nil || p.Kind == territory.Country {
		return false
	}
	narrow := func(b orb.Bound) float64 { return min(b.Max[0]-b.Min[0], b.Max[1]-b.Min[1]) }
	return p.Bound.Pad(min(narrow(p.Bound), narrow(q.Bound)) / 2).Intersects(q.Bound)
}

// withOffshore adds those far places for which the map need shrink only a little.
func withOffshore(near, far []Row, kind projection.Kind) []Row {
	const little, worthTrying = 1.15, 1.5
	view := fitRows(kind, near)
	reach := func(r Row) float64 { return length(view.Project(r.Point())) }
	slices.SortStableFunc(far, func(a, b Row) int { return cmp.Compare(reach(a), reach(b)) })
	for _, r := range far {
		// A place in view must be whole, whatever that costs.
		if more := append(near, r); reach(r) <= 1 || reach(r) < worthTrying && fitRows(kind, more).Scale() <= little*view.Scale() { //nolint:gocritic // near is replaced if more is kept
			near = more
		}
	}
	return near
}

// fitRows returns the smallest view that holds rows, with the main parts of their places.
func fitRows(kind projection.Kind, rows []Row) projection.View {
	return projection.FitShapes(kind, points(rows), outlines(rows))
}

// flatOrRound returns the projection that keeps distances from its centre.
func flatOrRound(isPlanar bool) projection.Kind {
	if isPlanar {
		return projection.Planar
	}
	return projection.Azimuthal
}

func length(p orb.Point) float64 { return math.Sqrt(p[0]*p[0] + p[1]*p[1]) }
