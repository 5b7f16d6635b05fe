package mapnames

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"
	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

const radius = 80

// newSheet returns an empty disk about the origin.
func newSheet(t *testing.T) Sheet {
	fonts, err := typeset.Load(nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	light := theme.New(config.ThemeLight, config.Style{}, 1)
	return Sheet{
		Disk: scene.Disk{Radius: radius}, Setter: &lettering.Setter{Fonts: fonts, Locale: new(locale.Locale)},
		Looks: theme.NewNames(config.ThemeLight, config.MapNameStyle{}, theme.Streets{}, lettering.MinSize).On(&light),
	}
}

// ink returns the points of a text's outlines.
func ink(text scene.Text) (points []orb.Point) {
	for _, line := range text.Lines {
		for _, p := range line.Path().Coords() {
			points = append(points, orb.Point{p.X, p.Y})
		}
	}
	return points
}

func winding(random *rand.Rand) (line orb.LineString) {
	at, heading, bend := scene.Polar(canvas.Point{}, random.Float64(), 7*random.Float64()), 7*random.Float64(), 0.3*(random.Float64()-0.5)
	for range 20 {
		line = append(line, orb.Point{at.X, at.Y})
		at, heading = scene.Polar(at, 0.04, heading), heading+bend
	}
	return line
}

func TestNamesFollowTheirLinesUprightAndTouchNothing(t *testing.T) {
	random, sheet := rand.New(rand.NewPCG(1, 2)), newSheet(t)
	for i := range 40 {
		dot := scene.Polar(canvas.Point{}, radius*random.Float64(), 7*random.Float64())
		if sheet.Taken = append(sheet.Taken, scene.Stroke{From: dot, To: dot, Radius: 1.2}); i < 12 {
			sheet.Taken = append(sheet.Taken, scene.Stroke{From: dot, To: dot.Norm(radius), Radius: 0.1})
		}
	}
	var names []basemap.Name
	lines := map[string]orb.LineString{}
	for i := range 120 {
		n := basemap.Name{Kind: basemap.DistrictName, Spellings: []string{fmt.Sprint("Ågypt ", i)}}
		if line := winding(random); i%4 == 0 {
			n.Anchor = &line[0]
		} else {
			n.Kind, n.Lines, lines[n.Spellings[0]] = basemap.MainStreetName, []orb.LineString{line}, line
		}
		names = append(names, n)
	}
	texts, quarters, curved := sheet.Place(names), map[bool]int{}, 0
	taken := sheet.Taken
	for _, text := range texts {
		points := ink(text)
		wantClear(t, text, points, taken)
		for i := 0; i < len(points); i += 8 {
			p := canvas.Point{X: points[i][0], Y: points[i][1]}
			taken = append(taken, scene.Stroke{From: p, To: p, Radius: text.HaloWidth})
		}
		if street, set := lines[text.Content], text.Lines[0]; street != nil {
			wantAlong(t, set, street)
			if quarters[set.Angle > 0]++; set.Radius != 0 {
				curved++
			}
		}
	}
	if len(texts) < 25 || quarters[true] < 3 || quarters[false] < 3 || curved < 3 {
		t.Errorf("%d names, of which %d rise, %d fall and %d are curved; want more", len(texts), quarters[true], quarters[false], curved)
	}
}

func wantClear(t *testing.T, text scene.Text, points []orb.Point, taken []scene.Stroke) {
	t.Helper()
	for _, p := range points {
		room := radius - math.Hypot(p[0], p[1])
		for _, s := range taken {
			room = min(room, planar.DistanceFromSegment(orb.Point{s.From.X, s.From.Y}, orb.Point{s.To.X, s.To.Y}, p)-s.Radius)
		}
		if room < text.HaloWidth {
			t.Fatalf("%s has only %.2f mm of room at %v", text.Content, room, p)
		}
	}
}

func wantAlong(t *testing.T, set scene.Line, street orb.LineString) {
	t.Helper()
	for _, x := range []float64{-0.5, 0, 0.5} {
		at, angle := set.At(x * set.Width)
		at = scene.Polar(at, 0.3*set.Size, angle+math.Pi/2)
		if off := radius * planar.DistanceFrom(street, orb.Point{at.X / radius, at.Y / radius}); off > 0.4*set.Size || math.Cos(angle) < -0.2 {
			t.Errorf("%s is %.1f mm off its street, at an angle of %.1f", set.Text, off, angle)
		}
	}
}

func box(x0, y0, x1, y1 float64) []orb.Ring {
	return []orb.Ring{orb.Bound{Min: orb.Point{x0, y0}, Max: orb.Point{x1, y1}}.ToRing()}
}

func TestACountrysNameStaysOnItsOpenLand(t *testing.T) {
	sheet := newSheet(t)
	sheet.Water, sheet.Closed = box(-0.6, -0.3, 0.6, 0.05), box(-0.6, 0.05, 0.1, 0.3)
	texts := sheet.Place([]basemap.Name{
		{Kind: basemap.CountryName, Spellings: []string{"Ruritania"}, Shapes: basemap.Shapes{Areas: box(-0.6, -0.3, 0.6, 0.3)}},
		{Kind: basemap.CountryName, Spellings: []string{"Liechtenstein"}, Shapes: basemap.Shapes{Areas: box(0, -0.9, 0.1, -0.4)}},
	})
	if len(texts) != 1 || texts[0].Lines[0].Text != "RURITANIA" {
		t.Fatalf("got %d names, want Ruritania alone, in capitals", len(texts))
	}
	for _, p := range ink(texts[0]) {
		if !box(0.1, 0.04, 0.6, 0.3)[0].Bound().Contains(orb.Point{p[0] / radius, p[1] / radius}) {
			t.Fatalf("the name reaches %v", p)
		}
	}
}

func TestTheMoreImportantNameGetsTheRoom(t *testing.T) {
	line := basemap.Shapes{Lines: []orb.LineString{{{0, 0}, {0.2, 0}}}}
	texts := newSheet(t).Place([]basemap.Name{
		{Kind: basemap.SideStreetName, Spellings: []string{"Mews Lane"}, Shapes: line},
		{Kind: basemap.MainStreetName, Spellings: []string{"High Road"}, Shapes: line},
	})
	if len(texts) != 1 || texts[0].Content != "High Road" {
		t.Errorf("got %d names, want High Road alone", len(texts))
	}
}

func TestARiversNameIsOnTheWaterOnlyIfThatIsWide(t *testing.T) {
	for width, onWater := range map[float64]bool{0.004: false, 0.06: true} {
		sheet := newSheet(t)
		sheet.Water = box(-1, -width/2, 1, width/2)
		river := basemap.Name{Kind: basemap.RiverName, Spellings: []string{"Arno"}, Shapes: basemap.Shapes{Lines: []orb.LineString{{{1, 0}, {-1, 0}}}}}
		text := sheet.Place([]basemap.Name{river})[0]
		if got := text.Lines[0].Middle.Y < 0; got != onWater || text.Halo != sheet.Looks.Text(basemap.RiverName, onWater).Halo {
			t.Errorf("width %v: the name is at %v, with the halo %v", width, text.Lines[0].Middle, text.Halo)
		}
	}
}

func TestCapitalsFollowTheNamesLanguage(t *testing.T) {
	for name, want := range map[string]string{"Πλάκα": "ΠΛΑΚΑ", "Cihangir Çıkmazı": "CİHANGİR ÇIKMAZI", "Mitte": "MITTE"} {
		if got := capitals(name, language.Und); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
