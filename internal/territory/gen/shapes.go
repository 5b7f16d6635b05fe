package main

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/topology"
)

// An arcStore packs each arc once, however many places it bounds.
type arcStore struct {
	network topology.Network
	refs    map[[2]topology.Node]int // by an arc's first edge
	data    []byte
}

func newArcStore(units []*unit) *arcStore {
	var rings []topology.Path
	for _, u := range units {
		rings = append(rings, u.rings...)
	}
	return &arcStore{network: topology.NewNetwork(rings), refs: map[[2]topology.Node]int{}}
}

// store dissolves a place's units, and completes its record.
func (s *arcStore) store(p *place) error {
	var shape orb.MultiPolygon
	for _, polygon := range dissolve(p.units) {
		var rings []territory.StoredRing
		var points orb.Polygon
		for _, ring := range polygon {
			rings, points = append(rings, s.ring(ring)), append(points, grid.Degrees(ring))
		}
		p.Polygons, shape = append(p.Polygons, rings), append(shape, points)
	}
	measured, err := territory.New(p.Code, shape, false)
	if err != nil {
		return err
	}
	p.Anchor, p.Bound = measured.Anchor, measured.Bound
	return nil
}

func (s *arcStore) ring(ring topology.Path) (refs territory.StoredRing) {
	for _, arc := range s.network.Arcs(ring) {
		first, backwards := [2]topology.Node(arc), [2]topology.Node{arc[len(arc)-1], arc[len(arc)-2]}
		if _, stored := s.refs[first]; !stored {
			s.refs[first], s.refs[backwards] = len(s.data), ^len(s.data)
			s.data = territory.AppendArc(s.data, grid.Degrees(arc))
		}
		refs = append(refs, s.refs[first])
	}
	return refs
}

// dissolve returns the union of units as polygons, each an outer ring and its holes.
func dissolve(units []*unit) (polygons [][]topology.Path) {
	type outline struct {
		path topology.Path
		ring orb.Ring
		area float64 // negative for a hole
	}
	var rings []topology.Path
	for _, u := range units {
		rings = append(rings, u.rings...)
	}
	var outers, holes []outline
	for _, path := range topology.Dissolve(rings) {
		o := outline{path: path, ring: grid.Degrees(path)}
		_, o.area = planar.CentroidArea(o.ring)
		if o.area > 0 {
			outers = append(outers, o)
		} else if o.area < 0 {
			holes = append(holes, o)
		}
	}
	slices.SortStableFunc(outers, func(a, b outline) int { return cmp.Compare(b.area, a.area) })
	for _, o := range outers {
		polygons = append(polygons, []topology.Path{o.path})
	}
	for _, h := range holes {
		for i, o := range slices.Backward(outers) { // the smallest around it
			if o.area > -h.area && planar.RingContains(o.ring, h.ring[0]) && planar.RingContains(o.ring, h.ring[len(h.ring)/2]) {
				polygons[i] = append(polygons[i], h.path)
				break
			}
		}
	}
	return polygons
}
