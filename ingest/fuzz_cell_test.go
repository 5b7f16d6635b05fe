package ingest_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/wkt"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
)

// FuzzCell gives a text to every parser of single cells: numbers, angles, pairs and WKT.
func FuzzCell(f *testing.F) {
	for _, text := range []string{
		"-12.5", "1.234.567,89 €", "($1,200)", "1e-3", "CHF 1'200", `34°30'36"S`, "W 58d22m48s", "4722.2N 0083300E",
		"(47.37, 8.55)", "N 47° 30' W 8° 15'",
		"SRID=4326;POINT Z (1 2 3)", "MULTIPOINT(1 2,(3 4))", "MULTILINESTRING((0 0,1 1),(2 2,3 3))", "POINT EMPTY",
		"MULTIPOLYGON(((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1)),((179 0,-179 0,-179 1,179 0)))", "GEOMETRYCOLLECTION(POINT(1 2),POLYGON EMPTY)",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		checkNumber(t, text)
		angle, _ := number.ParseAngle([]byte(text))
		first, second, _ := number.ParseAngles([]byte(text))
		for _, n := range []float64{angle.Degrees, first.Degrees, second.Degrees} {
			if math.IsNaN(n) || math.IsInf(n, 0) {
				t.Errorf("an angle of %v", n)
			}
		}
		checkWKT(t, text)
	})
}

// checkNumber holds that the two marks mirror each other, and agree with strconv.
func checkNumber(t *testing.T, text string) {
	t.Helper()
	got, ok := number.Parse([]byte(text), number.Point)
	if want, err := strconv.ParseFloat(text, 64); ok && err == nil && got != want || ok && (math.IsNaN(got) || math.IsInf(got, 0)) {
		t.Errorf("read %v, but strconv reads %v", got, want)
	}
	if strings.Trim(text, "0123456789.,-e ") != "" {
		return
	}
	mirrored := strings.NewReplacer(".", ",", ",", ".").Replace(text)
	if other, okOther := number.Parse([]byte(mirrored), number.Comma); ok != okOther || ok && other != got {
		t.Errorf("read %v, %t with a point but %v, %t with a comma", got, ok, other, okOther)
	}
}

// checkWKT holds that what orb writes is read back, and that an anchor can be sought in anything.
func checkWKT(t *testing.T, text string) {
	t.Helper()
	g, _, err := geometry.ParseWKT([]byte(text))
	if err != nil || g == nil {
		return
	}
	written := wkt.MarshalString(g)
	if again, _, err := geometry.ParseWKT([]byte(written)); !strings.Contains(written, "EMPTY") && (err != nil || !orb.Equal(g, again)) {
		t.Errorf("wrote %s, but read %v, %v", written, again, err)
	}
	geometry.Anchor(g, true)
}
