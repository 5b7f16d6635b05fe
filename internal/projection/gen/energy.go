package main

import "math"

// The weights of the energy's terms. They were chosen by looking at the map.
const (
	wantedScale = 0.62  // of land, in disk radii for a radian
	areaWeight  = 0.77  // of true areas, against true angles
	seaWeight   = 0.007 // against land
	arcticShare = 0.3   // of the usual weight, for land beyond 62° N
	northWeight = 1.9   // of upright meridians
	levelWeight = 0.4   // of level parallels
	bendWeight  = 1.3
	rimWeight   = 3000.0
	rim         = 0.965 // leaves room for a dot on the world's edge
)

type mesh struct{ land cells }

// energy says how bad a mesh is, and sets the gradient of that. It is infinite if a cell is folded.
func (m mesh) energy(x, gradient []float64) (sum float64) {
	clear(gradient)
	for row := range rows {
		for column := range columns {
			v := vertex(column, row)
			if row < rows-1 && column < columns-1 {
				sum += m.distortion(x, gradient, column, row)
			}
			if 0 < column && column < columns-1 {
				sum += bending(x, gradient, v, vertex(1, 0))
			}
			if 0 < row && row < rows-1 {
				sum += bending(x, gradient, v, vertex(0, 1))
			}
			if radius := math.Hypot(x[v], x[v+1]); radius > rim {
				sum += rimWeight * (radius - rim) * (radius - rim)
				gradient[v] += 2 * rimWeight * (radius - rim) * x[v] / radius
				gradient[v+1] += 2 * rimWeight * (radius - rim) * x[v+1] / radius
			}
		}
	}
	return sum
}

// distortion measures the Jacobian (a b; c d) at each corner of a cell. With F its squared Frobenius
// norm and D its determinant, F/D is least where angles are true, and D + 1/D where the area is.
func (m mesh) distortion(x, gradient []float64, column, row int) (sum float64) {
	lat := -90 + (float64(row)+0.5)*step
	land := m.land[row][column]
	if lat > 62 {
		land *= arcticShare
	}
	height := step * degree
	width := height * max(math.Cos(lat*degree), 0.3) // the poles become lines
	area := width * height
	weight, north, level := area*(land+seaWeight), area*(land+seaWeight)*northWeight, area*(land+seaWeight)*levelWeight
	perEast, perNorth := 1/(width*wantedScale), 1/(height*wantedScale)
	for corner := range 4 {
		i, j := column+corner%2, row+corner/2
		west, east, south, up := vertex(column, j), vertex(column+1, j), vertex(i, row), vertex(i, row+1)
		a, c := (x[east]-x[west])*perEast, (x[east+1]-x[west+1])*perEast
		b, d := (x[up]-x[south])*perNorth, (x[up+1]-x[south+1])*perNorth
		f, det := a*a+b*b+c*c+d*d, a*d-b*c
		if det <= 0 {
			return math.Inf(1)
		}
		sum += weight*(f/det+areaWeight*(det+1/det)) + north*b*b + level*c*c

		byF, byDet := 2*weight/det, weight*(areaWeight-(f+areaWeight)/(det*det))
		pull := func(from, to int, slope float64) { gradient[from] -= slope; gradient[to] += slope }
		pull(west, east, (byF*a+byDet*d)*perEast)
		pull(west+1, east+1, (byF*c-byDet*b+2*level*c)*perEast)
		pull(south, up, (byF*b-byDet*c+2*north*b)*perNorth)
		pull(south+1, up+1, (byF*d+byDet*a)*perNorth)
	}
	return sum
}

// bending is the squared second difference at a vertex, towards the neighbours that lie stride away.
func bending(x, gradient []float64, v, stride int) (sum float64) {
	for _, i := range [...]int{v, v + 1} {
		bend := x[i-stride] - 2*x[i] + x[i+stride]
		sum += bendWeight * bend * bend
		gradient[i-stride] += 2 * bendWeight * bend
		gradient[i] -= 4 * bendWeight * bend
		gradient[i+stride] += 2 * bendWeight * bend
	}
	return sum
}
