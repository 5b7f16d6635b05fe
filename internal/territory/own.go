package territory

import (
	"crypto/sha256"
	"encoding/binary"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// Own returns the place that a row's own geometry makes, or nil if that has neither area nor length.
// The place keeps the geometry, and stands at the row's position.
func Own(g orb.Geometry, at orb.Point, planar bool) *Place {
	p := &Place{Kind: Custom, Own: true, Anchor: at, planar: planar}
	polygons := p.gather(nil, g)
	parts := mainParts(polygons, planar)
	for _, line := range p.Lines {
		parts = append(parts, linePart(line, planar))
	}
	if len(parts) == 0 {
		return nil
	}
	p.settle(polygons, extremes(parts))
	return p
}

// Join returns one place for several that [Own] made. A shape that repeats is taken once.
func Join(places []*Place, at orb.Point) *Place {
	p := &Place{Kind: Custom, Own: true, Anchor: at, planar: places[0].planar}
	var polygons orb.MultiPolygon
	var parts []part
	seen := map[[sha256.Size]byte]bool{}
	for _, member := range places {
		if sum := member.Digest(); !seen[sum] {
			seen[sum] = true
			polygons, p.Lines = append(polygons, member.Shape()...), append(p.Lines, member.Lines...)
			parts = append(parts, linePart(member.Extremes(), p.planar))
		}
	}
	p.settle(polygons, extremes(parts))
	return p
}

// IsOwn reports whether p is a row's own shape. It may be nil.
func (p *Place) IsOwn() bool { return p != nil && p.Own }

// HasArea reports whether p is more than lines. It may be nil.
func (p *Place) HasArea() bool { return p != nil && (!p.Own || len(p.Shape()) > 0) }

// gather appends the polygons of a geometry, and adds its lines to the place.
func (p *Place) gather(polygons orb.MultiPolygon, g orb.Geometry) orb.MultiPolygon {
	switch g := g.(type) {
	case orb.LineString:
		if slices.ContainsFunc(g, func(vertex orb.Point) bool { return vertex != g[0] }) {
			p.Lines = append(p.Lines, g)
		}
	case orb.Polygon:
		if g = slices.DeleteFunc(g, func(ring orb.Ring) bool { return len(ring) == 0 }); len(g) > 0 {
			polygons = append(polygons, g)
		}
	case orb.MultiLineString:
		return gatherAll(p, polygons, g)
	case orb.MultiPolygon:
		return gatherAll(p, polygons, g)
	case orb.Collection:
		return gatherAll(p, polygons, g)
	}
	return polygons
}

func gatherAll[G orb.Geometry](p *Place, polygons orb.MultiPolygon, members []G) orb.MultiPolygon {
	for _, g := range members {
		polygons = p.gather(polygons, g)
	}
	return polygons
}

func linePart(line []orb.Point, isPlanar bool) part {
	p := part{polygon: orb.Polygon{line}, aspect: 1}
	if !isPlanar {
		p.polygon[0], p.aspect = sheet.Unwrap(line, false), sheet.Degrees(line[0][1])
	}
	p.bound = p.polygon.Bound()
	return p
}

func (p *Place) settle(polygons orb.MultiPolygon, hull []orb.Point) {
	p.shape, p.hull = func() orb.MultiPolygon { return polygons }, func() []orb.Point { return hull }
	if p.Bound = orb.MultiPoint(hull).Bound(); !p.planar {
		p.Bound = inFirstWorld(p.Bound)
	}
	p.collection = &collection{digest: sync.OnceValue(func() [sha256.Size]byte {
		sum := digest([]*Place{p})
		record := appendVertices(sum[:], hull)
		for _, line := range p.Lines {
			record = appendVertices(record, line)
		}
		return sha256.Sum256(record)
	})}
}

func appendVertices(record []byte, vertices []orb.Point) []byte {
	record = binary.AppendUvarint(record, uint64(len(vertices)))
	for _, vertex := range vertices {
		record = binary.LittleEndian.AppendUint64(record, math.Float64bits(vertex[0]))
		record = binary.LittleEndian.AppendUint64(record, math.Float64bits(vertex[1]))
	}
	return record
}
