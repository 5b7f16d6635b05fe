package main

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// An arcStore packs each arc once, however many places it bounds.
type arcStore struct {
	network network
	refs    map[[2]node]int // by an arc's first edge
	data    []byte
}

func newArcStore(units []*unit) *arcStore {
	return &arcStore{network: newNetwork(ringsOf(units)), refs: map[[2]node]int{}}
}

func ringsOf(units []*unit) (rings []nodePath) {
	for _, u := range units {
		rings = append(rings, u.rings...)
	}
	return rings
}

// store dissolves a place's units, and completes its record.
func (s *arcStore) store(p *place) error {
	var shape orb.MultiPolygon
	for _, polygon := range unionOf(p.units) {
		var rings []territory.StoredRing
		var points orb.Polygon
		for _, ring := range polygon {
			rings, points = append(rings, s.ring(ring)), append(points, grid.degrees(ring))
		}
		p.Polygons, shape = p.Polygons.Append(rings), append(shape, points)
	}
	measured, err := territory.New(p.Code, shape, false)
	if err != nil {
		return err
	}
	p.Anchor, p.Bound = measured.Anchor, measured.Bound
	return nil
}

func (s *arcStore) ring(ring nodePath) (refs territory.StoredRing) {
	for _, arc := range s.network.arcs(ring) {
		first, backwards := [2]node(arc), [2]node{arc[len(arc)-1], arc[len(arc)-2]}
		if _, stored := s.refs[first]; !stored {
			s.refs[first], s.refs[backwards] = len(s.data), ^len(s.data)
			s.data = territory.AppendArc(s.data, grid.degrees(arc))
		}
		refs = append(refs, s.refs[first])
	}
	return refs
}

// unionOf returns the union of units as polygons, each an outer ring and its holes.
func unionOf(units []*unit) (polygons [][]nodePath) {
	type outline struct {
		path nodePath
		ring orb.Ring
		area float64 // negative for a hole
	}
	var outers, holes []outline
	for _, path := range dissolve(ringsOf(units)) {
		o := outline{path: path, ring: grid.degrees(path)}
		_, o.area = planar.CentroidArea(o.ring)
		if o.area > 0 {
			outers = append(outers, o)
		} else if o.area < 0 {
			holes = append(holes, o)
		}
	}
	slices.SortStableFunc(outers, func(a, b outline) int { return cmp.Compare(b.area, a.area) })
	for _, o := range outers {
		polygons = append(polygons, []nodePath{o.path})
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
