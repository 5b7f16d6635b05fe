package geometry

import (
	"cmp"
	"encoding/binary"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// The kinds of geometry. ISO adds 1000 for heights, 2000 for measures, and 3000 for both.
const (
	point = iota + 1
	lineString
	polygon
	multiPoint
	multiLineString
	multiPolygon
	collection
	circularString
	compoundCurve
	curvePolygon
	multiCurve
	multiSurface
	polyhedralSurface = 15
	tin               = 16
	triangle          = 17
)

// PostGIS sets bits instead.
const hasZ, hasM, hasSRID = 1 << 31, 1 << 30, 1 << 29

// ParseWKB reads one well-known binary geometry (ISO 13249-3) in two dimensions, with curves made into
// lines. An empty one is nil, and a malformed one gives [ErrUnreadable].
//
// orb's decoder refuses ISO's heights and misreads those of PostGIS, and it knows no curves, which
// land registers use.
func ParseWKB(data []byte) (orb.Geometry, error) {
	p := wkbReader{rest: data}
	g := p.geometry(0)
	if p.malformed {
		return nil, ErrUnreadable
	}
	return g, nil
}

type wkbReader struct {
	rest      []byte
	order     binary.ByteOrder
	srid      int32 // the first that is stated
	pointSize int
	arcPoints int // made so far
	malformed bool
}

func (p *wkbReader) geometry(depth int) orb.Geometry {
	p.malformed = p.malformed || depth > limit.Depth
	switch p.header() {
	case point:
		return p.point()
	case lineString:
		return Line(p.points())
	case circularString:
		return Line(p.arcs(p.points()))
	case polygon, triangle:
		var rings orb.Polygon
		for n := p.uint32(); n > 0 && !p.malformed; n-- {
			rings = AppendRing(rings, p.points())
		}
		return Area(rings)
	case compoundCurve:
		var joined orb.LineString
		for _, curve := range p.curves(depth) {
			joined = append(joined, curve...)
		}
		return Line(joined)
	case curvePolygon:
		var rings orb.Polygon
		for _, curve := range p.curves(depth) {
			rings = AppendRing(rings, curve)
		}
		return Area(rings)
	case multiPoint, multiLineString, multiPolygon, collection, multiCurve, multiSurface, polyhedralSurface, tin:
		return Gather(p.parts(depth))
	}
	p.malformed = true
	return nil
}

// header reads a geometry's byte order and dimensions, and returns its kind.
func (p *wkbReader) header() uint32 {
	switch order := p.take(1); {
	case order == nil || order[0] > 1:
		return 0
	case order[0] == 0:
		p.order = binary.BigEndian
	default:
		p.order = binary.LittleEndian
	}
	code := p.uint32()
	if code&hasSRID != 0 {
		p.srid = cmp.Or(p.srid, int32(p.uint32()))
	}
	iso := code &^ (hasZ | hasM | hasSRID)
	p.pointSize = 16
	if code&hasZ != 0 || iso/1000 == 1 || iso/1000 == 3 {
		p.pointSize += 8
	}
	if code&hasM != 0 || iso/1000 >= 2 {
		p.pointSize += 8
	}
	if iso >= 4000 {
		return 0
	}
	return iso % 1000
}

// parts leaves out those that are empty.
func (p *wkbReader) parts(depth int) (parts orb.Collection) {
	for n := p.uint32(); n > 0 && !p.malformed; n-- {
		if part := p.geometry(depth + 1); part != nil {
			parts = append(parts, part)
		}
	}
	return parts
}

func (p *wkbReader) curves(depth int) (curves []orb.LineString) {
	for _, part := range p.parts(depth) {
		curve, ok := part.(orb.LineString)
		curves, p.malformed = append(curves, curve), p.malformed || !ok
	}
	return curves
}

func (p *wkbReader) point() orb.Geometry {
	at := p.position()
	if math.IsNaN(at[0]) && math.IsNaN(at[1]) {
		return nil // that is how an empty point is written
	}
	p.malformed = p.malformed || !Finite(at)
	return at
}

func (p *wkbReader) points() orb.LineString {
	count := p.uint32()
	if uint64(count) > uint64(len(p.rest)/p.pointSize) {
		p.malformed = true
		return nil
	}
	points := make(orb.LineString, count)
	for i := range points {
		points[i] = p.position()
		p.malformed = p.malformed || !Finite(points[i])
	}
	return points
}

func (p *wkbReader) position() orb.Point {
	if b := p.take(p.pointSize); b != nil {
		return orb.Point{math.Float64frombits(p.order.Uint64(b)), math.Float64frombits(p.order.Uint64(b[8:]))}
	}
	return orb.Point{}
}

func (p *wkbReader) uint32() uint32 {
	if b := p.take(4); b != nil {
		return p.order.Uint32(b)
	}
	return 0
}

func (p *wkbReader) take(size int) []byte {
	p.malformed = p.malformed || len(p.rest) < size
	if p.malformed {
		return nil
	}
	taken := p.rest[:size]
	p.rest = p.rest[size:]
	return taken
}
