// Package streets makes a street map from vector tiles.
//
// A view becomes boxes of Web Mercator's world (view.go), and that a mosaic of pieces, each a box
// and the tile to draw it from (mosaic.go). Tiles are decoded and classed once, and kept for other
// figures (store.go). A tracer then takes each piece's shapes to the disk (trace.go).
package streets

import (
	"context"
	"fmt"
	"hash"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/clip"
	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset"
)

// A Source is a [basemap.Source] that draws a tileset.
type Source struct {
	set    *tileset.Set
	tiles  *store
	under  basemap.Source
	radius float64

	hashFonts func(h hash.Hash, text string) // nil unless names are read

	mu         sync.Mutex // guards the result of findLimit
	limitFound bool
	dataLimit  *orb.Bound
}

// New returns the source of a tileset, which shows under wherever it has no tiles. Zoom and detail are
// chosen for a disk of about the given radius in millimetres, so that they do not depend on a
// figure's labels.
func New(set *tileset.Set, under basemap.Source, radius float64) (*Source, error) {
	tiles, err := newStore(set)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", set.Name, err)
	}
	return &Source{set: set, tiles: tiles, under: under, radius: radius}, nil
}

func (s *Source) limit(ctx context.Context) (*orb.Bound, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	var err error
	if !s.limitFound {
		s.dataLimit, err = s.findLimit(ctx)
		s.limitFound = err == nil
	}
	return s.dataLimit, err
}

// The warnings name no file, since a figure's files do not depend on where its tiles came from.
const (
	noTiles      = "--basemap has no tiles for this figure; use a tileset that covers it, at this zoom"
	missingTiles = "--basemap has tiles for only part of this figure; use a tileset that covers more"
	emptyTiles   = "--basemap has nothing to draw in this figure; if the land is not bare, use tiles in the Protomaps, OpenMapTiles, Shortbread or Mapbox Streets schema"
	coarserTiles = "--basemap lacks some of this figure's tiles, so part of it is drawn from coarser ones"
)

// Content implements [basemap.Source].
func (s *Source) Content(ctx context.Context, view basemap.View) (basemap.Content, error) {
	v := newTileView(view.View, s.radius)
	m, err := s.mosaic(ctx, v)
	if err != nil {
		return basemap.Content{}, err
	}
	cover := v.coverage(m)
	whole := cover.missing+cover.beyond == 0
	content := basemap.Content{Ground: basemap.Covered}
	if !whole {
		if content, err = s.under.Content(ctx, view); err != nil {
			return basemap.Content{}, err
		}
		if content.Credit == "" { // it has no map here either
			content = basemap.Content{Ground: basemap.NoData, Features: []basemap.Feature{s.hatch()}}
		} else {
			for i, p := range m.pieces { // the tiles' stray roads and partial coasts would spoil the map beneath
				m.pieces[i].box = p.known
			}
		}
	}
	if cover.covered == 0 {
		content.Warnings = append(content.Warnings, noTiles)
		return content, nil
	}
	features := m.features(v, view.Tolerance(), !whole)
	switch {
	case 100*cover.missing > cover.covered: // more than a sliver at the rim
		content.Warnings = append(content.Warnings, missingTiles)
	case m.coarser:
		content.Warnings = append(content.Warnings, coarserTiles)
	case !slices.ContainsFunc(features, isDrawn): // one layer's name can make unknown tiles look like a known schema
		content.Warnings = append(content.Warnings, emptyTiles)
	}
	content.Features = append(content.Features, features...)
	if content.Credit != "" {
		content.Credit += ", "
	}
	content.Credit += credit(s.set.Attribution, m.schemaCredit())
	if owed := m.layerCredit(v); owed != "" {
		content.Credit += ", " + owed
	}
	return content, nil
}

func isDrawn(f basemap.Feature) bool {
	return f.Class != basemap.Covered && len(f.Areas)+len(f.Lines) > 0
}

// features returns the mosaic's shapes, with all those of a class together: one fill shows no seams.
func (m mosaic) features(v tileView, tolerance float64, withGround bool) []basemap.Feature {
	ground := basemap.Feature{Class: basemap.Covered}
	features := make([]basemap.Feature, len(ranks))
	for _, p := range m.pieces {
		t := newTracer(v, p, tolerance)
		if withGround {
			t.addGround(&ground.Shapes)
		}
		for i, r := range ranks {
			if features[i].Class = r.class; v.scale <= r.until {
				t.trace(&features[i].Shapes, p.tile.shapes[i], r)
			}
		}
	}
	// Casings lie under all streets, so that junctions are open. Motorways cross on bridges.
	first, motorway := rankOf(basemap.ServiceRoad), rankOf(basemap.Motorway)
	return slices.Concat([]basemap.Feature{ground}, features[:first],
		casings(features[first:motorway]...), features[first:motorway], casings(features[motorway]), features[motorway:])
}

func casings(roads ...basemap.Feature) (edges []basemap.Feature) {
	for _, road := range roads {
		edges = append(edges, basemap.Feature{Class: road.Class.Casing(), Shapes: road.Shapes})
	}
	return edges
}

func (m mosaic) schemaCredit() string {
	for _, p := range m.pieces {
		if p.tile.schema != nil {
			return p.tile.schema.Credit
		}
	}
	return ""
}

// layerCredit returns the attribution for a layer with a licence of its own, if that is drawn at the view's scale.
func (m mosaic) layerCredit(v tileView) string {
	for _, p := range m.pieces {
		for i, owed := range p.tile.credits {
			if owed != "" && v.scale <= ranks[i].until {
				return owed
			}
		}
	}
	return ""
}

// hatch returns diagonal lines across the disk, which tell unknown ground from empty land.
func (s *Source) hatch() basemap.Feature {
	const spacing = 1.6 // millimetres
	f, step := basemap.Feature{Class: basemap.NoData}, math.Sqrt2*spacing/s.radius
	for y := -math.Sqrt2; y < math.Sqrt2; y += step {
		f.Lines = clip.AppendLine(f.Lines, clip.Circle{Radius: 1}, []orb.Point{{-1, y - 1}, {1, y + 1}})
	}
	return f
}

// Fingerprint implements [basemap.Source]. It covers the tiles in view by their content, so a new
// archive, or the same tiles from elsewhere, redraws only the figures whose tiles differ.
func (s *Source) Fingerprint(ctx context.Context, h hash.Hash, view func() basemap.View) error {
	m, err := s.mosaic(ctx, newTileView(view().View, s.radius))
	if err != nil {
		return err
	}
	fmt.Fprintf(h, "tiles %q %t\n", credit(s.set.Attribution, m.schemaCredit()), m.coarser)
	for _, p := range m.pieces {
		fmt.Fprintf(h, "%v %v %x\n", p.cell, p.known, p.tile.sum)
	}
	if s.hashFonts != nil {
		s.hashFonts(h, m.letters())
	}
	return s.under.Fingerprint(ctx, h, view)
}
