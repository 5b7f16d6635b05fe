package ingest

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Subjects is a file of features that each get a figure.
type Subjects struct {
	Subjects []Subject
	Fields   []string // all that the file has
	SHA256   string
	Warnings []string
}

// Subject is a feature that a figure is about. It has one of Point, Lines and Area.
type Subject struct {
	Key, Name string
	Fields    map[string]string // without those that are null or empty

	Point *orb.Point
	Lines orb.MultiLineString
	Area  *territory.Place
}

// ReadSubjects reads the file of --each as [ReadLayer] does. The field key, or else a name or an id,
// must tell each feature from the others.
func ReadSubjects(ctx context.Context, path, key string, opts Options) (Subjects, error) {
	l, err := readLayer(guard.Context(ctx), path, opts, layer{ids: true})
	if err != nil {
		return Subjects{}, err
	}
	file := Subjects{Fields: slices.Sorted(maps.Keys(l.fields)), SHA256: l.info.SHA256}
	if len(l.bare) > 0 {
		l.info.Warnings = append(l.info.Warnings, fmt.Sprintf("no figure is made for %s with no position; the first is on line %d",
			english.Count(len(l.bare), "feature"), l.bare[0]))
	}
	file.Warnings = l.namedWarnings(path)
	return file, inFile(address.Shown(path), file.add(l.shapes, key, opts.Planar))
}

func (file *Subjects) add(shapes []Shape, givenKey string, planar bool) error {
	key, name, err := file.keyAndName(shapes, givenKey)
	if err != nil {
		return err
	}
	first := map[string]int{}
	for i, shape := range shapes {
		s := Subject{Key: shape.Properties[key], Name: cmp.Or(shape.Properties[name], shape.Properties[key]), Fields: shape.Properties}
		switch earlier, repeated := first[s.Key]; {
		case s.Key == "":
			return fmt.Errorf("feature %d has no %q; fill it in, or %s", i+1, key, file.otherKeys(shapes))
		case repeated:
			return fmt.Errorf("features %d and %d both have the %s %q, and each needs a figure of its own; merge or rename them, or %s",
				earlier+1, i+1, key, s.Key, file.otherKeys(shapes))
		}
		if err := s.setGeometry(shape.Geometry, planar); err != nil {
			return fmt.Errorf("feature %d: %w; mend or remove it", i+1, err)
		}
		file.Subjects, first[s.Key] = append(file.Subjects, s), i
	}
	return nil
}

// keyAndName finds the field that identifies a subject, and the one that holds names, if any.
func (file *Subjects) keyAndName(shapes []Shape, given string) (key, name string, _ error) {
	name = nameAmong(file.Fields)
	at := columns.Find(file.Fields, cmp.Or(given, name, "id"))
	switch {
	case at >= 0:
		return file.Fields[at], name, nil
	case given != "":
		return "", "", say.UnknownField("--each-key", given, file.Fields)
	}
	return "", "", say.SettingsErrorf("no field is called name or id; %s", file.otherKeys(shapes))
}

// otherKeys suggests the fields that differ for every feature.
func (file *Subjects) otherKeys(shapes []Shape) string {
	distinct := slices.DeleteFunc(slices.Clone(file.Fields), func(field string) bool {
		n, _ := countKeys(shapes, field, field)
		return n < len(shapes)
	})
	if len(distinct) == 0 {
		return "add a field that differs for each, and name it with --each-key"
	}
	return "choose a field with --each-key, from " + say.List(distinct)
}

// setGeometry takes the polygons of a geometry, or else its lines, or else its one point.
func (s *Subject) setGeometry(g orb.Geometry, planar bool) (err error) {
	if polygons := polygonsOf(g); len(polygons) > 0 {
		s.Area, err = territory.New(s.Key, polygons, planar)
		return err
	}
	lines, points := linesAndPoints(g)
	switch b := g.Bound(); {
	case !planar && max(-b.Min[1], b.Max[1]) > 90:
		return fmt.Errorf("%q lies beyond a pole", s.Key)
	case len(lines) > 0:
		s.Lines = lines
	case len(points) != 1:
		return fmt.Errorf("%q has %d points, and a figure has one centre", s.Key, len(points))
	case planar:
		s.Point = &points[0]
	default:
		s.Point = &orb.Point{math.Remainder(points[0][0], 360), points[0][1]}
	}
	return nil
}

func linesAndPoints(g orb.Geometry) (lines orb.MultiLineString, points []orb.Point) {
	var parts orb.Collection
	switch g := g.(type) {
	case orb.Point:
		return nil, []orb.Point{g}
	case orb.MultiPoint:
		return nil, g
	case orb.LineString:
		if len(g) < 2 {
			return nil, g
		}
		return orb.MultiLineString{g}, nil
	case orb.MultiLineString:
		for _, line := range g {
			parts = append(parts, line)
		}
	case orb.Collection:
		parts = g
	}
	for _, part := range parts {
		moreLines, morePoints := linesAndPoints(part)
		lines, points = append(lines, moreLines...), append(points, morePoints...)
	}
	return lines, points
}
