package frames

import (
	"image/color"
	"maps"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Subject is what a figure is about: a feature of --each, the place that a group names, or the point
// of --center. It has one of Point, Lines and Area.
type Subject struct {
	Key, Name string
	Fields    map[string]string // without those that are empty

	Point *orb.Point
	Lines orb.MultiLineString
	Area  *territory.Place

	Up         float64 // the bearing in its field of --up, in degrees
	FromCenter bool    // it is only the centre of a view, and has no name
}

// Color returns the colour that a field gives a subject, under the names that GTFS, OpenStreetMap and GeoJSON's
// simplestyle have for it. It is clear if there is none.
func (s *Subject) Color() color.NRGBA {
	fields := slices.Sorted(maps.Keys(s.Fields))
	for _, name := range [...]string{"color", "colour", "route_color", "stroke"} {
		i := slices.IndexFunc(fields, func(field string) bool { return strings.EqualFold(field, name) })
		if i < 0 {
			continue
		}
		var c config.Color
		text := s.Fields[fields[i]]
		if c.UnmarshalText([]byte(text)) == nil || len(text) == len("rrggbb") && c.UnmarshalText([]byte("#"+text)) == nil {
			return color.NRGBA(c)
		}
	}
	return color.NRGBA{}
}

// placeSubject returns the subject of a built-in place, named in a language.
func placeSubject(place *territory.Place, language string) *Subject {
	s := &Subject{Key: place.Code, Name: gazetteer.Name(place, language), Area: place}
	s.Fields = map[string]string{"name": s.Name, "code": place.Code, "country": s.Name}
	if place.Country != nil {
		s.Fields["country"] = gazetteer.Name(place.Country, language)
	}
	return s
}

// PlaceFields are the fields of a built-in place.
var PlaceFields = []string{"name", "code", "country"}

// aroundSubject shows all the ground that belongs to a frame's subject, whatever rows it has.
type aroundSubject struct{ settings config.Figures }

func (around *aroundSubject) view(f Frame, rows []Row) View {
	kind, radius := Projection(around.settings), float64(around.settings.Radius)
	switch s := f.Subject; {
	case s.Point != nil:
		return View{View: projection.Around(kind, *s.Point, radius)}
	case s.Area == nil:
		return View{View: projection.Fit(kind, corridor(s.Lines, around.settings))}
	}
	return around.area(f, rows, kind)
}

// area fits the main part of an area. A few rows that lie far from it, as those on Hawaii do, become pointers.
func (around *aroundSubject) area(f Frame, rows []Row, kind projection.Kind) View {
	const nearby = 1.3 // radii of the view
	area := f.Subject.Area
	main := projection.FitShapes(kind, []orb.Point{area.Anchor}, area.Extremes())
	near := slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return planar.Distance(main.Project(r.Point()), orb.Point{}) > nearby })
	if keyword(around.settings.Frame) == config.FrameAll || 2*len(near) < len(rows) {
		near = rows
	}
	v := View{View: projection.FitShapes(kind, []orb.Point{area.Anchor}, slices.Concat(area.Extremes(), points(near), outlines(near)))}
	if len(near) < len(rows) {
		v.pointAt(f.Rows())
	}
	return v
}

// corridor returns points around all that lies within --radius of some lines.
func corridor(lines orb.MultiLineString, settings config.Figures) (edge []orb.Point) {
	const diagonal = 0.7072
	for a, b := range pieces(lines, settings.Planar()) {
		for _, end := range [...]orb.Point{a, b} {
			circle := Circle(settings, end)
			for _, toward := range [...]orb.Point{{1, 0}, {0, 1}, {diagonal, diagonal}, {diagonal, -diagonal}} {
				edge = append(edge, circle.Unproject(toward), circle.Unproject(orb.Point{-toward[0], -toward[1]}))
			}
		}
	}
	return edge
}
