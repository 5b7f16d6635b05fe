package frames

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// nearRows returns the rows that a frame must hold. Of places it leaves out only those overseas,
// so that no country or state is cut.
func nearRows(rows []Row, isPlanar bool) []Row {
	near, known := mainland(rows)
	if !known {
		near, known = joinedMajority(rows, isPlanar)
	}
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
	near, far := join(near, slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return kept[r.Index] || !hasShape(r) }), adjoins)
	return withOffshore(near, far, flatOrRound(isPlanar))
}

// join moves to a group all the other rows that a chain of links ties to it. It changes neither argument.
func join(group, others []Row, linked func(other, member Row) bool) (joined, rest []Row) {
	joined, rest = slices.Clone(group), slices.Clone(others)
	for i := 0; i < len(joined) && len(rest) > 0; i++ { // joined grows meanwhile
		rest = slices.DeleteFunc(rest, func(r Row) bool {
			tied := linked(r, joined[i])
			if tied {
				joined = append(joined, r)
			}
			return tied
		})
	}
	return joined, rest
}

// joinedMajority returns the places that adjoin each other, if they are most, and the others would halve their scale.
// Among a few places, those overseas may be too large a share for [withoutFar].
func joinedMajority(rows []Row, isPlanar bool) (near []Row, ok bool) {
	const few, gain = 200, 2
	if len(rows) > few || count(rows, hasShape) < len(rows) {
		return nil, false
	}
	for rest := rows; 2*len(rest) > len(rows); {
		if near, rest = join(rest[:1], rest[1:], adjoins); 2*len(near) > len(rows) {
			kind := flatOrRound(isPlanar)
			return near, len(near) > 2 && fitRows(kind, rows).Scale() > gain*fitRows(kind, near).Scale()
		}
	}
	return nil, false
}

// withCountry adds the country itself to rows that are its regions, if their frame would hold most of it and cut off the rest.
func withCountry(rows []Row) []Row {
	const most = 1.35
	if _, ok := mainland(rows); !ok {
		return rows
	}
	country := rows[0].Place.Country
	whole := append(slices.Clip(rows), Row{Feature: &ingest.Feature{Lon: country.Anchor[0], Lat: country.Anchor[1], Place: country}})
	if fitRows(projection.Azimuthal, whole).Scale() > most*fitRows(projection.Azimuthal, rows).Scale() {
		return rows
	}
	return whole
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
func adjoins(a, b Row) bool {
	p, q := a.Place, b.Place
	if q == nil || p.Kind == territory.Country {
		return false
	}
	narrow := func(b orb.Bound) float64 { return min(b.Max[0]-b.Min[0], b.Max[1]-b.Min[1]) }
	return p.Bound.Pad(min(narrow(p.Bound), narrow(q.Bound)) / 2).Intersects(q.Bound)
}

// withOffshore adds those far places for which the map need shrink only a little.
func withOffshore(near, far []Row, kind projection.Kind) []Row {
	const little, worthTrying = 1.25, 1.7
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
