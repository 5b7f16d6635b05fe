package streets

import (
	"context"
	"hash"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// A name is a named feature of a tile.
type name struct {
	kind      basemap.NameKind
	spellings []string
	weight    float64
	anchor    *point
	shapes    []shape
}

// ReadNames makes the source keep the names in its tiles, in a language where they have it. It must
// be called before the source is used. Fingerprints then cover the fonts that the names need,
// by way of hashFonts.
func (s *Source) ReadNames(in language.Tag, hashFonts func(h hash.Hash, text string)) {
	s.tiles.speller, s.hashFonts = newSpeller(in), hashFonts
}

// readNames follows the reading of the tile's shapes, among which it finds those of parks and waters.
func (t *tile) readNames(layers []mvt.Layer, known *schema, s *speller) error {
	for _, layer := range layers {
		rule := known.names[layer.Name]
		if rule == nil {
			continue
		}
		err := layer.Each(func(f *mvt.Feature) error {
			if kind := rule(f); kind != basemap.Unnamed {
				return t.addName(f, name{kind: kind, spellings: s.spellings(f), weight: weight(f)}, float32(layer.Extent))
			}
			return nil
		})
		if err != nil {
			return damagedTile(err)
		}
	}
	return nil
}

func (t *tile) addName(f *mvt.Feature, n name, extent float32) (err error) {
	if len(n.spellings) == 0 {
		return nil
	}
	if f.Type == mvt.Points {
		err = f.Paths(func(path []mvt.Point) { n.anchor = &point{float32(path[0].X) / extent, 1 - float32(path[0].Y)/extent} })
	} else {
		err = t.add(f, &n.shapes, extent)
	}
	if class := drawnAs(n.kind); n.anchor != nil && class != "" {
		if n.shapes = t.areaAround(n.anchor.wide(), class); n.shapes == nil {
			return err // a fountain, or a yard that the map does not show
		}
	}
	t.names = append(t.names, n)
	return err
}

// areaAround returns the area that a label's point stands for: of those that hold it, the one whose
// middle is nearest. A park holds lawns and gardens that have points of their own.
func (t *tile) areaAround(at orb.Point, class basemap.Class) (found []shape) {
	nearest := math.Inf(1)
	for _, s := range t.shapes[rankOf(class)] {
		if !s.area || !s.bound().Contains(at) {
			continue
		}
		var ring orb.Ring
		for _, p := range t.points[t.paths[s.paths.from].from:t.paths[s.paths.from].to] {
			ring = append(ring, p.wide())
		}
		if distance := planar.Distance(at, s.bound().Center()); distance < nearest && planar.RingContains(ring, at) {
			found, nearest = []shape{s}, distance
		}
	}
	return found
}

// drawnAs returns the class that must be drawn for a kind of name to make sense, if there is one.
func drawnAs(kind basemap.NameKind) basemap.Class {
	switch kind {
	case basemap.RiverName, basemap.WaterName:
		return basemap.Water
	case basemap.ParkName:
		return basemap.Green
	case basemap.MainStreetName:
		return basemap.MajorRoad
	case basemap.StreetName:
		return basemap.MediumRoad
	case basemap.SideStreetName:
		return basemap.MinorRoad
	}
	return ""
}

// isNamedAt reports whether a kind of name helps at a scale, in metres to the millimetre.
func isNamedAt(kind basemap.NameKind, scale float64) bool {
	switch kind {
	case basemap.CountryName, basemap.RegionName:
		return scale >= 500
	case basemap.CityName: // a closer view lies wholly inside the city
		return scale >= 45
	case basemap.DistrictName, basemap.StreetName:
		return scale <= 120
	case basemap.SideStreetName:
		return scale <= 35
	case basemap.MainStreetName:
		return scale <= 250
	case basemap.ParkName:
		return scale <= ranks[rankOf(basemap.Green)].until
	}
	return true
}

// Names returns what the tiles name in a view, and whether the view has tiles at all. The pieces of a
// street, a river or a park make one name, whichever tiles they lie in.
func (s *Source) Names(ctx context.Context, view basemap.View) (all basemap.Names, covered bool, err error) {
	v := newTileView(view.View, s.radius)
	m, err := s.mosaic(ctx, v)
	if err != nil {
		return all, false, err
	}
	var names []basemap.Name
	var water basemap.Shapes
	for _, p := range m.pieces {
		p.box = p.known // beyond it the streets may not be drawn
		t := newTracer(v, p, view.Tolerance())
		t.trace(&water, p.tile.shapes[rankOf(basemap.Water)], rank{})
		for _, n := range p.tile.names {
			if !isNamedAt(n.kind, v.scale) {
				continue
			}
			if traced, inView := t.traceName(n); inView {
				names = append(names, traced)
			}
		}
	}
	return basemap.Names{List: merge(names), Water: water.Areas}, v.coverage(m).covered > 0, nil
}

func (t *tracer) traceName(n name) (traced basemap.Name, inView bool) {
	traced = basemap.Name{Kind: n.kind, Spellings: n.spellings, Weight: n.weight}
	if n.anchor != nil {
		traced.Anchor = new(t.exactly(n.anchor.wide()))
		if !t.lineBox.Contains(n.anchor.wide()) || math.Hypot(traced.Anchor[0], traced.Anchor[1]) > 1 {
			return traced, false
		}
	}
	t.trace(&traced.Shapes, n.shapes, rank{})
	return traced, traced.Anchor != nil || len(traced.Lines)+len(traced.Areas) > 0
}

// merge unites the lines that have one name, and likewise the areas. A street whose class changes
// on the way counts as its greatest part.
func merge(pieces []basemap.Name) (names []basemap.Name) {
	type key struct {
		text          string
		street, lines bool
	}
	index := map[key]int{}
	for _, p := range pieces {
		k := key{p.Spellings[0], drawnAs(p.Kind) != basemap.Water && len(p.Lines) > 0, len(p.Lines) > 0}
		i, known := index[k]
		switch {
		case p.Anchor != nil:
			names = append(names, p)
		case !known:
			index[k], names = len(names), append(names, p)
		default:
			n := &names[i]
			n.Kind, n.Lines, n.Areas = min(n.Kind, p.Kind), append(n.Lines, p.Lines...), append(n.Areas, p.Areas...)
		}
	}
	return names
}

// letters returns those of the names' characters that an installed font may have to supply.
func (m mosaic) letters() string {
	var letters []rune
	for _, p := range m.pieces {
		for _, n := range p.tile.names {
			for _, r := range strings.Join(n.spellings, "") {
				if r > 0xff {
					letters = append(letters, r)
				}
			}
		}
	}
	slices.Sort(letters)
	return string(slices.Compact(letters))
}
