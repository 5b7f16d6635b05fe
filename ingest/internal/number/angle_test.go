package number_test

import (
	"math"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
)

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9 }

func TestParseAngle(t *testing.T) {
	for want, texts := range map[float64][]string{
		34.51: {"34.51", "34,510", "+34.51", "3.451e1", "34.51°", "34.51E", "N34.51", "34.51 north", "34d30m36s", "34:30:36", "34 30 36", "34°30.6'", "34.5100000000000000001"},
		-34.51: {
			"−34.51", "(34.51)", "34.51-", "－３４．５１", "'-34.51", "-34.51 S", "34.51°W", `34°30'36"S`, "34º 30’ 36’’ S", "34°30′36″W", "S 34° 30,6´", "34d30m36sS", "34d30m36s W",
			"34-30-36.0S", "- 34° 30' 36”", "34 deg 30' 36.00\" S",
		},
		-0.5: {"-0°30'", "0°30'S", "-0:30"},
	} {
		for _, text := range texts {
			if got, ok := number.ParseAngle([]byte(text)); !ok || !near(got.Degrees, want) {
				t.Errorf("Parse(%q) = %v, %t; want %v", text, got.Degrees, ok, want)
			}
		}
	}
}

func TestParseAngleRefuses(t *testing.T) {
	for _, text := range []string{
		"", "N", "-", "NaN", "inf", "1e999", "-34 N", "N 34 S", "8.55 O", "34°61'", "34.5°30'", `34°36"`, "30'", "1 2 3 4", "1 024", "1.2.3", "12 km", "12m",
		"2024-01-02", "12-05-24",
	} {
		if got, ok := number.ParseAngle([]byte(text)); ok {
			t.Errorf("Parse(%q) = %v", text, got.Degrees)
		}
	}
}

func TestParsePair(t *testing.T) {
	for _, text := range []string{
		"47.5, -8.25", "47.5,-8.25", "47.5  -8.25", "(47.5; -8.25)", "[47.5, -8.25]", "47,5, -8,25", "47,5 -8,25", "47,5,-8,25", "47.5 / -8.25",
		"47.5 N 8.25 W", "N 47° 30' W 8° 15'", `47°30'00"N 8°15'W`, "47 30 N, 8 15 W",
	} {
		if a, b, ok := number.ParseAngles([]byte(text)); !ok || !near(a.Degrees, 47.5) || !near(b.Degrees, -8.25) {
			t.Errorf("ParsePair(%q) = %v, %v, %t", text, a.Degrees, b.Degrees, ok)
		}
	}
	for _, text := range []string{"", "47.5", "47,5", "47,5,8", "47.5, 8.25, 400", "47.5 N", "Bern, CH", "(47.5), (8.25)", "(47.5), 8.25", "()"} {
		if a, b, ok := number.ParseAngles([]byte(text)); ok {
			t.Errorf("ParsePair(%q) = %v, %v", text, a.Degrees, b.Degrees)
		}
	}
}
