package territory_test

import (
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func TestARegionWithADrawnSubregionIsNotLeftEmpty(t *testing.T) {
	gironde, brittany := territory.Lookup("FR-33"), territory.Lookup("FR-BRE")
	left := territory.Uncovered(slices.Concat(gironde.Peers(), brittany.Peers()), map[*territory.Place]bool{gironde: true, brittany: true})
	for code, want := range map[string]bool{"FR-NAQ": false, "FR-40": true, "FR-29": false} {
		if got := slices.Contains(left, territory.Lookup(code)); got != want {
			t.Errorf("%s is left: %t", code, got)
		}
	}
}
