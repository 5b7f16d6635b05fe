// Command gen makes the mesh of the compact projection. It moves the mesh's vertices until land is
// as large, as true in shape and area, and as upright as a disk allows, at the oceans' expense:
//
//	go run ./internal/projection/gen > internal/projection/compact.txt
package main

import (
	"fmt"
	"log"
	"math"
	"strings"

	"github.com/paulmach/orb"
	"gonum.org/v1/gonum/optimize"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

const (
	step    = projection.MeshStep
	columns = 360/step + 1
	rows    = 180/step + 1
	degree  = math.Pi / 180
)

func main() {
	m := mesh{land: blurred(landShares())}
	problem := optimize.Problem{
		Func: func(x []float64) float64 { return m.energy(x, make([]float64, len(x))) },
		Grad: func(gradient, x []float64) { m.energy(x, gradient) },
	}
	settings := &optimize.Settings{MajorIterations: 6000}
	result, err := optimize.Minimize(problem, start(), settings, &optimize.LBFGS{Linesearcher: &optimize.Backtracking{}})
	if err != nil {
		log.Fatal(err)
	}
	for row := range rows {
		var line []string
		for _, x := range result.X[vertex(0, row):vertex(0, row+1)] {
			line = append(line, fmt.Sprintf("%.4f", x))
		}
		fmt.Println(strings.Join(line, " "))
	}
}

// vertex returns the index of a vertex's x among the variables. Its y follows.
func vertex(column, row int) int { return 2 * (row*columns + column) }

// start returns a rounded rectangle within the disk, in which no cell is folded.
func start() []float64 {
	x := make([]float64, 2*rows*columns)
	for row := range rows {
		for column := range columns {
			u, v := 2*float64(column)/(columns-1)-1, 2*float64(row)/(rows-1)-1
			x[vertex(column, row)], x[vertex(column, row)+1] = 0.9*u*math.Sqrt(1-0.6*v*v), 0.7*v
		}
	}
	return x
}

// cells has a number for each cell of the mesh, from the south-west.
type cells [rows - 1][columns - 1]float64

// landShares returns the share of each cell that is land, apart from Antarctica.
func landShares() (shares cells) {
	const samples = 6
	for i := range (rows - 1) * samples {
		for j := range (columns - 1) * samples {
			p := orb.Point{projection.CompactCut + (float64(j)+0.5)*step/samples, -90 + (float64(i)+0.5)*step/samples}
			if p[1] > projection.Antarctic && basemap.OnLand(p) {
				shares[i/samples][j/samples] += 1.0 / (samples * samples)
			}
		}
	}
	return shares
}

// blurred lets land spill into the cells around it, so that coastal seas and islands keep their shape.
func blurred(shares cells) (soft cells) {
	kernel := [3]float64{0.2, 0.6, 0.2}
	for row := range shares {
		for column := range shares[row] {
			for i, up := range kernel {
				for j, across := range kernel {
					soft[row][column] += up * across * math.Sqrt(shares[min(max(row+i-1, 0), rows-2)][min(max(column+j-1, 0), columns-2)])
				}
			}
		}
	}
	return soft
}
