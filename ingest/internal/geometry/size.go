package geometry

import "github.com/paulmach/orb"

const pointSize, sliceSize = 16, 24

// Size is roughly the memory that a geometry takes, in bytes.
func Size(g orb.Geometry) int {
	switch g := g.(type) {
	case orb.MultiPoint:
		return sliceSize + pointSize*cap(g)
	case orb.LineString:
		return Size(orb.MultiPoint(g))
	case orb.Ring:
		return Size(orb.MultiPoint(g))
	case orb.MultiLineString:
		return sizeOfAll(g)
	case orb.Polygon:
		return sizeOfAll(g)
	case orb.MultiPolygon:
		return sizeOfAll(g)
	case orb.Collection:
		return sizeOfAll(g)
	}
	return pointSize + sliceSize
}

func sizeOfAll[G orb.Geometry](parts []G) int {
	size := sliceSize
	for _, part := range parts {
		size += Size(part)
	}
	return size
}
