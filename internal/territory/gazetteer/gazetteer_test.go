package gazetteer

import (
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Whatever name a figure prints must lead back to the same place.
func TestEveryCountryIsKnownByItsOwnNamesAndCodes(t *testing.T) {
	for _, p := range territory.Countries() {
		for _, lang := range []string{"en", "fr", "es", "de", "pt", "ru", "zh", "ar", "ja"} {
			if name := Name(p, lang); Countries().byName(newTerm(name)) != p {
				t.Errorf("%s is not known as %q (%s)", p.Code, name, lang)
			}
		}
		if Country(p.Code) != p {
			t.Errorf("%s is not known by its code", p.Code)
		}
	}
}

func TestEveryRegionIsKnownByItsOwnName(t *testing.T) {
	for _, country := range territory.Countries() {
		for _, scope := range regionsOf(country) {
			for _, p := range scope.places {
				got := scope.byName(newTerm(Name(p, "")))
				muddled := slices.Contains([]string{"AZ-LA", "AZ-LAN", "GY-ES", "GY-MA"}, p.Code) // in Natural Earth, codes too
				if got != p && (got != nil || !muddled) {
					t.Errorf("%q is not taken for %s", Name(p, ""), p.Code)
				}
			}
		}
	}
}

func FuzzInterpret(f *testing.F) {
	f.Add("Country", "Korea, Rep.", "World")
	f.Add("state", "06", "US-TX")
	f.Add("", "China (mainland)¹", "")
	f.Fuzz(func(t *testing.T, heading, a, b string) {
		if a == b {
			return
		}
		r := Interpret(ReadHeading(heading), []string{a, b}, Hints{Quick: true})
		if len(r.Matches)+len(r.Unknown) != 2 {
			t.Errorf("matches %v and unknown %q do not account for both texts", r.Matches, r.Unknown)
		}
	})
}
