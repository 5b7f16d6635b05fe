package ingest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestOnlyWantedRowsOfDataAreLeftOut(t *testing.T) {
	for table, want := range map[string][]string{
		"name,lon,lat,v,year\nA,8,47,1,2024\nB,8,,2,2024\nC,8,,3,2023\nname,lon,lat,v,year\nD,8,47,,2024\n":         {"2024 2 false", "2024 NaN true"},
		"country,v,year\nFrance,1,2024\nItaly,1,2024\nSpain,,2024\nWorld,9,2024\nAtlantis,4,2024\nLemuria,5,2023\n": {"2024 NaN true", "2024 4 false"},
	} {
		var got []string
		_, err := ingest.Read(t.Context(), []string{"-"}, ingest.Options{
			Fields: config.Fields{Value: "v", Where: []string{"year=2024"}}, GroupBy: "year", Stdin: strings.NewReader(table),
			LeftOut: func(f ingest.Feature) { got = append(got, fmt.Sprint(f.Group, " ", f.Value, f.Lat > 0)) },
		})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("got %q and %v, want %q", got, err, want)
		}
	}
}
