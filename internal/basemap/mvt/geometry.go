package mvt

import "errors"

// A Point counts from the tile's north-west corner, with y down.
type Point struct{ X, Y int32 }

// The commands of a geometry.
const (
	moveTo    = 1
	lineTo    = 2
	closePath = 7
)

var errCommand = errors.New("its geometry has a command that is unknown or out of place")

// Paths calls visit with each point, line or ring of the feature. A ring does not repeat its first
// point. A path is valid only during the call.
func (f *Feature) Paths(visit func([]Point)) error {
	var at Point
	f.path = f.path[:0]
	flush := func() {
		if len(f.path) > 0 {
			visit(f.path)
		}
		f.path = f.path[:0]
	}
	m := message{rest: f.geometry}
	for len(m.rest) > 0 {
		word := m.varint()
		command, count := word&7, word>>3
		switch {
		case command == closePath && len(f.path) > 0:
			if f.Type == Lines { // version 1 closes lines too
				f.path = append(f.path, f.path[0])
			}
			continue
		case command == moveTo, command == lineTo && len(f.path) > 0:
		default:
			return errCommand
		}
		for ; count > 0 && m.err == nil; count-- {
			if command == moveTo {
				flush()
			}
			at.X += int32(unzigzag(m.varint()))
			at.Y += int32(unzigzag(m.varint()))
			f.path = append(f.path, at)
		}
	}
	if m.err == nil {
		flush()
	}
	return m.err
}
