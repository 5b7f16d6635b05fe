package geometry

import (
	"encoding/binary"
	"encoding/hex"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	orbwkb "github.com/paulmach/orb/encoding/wkb"
	"github.com/paulmach/orb/encoding/wkt"
)

const one, two, three, nan = "000000000000f03f", "0000000000000040", "0000000000000840", "000000000000f87f"

var cases = []struct{ name, hex, want string }{
	{"big-endian", "00" + "00000001" + "3ff0000000000000" + "4000000000000000", "POINT(1 2)"},
	{"ISO with height and measure", "01" + "ba0b0000" + "02000000" + one + two + three + three + two + one + three + three, "LINESTRING(1 2,2 1)"},
	{"PostGIS with height and SRID", "01" + "020000a0" + "e6100000" + "02000000" + one + two + three + two + one + three, "LINESTRING(1 2,2 1)"},
	{"an empty point", "01" + "01000000" + nan + nan, "empty"},
	{"an arc that is straight", "01" + "08000000" + "03000000" + one + one + two + two + three + three, "LINESTRING(1 1,2 2,3 3)"},
	{"half a point", "01" + "01000000" + one + nan, "malformed"},
	{"more points than bytes", "01" + "02000000" + "ffffffff" + one + two, "malformed"},
	{"too deep", strings.Repeat("01"+"07000000"+"01000000", 100) + "01" + "01000000" + one + two, "malformed"},
}

func decode(tb testing.TB, text string) []byte {
	data, err := hex.DecodeString(text)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func TestParse(t *testing.T) {
	for _, c := range cases {
		got := "empty"
		if g, err := ParseWKB(decode(t, c.hex)); err != nil {
			got = "malformed"
		} else if g != nil {
			got = wkt.MarshalString(g)
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestArcRunsThroughItsMiddlePoint(t *testing.T) {
	for middle, want := range map[orb.Point]int{{0.6, 0.8}: 23, {-1, 0}: 68} { // a quarter, and the other three
		if line := appendArc(nil, orb.Point{1, 0}, middle, orb.Point{0, 1}); len(line) != want || (line[0][1] > 0) != (want == 23) {
			t.Errorf("through %v: %d points, from %v", middle, len(line), line[0])
		}
	}
}

// FuzzParse holds that what is read is finite, and reads the same once orb has written it.
func FuzzParse(f *testing.F) {
	for _, c := range cases {
		f.Add(decode(f, c.hex))
	}
	f.Add(orbwkb.MustMarshal(orb.Collection{orb.MultiPoint{{1, 2}, {3, 4}}, orb.Polygon{{{0, 0}, {1, 0}, {0, 1}, {0, 0}}}}))
	f.Fuzz(func(t *testing.T, data []byte) {
		g, err := ParseWKB(data)
		if err != nil || g == nil {
			return
		}
		again, err := ParseWKB(orbwkb.MustMarshal(g, binary.BigEndian))
		if bound := g.Bound(); err != nil || !orb.Equal(g, again) || !Finite(bound.Min) || !Finite(bound.Max) {
			t.Errorf("read %v, and then %v, %v", g, again, err)
		}
	})
}
