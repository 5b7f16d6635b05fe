package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/guard"
)

// Shape is a geometry of a basemap layer, with its properties as text.
type Shape struct {
	Geometry   orb.Geometry
	Properties map[string]string // without those that are null or empty
}

// ReadShapes reads a file whole, and returns its shapes and its SHA-256. Features with null
// or empty geometry are left out; a malformed geometry is an error. Unless the map is planar, the
// shapes are in degrees.
//
// Deprecated: Use [ReadLayer], which also returns what it has to warn of.
func ReadShapes(ctx context.Context, path string, planar bool) (shapes []Shape, sha256 string, err error) {
	l, err := ReadLayer(ctx, path, Options{Planar: planar})
	return l.Shapes, l.SHA256, err
}

// Layer is a file of shapes.
type Layer struct {
	Shapes   []Shape
	SHA256   string
	Warnings []string
}

// ReadLayer is [ReadShapes] with a job's options, of which it heeds Planar, Fields.CRS and Fields.Encoding.
// The last two hold only for a file that cannot be read without them.
func ReadLayer(ctx context.Context, path string, opts Options) (Layer, error) {
	l, err := readLayer(guard.Context(ctx), path, opts, layer{})
	if err != nil {
		return Layer{}, err
	}
	return Layer{l.shapes, l.info.SHA256, l.info.Warnings}, nil
}

// readLayer fills a copy of blank. The user's encoding may be meant for an input, so it is tried only
// if the file's own is unclear. A pipe has one try.
func readLayer(ctx context.Context, path string, opts Options, blank layer) (*layer, error) {
	given, err := givenSystem(opts)
	if err != nil {
		return nil, err
	}
	encoding, err := charset.Lookup(opts.Fields.Encoding)
	if err != nil {
		return nil, say.SettingsErrorf("--encoding: %w", err)
	}
	blank.given, blank.systems.Planar = given, opts.Planar
	try := func(enc charset.Encoding) (*layer, error) {
		l, src := blank, opener{spool: opts.Spool, encoding: enc, cache: opts.Cache}.sourceOf(path)
		l.fields = map[string]bool{}
		return &l, src.guard(ctx, func() error { return l.read(ctx, src) })
	}
	file, _ := address.CutLayer(path)
	if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() && encoding != (charset.Encoding{}) {
		if l, err := try(charset.Encoding{}); err == nil && l.info.Encoding != charset.Fallback {
			return l, nil
		}
	}
	return try(encoding)
}

// roughWorld is generous, since outlines often overshoot a pole or the antimeridian.
var roughWorld = orb.Bound{Min: orb.Point{-540, -91}, Max: orb.Point{540, 91}}

func inRoughWorld(b orb.Bound) bool { return roughWorld.Contains(b.Min) && roughWorld.Contains(b.Max) }

// layer is the [record.Sink] of files whose shapes are kept whole.
type layer struct {
	systems   locate.Systems
	given     *crs.System // by --crs
	ids       bool        // a record's id is kept as a property
	preferred string      // the layer to read if the file has several
	shapes    []Shape
	own       []*crs.System   // of each shape, or nil
	fields    map[string]bool // with ids, the names of all properties, even of empty ones
	bare      []int           // the lines of the records that have no geometry
	size      int             // roughly, in memory
	info      record.Info
}

func (l *layer) read(ctx context.Context, src recordSource) (err error) {
	l.info, err = src.read(ctx, record.Options{Preferred: l.preferred, Planar: l.systems.Planar, AllLayers: true}, l)
	if err != nil {
		return err
	}
	if len(l.shapes) == 0 {
		return errors.New("it has no feature with a geometry")
	}
	if l.systems.Planar {
		return nil
	}
	return l.toDegrees(l.info.CRS)
}

// namedWarnings puts the file's name before each warning.
func (l *layer) namedWarnings(path string) (warnings []string) {
	for _, warning := range l.info.Warnings {
		warnings = append(warnings, address.Base(path)+": "+warning)
	}
	return warnings
}

// toDegrees converts the shapes. Some may lie far outside their system's area, as Guam does in a file
// of the United States, but not all.
func (l *layer) toDegrees(stated record.CRS) error {
	usual, err := l.systems.Resolve(stated)
	if err != nil {
		return err
	}
	if usual == nil || stated.Hint {
		usual = l.unstatedSystem(usual)
	}
	anyNear := false
	for i := range l.shapes {
		shape, system := &l.shapes[i], cmp.Or(l.own[i], usual)
		g, near, err := system.Geometry(shape.Geometry)
		if err != nil {
			return fmt.Errorf("shape %d: %w; check that this is the system of the file", i+1, err)
		}
		if bound := g.Bound(); !inRoughWorld(bound) {
			return fmt.Errorf("a shape reaches from %s to %s, which is not longitude and latitude; if the axes are not swapped, %s",
				say.Point(bound.Min), say.Point(bound.Max), projectedRemedy)
		}
		shape.Geometry, anyNear = g, anyNear || near
	}
	if !anyNear {
		return fmt.Errorf("every shape is over 1,000 km outside the area of %s; check that this is the system of the file", cmp.Or(l.own[0], usual))
	}
	return nil
}

// unstatedSystem is degrees if the shapes could be, since --crs may be meant for another file.
func (l *layer) unstatedSystem(hinted *crs.System) *crs.System {
	wideWorld := roughWorld.Pad(180) // swapped degrees are no grid either
	for i, shape := range l.shapes {
		if l.own[i] == nil && !wideWorld.Contains(shape.Geometry.Bound().Center()) {
			return cmp.Or(l.given, hinted, crs.WGS84)
		}
	}
	return crs.WGS84
}

func (l *layer) tableOptions() table.Options {
	return table.Options{Planar: l.systems.Planar, Grid: l.given != nil && !l.given.Geographic()}
}

// Locates reports whether a table has positions.
func (l *layer) Locates(rows record.Table) bool { return table.Locates(rows, l.tableOptions()) }

// AddTable keeps the shapes or points of a table.
func (l *layer) AddTable(rows record.Table) error {
	err := table.Records(rows, l.tableOptions(), l.Add)
	if none, ok := errors.AsType[table.NoPositionsError](err); ok {
		return fmt.Errorf("%w or geometries among %s; a layer needs shapes, as in GeoJSON", none, say.List(none.Fields))
	}
	return err
}

// Add keeps the shape of a record.
func (l *layer) Add(f *record.Record) error {
	const shapeSize, propertySize = 400, 80
	if f.Malformed {
		return fmt.Errorf("%w; mend or remove the feature", geometry.ErrUnreadable)
	}
	if f.Geometry == nil {
		l.bare = append(l.bare, f.Line)
		return nil
	}
	own, err := l.systems.Resolve(f.CRS)
	if err != nil {
		return err
	}
	shape := Shape{f.Geometry, make(map[string]string, len(f.Fields))}
	l.size += shapeSize + geometry.Size(f.Geometry)
	if l.ids && len(f.ID) > 0 {
		shape.Properties["id"], l.fields["id"] = string(f.ID), true
	}
	for _, p := range l.properties(f) {
		if l.ids && !l.fields[string(p.Name)] {
			l.fields[string(p.Name)], l.size = true, l.size+propertySize+len(p.Name)
		}
		if text := tidy.Normal(tidy.Trim(p.Text)); len(text) > 0 {
			shape.Properties[string(p.Name)] = string(text)
			l.size += propertySize + len(p.Name) + len(text)
		}
	}
	l.shapes, l.own = append(l.shapes, shape), append(l.own, own)
	if l.size > limit.Layer {
		return limit.ErrLayer
	}
	return nil
}

// properties returns a record's fields. A place converted from KML may have a serial number for a name,
// and its real fields in an HTML description; those then replace the name.
func (l *layer) properties(r *record.Record) []record.Field {
	serial := func(f record.Field) bool { return isCalled("name")(f) && record.IsSerial(f.Text) }
	description := slices.IndexFunc(r.Fields, isCalled("description"))
	if !l.ids || description < 0 || !slices.ContainsFunc(r.Fields, serial) {
		return r.Fields
	}
	var inner []record.Field
	for _, row := range record.HTMLFields(r.Fields[description].Text) {
		inner = append(inner, record.Field{Name: row.Name, Text: row.Text})
	}
	if inner == nil {
		return r.Fields
	}
	return slices.DeleteFunc(append(inner, r.Fields...), serial)
}
