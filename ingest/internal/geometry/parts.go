package geometry

import (
	"bytes"
	"math"
	"slices"
	"strconv"

	"github.com/paulmach/orb"
)

// ParsePoint reads two numbers as programs write them.
func ParsePoint(x, y []byte) (p orb.Point, ok bool) {
	for i, text := range [][]byte{x, y} {
		var err error
		p[i], err = strconv.ParseFloat(string(bytes.TrimSpace(text)), 64)
		if err != nil {
			return p, false
		}
	}
	return p, Finite(p)
}

// Finite reports whether both coordinates are numbers.
func Finite(p orb.Point) bool {
	return math.Abs(p[0]) <= math.MaxFloat64 && math.Abs(p[1]) <= math.MaxFloat64
}

// Close ends a ring, which has points, where it starts.
func Close(ring orb.Ring) orb.Ring {
	if ring[0] != ring[len(ring)-1] {
		return append(ring, ring[0])
	}
	return ring
}

// Gather makes the simplest geometry that holds all parts: nil, the only part, a multi-geometry of
// their one kind, or the collection. Parts that are nil are left out.
func Gather(parts orb.Collection) orb.Geometry {
	parts = slices.DeleteFunc(parts, func(part orb.Geometry) bool { return part == nil })
	switch len(parts) {
	case 0:
		return nil
	case 1:
		return parts[0]
	}
	switch parts[0].(type) {
	case orb.Point:
		return gather[orb.MultiPoint](parts)
	case orb.LineString:
		return gather[orb.MultiLineString](parts)
	case orb.Polygon:
		return gather[orb.MultiPolygon](parts)
	}
	return parts
}

func gather[M interface {
	~[]G
	orb.Geometry
}, G orb.Geometry](parts orb.Collection) orb.Geometry {
	multi := make(M, len(parts))
	for i, part := range parts {
		g, ok := part.(G)
		if !ok {
			return parts
		}
		multi[i] = g
	}
	return multi
}

// Line returns a line, or nil if it has no points.
func Line(points orb.LineString) orb.Geometry {
	if len(points) == 0 {
		return nil
	}
	return points
}

// Area returns a polygon, or nil if it has no rings.
func Area(rings orb.Polygon) orb.Geometry {
	if len(rings) == 0 {
		return nil
	}
	return rings
}

// AppendRing closes a ring and appends it, unless it has no points.
func AppendRing(rings orb.Polygon, points orb.LineString) orb.Polygon {
	if len(points) == 0 {
		return rings
	}
	return append(rings, Close(orb.Ring(points)))
}
