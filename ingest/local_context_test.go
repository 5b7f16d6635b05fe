package ingest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestTownsAsNewspapersWriteThem(t *testing.T) {
	const found = "Chicago@US-IL; Houston@US-TX; Seattle@US-WA; Denver@US-CO"
	american := func(more ...string) string {
		return column("city", append([]string{"Chicago", "Houston", "Seattle", "Denver"}, more...)...)
	}
	runLocal(t, []localCase{
		{name: "a usual name at home", text: american("Philadelphia", "Pittsburgh"), want: found + "; Philadelphia@US-PA; Pittsburgh@US-PA"},
		{name: "a true namesake at home", text: american("Portland"), want: found, skipped: "it may be Portland, OR"},
		{name: "a true namesake abroad", text: american("Worcester"), want: found, skipped: "England"},
		{name: "a list of no one country", text: column("city", "Lyon", "Oslo", "Philadelphia"), want: "Lyon@FR-ARA; Oslo@NO-03", skipped: "Amman"},
		{name: "short states", text: column("city", "Salina, Kan.", "Lincoln, Neb.", "Salem, Ore."), want: "Salina@US-KS; Lincoln@US-NE; Salem@US-OR"},
	})
}

func TestCountiesOfOneStateAtATime(t *testing.T) {
	const counties = "county,state,year\nCook,Illinois,1\nLake,Illinois,1\nLake,Ohio,1\nErie,Ohio,1\nKern,California,1\n"
	const all = "Cook County, IL@17031; Lake County, IL@17097; Lake County, OH@39085; Erie County, OH@39043; Kern County, CA@06029"
	const seats = "state,county,year\nIllinois,Cook,1\nOhio,Erie,1\nUtah,Cache,1\nIllinois,Lake,2\nOhio,Lake,2\nUtah,Utah,2\n"
	for _, c := range []struct {
		text   string
		fields config.Fields
		group  string
		want   string
	}{
		{counties, config.Fields{}, "state", all},
		{counties, config.Fields{Where: []string{"year=1"}}, "", all},
		{counties, config.Fields{Where: []string{"state=Ohio"}}, "", "Lake County, OH@39085; Erie County, OH@39043"},
		{seats, config.Fields{Where: []string{"year=2"}}, "", "Illinois@US-IL; Ohio@US-OH; Utah@US-UT"},
		{seats, config.Fields{}, "year", "Illinois@US-IL; Ohio@US-OH; Utah@US-UT; Illinois@US-IL; Ohio@US-OH; Utah@US-UT"},
	} {
		set, err := read(t, c.text, ingest.Options{Fields: c.fields, GroupBy: c.group})
		if err != nil {
			t.Fatal(err)
		}
		if got := whereabouts(set.Features); got != c.want {
			t.Errorf("by %q where %q: got %q, want %q", c.group, c.fields.Where, got, c.want)
		}
	}
}

func TestMessagesLeadToTownsAndAirports(t *testing.T) {
	for _, c := range []struct {
		text   string
		fields config.Fields
		want   string
	}{
		{column("faa", "FRA", "04G", "06A", "ABE", "ACK", "ADK"), config.Fields{Place: "faa"}, "give --places airports"},
		{column("x", "Acre", "Abatiá", "Qqqa", "Qqqb", "Qqqc"), config.Fields{Place: "x", Within: "BR"}, "give --places towns"},
		{column("city", "Lyon", "Oslo", "Hyderabad", "Qqqa"), config.Fields{}, "in all, 50.0% of the rows are missing"},
	} {
		set, err := read(t, c.text, ingest.Options{Fields: c.fields})
		said := fmt.Sprint(err)
		if err == nil {
			said = fmt.Sprint(set.Warnings)
		}
		if !strings.Contains(said, c.want) {
			t.Errorf("got %s, want %q", said, c.want)
		}
	}
}
