// Package underlay draws what lies under the dots: the content of the map's sources, in the
// theme's colours.
package underlay

import (
	"context"
	"hash"
	"image/color"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// tolerance is how far a simplified line may stray, in millimetres: less than its own width.
const tolerance = 0.1

// Map is the map of one job.
type Map struct {
	Sources  []basemap.Source // from back to front
	Theme    *theme.Theme
	Streets  theme.Streets
	Outlines *Outlines

	NameLooks *theme.Names // nil if the map has no names
}

// View is the part of the map that one figure shows, and its place on the page.
type View struct {
	projection.View
	Disk   scene.Disk
	Tile   *maptile.Tile // if the figure is one
	Fills  []Fill        // from back to front
	Routes []Route       // likewise

	// The subject of the figure, if it is an area or lines.
	Area      *territory.Place
	Lines     orb.MultiLineString
	LineColor color.NRGBA // clear unless the lines have their own

	Graticule    Graticule // for a map that has nothing else
	NoAntarctica bool
	Within       float64 // see [basemap.View]
}

func (v View) traced() basemap.View {
	view := basemap.NewView(v.View, tolerance/v.Disk.Radius)
	view.NoAntarctica, view.Within = v.NoAntarctica, v.Within
	return view
}

// Drawing is the map of one figure.
type Drawing struct {
	scene.Group
	Routes   scene.Group // a part of it
	Credits  []string    // owed for what is shown
	Warnings []string
}

// Draw returns the map in a view.
func (m Map) Draw(ctx context.Context, v View) (Drawing, error) {
	var drawing Drawing
	features, streets := 0, false
	p, view := painter{disk: v.Disk}, v.traced()
	var over []basemap.Feature
	m.Theme = m.themeFor(v)
	for _, source := range m.Sources {
		content, err := source.Content(ctx, view)
		if err != nil {
			return Drawing{}, err
		}
		if content.Credit == basemap.Credit && m.hasOwnShore(v) {
			content = basemap.Content{Ground: basemap.Uncharted}
		}
		if content.Ground != "" {
			p.ground(m.groundColor(content.Ground))
		}
		if streets {
			content.Features = outlinedOnly(content.Features)
		}
		streets = streets || slices.ContainsFunc(content.Features, func(f basemap.Feature) bool { return f.Class == basemap.Covered })
		under, above := aroundPlaces(content.Features, v)
		for _, feature := range under {
			m.drawFeature(&p, v, feature)
		}
		over = append(over, above...)
		features += len(content.Features)
		if content.Credit != "" {
			drawing.Credits = append(drawing.Credits, content.Credit)
		}
		drawing.Warnings = append(drawing.Warnings, content.Warnings...)
	}
	m.drawGraticule(&p, v.Graticule)
	subject := m.subjectIn(v)
	p.items = m.recede(p.items, v.Disk, subject.Areas) // but not the fills, whose colours mean something
	places, builtin := m.drawPlaces(&p, v, over, streets)
	if len(subject.Lines) > 0 {
		p.items, places = append(p.items, m.outlineSubject(v, subject)), places+1
		builtin = builtin || v.Area != nil && v.Area.Kind != territory.Custom
	}
	if builtin && !strings.Contains(strings.Join(drawing.Credits, ""), basemap.Credit) {
		drawing.Credits = append(drawing.Credits, basemap.Credit)
	}
	if drawing.Routes = m.drawRoutes(v); len(drawing.Routes.Items) > 0 {
		p.items = append(p.items, drawing.Routes)
	}
	if m.bare(v.View, features+places) && len(drawing.Warnings) == 0 {
		drawing.Warnings = append(drawing.Warnings, noMap)
	}
	if v.Tile != nil {
		m.veil(&p, v.Outline(*v.Tile))
	}
	drawing.Group = scene.Group{ID: "basemap", Items: p.items}
	return drawing, nil
}

// themeFor returns the theme of a view's map, which recedes behind filled places.
func (m Map) themeFor(v View) *theme.Theme {
	if len(v.Fills) == 0 {
		return m.Theme
	}
	kind := v.Fills[0].Place.Kind
	return m.Theme.Receded(kind == territory.Region || kind == territory.Subregion || kind == territory.County)
}

// outlinedOnly turns a layer's areas into lines, unless the user filled them. The theme's fill would
// hide the streets under it.
func outlinedOnly(features []basemap.Feature) []basemap.Feature {
	features = slices.Clone(features)
	for i, f := range features {
		if f.Class == basemap.LayerArea && (f.Style == nil || f.Style.Fill == nil) {
			features[i].Class, features[i].Areas = basemap.LayerLine, nil
		}
	}
	return features
}

const noMap = "there is no map under the dots, as the built-in one has no detail at this scale; " +
	"add streets with --basemap " + tileset.Public + " (which uses the network), or ask for a plain disk with --basemap none"

// CloseView is the radius in metres under which a map of one colour looks like a missing one.
const CloseView = 150e3

// bare reports whether a figure lacks a map that its user would expect. A wide view of open sea or
// desert is a true map, though it has one colour.
func (m Map) bare(view projection.View, features int) bool {
	return features == 0 && view.Scale() < CloseView && m.Sources[0] != basemap.Blank{}
}

// Fingerprint writes to h all that the map in a view depends on, apart from the settings.
func (m Map) Fingerprint(ctx context.Context, h hash.Hash, viewOf func() View) error {
	for _, source := range m.Sources {
		err := source.Fingerprint(ctx, h, func() basemap.View { return viewOf().traced() })
		if err != nil {
			return err
		}
	}
	return nil
}
