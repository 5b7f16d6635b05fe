package svg

import (
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/render/internal/decimal"
)

// appendPath appends path data with y counted down from top. Coordinates are relative, which
// halves their length, and are rounded before they are subtracted, so that no error builds up.
func appendPath(b []byte, path *canvas.Path, top float64, places int) []byte {
	var x, y int64
	var last byte
	for segment := path.Scanner(); segment.Scan(); {
		command, values := letter(segment.Cmd()), segment.Values()
		fresh := command != last || command == 'm'
		if fresh {
			b, last = append(b, command), command
		}
		fromX, fromY := x, y
		for i := 0; i < len(values); i += 2 {
			x, y = decimal.Round(values[i], places), decimal.Round(top-values[i+1], places)
			if command != 'z' {
				b = appendOffset(b, x-fromX, places, i > 0 || !fresh)
				b = appendOffset(b, y-fromY, places, true)
			}
		}
	}
	return b
}

func appendOffset(b []byte, units int64, places int, afterNumber bool) []byte {
	if afterNumber && units >= 0 {
		b = append(b, ' ')
	}
	return decimal.AppendUnits(b, units, places)
}

func letter(command float64) byte {
	switch command {
	case canvas.MoveToCmd:
		return 'm'
	case canvas.LineToCmd:
		return 'l'
	case canvas.QuadToCmd:
		return 'q'
	case canvas.CubeToCmd:
		return 'c'
	}
	return 'z' // a scene has no elliptical arcs
}
