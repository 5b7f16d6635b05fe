package underlay

import (
	"context"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Naming is what a map could name in a view.
type Naming struct {
	basemap.Names
	Closed []orb.Ring // the ground of filled places, which stays bare
	Looks  theme.Names
}

// Credits returns those that are owed for the names that have been set.
func (n Naming) Credits(set []scene.Text) (credits []string) {
	for _, name := range n.List {
		if name.Credit != "" && !slices.Contains(credits, name.Credit) &&
			slices.ContainsFunc(set, func(t scene.Text) bool { return t.Content == name.Spellings[0] }) {
			credits = append(credits, name.Credit)
		}
	}
	return credits
}

// builtinNames lists what the built-in map names.
var builtinNames = []func(surroundings) []basemap.Name{countryNames, regionNames, townNames, graticuleNames}

// Names returns the names of the street map, or where there is none, those of the built-in map in a
// language. They leave out the places that have rows.
func (m Map) Names(ctx context.Context, v View, language string, subjects []*territory.Place) (Naming, error) {
	source := m.Sources[0]
	if tiles, ok := source.(*Tiles); ok {
		names, covered, err := tiles.Names(ctx, v.traced())
		if covered || err != nil {
			return Naming{Names: names, Looks: m.NameLooks.On(m.Theme)}, err
		}
		source = tiles.under
	}
	const widest = 4500e3 // metres; a reader knows the continents by their shapes
	if source == (basemap.Blank{}) || v.ShowsWorld() || v.Scale() > widest {
		return Naming{}, nil
	}
	naming := Naming{Looks: m.NameLooks.On(m.themeFor(v))}
	around := m.surroundings(v, language, subjects)
	if m.hasOwnShore(v) { // no border is drawn
		around.countries = nil
	}
	for _, names := range builtinNames {
		naming.List = append(naming.List, names(around)...)
	}
	if len(naming.List) > 0 {
		naming.Water = around.rough.Lakes()
		traced := v.traced()
		for _, place := range subjects {
			naming.Closed = append(naming.Closed, m.Outlines.area(place, traced).Areas...)
		}
		// The name of a town on that ground would be pushed off it, to where the town is not.
		closed := maskOf(naming.Closed)
		naming.List = slices.DeleteFunc(naming.List, func(n basemap.Name) bool { return isHidden(n, closed) })
	}
	return naming, nil
}

// Veiled returns a name whose halo suits the paler map outside a tile.
func (m Map) Veiled(name scene.Text) scene.Text {
	name.Halo = (&tileCut{paper: m.Theme.Paper, share: veilShare}).pale(name.Halo)
	return name
}

// roughness is how far the outline of a named place may stray, in millimetres. Names keep further
// than that from borders.
const roughness = 0.7

// surroundings is what the built-in map shows around a figure's subject.
type surroundings struct {
	View
	rough     basemap.View
	outlines  *Outlines
	language  string
	shown     map[*territory.Place]bool // the subjects, and the places that they are parts of
	countries []*territory.Place        // that may be in view
}

func (m Map) surroundings(v View, language string, subjects []*territory.Place) surroundings {
	s := surroundings{
		View: v, rough: basemap.NewView(v.View, roughness/v.Disk.Radius), outlines: m.Outlines,
		language: language, shown: map[*territory.Place]bool{},
	}
	for _, place := range subjects {
		s.shown[place], s.shown[place.Country] = true, true
	}
	const closest = 25e3 // metres; a closer view has no borders
	if v.Scale() >= closest {
		s.countries = s.inView(regionsOf()[nil], 0.07)
	}
	return s
}

// regionsOf has the regions of each country, and under nil the countries.
var regionsOf = sync.OnceValue(func() map[*territory.Place][]*territory.Place {
	regions := map[*territory.Place][]*territory.Place{}
	for _, place := range slices.Concat(territory.Countries(), territory.Regions(nil)) {
		regions[place.Country] = append(regions[place.Country], place)
	}
	return regions
})

// inView returns the places whose main parts may span some share of the view's radius.
func (s surroundings) inView(places []*territory.Place, least float64) (kept []*territory.Place) {
	view := s.Bound()
	for _, p := range places {
		b := sheet.Shift(p.Bound, 360*math.Round((view.Center()[0]-p.Bound.Center()[0])/360))
		if b.Intersects(view) && extent(clip.Bound(b, view)) > least*s.Scale() {
			kept = append(kept, p)
		}
	}
	return kept
}

// areas returns what is in view of a place. Figures of like scale share one sketch of it.
func (s surroundings) areas(place *territory.Place) []orb.Ring {
	type sketchKey struct {
		place *territory.Place
		step  float64
	}
	degrees := 2 * roughness * s.Scale() / s.Disk.Radius / metresPerDegree
	key := sketchKey{place, math.Exp2(math.Floor(math.Log2(degrees)))}
	sketch := s.outlines.prepared(key, func() outline {
		return basemap.NewLayer(place.Sketch(key.step), false).Packed(territory.StepsPerDegree)
	})
	return sketch.In(s.rough).Areas
}

// names returns those of the places that are in view, and are not the figure's subject.
func (s surroundings) names(kind basemap.NameKind, places []*territory.Place) (names []basemap.Name) {
	for _, place := range places {
		if s.shown[place] {
			continue
		}
		if areas := s.areas(place); len(areas) > 0 {
			spellings := []string{gazetteer.Name(place, s.language), gazetteer.Name(place, "en")}
			names = append(names, basemap.Name{Kind: kind, Spellings: spellings, Shapes: basemap.Shapes{Areas: areas}})
		}
	}
	return names
}

// countryNames leaves out a country that fills the view, or has no neighbour in a close one. Its regions
// and towns say more.
func countryNames(s surroundings) []basemap.Name {
	if len(s.countries) == 1 && s.Scale() < townView {
		return nil
	}
	return slices.DeleteFunc(s.names(basemap.CountryName, s.countries), func(n basemap.Name) bool {
		return s.Scale() < regionalView && n.Area() > 0.8*math.Pi
	})
}

// The radii in metres up to which regions are named, and towns.
const regionalView, townView = 1200e3, 100e3

// regionNames names the regions of countries that are too large for the view, if their borders are drawn.
func regionNames(s surroundings) (names []basemap.Name) {
	if len(s.Fills) > 0 && s.Fills[0].Place.Kind != territory.Custom { // then only the fills have borders
		var drawn []*territory.Place
		for _, fill := range s.Fills {
			if fill.Place.Kind == territory.Region {
				drawn = append(drawn, fill.Place)
			}
		}
		return s.names(basemap.RegionName, drawn)
	}
	for _, country := range s.countries {
		if s.Scale() < regionalView && extent(country.Bound) > 3*s.Scale() {
			names = append(names, s.names(basemap.RegionName, s.inView(regionsOf()[country], 0.25))...)
		}
	}
	return names
}

// townNames gives some bearings in a view so close that the map has little else to show.
func townNames(s surroundings) (names []basemap.Name) {
	const few, city, spread = 14, 250_000, 800 // towns, people and metres
	if s.Scale() > townView {
		return nil
	}
	for _, town := range territory.LargestTowns(s.Bound(), few) {
		if !isSettable(town) {
			continue
		}
		n := basemap.Name{
			Kind: basemap.TownName, Spellings: []string{town.Name}, Weight: float64(town.Population()),
			Anchor: new(s.Project(town.Anchor)), Spread: spread / s.Scale(), Credit: town.Credit(),
		}
		if n.Weight >= city {
			n.Kind = basemap.CityName
		}
		names = append(names, n)
	}
	return names
}

// isSettable rules out the few towns with Arabic letters in their names. Those need a system font, which the fingerprint does not cover.
func isSettable(town *territory.Place) bool {
	return !strings.ContainsFunc(town.Name, func(r rune) bool { return '\u0600' <= r && r <= '\u06ff' })
}

const metresPerDegree = projection.EarthRadius * math.Pi / 180

// extent returns the side in metres of a square as large as a box of longitudes and latitudes.
func extent(b orb.Bound) float64 {
	return metresPerDegree * math.Sqrt((b.Max[0]-b.Min[0])*math.Cos(b.Center()[1]*math.Pi/180)*(b.Max[1]-b.Min[1]))
}

// BuiltinNames returns as one text all that the built-in map may name in a language, so that a
// fingerprint can cover its fonts. English needs none but the embedded one.
func BuiltinNames(language string) string {
	if language == "" {
		return ""
	}
	var text strings.Builder
	for _, place := range slices.Concat(territory.Countries(), territory.Regions(nil)) {
		text.WriteString(gazetteer.Name(place, language))
	}
	return text.String()
}
