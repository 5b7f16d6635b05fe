package ingest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestRegionsThatHaveChanged(t *testing.T) {
	for name, c := range map[string]struct {
		cells, language, want, warning string
	}{
		"reassigned codes": {cells: "IR-01,IR-22,IR-00", want: "IR-01 Gilan,IR-22 Hormozgan,IR-00 Markazi"},
		"withdrawn codes":  {cells: "IN-TG,IN-OD,IN-UT", want: "IN-TS Telangana,IN-OD Odisha,IN-UK Uttarakhand"},
		"merged and older": {cells: "Agder,Hordaland,Viken", want: "NO-42 Agder,NO-12 Hordaland,NO-30 Viken"},
		"groupings":        {cells: "Munster,Leinster,Connacht", want: "IE-M Munster,IE-L Leinster,IE-C Connacht"},
		"a subtotal":       {cells: "Connacht,Galway,Mayo,Sligo", want: "IE-G Galway,IE-MO Mayo,IE-SO Sligo"},
		"native names":     {cells: "Sicily,Apulia,Tuscany", language: "it", want: "IT-82 Sicilia,IT-75 Puglia,IT-52 Toscana"},
		"short names":      {cells: "DE-HB,DE-HH,DE-BY", language: "de", want: "DE-HB Bremen,DE-HH Hamburg,DE-BY Bayern"},
		"up to date here":  {cells: "Genova,Bolzano,Savona", want: "IT-GE Genoa,IT-BZ Bolzano,IT-SV Savona"},
		"groupings named for a member": {
			cells: "Boké,Kindia,Labé,Mamou,Kankan", want: "GN-B Boké Region,GN-D Kindia Region,GN-L Labé Region,GN-M Mamou Region,GN-K Kankan Region",
		},
		"out of date": {
			cells: "Dhaka,Khulna,Sylhet", want: "BD-C Dhaka,BD-D Khulna,BD-G Sylhet", warning: `Bangladesh are out of date, and lack "Mymensingh`,
		},
		"a part and its whole": {
			cells: "Innlandet,Hedmark,Oslo", want: "NO-34 Innlandet,NO-04 Hedmark,NO-03 Oslo", warning: "Hedmark is part of Innlandet",
		},
	} {
		t.Run(name, func(t *testing.T) {
			set, err := read(t, column("region", strings.Split(c.cells, ",")...), ingest.Options{Language: c.language})
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, f := range set.Features {
				got = append(got, f.ID+" "+f.Label)
			}
			if !slices.Equal(got, strings.Split(c.want, ",")) {
				t.Errorf("got %q, want %s", got, c.want)
			}
			if said := fmt.Sprint(set.Warnings); !strings.Contains(said, c.warning) || (c.warning == "") != (len(set.Warnings) == 0) {
				t.Errorf("the warnings are %s, want %q", said, c.warning)
			}
		})
	}
}

func TestRegionsWithNoShapeAreRefusedByName(t *testing.T) {
	runPlaces(t, []placeCase{
		{name: "names", text: column("county", "Kisumu", "Nakuru", "Turkana", "Kilifi"), err: "regions of Kenya are out of date"},
		{name: "reassigned codes", text: column("code", "MA-06", "MA-07", "MA-09", "MA-03"), fields: config.Fields{Place: "code"}, err: "regions of Morocco are out of date"},
	})
}

func TestAPointIsInTodaysRegionAlone(t *testing.T) {
	const bergenAndForde = "name,lon,lat\na,5.45,60.39\nb,5.86,61.45\n"
	set, err := read(t, bergenAndForde, ingest.Options{Fields: config.Fields{Within: "NO", Combine: "count"}})
	if err != nil {
		t.Fatal(err)
	}
	if f := set.Features; len(f) != 1 || f[0].ID != "NO-46" || f[0].Value != 2 {
		t.Errorf("got %+v, want both in Vestland", f)
	}
}
