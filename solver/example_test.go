package solver_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/orbitlabel/orbitlabel/solver"
)

func ExampleSolve() {
	instance := solver.Instance{
		Leader: solver.OrbitalRadial,
		Features: []solver.Feature{
			{X: 0.5, Y: 0.1, Size: 2},
			{X: -0.3, Y: 0.6, Size: 1},
			{X: -0.1, Y: -0.4, Size: 3},
		},
	}
	labeling, err := solver.Solve(context.Background(), instance, solver.Options{Effort: solver.Best})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s, with length %.3f\n", labeling.Status, labeling.Length)
	for _, label := range labeling.Labels {
		fmt.Printf("port at %.0f°\n", label.Port*180/math.Pi)
	}
	// Output:
	// optimal, with length 1.682
	// port at 27°
	// port at 117°
	// port at 237°
}
