package ingest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
)

func TestANewChannelIsOneDeclaration(t *testing.T) {
	fields := []string{"imports", "exports"}
	bars := &channel.Channel{Name: "bars", Flag: "--bars", Fate: "have a gap", Fields: func(config.Fields) []string { return fields }}
	declared := channel.All
	channel.All = append(slices.Clip(declared), bars)
	t.Cleanup(func() { channel.All = declared })
	check := func(set *ingest.Dataset, err error, want string) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, f := range set.Features {
			numbers := f.Extra.Of(bars)
			got += fmt.Sprintf("%s=%g/%g ", f.ID, numbers[0].N, numbers[1].N)
		}
		if got != want {
			t.Errorf("features = %q, want %q", got, want)
		}
	}

	const text = "country,n,imports,exports\nChad,1,\"1,5\",7\nPeru,1,4,lots\nChad,2,2,-3\n"
	set, err := read(t, text, ingest.Options{Fields: config.Fields{Place: "country", Value: "n", Combine: "sum"}})
	check(set, err, "TCD=3.5/4 PER=4/NaN ")
	if want := `--bars "exports" is not a number in 1 row ("lots" on line 3); such rows have a gap`; !strings.Contains(strings.Join(set.Warnings, "\n"), want) {
		t.Errorf("warnings = %q, want %q", set.Warnings, want)
	}
	set, err = ingest.FromFeatures(t.Context(), set.Features, ingest.Options{Fields: config.Fields{Where: []string{"exports>0"}}})
	check(set, err, "TCD=3.5/4 ")

	fields = []string{"imports", "export"}
	_, err = read(t, text, ingest.Options{Fields: config.Fields{Place: "country"}})
	checkError(t, err, `--bars: there is no field "export"`, true)
}

func TestACombinedFeatureIsHighlightedIfAnyOfItsRowsIs(t *testing.T) {
	const text = "country,mark\nChad,x\nChad,\nPeru,\nPeru,x\nFiji,\nFiji,\n"
	set, err := read(t, text, ingest.Options{Fields: config.Fields{Place: "country", Combine: "count", Highlight: []string{"mark=x"}}})
	if err != nil {
		t.Fatal(err)
	}
	var got []bool
	for _, f := range set.Features {
		got = append(got, f.Highlight)
	}
	if want := []bool{true, true, false}; !slices.Equal(got, want) {
		t.Errorf("the highlights of Chad, Peru and Fiji = %v, want %v", got, want)
	}
}
