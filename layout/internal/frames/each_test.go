package frames

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func divideAmong(t *testing.T, d Division, features []ingest.Feature) []Frame {
	t.Helper()
	table, _ := Pack(func(add func(ingest.Feature)) error {
		for _, f := range features {
			add(f)
		}
		return nil
	})
	d.Most, d.Projection = math.MaxInt, config.Auto
	frames, err := d.Divide(t.Context(), table)
	if err != nil {
		t.Fatal(err)
	}
	return frames
}

func TestSubjectsHoldTheRowsThatAPlainSearchFinds(t *testing.T) {
	const reach = 30e3
	metres := func(a, b orb.Point) float64 {
		return geo.DistanceHaversine(a, b) / orb.EarthRadius * projection.EarthRadius
	}
	for name, c := range map[string]orb.Point{"Italy": {12, 43}, "the antimeridian": {179.9, -17}, "the far north": {-40, 88.9}} {
		t.Run(name, func(t *testing.T) {
			at := func(dx, dy float64) orb.Point { return orb.Point{math.Remainder(c[0]+dx, 360), c[1] + dy} }
			random, offsets := rand.New(rand.NewPCG(1, 2)), make([]orb.Point, 1500)
			features := make([]ingest.Feature, len(offsets))
			for i := range features {
				offsets[i] = orb.Point{2*random.Float64() - 1, 2*random.Float64() - 1}
				p := at(offsets[i][0], offsets[i][1])
				features[i] = ingest.Feature{Lon: p[0], Lat: p[1]}
			}
			holed := orb.Polygon{{{-.8, -.7}, {.7, -.5}, {.2, .9}, {-.8, -.7}}, {{-.1, -.2}, {.1, .3}, {.3, -.2}, {-.1, -.2}}}
			shape := holed.Clone()
			for _, ring := range shape {
				for i, p := range ring {
					ring[i] = at(p[0], p[1])
				}
			}
			area, err := territory.New("area", orb.MultiPolygon{shape}, false)
			if err != nil {
				t.Fatal(err)
			}
			// Each gives how far a row is beyond the subject's edge.
			beyond := map[string]func(i int, p orb.Point) float64{
				"point": func(_ int, p orb.Point) float64 { return metres(p, c) - reach },
				"line": func(_ int, p orb.Point) float64 {
					least := math.Inf(1)
					for k := -.5; k < .501; k += .0025 {
						least = min(least, metres(p, at(k, k)))
					}
					return least - reach
				},
				"area": func(i int, _ orb.Point) float64 {
					if planar.PolygonContains(holed, offsets[i]) {
						return -reach
					}
					return reach
				},
			}
			frames := divideAmong(t, Division{Figures: config.Figures{Each: "file", Radius: reach}, Subjects: []*Subject{
				{Key: "point", Point: &c}, {Key: "line", Lines: orb.MultiLineString{{at(-.5, -.5), at(.5, .5)}}}, {Key: "area", Area: area},
			}}, features)
			for _, f := range frames {
				checkMembers(t, f, features, beyond[f.ID])
			}
		})
	}
}

func checkMembers(t *testing.T, f Frame, features []ingest.Feature, beyond func(int, orb.Point) float64) {
	t.Helper()
	members, rows := f.InInputOrder(), f.ranked(f.members)
	if len(members) < 50 || len(slices.Compact(slices.Clone(members))) != len(members) {
		t.Fatalf("the %s has too few rows, or has one twice: %v", f.ID, members)
	}
	for i, feature := range features {
		d := beyond(i, orb.Point{feature.Lon, feature.Lat})
		if _, held := slices.BinarySearch(members, int32(i)); math.Abs(d) > 5 && held != (d < 0) {
			t.Errorf("row %d is %.0f m beyond the %s, and held is %t", i, d, f.ID, held)
		}
	}
	view := f.View(rows)
	if slices.ContainsFunc(rows, func(r Row) bool { return planar.Distance(view.At(r), orb.Point{}) > 1+1e-9 }) || view.FarCount() > 0 {
		t.Errorf("a row is outside the view of the %s", f.ID)
	}
}

func TestAGroupHasThePlaceThatItNamesAndLiesIn(t *testing.T) {
	var (
		atlanta, tbilisi, fresno, ottawa = orb.Point{-84.39, 33.75}, orb.Point{44.8, 41.7}, orb.Point{-119.8, 36.7}, orb.Point{-75.7, 45.4}
		munich, rome, albany             = orb.Point{11.58, 48.14}, orb.Point{12.5, 41.9}, orb.Point{-73.76, 42.65}
	)
	for _, c := range []struct {
		field  string
		groups map[string]orb.Point
		want   []string // by the groups' order
	}{
		{"country", map[string]orb.Point{"CA": ottawa, "Georgia": tbilisi}, []string{"Canada", "Georgia"}},
		{"where", map[string]orb.Point{"CA": fresno, "GA": atlanta}, []string{"California", "Georgia"}},
		{"where", map[string]orb.Point{"Bayern": munich, "Lazio": rome, "Unknown": rome}, []string{"Bavaria", "Lazio", ""}},
		{"country", map[string]orb.Point{"DE": munich, "FR": munich, "IT": rome}, []string{"Germany", "", "Italy"}},
		{"team", map[string]orb.Point{"IT": rome, "Legal": rome, "Sales": rome}, []string{"", "", ""}},
		{"city", map[string]orb.Point{"New York": albany}, []string{""}},
	} {
		var features []ingest.Feature
		for group, p := range c.groups {
			features = append(features, ingest.Feature{Lon: p[0], Lat: p[1], Group: group})
		}
		var got []string
		for _, f := range divideAmong(t, Division{Figures: config.Figures{GroupBy: c.field}}, features) {
			name := ""
			if f.Subject != nil {
				name = f.Subject.Name
			}
			got = append(got, name)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s %v: got %q, want %q", c.field, c.groups, got, c.want)
		}
	}
}

func TestARowThatStandsForAPlaceGoesByWhatThatIsPartOf(t *testing.T) {
	var features []ingest.Feature
	for _, code := range []string{"DE-BY", "DE-BE", "ITA"} {
		place := territory.Lookup(code)
		features = append(features, ingest.Feature{Lon: place.Anchor[0], Lat: place.Anchor[1], Place: place})
	}
	for each, want := range map[string][]string{"countries": {"DEU", "DEU", "ITA"}, "regions": {"DE-BE", "DE-BY"}} {
		var got []string
		for _, f := range divideAmong(t, Division{Figures: config.Figures{Each: each}}, features) {
			got = append(got, slices.Repeat([]string{f.ID}, f.Len())...)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", each, got, want)
		}
	}
}

func TestAChosenCountryKeepsItsBorderTowns(t *testing.T) {
	features := []ingest.Feature{{Lon: 11.58, Lat: 48.14}, {Lon: 13.03, Lat: 47.8}} // Munich, and just inside Austria
	for test, want := range map[string][]string{"land = DE": {"DE-BY"}, "land!=DE": {"AT-5", "DE-BY"}, "shop=IT": {"AT-5", "DE-BY"}} {
		var got []string
		rows := 0
		for _, f := range divideAmong(t, Division{Figures: config.Figures{Each: "regions"}, Where: []string{test}}, features) {
			got, rows = append(got, f.ID), rows+f.Len()
		}
		if !slices.Equal(got, want) || rows != len(features) {
			t.Errorf("%s: got %d rows in %q, want %q", test, rows, got, want)
		}
	}
}
