// Package limit states how large an input may be. The limits bound the memory that a damaged or
// hostile file can take; docs/input.md lists them.
package limit

import (
	"errors"
	"fmt"
)

const mib = 1 << 20

// The limits, in bytes or as counts. Sizes are those of the text once unzipped and decoded.
const (
	Cell     = 16 * mib  // of a CSV cell, which may hold a whole polygon
	Row      = 32 * mib  // of a CSV row
	Feature  = 64 * mib  // of a GeoJSON feature
	Text     = 64 << 10  // of a field in use, other than a geometry
	Kept     = 768 * mib // of the positions and fields in use, in all inputs
	Layer    = 256 * mib // of a basemap file, in memory
	Buffered = 256 * mib // of a stream that has to be read out of order
	Depth    = 64
	Fields   = 100_000
	Rows     = 20_000_000
)

// Past these counts, in all inputs together, shapes are not refused but drawn as dots.
const (
	Shapes   = 50_000
	Vertices = 2_000_000
)

// TooManyShapes is the warning that says so.
const TooManyShapes = "the polygons and lines pass the limit of 50,000 shapes or 2,000,000 vertices, so each is drawn as a dot; " +
	"simplify or divide the input, or ask for dots with --shapes none"

// The refusal that goes with each limit.
var (
	ErrCell     = fmt.Errorf("a cell is larger than the limit of %d MiB; look for a quote left open, or simplify the geometry", Cell/mib)
	ErrRow      = fmt.Errorf("a row is larger than the limit of %d MiB; remove the columns that are not needed", Row/mib)
	ErrFeature  = fmt.Errorf("a feature is larger than the limit of %d MiB; simplify its geometry", Feature/mib)
	ErrText     = fmt.Errorf("a field in use is longer than the limit of %d KiB; shorten it, or choose another field", Text>>10)
	ErrKept     = fmt.Errorf("the positions and fields in use pass the limit of %d MiB; divide the input among several runs", Kept/mib)
	ErrLayer    = fmt.Errorf("the shapes pass the limit of %d MiB in memory, some ten million points; simplify or clip them", Layer/mib)
	ErrBuffered = fmt.Errorf("a file of this format is read from a pipe or an archive only up to the limit of %d MiB; unpack it to a file", Buffered/mib)
	ErrDepth    = fmt.Errorf("brackets are nested deeper than the limit of %d levels; flatten the data", Depth)
	ErrFields   = errors.New("there are more fields than the limit of 100,000; remove those that are not needed")
	ErrRows     = errors.New("there are more rows than the limit of 20,000,000; divide the input among several runs")
)
