package store

import (
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// Shape is the polygons and lines of a row, in the file's own coordinates.
type Shape struct {
	Geometry orb.Geometry
	System   *crs.System // only if the row has one of its own
}

// shapeBudget holds the shapes of all inputs, so that they can be dropped together.
type shapeBudget struct {
	shapes   map[shapeKey]Shape
	vertices int
	exceeded bool
}

type shapeKey struct {
	store *Store
	row   int
}

// TooManyShapes reports whether the inputs passed a limit on shapes, so that none is kept.
func (b *Budget) TooManyShapes() bool { return b.exceeded }

func (b *shapeBudget) keep(key shapeKey, shape Shape) {
	if b.exceeded {
		return
	}
	n := geometry.Vertices(shape.Geometry)
	if n == 0 {
		return
	}
	if b.shapes == nil {
		b.shapes = map[shapeKey]Shape{}
	}
	b.shapes[key] = shape
	if b.vertices += n; b.vertices > limit.Vertices || len(b.shapes) > limit.Shapes {
		*b = shapeBudget{exceeded: true}
	}
}

func (b *shapeBudget) take(key shapeKey) Shape {
	shape := b.shapes[key]
	delete(b.shapes, key)
	return shape
}
