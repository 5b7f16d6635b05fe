package leaders

import (
	"slices"
	"testing"

	"github.com/tdewolff/canvas"
)

func TestLargeDotsNeedMoreSpace(t *testing.T) {
	for extra, want := range map[float64][]int{-1: {0, 1}, 0: {0, 1}, 0.4: {0, 1}, 0.6: {0}} {
		spots := []Spot{{Extra: extra}, {At: canvas.Point{X: 5}, Extra: extra}, {At: canvas.Point{X: -3}, Extra: extra}}
		if got := Space(spots, 4, 3); !slices.Equal(got, want) {
			t.Errorf("of dots %g larger than usual, %v are taken, want %v", extra, got, want)
		}
	}
}
