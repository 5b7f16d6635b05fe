package layout_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/solver"
)

var station = orb.Point{10, 50}

const (
	eachStation   = "each: stations.csv\nradius: 400m\n"
	aroundStation = "center: [10, 50]\nradius: 400m\n"
)

// shop returns a row at a bearing and a distance from the station.
func shop(name string, bearing, metres float64) string {
	p := geo.PointAtBearingAndDistance(station, bearing, metres*orb.EarthRadius/projection.EarthRadius)
	return fmt.Sprintf("%s,%.8f,%.8f\n", name, p.Lon(), p.Lat())
}

// tryPoster composes the figure of some rows around a station whose sign faces as given.
func tryPoster(t *testing.T, facing, rows, settings string) (f *layout.Figure, fingerprint [32]byte, err error) {
	t.Helper()
	stations := figuretest.Write(t, "stations.csv", "name,facing,lon,lat\nCentral,"+facing+",10,50\n")
	job, err := config.Load(figuretest.Write(t, "job.yaml", "basemap: [none]\n"+strings.ReplaceAll(settings, "stations.csv", stations)))
	if err != nil {
		return nil, fingerprint, err
	}
	if !strings.HasPrefix(rows, "name,") {
		rows = "name,lon,lat\n" + rows
	}
	job.Inputs = []string{figuretest.Write(t, "shops.csv", rows)}
	if err := job.Validate(); err != nil {
		return nil, fingerprint, err
	}
	c, err := layout.NewComposer(t.Context(), job)
	if err != nil {
		return nil, fingerprint, err
	}
	data, err := ingest.Read(t.Context(), job.Inputs, ingest.Options{Fields: job.Fields, Centred: c.Centred()})
	if err != nil {
		return nil, fingerprint, err
	}
	frames, err := c.Frames(t.Context(), data.Features)
	figuretest.Must(t, err)
	fingerprint, failed := c.FingerprintContext(t.Context(), frames[0])
	f, err = c.Compose(t.Context(), frames[0])
	return f, fingerprint, errors.Join(failed, err)
}

func poster(t *testing.T, rows, settings string) *layout.Figure {
	t.Helper()
	f, _, err := tryPoster(t, "90", rows, settings)
	figuretest.Must(t, err)
	return f
}

func wantLabelTexts(t *testing.T, f *layout.Figure, want ...string) {
	t.Helper()
	var got []string
	for _, l := range f.Labels {
		got = append(got, l.Text)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got the labels %q, want %q", got, want)
	}
}

// offBearing returns the degrees between an angle on the page and a bearing, on a map with up at its top.
func offBearing(angle, bearing, up float64) float64 {
	return math.Abs(math.Remainder(90-angle*180/math.Pi+up-bearing, 360))
}

func TestAPosterMarksItsSubjectAndLabelsTheNearest(t *testing.T) {
	rows := shop("Far", 0, 390) + shop("Central", 10, 40) + shop("Platform", 0, 0) + shop("Near", 180, 100) + shop("Central Hotel", 90, 60)
	f := poster(t, rows, eachStation+"max-labels: 2\nspacing: 0\nlabel: '{name} ({minutes} min, {distance})'")
	wantLabelTexts(t, f, "Central Hotel (1 min, 60 m)", "Near (2 min, 100 m)")
	if marks := find[scene.Circle](f, "here"); len(marks) == 0 || !marks[0].Center.Equals(center(f)) || f.Unlabelled != 3 {
		t.Errorf("got the marks %v, and %d rows without a label", marks, f.Unlabelled)
	}
	wantText(t, printed(f, ""), "2 of 3 labelled", "straight line, at 80 m a minute")

	f = poster(t, rows, aroundStation)
	if wantLabelTexts(t, f, "Far", "Central", "Platform", "Near", "Central Hotel"); len(find[scene.Circle](f, "here")) > 0 {
		t.Error("--center has a mark that it did not ask for")
	}
}

func TestAPosterSpacesItsLabelsUnlessToldNotTo(t *testing.T) {
	rows := shop("A", 0, 20) + shop("B", 180, 21) + shop("C", 180, 380)
	wantLabelTexts(t, poster(t, rows, eachStation+"max-labels: 2"), "A", "C")
	wantLabelTexts(t, poster(t, rows, eachStation+"max-labels: 2\nspacing: 0"), "A", "B")
}

func TestAPostersLabelsStandInTheirTrueDirections(t *testing.T) {
	random, rows := rand.New(rand.NewPCG(5, 5)), "name,lon,lat,n\n"
	for i := range 80 { // most lie to one side, where there is no room for them all
		bearing := 70 + 50*random.Float64()
		if i%5 == 0 {
			bearing = 360 * random.Float64()
		}
		rows += strings.TrimSpace(shop(fmt.Sprint("Shop number ", i), bearing, 30+360*random.Float64())) + fmt.Sprintf(",%d\n", 100-i)
	}
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for kind, fewest := range map[string]int{"": 14, "text: radial": 25, "value: n": 2, "sizes: uniform": 3} {
			f := poster(t, rows, eachStation+"up: facing\n"+leader+"\n"+kind)
			figuretest.Must(t, solver.Verify(f.Instance, f.Labeling))
			if len(f.Labels) < fewest {
				t.Errorf("%q: only %d labels", kind, len(f.Labels))
			}
			for i, l := range f.Labels {
				if off := offBearing(f.Labeling.Labels[i].Port, geo.Bearing(station, orb.Point{l.Lon, l.Lat}), 90); off > 30 {
					t.Errorf("%q: %s is %.0f° off", kind, l.Text, off)
				}
			}
		}
	})
}

func TestAForcedLabelStaysAndIsWarnedOf(t *testing.T) {
	var rows string
	for i := range 10 {
		rows += shop(fmt.Sprint("Supermarket", i), 90+float64(i%3), float64(100+25*i))
	}
	if f := poster(t, rows, eachStation); len(f.Labels) >= 10 || len(f.Warnings) > 0 {
		t.Errorf("got %d labels, and the warnings %q", len(f.Labels), f.Warnings)
	}
	f := poster(t, rows, eachStation+"highlight: [name!=x]")
	if wantText(t, strings.Join(f.Warnings, "\n"), "from its true direction"); len(f.Labels) != 10 {
		t.Errorf("got %d labels, want all", len(f.Labels))
	}
}

func TestRingsLieAtTheirDistances(t *testing.T) {
	f := poster(t, shop("A", 0, 200), aroundStation+"rings: [3min, 0.2mi]\nminute: 60m")
	rings := find[scene.Shape](f, "distance-rings")
	for i, metres := range []float64{180, 321.8688} {
		for _, p := range rings[i].Path.Coords() {
			wantNear(t, "a ring's radius", p.Sub(center(f)).Length()/f.Disk.R*400, metres, 0.01)
		}
	}
	wantText(t, printed(f, "ring-captions"), "3 min", "0.2 mi")
	wantText(t, printed(f, "remarks"), "straight line, at 60 m a minute")
}

func TestUpTurnsTheMapAndItsArrow(t *testing.T) {
	rows := shop("East", 90, 200)
	for _, settings := range []string{eachStation + "up: Facing", aroundStation + "up: 90", aroundStation + "up: -270\nprojection: mercator"} {
		f := poster(t, rows, settings)
		dot, tip := f.Instance.Features[0], find[scene.Shape](f, "north-arrow")[0].Path.StartPos()
		wantNear(t, "the dot's turn", offBearing(math.Atan2(dot.Y, dot.X), 90, 90), 0, 0.01)
		wantNear(t, "the arrow's turn", offBearing(tip.Sub(find[scene.Circle](f, "north-arrow")[0].Center).Angle(), 0, 90), 0, 0.01)
	}
	if len(find[scene.Shape](poster(t, rows, eachStation), "north-arrow")) > 0 {
		t.Error("a map that is not turned has an arrow")
	}
}

func TestAPostersFingerprintCoversItsTurnAndSpacing(t *testing.T) {
	seen := map[[32]byte]bool{}
	for _, c := range [][2]string{{"90", ""}, {"91", ""}, {"90", "spacing: 0"}} {
		_, sum, err := tryPoster(t, c[0], shop("A", 0, 200), eachStation+"up: facing\n"+c[1])
		if figuretest.Must(t, err); seen[sum] {
			t.Errorf("%q changes nothing", c)
		}
		seen[sum] = true
	}
}

func TestALabelsDistanceIsTheInputsOwnIfItHasOne(t *testing.T) {
	own := "name,lon,lat,distance\n" + strings.TrimSpace(shop("A", 0, 200)) + ",far\n"
	wantLabelTexts(t, poster(t, own, aroundStation+"label: '{minutes} {name} {distance}'"), "3 A far")
	wantLabelTexts(t, poster(t, shop("A", 0, 200)+shop("", 90, 200), aroundStation+"label: '{name} {distance}'"), "A 200 m")
}

func TestWayfindingRefusesWhatItCannotDo(t *testing.T) {
	for settings, want := range map[string]string{
		"rings: [5min]":                                       "add --center",
		"up: 90":                                              "add --center",
		"label: '{name} {minutes}'":                           "only around --center",
		aroundStation + "rings: [6min]":                       "at least 480",
		aroundStation + "rings: [5]":                          "5min or 5m",
		aroundStation + "rings: [1h]":                         "is not a ring",
		aroundStation + "rings: [1min, 80m]":                  "same circle",
		aroundStation + "up: facing":                          "give degrees",
		eachStation + "up: facng":                             `"facing"`,
		eachStation + "up: facing":                            `"Central" in`,
		eachStation + "label: '{minutes}'\ncolor-by: minutes": "--color-by",
	} {
		_, _, err := tryPoster(t, "east", shop("A", 0, 200), settings)
		wantError(t, err, want)
	}
}
