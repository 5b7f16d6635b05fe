package gazetteer

import (
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func TestAnAliasGivesAPositionAmongTheTownsOfOneCountry(t *testing.T) {
	search := Search{Kind: territory.Town, Aliases: map[string]string{"Podere Alto": "11.1,43.2"}}
	r := search.Read([]string{"Milan", "Turin", "Bologna", "Rome", "Genoa", "Podere Alto"})
	if farm := r.Matches["Podere Alto"]; r.Places != 6 || farm.Place.Anchor != (orb.Point{11.1, 43.2}) || farm.Label != "Podere Alto" {
		t.Errorf("%d places, and the farm is %+v", r.Places, farm)
	}
}
