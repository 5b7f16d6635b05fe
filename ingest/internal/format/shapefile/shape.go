package shapefile

import (
	"cmp"
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// The kinds of shape. Adding 10 or 20 gives those with heights or measures, which follow the
// points and are passed over.
const (
	nullShape       = 0
	pointShape      = 1
	lineShape       = 3
	polygonShape    = 5
	multiPointShape = 8
	multiPatchShape = 31
)

const intSize, pointSize, boxSize = 4, 16, 32

var errShape = damaged("a shape is not of a known kind, or its counts do not fit its size")

// parseShape sets the geometry of a record.
func parseShape(content []byte, r *record.Record) error {
	c := cursor{rest: content}
	switch kind := c.count(); {
	case kind == nullShape:
	case kind == multiPatchShape:
		return errors.New("its shapes are 3D multipatches; convert it with: ogr2ogr -nlt MULTIPOLYGON -dim XY out.gpkg FILE")
	case kind > multiPatchShape:
		return errShape
	case kind%10 == pointShape:
		if points := c.points(1); len(points) > 0 && !c.notFinite {
			r.Geometry = points[0]
		}
		c.notFinite = false // that is how an empty point is written
	case kind%10 == multiPointShape:
		c.take(1, boxSize)
		if points := c.points(c.count()); len(points) > 0 {
			r.Geometry = orb.MultiPoint(points)
		}
	case kind%10 == lineShape:
		var lines orb.Collection
		for _, part := range c.parts() {
			lines = append(lines, orb.LineString(part))
		}
		r.Geometry = geometry.Gather(lines)
	case kind%10 == polygonShape:
		r.Geometry = assemble(c.parts())
	default:
		return errShape
	}
	if c.short {
		return errShape
	}
	if c.notFinite {
		r.Geometry, r.Malformed = nil, true
	}
	return nil
}

// cursor reads the content of a record. Once it is short, it reads nothing.
type cursor struct {
	rest             []byte
	short, notFinite bool
}

func (c *cursor) take(count, size int) []byte {
	c.short = c.short || count < 0 || count > len(c.rest)/size
	if c.short {
		return nil
	}
	taken := c.rest[:count*size]
	c.rest = c.rest[len(taken):]
	return taken
}

func (c *cursor) count() int {
	if b := c.take(1, intSize); b != nil {
		return int(int32(binary.LittleEndian.Uint32(b)))
	}
	return 0
}

func (c *cursor) points(count int) []orb.Point {
	const noData = -1e38 // and all below
	b := c.take(count, pointSize)
	points := make([]orb.Point, len(b)/pointSize)
	for i := range points {
		x, y := binary.LittleEndian.Uint64(b[i*pointSize:]), binary.LittleEndian.Uint64(b[i*pointSize+8:])
		points[i] = orb.Point{math.Float64frombits(x), math.Float64frombits(y)}
		c.notFinite = c.notFinite || !geometry.Finite(points[i]) || points[i][0] < noData
	}
	return points
}

// parts reads the rings of a polygon or the parts of a line, and leaves out empty ones.
func (c *cursor) parts() (parts []orb.Ring) {
	c.take(1, boxSize)
	partCount, pointCount := c.count(), c.count()
	starts := cursor{rest: c.take(partCount, intSize)}
	points := c.points(pointCount)
	for start := starts.count(); !starts.short && !c.short; {
		end := starts.count()
		if starts.short {
			end = len(points)
		}
		c.short = start < 0 || end < start || end > len(points)
		if !c.short && start < end {
			parts = append(parts, points[start:end:end])
		}
		start = end
	}
	return parts
}

// assemble makes polygons of rings that come in any order. Outer rings run clockwise, and a hole
// belongs to the smallest one around it. A hole with none is an outer ring that runs the wrong way.
func assemble(rings []orb.Ring) orb.Geometry {
	type shell struct {
		orb.Polygon
		bound orb.Bound
		area  float64
	}
	var shells []*shell
	var holes []orb.Ring
	for _, ring := range rings {
		ring = geometry.Close(ring)
		if len(rings) > 1 && ring.Orientation() == orb.CCW {
			holes = append(holes, ring)
		} else {
			shells = append(shells, &shell{orb.Polygon{ring}, ring.Bound(), math.Abs(planar.Area(ring))})
		}
	}
	bySize := slices.SortedStableFunc(slices.Values(shells), func(a, b *shell) int { return cmp.Compare(a.area, b.area) })
	for _, hole := range holes {
		bound := hole.Bound()
		i := slices.IndexFunc(bySize, func(s *shell) bool {
			// The largest goes by its box alone, as in GDAL: a mainland has too many points to try for each lake.
			return s.bound.Contains(bound.Min) && s.bound.Contains(bound.Max) && (s == bySize[len(bySize)-1] || encloses(s.Polygon[0], hole))
		})
		if i < 0 {
			shells = append(shells, &shell{Polygon: orb.Polygon{hole}})
		} else {
			bySize[i].Polygon = append(bySize[i].Polygon, hole)
		}
	}
	polygons := make(orb.Collection, len(shells))
	for i, s := range shells {
		polygons[i] = s.Polygon
	}
	return geometry.Gather(polygons)
}

// encloses tries two points, since rings may touch at one.
func encloses(outer, hole orb.Ring) bool {
	return planar.RingContains(outer, hole[0]) && planar.RingContains(outer, hole[len(hole)/2])
}
