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
	return withOffshore(near, far, projection.Equidistant(isPlanar))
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

// joinedMajority returns the places that adjoin each other, if they are most, and the others would much reduce their scale.
// [withoutFar] misses those overseas if they are a large share of a few, or lie at all distances, as counties do.
func joinedMajority(rows []Row, isPlanar bool) (near []Row, ok bool) {
	const few = 200
	share, gain, places := 0.5, 2.0, rows
	if len(rows) > few {
		if !slices.ContainsFunc(rows, hasArea) {
			return nil, false
		}
		share, gain, places = 1-maxFarShare, 1.7, slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return !hasArea(r) })
	}
	if len(places) == 0 || count(places, hasShape) < len(places) {
		return nil, false
	}
	near = slices.MaxFunc(landmasses(places), func(a, b []Row) int { return len(a) - len(b) })
	if len(near) <= 2 || len(near) == len(rows) || float64(len(near)) <= share*float64(len(rows)) {
		return nil, false
	}
	kind := projection.Equidistant(isPlanar)
	return near, fitRows(kind, places).Scale() > gain*fitRows(kind, near).Scale()
}

// landmasses groups the places that adjoin each other. It sweeps them from west to east, so as not to try every pair.
func landmasses(rows []Row) (groups [][]Row) {
	parent := make([]int, len(rows))
	for i := range parent {
		parent[i] = i
	}
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	eastward := slices.Clone(parent)
	west := func(i int) float64 { return rows[i].Place.Bound.Min[0] }
	slices.SortFunc(eastward, func(i, j int) int { return cmp.Compare(west(i), west(j)) })
	for n, i := range eastward {
		bound := rows[i].Place.Bound
		reach := bound.Max[0] + breadth(bound)/2
		for _, j := range eastward[n+1:] {
			if west(j) > reach {
				break
			}
			if a, b := root(i), root(j); a != b && adjoins(rows[i], rows[j]) {
				parent[max(a, b)] = min(a, b)
			}
		}
	}
	groupOf := make([]int, len(rows))
	for i, r := range rows {
		if root(i) == i { // the first of its group
			groupOf[i], groups = len(groups), append(groups, nil)
		}
		g := groupOf[root(i)]
		groups[g] = append(groups[g], r)
	}
	return groups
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
func hasArea(r Row) bool  { return r.Place.HasArea() }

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
	return p.Bound.Pad(min(breadth(p.Bound), breadth(q.Bound)) / 2).Intersects(q.Bound)
}

func breadth(b orb.Bound) float64 { return min(b.Max[0]-b.Min[0], b.Max[1]-b.Min[1]) }

// withOffshore adds those far landmasses for which the map need shrink only a little. It takes each whole or not at all.
func withOffshore(near, far []Row, kind projection.Kind) []Row {
	const inSight, little, worthTrying = 1.1, 1.25, 1.7
	view := fitRows(kind, near)
	reach := func(r Row) float64 { return length(view.Project(r.Point())) }
	slices.SortStableFunc(far, func(a, b Row) int { return cmp.Compare(reach(a), reach(b)) })
	for _, land := range landmasses(far) {
		nearest := reach(land[0])
		// Land in sight must be whole, whatever that costs.
		if nearest <= inSight || nearest < worthTrying && fitRows(kind, slices.Concat(near, land)).Scale() <= little*view.Scale() {
			near = append(near, land...)
		}
	}
	return near
}

// fitRows returns the smallest view that holds rows, with the main parts of their places.
func fitRows(kind projection.Kind, rows []Row) projection.View {
	return projection.FitShapes(kind, points(rows), outlines(rows))
}

func length(p orb.Point) float64 { return math.Sqrt(p[0]*p[0] + p[1]*p[1]) }
