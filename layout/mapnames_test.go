package layout_test

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout"
)

func mapNames(f *layout.Figure) (names []string) {
	for _, text := range find[scene.Text](f, "map-names") {
		names = append(names, text.Content)
	}
	return names
}

func TestTheBuiltinMapNamesTheSurroundings(t *testing.T) {
	const alps, plains = "center: [8, 47]\nradius: 600km", "center: [-95, 40]\nradius: 600km"
	bern, omaha := []figuretest.Place{{Name: "Bern", Lon: 7.45, Lat: 46.95}}, []figuretest.Place{{Name: "Omaha", Lon: -95.9, Lat: 41.3}}
	for name, c := range map[string]struct {
		places        []figuretest.Place
		setting       string
		want, wantNot string
	}{
		"countries":         {bern, alps, "France Germany Italy", ""},
		"in a language":     {bern, alps + "\nlocale: de", "Frankreich Deutschland Italien", "France"},
		"named by the ring": {[]figuretest.Place{{Name: "France", Lon: 4, Lat: 47}}, alps + "\nlocale: de", "Italien", "Frankreich"},
		"regions":           {omaha, plains, "Iowa Kansas Missouri", "Canada"},
		"towns":             {bern, "center: [7.45, 46.95]\nradius: 35km", "Thun Fribourg", "Bern"},
		"filled places":     {named("Germany", "Austria"), "shade: value\nmax-labels: 1", "", "Germany Austria Poland"}, // Poland is filled as having no data,
		"none":              {bern, alps + "\nmap-names: none", "", "France"},
		"a plain disk":      {bern, alps + "\nbasemap: none", "", "France"},
		"the world":         {append(bern, figuretest.Place{Name: "Perth", Lon: 116, Lat: -32}, omaha[0]), "", "", "Russia Brazil China"},
	} {
		t.Run(name, func(t *testing.T) {
			got := mapNames(figuretest.Figure(t, c.places, c.setting))
			has := func(name string) bool { return slices.Contains(got, name) }
			lacks := func(name string) bool { return !has(name) }
			if slices.ContainsFunc(strings.Fields(c.want), lacks) || slices.ContainsFunc(strings.Fields(c.wantNot), has) {
				t.Errorf("the map names %q, want %q and not %q", got, c.want, c.wantNot)
			}
		})
	}
}

func TestMapNamesKeepClearOfLeadersAndDots(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, figuretest.Scatter(3, figuretest.Numbered(14)...), leader)
		texts := find[scene.Text](f, "map-names")
		if len(texts) < 2 {
			t.Fatalf("the map has %d names", len(texts))
		}
		for _, text := range texts {
			letters := outlines(text.Lines[0].Path())
			for _, dot := range find[scene.Circle](f, "dots") {
				if distance(letters, dot.Center) < dot.Radius+text.HaloWidth {
					t.Errorf("%s touches a dot", text.Content)
				}
			}
			for _, line := range find[scene.Shape](f, "leaders") {
				course := outlines(line.Path)
				for _, p := range text.Lines[0].Path().Coords() {
					if distance(course, p) < line.Width/2+text.HaloWidth {
						t.Fatalf("%s touches a leader", text.Content)
					}
				}
			}
		}
	})
}

func TestTownsOnTheMapAreCredited(t *testing.T) {
	for setting, want := range map[string]bool{"radius: 35km": true, "radius: 600km": false, "radius: 35km\nmap-names: none": false} {
		f := figuretest.Figure(t, []figuretest.Place{{Name: "Bern", Lon: 7.45, Lat: 46.95}}, "center: [7.45, 46.95]", setting)
		if credit := printed(f, "credit"); strings.Contains(credit, "GeoNames") != want {
			t.Errorf("%s: the credit is %q", setting, credit)
		}
	}
}

func TestMapNamesTakeAStyle(t *testing.T) {
	f := figuretest.Figure(t, []figuretest.Place{{Name: "Omaha", Lon: -95.9, Lat: 41.3}}, "center: [-95, 40]\nradius: 600km",
		`style: {map-names: {text: "#ff0000", halo: "#0000ff", halo-width: 0.5mm, size: 3mm}}`)
	text := find[scene.Text](f, "map-names")[0]
	if text.Color != (color.NRGBA{R: 255, A: 255}) || text.Halo != (color.NRGBA{B: 255, A: 255}) || text.HaloWidth != 0.5 || text.Lines[0].Size != 3 {
		t.Errorf("the name is %v and %v mm, with a halo of %v and %v mm", text.Color, text.Lines[0].Size, text.Halo, text.HaloWidth)
	}
}

// Fingerprints rely on this.
func TestEnglishMapNamesNeedNoInstalledFont(t *testing.T) {
	fonts, err := typeset.Load(nil, nil)
	figuretest.Must(t, err)
	letters, world := map[rune]string{}, orb.Bound{Min: orb.Point{-180, -90}, Max: orb.Point{180, 90}}
	for _, place := range slices.Concat(territory.Countries(), territory.Regions(nil), territory.LargestTowns(world, math.MaxInt)) {
		for _, r := range gazetteer.Name(place, "") {
			if place.Kind != territory.Town || r < '\u0600' || r > '\u06ff' { // those towns go unnamed
				letters[r] = place.Name
			}
		}
	}
	for r, name := range letters {
		if len(fonts.Line(string(r), typeset.Regular).Missing) > 0 {
			t.Errorf("the embedded font cannot set %s", name)
		}
	}
}
