package theme

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestEightCategoriesHaveDistinctFillsInMono(t *testing.T) {
	mono := New(config.ThemeMono, config.Style{}, 1)
	paints := []PlacePaint{mono.Places().Empty()}
	for _, look := range mono.Tints().looks()[:8] {
		paint := mono.Places().Paint(look, true)
		for _, other := range paints {
			if paint.Hatch == other.Hatch && contrast(paint.Fill, other.Fill) < 1.25 {
				t.Errorf("%v is filled as %v, which is like %v", look, paint, other)
			}
		}
		if contrast(paint.Fill, mono.Leader) < 4.5 {
			t.Errorf("a leader is lost on %v", paint.Fill)
		}
		paints = append(paints, paint)
	}
}
