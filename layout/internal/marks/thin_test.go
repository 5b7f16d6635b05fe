package marks

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tdewolff/canvas"
)

func TestThinKeepsLoneDotsAndShowsDensity(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	var dots []canvas.Point
	for i := range 11_000 { // the right half is ten times as dense, and comes last
		dots = append(dots, canvas.Point{X: 50 * (random.Float64() + float64(min(i/1000, 1))), Y: 100 * random.Float64()})
	}
	lone := canvas.Point{X: -30}
	dots = append(dots, lone)
	var kept []canvas.Point
	for _, i := range Thin(dots, 1, 800) {
		kept = append(kept, dots[i])
	}

	right := 0
	for i, a := range kept {
		if a.X > 50 {
			right++
		}
		if slices.ContainsFunc(kept[:i], func(b canvas.Point) bool { return a.Sub(b).Length() < 1 }) {
			t.Fatalf("%v is too near another dot", a)
		}
	}
	if len(kept) != 800 || right < 550 || right > 720 || !slices.Contains(kept, lone) {
		t.Errorf("kept %d, %d of them on the right; the lone one: %v", len(kept), right, slices.Contains(kept, lone))
	}
}
