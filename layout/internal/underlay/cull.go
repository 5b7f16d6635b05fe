package underlay

import (
	"slices"
	"sync"

	"github.com/tdewolff/canvas"
)

// blind is where nothing shows: all round a box, or within it.
type blind struct {
	box    canvas.Rect
	within bool
}

// regions has a bit for each convex blind region that holds a point, as Cohen and Sutherland's
// outcodes have. A line between points that share a bit is hidden.
func (b blind) regions(x, y float64) (bits uint8) {
	if x < b.box.X0 {
		bits = 1
	} else if x > b.box.X1 {
		bits = 2
	}
	if y < b.box.Y0 {
		bits |= 4
	} else if y > b.box.Y1 {
		bits |= 8
	}
	switch {
	case !b.within:
		return bits
	case bits == 0:
		return 1
	}
	return 0
}

// drafts hold a path while it is culled, as its size is known only afterwards.
var drafts = sync.Pool{New: func() any { return new([]float64) }}

// cull returns a path that looks the same wherever it can be seen. Hidden subpaths are left out,
// and each hidden stretch becomes one straight line. A path with curves is returned as it is.
func cull(path *canvas.Path, hidden blind) *canvas.Path {
	const size = 4 // of a command with one point
	data, draft := path.Data(), drafts.Get().(*[]float64)
	defer drafts.Put(draft)
	*draft = slices.Grow((*draft)[:0], len(data))
	out := *draft
	var (
		start                  int   // of the subpath, in out
		whole, stretch, latest uint8 // the regions that hold all the subpath, its last line, and its last point
	)
	for i := 0; i < len(data); i += size {
		command, regions := data[i], hidden.regions(data[i+1], data[i+2])
		switch command {
		case canvas.MoveToCmd:
			if whole != 0 {
				out = out[:start]
			}
			start, whole, stretch = len(out), regions, 0
		case canvas.LineToCmd, canvas.CloseCmd:
			whole &= regions
			stretch &= regions
			if stretch != 0 {
				out = out[:len(out)-size]
			} else {
				stretch = latest & regions
			}
		default:
			return path
		}
		out, latest = append(out, command, data[i+1], data[i+2], command), regions
	}
	if whole != 0 {
		out = out[:start]
	}
	return canvas.NewPathFromData(slices.Clone(out))
}
