package ingest_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestATestThatNoRowPassesSuggestsASpelling(t *testing.T) {
	const table = "name,country,state,lat,lon\nHanoi,Viet Nam,TX,21,105.8\nAbidjan,Côte d'Ivoire,CA,5.3,-4\nBern,CHE,NY,46.9,7.4\n"
	for test, want := range map[string]string{
		"country=Vietnam": "Viet Nam", "country=Ivory Coast": "Côte d'Ivoire", "country=Switzerland": "CHE",
		"state=California": "CA", "name=bern": "Bern", "name=Abijan": "Abidjan", "name=Quito": "",
	} {
		set, err := read(t, table, ingest.Options{Fields: config.Fields{Highlight: []string{test}}})
		if err != nil {
			t.Fatal(err)
		}
		_, err = read(t, table, ingest.Options{Fields: config.Fields{Where: []string{"lat>0", test}}})
		if err == nil {
			t.Fatalf("--where %s keeps a row", test)
		}
		for _, message := range []string{strings.Join(set.Warnings, "\n"), err.Error()} {
			if _, got, _ := strings.Cut(message, `did you mean "`); strings.TrimSuffix(got, `"?`) != want {
				t.Errorf("%s: %q should suggest %q", test, message, want)
			}
		}
	}
}
