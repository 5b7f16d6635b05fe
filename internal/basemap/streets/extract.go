package streets

import (
	"context"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
)

// findLimit returns the box of the world outside which the tiles have no data, or nil if they are whole.
//
// An archive of one city is made in one of two ways. Tiles that are copied from a larger map are whole,
// and true far beyond the city. Tiles that are made from an extract of OpenStreetMap are blank beyond
// it, so that sea and suburbs there would look like empty land. Both kinds declare the same bounds. So
// this looks at a tile much larger than those, to see whether its roads go on outside them.
func (s *Source) findLimit(ctx context.Context) (*orb.Bound, error) {
	declared := boundToWorld(s.set.Bound)
	if share := area(declared); !(share > 0 && share < 0.9) { // unknown, the world, or across the antimeridian
		return nil, nil
	}
	lowest, deepest := s.zooms()
	start := lowest
	for start < deepest && area(cell{zoom: start + 1}.bound()) > 16*area(declared) {
		start++
	}
	found := false
	for zoom := start; zoom <= deepest; zoom++ {
		c := cellAt(declared.Center(), zoom)
		inside := intersect(c.local(declared), orb.Bound{Max: orb.Point{1, 1}})
		t, err := s.tiles.get(ctx, c.tile())
		if err != nil {
			return nil, err
		}
		if found = found || t != nil; t == nil {
			continue
		}
		in, out := t.countRoads(inside)
		if area(inside) > 0.5 {
			break // too little is outside to tell
		}
		const enough, straying = 50, 0.4 // an extract keeps the whole of each road that leaves it
		if float64(out) > straying*float64(in+out) && in+out >= enough {
			return nil, nil
		}
		if in >= enough {
			break
		}
	}
	if !found {
		return nil, nil // the bounds are wrong
	}
	return &declared, nil
}

// countRoads counts the vertices of roads inside a box, and outside it.
func (t *tile) countRoads(box orb.Bound) (in, out int) {
	for _, shapes := range t.shapes[rankOf(basemap.MinorRoad) : rankOf(basemap.Motorway)+1] {
		for _, s := range shapes {
			path := t.paths[s.paths.from]
			for _, p := range t.points[path.from:path.to] {
				if box.Contains(p.wide()) {
					in++
				} else {
					out++
				}
			}
		}
	}
	return in, out
}
