package territory

import "testing"

func TestEveryCountryHasAContinent(t *testing.T) {
	for _, p := range Countries() {
		if p.Continent() == nil {
			t.Errorf("%s has none", p.Name)
		}
	}
	for code, want := range map[string]string{
		"RU": "Europe", "XK": "Europe", "TR": "Asia", "PA": "North America", "GF": "South America", "EG": "Africa",
		"PG": "Oceania", "AQ": "Antarctica", "US-TX": "North America",
	} {
		if got := Lookup(code).Continent(); got == nil || got.Name != want {
			t.Errorf("%s is in %v, want %s", code, got, want)
		}
	}
}
