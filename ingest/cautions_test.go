package ingest_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestTwoCountriesJoinedAreNotOneOfThem(t *testing.T) {
	const text = "country\nChina & Hong Kong\nChina and Macao\nTrinidad & Tobago\nBosnia and Herzegovina\n\"China, Hong Kong\"\nPeru\nChile\n"
	set, err := read(t, text, ingest.Options{Fields: config.Fields{Place: "country"}})
	if err != nil {
		t.Fatal(err)
	}
	var codes []string
	for _, f := range set.Features {
		codes = append(codes, f.ID)
	}
	if !slices.Equal(codes, []string{"TTO", "BIH", "HKG", "PER", "CHL"}) || len(set.Skipped) != 2 {
		t.Errorf("found %v, and skipped %v", codes, set.Skipped)
	}
}

func TestCautions(t *testing.T) {
	for name, c := range map[string]struct {
		doubtful, sound string
		fields          config.Fields
		warning         string
	}{
		"codes of another list": {
			"country\nGM\nAU\nAS\nCH\nSZ\nUS\nFR\nIT\nCA\nJA\nSP\n", "country\nGM\nAU\nAS\nCH\nSZ\nUS\nFR\nIT\nCA\nJP\nSP\n",
			config.Fields{}, "other than ISO's",
		},
		"rates as values": {
			"country,v\nPeru,7.4%\nChile,12%\nCuba,3%\n", "country,v\nPeru,50%\nChile,30%\nCuba,20%\n",
			config.Fields{Value: "v"}, "add up to 22%",
		},
		"a point at a border": {
			"name,lon,lat\nDenver,-105,39.7\nLine,-104.5,40.995\n", "name,lon,lat\nDenver,-105,39.7\n",
			config.Fields{Within: "US", Combine: config.CombineCount}, "for 1 of the 2 points",
		},
	} {
		for text, want := range map[string]bool{c.doubtful: true, c.sound: false} {
			set, err := read(t, text, ingest.Options{Fields: c.fields, Totalled: true})
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if got := strings.Join(set.Warnings, "\n"); strings.Contains(got, c.warning) != want {
				t.Errorf("%s: for %q the warnings are %q", name, text, got)
			}
		}
	}
}
