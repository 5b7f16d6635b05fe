package mvt

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

func sample() []byte {
	return tiletest.Tile(
		tiletest.Feature{Layer: "roads", Geometry: orb.MultiLineString{{{-5, 0}, {10, 20}}, {{7, 7}, {8, 9}, {4200, 9}}},
			Tags: map[string]any{"a": "path", "b": true, "c": -3}},
		tiletest.Feature{Layer: "water", Geometry: tiletest.Square(1, 3), Tags: map[string]any{"a": 2.5, "b": uint(7), "c": float32(0.1)}},
	)
}

func describe(tile []byte) (string, error) {
	layers, err := Layers(tile)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	for _, layer := range layers {
		err := layer.Each(func(f *Feature) error {
			fmt.Fprint(&text, layer.Name, "/", layer.Extent, f.Type, []string{f.Tag("a"), f.Tag("b"), f.Tag("c")})
			return f.Paths(func(path []Point) { fmt.Fprint(&text, path) })
		})
		if err != nil {
			return "", err
		}
	}
	return text.String(), nil
}

func TestReadsWhatOrbWrites(t *testing.T) {
	const want = "roads/4096 2 [path true -3][{-5 0} {10 20}][{7 7} {8 9} {4200 9}]" + "water/4096 3 [2.5 7 0.1][{1 1} {3 1} {3 3} {1 3}]"
	if got, err := describe(sample()); got != want || err != nil {
		t.Errorf("got %q, %v\nwant %q", got, err, want)
	}
}

// layerWith returns a tile with one layer, "l", that has an extent of 64 and one feature.
func layerWith(feature string) []byte {
	layer := "\x0a\x01l\x28\x40\x12" + string(rune(len(feature))) + feature
	return []byte("\x1a" + string(rune(len(layer))) + layer)
}

func TestOddFeatures(t *testing.T) {
	for name, test := range map[string]struct{ feature, want string }{
		"an unknown type":            {"\x18\x09\x22\x03\x09\x02\x04", "l/64 0 [  ][{1 2}]"},
		"a closed line of version 1": {"\x18\x02\x22\x07\x09\x02\x04\x0a\x02\x02\x0f", "[{1 2} {2 3} {1 2}]"},
		"a geometry not packed":      {"\x18\x01\x20\x09\x20\x02\x20\x04", "[{1 2}]"},
		"a geometry in two parts":    {"\x22\x03\x09\x02\x04\x18\x02\x22\x03\x0a\x02\x02", "2 [  ][{1 2} {2 3}]"},
		"a tag with no table":        {"\x12\x02\x00\x00", `layer "l", feature 1: a tag is not in`},
		"a line with no start":       {"\x18\x02\x22\x03\x0a\x02\x04", "out of place"},
		"a count of 500 million":     {"\x18\x02\x22\x05\xf9\xff\xff\xff\x0f", "cut short"},
	} {
		if got := fmt.Sprint(describe(layerWith(test.feature))); !strings.Contains(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestOtherBytesAreNoEmptyTile(t *testing.T) {
	for _, tile := range [][]byte{make([]byte, 100), append(sample(), 0, 0), []byte("hi")} {
		if _, err := Layers(tile); err == nil {
			t.Errorf("%q is read", tile)
		}
	}
}

func FuzzTile(f *testing.F) {
	f.Add(sample())
	f.Fuzz(func(t *testing.T, tile []byte) {
		layers, _ := Layers(tile)
		points := 0
		for _, layer := range layers {
			_ = layer.Each(func(f *Feature) error { return f.Paths(func(path []Point) { points += len(path) }) })
		}
		if points > len(tile) {
			t.Errorf("%d bytes gave %d points", len(tile), points)
		}
	})
}
