package sheet

import "github.com/paulmach/orb"

// Simplify removes, in place, the vertices that a line can lose without moving by more than a
// tolerance. The ends stay.
//
// This is Douglas and Peucker's method. That of orb allocates for each line, and takes twice as long.
func Simplify(line []orb.Point, tolerance float64) []orb.Point {
	if len(line) < 3 {
		return line
	}
	kept, ahead := line[:1], append(make([]int, 0, 32), len(line)-1) // ahead has vertices that stay, the nearest last
	for from := 0; len(ahead) > 0; {
		to := ahead[len(ahead)-1]
		if i := farthest(line[from:to+1], tolerance); i > 0 {
			ahead = append(ahead, from+i)
		} else {
			kept, ahead, from = append(kept, line[to]), ahead[:len(ahead)-1], to
		}
	}
	return kept
}

// farthest returns the vertex that lies farthest from the segment between a line's ends, or 0 if all
// lie within a tolerance of it.
func farthest(line []orb.Point, tolerance float64) (index int) {
	last := len(line) - 1
	ax, ay := line[0][0], line[0][1]
	dx, dy := line[last][0]-ax, line[last][1]-ay
	length := dx*dx + dy*dy // it and the distances are squared
	most, inverse := tolerance*tolerance, 1/length
	for i := 1; i < last; i++ {
		x, y := line[i][0]-ax, line[i][1]-ay
		var distance float64
		switch along, across := x*dx+y*dy, x*dy-y*dx; {
		case along <= 0:
			distance = x*x + y*y
		case along >= length:
			distance = (x-dx)*(x-dx) + (y-dy)*(y-dy)
		default:
			distance = across * across * inverse
		}
		if distance > most {
			index, most = i, distance
		}
	}
	return index
}
