package theme

import (
	"fmt"
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

var names = []string{"light", "dark", "mono"}

func TestTextHasContrast(t *testing.T) {
	if got := contrast(rgb(0x767676), rgb(0xffffff)); math.Abs(got-4.54) > 0.01 {
		t.Fatalf("the palest grey that WCAG allows on white has a contrast of %g", got)
	}
	random := rand.New(rand.NewPCG(1, 0))
	for _, name := range names {
		theme := New(name, config.Style{}, 1)
		pairs := [][2]color.NRGBA{
			{theme.Text, theme.Background}, {theme.MutedText, theme.Background}, {theme.Text, theme.Land}, {theme.Text, theme.Sea},
			{theme.Leader, theme.Land}, {theme.Leader, theme.Sea},
		}
		fills := append([]color.NRGBA{theme.Ring, theme.MutedText}, theme.Palette...)
		for range 200 {
			fills = append(fills, rgb(random.Uint32()))
		}
		for _, fill := range fills {
			pairs = append(pairs, [2]color.NRGBA{theme.TextOn(fill), fill})
		}
		for _, pair := range pairs {
			if got := contrast(pair[0], pair[1]); got < 4.5 {
				t.Errorf("%s: %v on %v has a contrast of %.2f", name, pair[0], pair[1], got)
			}
		}
	}
}

// Matrices on linear RGB, from Machado, Oliveira and Fernandes (2009), at full severity.
var visions = map[string][3][3]float64{
	"full":         {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
	"protanopia":   {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
	"deuteranopia": {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}},
	"tritanopia":   {{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}},
}

// seen returns a colour in CIELAB, as a reader with the given vision sees it.
func seen(c color.NRGBA, vision [3][3]float64) (l, a, b float64) {
	apply := func(m [3][3]float64, v [3]float64) (out [3]float64) {
		for i, row := range m {
			out[i] = max(0, row[0]*v[0]+row[1]*v[1]+row[2]*v[2])
		}
		return out
	}
	overWhite := [3][3]float64{{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}}
	xyz := apply(overWhite, apply(vision, [3]float64{linear(c.R), linear(c.G), linear(c.B)}))
	x, y, z := math.Cbrt(xyz[0]), math.Cbrt(xyz[1]), math.Cbrt(xyz[2])
	return 116*y - 16, 500 * (x - y), 200 * (y - z)
}

func TestPalettesAreSafeForColourBlindReaders(t *testing.T) {
	for _, name := range names {
		palette := builtin(name).Palette
		for kind, vision := range visions {
			for i, first := range palette {
				for _, second := range palette[:i] {
					l1, a1, b1 := seen(first, vision)
					l2, a2, b2 := seen(second, vision)
					if difference := math.Hypot(l1-l2, math.Hypot(a1-a2, b1-b2)); difference < 15 {
						t.Errorf("%s, with %s: %x and %x differ by %.1f", name, kind, first, second, difference)
					}
				}
			}
		}
	}
}

func TestNeighboursInADonutDiffer(t *testing.T) {
	for _, name := range names {
		theme := New(name, config.Style{}, 1)
		theme.Pinned["1"] = theme.Palette[0]
		ring := []string{"0"}
		for n := 2; n < 40; n++ {
			ring = append(ring, fmt.Sprint(n-1))
			colors := theme.Tints().Around(ring, func(i int) bool { return i%3 == 2 }, func(int, int) bool { return false })
			for i, c := range colors {
				if c == colors[(i+1)%n] || colors[1] != theme.Palette[0] {
					t.Fatalf("%s: sector %d of %v", name, i, colors)
				}
			}
		}
	}
}

func TestANewValueLeavesOtherColoursAlone(t *testing.T) {
	theme := New("light", config.Style{}, 1)
	counts := map[string]Category{"north": {Rows: 9}, "south": {Rows: 7}, "east": {Rows: 5}}
	before, _ := theme.Tints().Categories(counts, nil)
	for i := range 20 {
		counts[fmt.Sprint("new", i)] = Category{Rows: 1}
		for value, c := range before {
			if after, _ := theme.Tints().Categories(counts, nil); after[value] != c {
				t.Fatalf("%s went from %v to %v", value, c, after)
			}
		}
	}
}
