package layout_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func frameSizes(t *testing.T, places []figuretest.Place, settings ...string) map[string]int {
	batch, err := figuretest.Plan(t, places, settings...)
	figuretest.Must(t, err)
	sizes := map[string]int{}
	for _, frame := range batch.Frames {
		sizes[frame.ID] = frame.Len()
	}
	return sizes
}

func TestTilesAgreeWithMaptile(t *testing.T) {
	places := figuretest.Scatter(1, figuretest.Numbered(300)...)
	want := map[string]int{}
	for _, p := range places {
		for zoom := maptile.Zoom(4); zoom <= 8; zoom++ {
			tile := maptile.At(orb.Point{p.Lon, p.Lat}, zoom)
			want[fmt.Sprintf("%d/%d/%d", zoom, tile.X, tile.Y)]++
		}
	}
	if got := frameSizes(t, places, "zoom: 4-8"); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTilesAtTheEdgesOfTheWorld(t *testing.T) {
	places := []figuretest.Place{{Name: "A", Lon: 180, Lat: 85}, {Name: "B", Lon: -180, Lat: -85}, {Name: "C", Lon: 10, Lat: 86}}
	if got, want := frameSizes(t, places, "zoom: 2"), map[string]int{"2/3/0": 1, "2/0/3": 1}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	batch, _ := figuretest.Plan(t, places, "zoom: 2")
	wantText(t, fmt.Sprint(batch.Skipped), "85.05°")
}

func TestSplitLabelsEveryFeatureOnce(t *testing.T) {
	var got []string
	want := figuretest.Numbered(150)
	figures := figuretest.Figures(t, figuretest.Scatter(1, want...), "split: true", "effort: fast", "basemap: [none]")
	for _, f := range figures {
		for _, label := range f.Labels {
			got = append(got, label.Text)
		}
	}
	slices.Sort(got)
	if slices.Sort(want); !slices.Equal(got, want) || len(figures) > 25 {
		t.Errorf("%d figures have %v", len(figures), got)
	}
}

func TestSplitStopsAtTheDeepestZoom(t *testing.T) {
	pile := slices.Repeat([]figuretest.Place{{Name: "Same", Lon: 8, Lat: 47}}, 5)
	f := figuretest.Figure(t, pile, "split: true", "max-labels: 3")
	if f.ID[:3] != "22/" || len(f.Labels) != 3 || f.Unlabelled != 2 {
		t.Errorf("%s has %d labels and %d without", f.ID, len(f.Labels), f.Unlabelled)
	}
}

func TestGroupsAndCircles(t *testing.T) {
	places := []figuretest.Place{{Name: "A", Lon: 8, Lat: 47, Kind: "CH"}, {Name: "B", Lon: 8, Lat: 47.044, Kind: "CH"}, {Name: "C", Lon: 8, Lat: 47.046, Kind: "DE"}}
	if got, want := frameSizes(t, places, "group-by: kind"), map[string]int{"CH": 2, "DE": 1}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := frameSizes(t, places, "center: 8,47", "radius: 5km"), map[string]int{"figure": 2}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFingerprintsChangeOnlyWithTheFigure(t *testing.T) {
	places := []figuretest.Place{{Name: "A", Lon: 8, Lat: 47}, {Name: "B", Lon: 8.1, Lat: 47}}
	fingerprint := func(places []figuretest.Place, settings string) [32]byte {
		batch, err := figuretest.Plan(t, places, "zoom: 6", settings)
		figuretest.Must(t, err)
		return batch.Fingerprint(batch.Frames[0])
	}
	before := fingerprint(places, "")
	for name, test := range map[string]struct {
		places   []figuretest.Place
		settings string
		same     bool
	}{
		"a row elsewhere": {append([]figuretest.Place{{Name: "C", Lon: 100, Lat: 1}}, places...), "", true},
		"jobs and output": {places, "jobs: 7\nout: elsewhere\nformat: [png]", true},
		"order of rows":   {[]figuretest.Place{places[1], places[0]}, "", false},
		"a name":          {[]figuretest.Place{places[0], {Name: "b", Lon: 8.1, Lat: 47}}, "", false},
		"a place":         {[]figuretest.Place{places[0], {Name: "B", Lon: 8.1, Lat: 47.00001}}, "", false},
		"theme":           {places, "theme: dark", false},
		"style":           {places, "style: {leader-width: 1mm}", false},
		"no basemap":      {places, "basemap: [none]", false},
		"a layer":         {places, layerSetting(t, "", `{"type": "LineString", "coordinates": [[8,47], [9,47]]}`), false},
	} {
		if same := fingerprint(test.places, test.settings) == before; same != test.same {
			t.Errorf("%s: the fingerprint is the same: %v", name, same)
		}
	}
}
