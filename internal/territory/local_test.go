package territory_test

import (
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

func TestLargestTownsAcrossTheAntimeridian(t *testing.T) {
	towns := territory.LargestTowns(orb.Bound{Min: orb.Point{177, -22}, Max: orb.Point{190, -13}}, 12)
	names := map[string]bool{}
	for i, town := range towns {
		if names[town.Name] = true; i > 0 && town.Population() > towns[i-1].Population() {
			t.Errorf("%s is larger than %s", town.Name, towns[i-1].Name)
		}
	}
	if len(towns) != 12 || !names["Suva"] || !names["Apia"] {
		t.Errorf("towns = %v", names)
	}
}

// The index holds keys, so it must be made again whenever the way to make them changes.
func TestEveryTownIsFoundByItsName(t *testing.T) {
	const step = 7
	all := territory.LargestTowns(orb.Bound{Min: orb.Point{-180, -90}, Max: orb.Point{180, 90}}, 1e6)
	if len(all) < 110_000 {
		t.Fatalf("%d towns", len(all))
	}
	for i := 0; i < len(all); i += step {
		found, key := false, gazetteer.TownKey(all[i].Name)
		for _, p := range territory.TownsCalled(key) {
			found = found || p == all[i]
		}
		if !found && key != "" {
			t.Errorf("%s is not in the index; run scripts/mapdata", all[i].Name)
		}
	}
}

func TestCountiesFillTheirStates(t *testing.T) {
	areas := map[*territory.Place]float64{}
	for _, county := range territory.Counties() {
		if county.Standing == territory.Current {
			areas[county.PartOf] += geo.Area(county.Shape())
		}
	}
	for _, code := range []string{"US-CO", "US-CT", "US-TX", "US-VA", "US-AK"} {
		state := territory.Lookup(code)
		if ratio := areas[state] / geo.Area(state.Shape()); ratio < 0.95 || ratio > 1.05 {
			t.Errorf("the counties of %s have %.2f of its area", state.Name, ratio)
		}
	}
	for code, want := range map[string]int{"09001": 8, "09110": 9, "10001": 3} {
		if got := len(territory.LookupCounty(code).Peers()); got != want {
			t.Errorf("county %s has %d peers, want %d", code, got, want)
		}
	}
}
