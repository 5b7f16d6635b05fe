package geometry

import "github.com/paulmach/orb"

// Vertices counts the vertices of a geometry. It is 0 for points alone, and for an empty geometry.
func Vertices(g orb.Geometry) int {
	switch g := g.(type) {
	case orb.LineString:
		return len(g)
	case orb.Ring:
		return len(g)
	case orb.MultiLineString:
		return verticesOfAll(g)
	case orb.Polygon:
		return verticesOfAll(g)
	case orb.MultiPolygon:
		return verticesOfAll(g)
	case orb.Collection:
		if verticesOfAll(g) > 0 {
			return Size(g) / pointSize // its points take memory too
		}
	}
	return 0
}

func verticesOfAll[G orb.Geometry](parts []G) (n int) {
	for _, part := range parts {
		n += Vertices(part)
	}
	return n
}
