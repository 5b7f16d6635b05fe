package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
)

// scan is one input, read to its end but not yet made into features. It is the
// [record.Sink] of inputs.
type scan struct {
	sel       *selection
	input     Input
	rows      *store.Store
	warnings  say.Warnings
	caveat    string // a warning that may explain a later refusal
	records   recordRows
	inner     innerFields
	georef    georeference
	search    *places.Search // nil unless the rows name their places
	usualMark number.Mark    // for columns whose own cells prove no mark

	// These are settled after the last row.
	locator  places.Locator
	notation notation
	useSpare bool // for rows whose label is empty
}

func newScan(sel *selection, name string, budget *store.Budget, alone bool) *scan {
	s := &scan{sel: sel, input: Input{Name: name}, rows: sel.newStore(budget), warnings: say.Warnings{Input: name}}
	s.rows.Shapes = sel.Shapes && sel.place.Slots == nil && !sel.catalog.Chosen()
	s.georef = georeference{sel: sel, rows: s.rows, warnings: &s.warnings, systems: locate.Systems{Planar: sel.Planar}, crs: crs.WGS84}
	s.records = recordRows{alone: alone, fields: map[string]int{}, row: store.Row{Cells: make([]store.Cell, len(sel.slots))}}
	s.inner = innerFields{sel: sel, rows: s.rows, wanted: slices.DeleteFunc(append(sel.wantedFields(), sel.lon, sel.lat), func(name string) bool { return name == "" })}
	return s
}

func (s *scan) read(ctx context.Context, src recordSource) error {
	var sink record.Sink = s
	if s.sel.place.Slots != nil {
		keys := []places.Key{s.sel.place}
		s.search, sink = &places.Search{Catalog: s.sel.catalog, Rows: s.rows, Keys: keys, LocalKeys: keys}, namedSink{s}
	}
	info, err := src.read(ctx, record.Options{Layer: s.sel.Fields.Layer, Delimiter: s.sel.delimiter, Planar: s.sel.Planar}, sink)
	if err == nil {
		err = s.finish(info)
	}
	s.caveat = info.Caveat
	// Text in another encoding may well be the cause of an error.
	if i := slices.IndexFunc(info.Warnings, charset.NamesAnother); err != nil && i >= 0 {
		err = fmt.Errorf("%s; as it was read: %w", info.Warnings[i], err)
	}
	return withCaveat(err, s.caveat)
}

func withCaveat(err error, caveat string) error {
	if err == nil || caveat == "" {
		return err
	}
	return fmt.Errorf("%w; also, %s", err, caveat)
}

// finish settles what can be known only after the last row.
func (s *scan) finish(info record.Info) (err error) {
	s.input.Format, s.input.Layer, s.input.Encoding = info.Format, info.Layer, info.Encoding
	s.input.Rows, s.input.Fields, s.input.SHA256, s.input.Gzip = s.rows.Len(), s.inner.fieldNames(), info.SHA256, info.Gzip
	s.input.Title = asTitle(cmp.Or(s.input.Title, info.Title))
	s.warnings.Add(info.Warnings...)
	if s.locator, err = s.chooseLocator(info); err != nil || s.rows.Len() == 0 {
		return err
	}
	if err := s.checkFields(); err != nil {
		return err
	}
	s.recordChoices()
	s.findPercentFields()
	return s.findNotation()
}

// chooseLocator decides how the rows are located, and describes that in [Input.Position].
func (s *scan) chooseLocator(info record.Info) (l places.Locator, err error) {
	if s.search != nil {
		return s.chooseByName()
	}
	if err := s.sel.catalog.CheckForCoordinates(); err != nil {
		return nil, err
	}
	if s.input.Position == "" { // no table has set it
		if err := s.finishRecords(); err != nil {
			return nil, err
		}
	}
	if s.records.fromFields {
		info.CRS = record.CRS{} // it speaks of the geometry alone
	}
	if err := s.georef.settleSystem(info.CRS, s.records.alone); err != nil {
		return nil, err
	}
	switch s.georef.crs {
	case crs.WGS84:
	case crs.WebMercator:
		s.input.Position += " in Web Mercator"
	default:
		s.input.Position += " in " + s.georef.crs.String()
	}
	points := &places.ByCoordinates{System: s.georef.crs, Planar: s.sel.Planar}
	if l = points; s.sel.catalog.Chosen() {
		l = s.sel.catalog.ByPolygon(points, s.input.Position)
	}
	s.georef.position = s.input.Position
	return l, s.georef.checkAxes()
}

// hasPlaces reports whether the input's rows stand for places.
func (s *scan) hasPlaces() bool { return s.search != nil || s.sel.catalog.Chosen() }

// Locates reports whether a table has positions, or may name places.
func (s *scan) Locates(rows record.Table) bool {
	if table.Locates(rows, s.sel.tableOptions()) {
		return true
	}
	t := s.namedTable(rows)
	return t != nil && s.sel.catalog.Finds(t)
}

// AddTable stores the rows of a table.
func (s *scan) AddTable(rows record.Table) error {
	opts := s.sel.tableOptions()
	opts.Systems = &s.georef.systems
	t, err := table.Open(rows, opts, s.rows)
	if none, ok := errors.AsType[table.NoPositionsError](err); ok {
		return s.detectNamed(rows, s.noPositions(none))
	} else if err != nil {
		return err
	}
	if err := s.checkNamedFields(); err != nil { // before a long read
		return err
	}
	s.rows.Default(s.sel.label[0], t.OnlyText())
	if err := t.Scan(); err != nil {
		return err
	}
	s.input.Title, s.input.Position, s.usualMark = t.Title, t.Position, t.Mark
	if t.Delimiter != 0 {
		s.input.Delimiter = string(t.Delimiter)
	}
	switch {
	case s.sel.lon != "" && s.sel.lat != "":
		s.georef.axes = axesGiven
	case t.XY:
		s.georef.axes = axesXY
	default:
		s.georef.axes = axesNamed
	}
	s.warnings.Add(t.Warnings...)
	return nil
}

func (s *scan) noPositions(none table.NoPositionsError) error {
	if err := s.checkPositionFields(none.Fields); err != nil {
		return err
	}
	if len(none.Fields) == 1 {
		return fmt.Errorf("%w: the header is the one cell %s; give --delimiter, or --lon and --lat", none, say.List(none.Fields))
	}
	return fmt.Errorf("%w among %s; name them with --lon and --lat, or a column of places with --place, and their kind with --places (the file needs a header, and addresses are not looked up)", none, say.List(none.Fields))
}

func (s *scan) checkPositionFields(names []string) error {
	switch {
	case s.sel.lon != "" && columns.Find(names, s.sel.lon) < 0:
		return say.UnknownField("--lon", s.sel.lon, names)
	case s.sel.lat != "" && columns.Find(names, s.sel.lat) < 0:
		return say.UnknownField("--lat", s.sel.lat, names)
	}
	return nil
}

func (s *scan) checkNamedFields() error {
	for i, slot := range s.sel.slots {
		if slot.flag == "" || slot.standIn != nil || s.rows.Field(i) >= 0 || i == s.sel.category && s.takesContinents() {
			continue
		}
		err := say.UnknownField(slot.flag, slot.field, s.inner.fieldNames())
		if slot.flag == "--label" && isMeasure(slot.field) {
			return fmt.Errorf("%w; {%s} is measured only around --center or the points of --each", err, slot.field)
		}
		return err
	}
	return nil
}

// takesContinents reports whether the rows' categories are the continents of their places, for want of such a field.
func (s *scan) takesContinents() bool {
	return s.sel.Fields.ByContinent() && s.rows.Field(s.sel.category) < 0 && s.hasPlaces() && s.sel.Fields.PlacesFile() == ""
}

func (s *scan) checkFields() error {
	if err := s.checkNamedFields(); err != nil {
		return err
	}
	if s.sel.spare != unused && s.inner.labelName() == "" && s.rows.Placed() > 0 && !s.hasPlaces() {
		if len(s.rows.Names) == 0 {
			return errors.New("its features have no properties to take a label from; if it is a layer of the map, give it to --basemap")
		}
		return fmt.Errorf("no field is called name, label or title; choose the label with --label from %s", say.List(s.inner.fieldNames()))
	}
	for i := range s.sel.slots {
		if name := s.rows.Name(i); name != "" && i != s.sel.spare && slices.Contains(s.rows.Names[s.rows.Field(i)+1:], name) {
			s.warnings.Addf("several columns are called %q; using the first", name)
		}
	}
	return nil
}

func (s *scan) recordChoices() {
	s.input.Label, s.input.ID = s.inner.labelName(), s.rows.Name(s.sel.id)
	if strings.Contains(s.sel.Fields.Label, "{") {
		s.input.Label = s.sel.Fields.Label
	}
	if s.hasPlaces() {
		s.input.Label, s.input.ID = s.sel.Fields.Label, ""
	}
	if s.input.Label != "" {
		s.inner.warnOfJSON(&s.warnings)
		// A field that was passed over for a likelier one still beats no label at all.
		s.useSpare = s.sel.spare != unused && s.rows.Field(s.sel.spare) >= 0 &&
			s.rows.Field(s.sel.spare) < s.rows.Field(s.sel.label[0]) && !columns.IsPlainLabel(s.input.Label)
	}
}
