package layout_test

import (
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func around(lon, lat float64) []figuretest.Place {
	return []figuretest.Place{{Name: "A", Lon: lon - 0.012, Lat: lat - 0.007}, {Name: "B", Lon: lon + 0.012, Lat: lat + 0.007}, {Name: "C", Lon: lon, Lat: lat}}
}

func TestACloseViewIsNamedByItsTown(t *testing.T) {
	for _, c := range []struct {
		lon, lat float64
		want     []string
	}{
		{11.25, 43.77, []string{"Florence", "Italy"}},
		{-122.41, 37.78, []string{"San Francisco", "United States"}},
		{-5.00, 56.80, []string{"Near Fort William", "United Kingdom"}},
	} {
		f := figuretest.Figure(t, around(c.lon, c.lat))
		wantText(t, printed(f, "locator"), c.want...)
		wantText(t, printed(f, "credit"), "GeoNames", "Natural Earth")
	}
	if f := figuretest.Figure(t, around(-30, 30)); printed(f, "locator") != "" || len(find[scene.Circle](f, "locator")) == 0 {
		t.Errorf("the open sea should have a locator and no town, but has %q", printed(f, "locator"))
	}
}

func TestTheGraticulePassesThroughItsOwnDegrees(t *testing.T) {
	for _, c := range []struct {
		lon, lat float64
		want     []string
	}{
		{11.25, 43.77, []string{"11.26° E", "43.765° N"}},
		{-58.45, -34.6, []string{"58.46° W", "34.605° S"}},
		{179.98, 66.5, []string{"179.97° E", "66.505° N"}},
	} {
		f := figuretest.Figure(t, around(c.lon, c.lat))
		wantText(t, printed(f, "map-names"), c.want...)
		crossing := 0
		for _, line := range outlines(find[scene.Shape](f, "graticule")[0].Path) {
			if distance(orb.MultiLineString{line}, dotOf(t, f, "C")) < 0.05 {
				crossing++
			}
		}
		if crossing != 2 {
			t.Errorf("%d lines pass through %v, %v", crossing, c.lon, c.lat)
		}
	}
}

func TestTheLocatorKeepsClearOfTheRingAndTheHeading(t *testing.T) {
	for _, setting := range []string{"", "text: radial", "page: A5", "page: 1200x675px"} {
		f := figuretest.Figure(t, around(11.25, 43.77), setting)
		disk := find[scene.Circle](f, "locator")[0]
		if disk.Center.Sub(center(f)).Length()-disk.Radius < f.Disk.R || disk.Center.X+disk.Radius > f.Scene.Width || disk.Center.Y+disk.Radius > f.Scene.Height {
			t.Errorf("%s: the locator is at %v", setting, disk.Center)
		}
		for _, text := range find[scene.Text](f, "title") {
			if !strings.Contains(setting, "px") && text.Lines[0].Middle.Y < disk.Center.Y+disk.Radius {
				t.Errorf("%s: the locator reaches up to %q", setting, text.Content)
			}
		}
	}
}

func TestOnlyALoneFigureWithNoMapIsLocated(t *testing.T) {
	for setting, want := range map[string]struct{ locator, graticule bool }{
		"": {true, true}, "inset: [none]": {false, true}, "bare: true": {false, true}, "basemap: [none]": {}, "zoom: 11": {},
		"{center: '11.25,43.77', radius: 200km}": {}, "{center: '11.25,43.77', radius: 2km, rings: [1km]}": {true, false},
	} {
		f := figuretest.Figures(t, around(11.25, 43.77), setting)[0]
		if locator, graticule := len(find[scene.Shape](f, "locator")) > 0, len(find[scene.Shape](f, "graticule")) > 0; locator != want.locator || graticule != want.graticule {
			t.Errorf("%q: locator %v, graticule %v", setting, locator, graticule)
		}
	}
}
