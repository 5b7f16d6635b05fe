package ingest

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/internal/english"
)

// scan is one input, read to its end but not yet made into features. It is the
// [record.Sink] of inputs.
type scan struct {
	*selection
	input    Input
	rows     *store.Store
	warnings []string
	caveat   string // a warning that may explain a later refusal
	records  recordRows
	names    *naming // nil unless the rows name their places

	useSpare bool // for rows whose label is empty

	systems   locate.Systems
	crs       *crs.System // of the rows that have none of their own
	axes      axesOrigin
	usualMark number.Mark   // for columns whose own cells prove no mark
	marks     []number.Mark // of each numeric slot
	fractions []bool        // of each slot: it has cells that a sheet shows as percentages
}

func (sel *selection) newScan(name string, budget *store.Budget, alone bool) *scan {
	s := &scan{selection: sel, input: Input{Name: name}, rows: sel.newStore(budget), crs: crs.WGS84}
	s.systems.Planar = sel.Planar
	s.records = recordRows{alone: alone, fields: map[string]int{}, row: store.Row{Cells: make([]store.Cell, len(sel.slots))}}
	s.records.inner.wanted = slices.DeleteFunc(append(sel.wantedFields(), sel.lon, sel.lat), func(name string) bool { return name == "" })
	return s
}

func (s *scan) read(f *source.File) error {
	info, err := readFile(f, s.readerOptions(), s.sink())
	s.caveat = info.Caveat
	if err != nil {
		return withCaveat(withEncoding(err, info), s.caveat)
	}
	s.input.Gzip = f.Gzip
	s.input.SHA256, err = f.SHA256()
	if err != nil {
		return err
	}
	return withCaveat(withEncoding(s.finish(info), info), s.caveat)
}

func withCaveat(err error, caveat string) error {
	if err == nil || caveat == "" {
		return err
	}
	return fmt.Errorf("%w; also, %s", err, caveat)
}

// withEncoding adds to an error that the text seems to be in another encoding, which may well be its cause.
func withEncoding(err error, info record.Info) error {
	if i := slices.IndexFunc(info.Warnings, charset.NamesAnother); err != nil && i >= 0 {
		return fmt.Errorf("%s; as it was read: %w", info.Warnings[i], err)
	}
	return err
}

// finish settles what can be known only after the last row.
func (s *scan) finish(info record.Info) (err error) {
	s.input.Format, s.input.Layer, s.input.Encoding = info.Format, info.Layer, info.Encoding
	s.input.Rows, s.input.Fields = s.rows.Len(), s.fieldNames()
	for _, warning := range info.Warnings {
		s.warnf("%s", warning)
	}
	if s.rows.Len() == 0 && s.names != nil {
		return s.names.refusal
	}
	if s.names != nil {
		err = s.choosePlaceColumn()
	} else {
		err = s.settleCoordinates(info)
	}
	if err != nil || s.rows.Len() == 0 {
		return err
	}
	if err := s.checkFields(); err != nil {
		return err
	}
	s.recordChoices()
	s.findFractions()
	return s.findMarks()
}

func (s *scan) settleCoordinates(info record.Info) error {
	if s.input.Position == "" { // no table has set it
		if err := s.finishRecords(); err != nil {
			return err
		}
	}
	if s.records.fromFields {
		info.CRS = record.CRS{} // it speaks of the geometry alone
	}
	if err := s.settleSystem(info.CRS); err != nil {
		return err
	}
	switch s.crs {
	case crs.WGS84:
	case crs.WebMercator:
		s.input.Position += " in Web Mercator"
	default:
		s.input.Position += " in " + s.crs.String()
	}
	return s.checkAxes()
}

// Locates reports whether a table has positions, or may name places.
func (s *scan) Locates(rows record.Table) bool {
	if table.Locates(rows, s.tableOptions()) {
		return true
	}
	t, candidates, _ := s.placeColumns(rows)
	return slices.ContainsFunc(candidates, func(column int) bool { return s.samplesPlaces(t, column, s.hints) })
}

// AddTable stores the rows of a table.
func (s *scan) AddTable(rows record.Table) error {
	opts := s.tableOptions()
	opts.Systems = &s.systems
	t, err := table.Open(rows, opts, s.rows)
	if none, ok := errors.AsType[table.NoPositionsError](err); ok {
		return s.detectNamed(rows, s.noPositions(none))
	} else if err != nil {
		return err
	}
	if err := s.checkNamedFields(); err != nil { // before a long read
		return err
	}
	s.rows.Default(s.label[0], t.OnlyText())
	if err := t.Scan(); err != nil {
		return err
	}
	s.input.Position, s.usualMark = t.Position, t.Mark
	if t.Delimiter != 0 {
		s.input.Delimiter = string(t.Delimiter)
	}
	switch {
	case s.lon != "" && s.lat != "":
		s.axes = axesGiven
	case t.XY:
		s.axes = axesXY
	default:
		s.axes = axesNamed
	}
	for _, warning := range t.Warnings {
		s.warnf("%s", warning)
	}
	return nil
}

func (s *scan) noPositions(none table.NoPositionsError) error {
	if err := s.checkPositionFields(none.Fields); err != nil {
		return err
	}
	if len(none.Fields) == 1 {
		return fmt.Errorf("%w: the header is the one cell %s; give --delimiter, or --lon and --lat", none, listFields(none.Fields))
	}
	return fmt.Errorf("%w among %s; name them with --lon and --lat, or a column of countries or regions with --place (the file needs a header, and addresses are not looked up)", none, listFields(none.Fields))
}

func (s *scan) checkPositionFields(names []string) error {
	switch {
	case s.lon != "" && columns.Find(names, s.lon) < 0:
		return unknownField("--lon", s.lon, names)
	case s.lat != "" && columns.Find(names, s.lat) < 0:
		return unknownField("--lat", s.lat, names)
	}
	return nil
}

func (s *scan) checkNamedFields() error {
	for i, slot := range s.slots {
		if slot.flag != "" && s.rows.Field(i) < 0 {
			return unknownField(slot.flag, slot.field, s.fieldNames())
		}
	}
	return nil
}

func (s *scan) checkFields() error {
	if err := s.checkNamedFields(); err != nil {
		return err
	}
	if s.labelName() == "" && s.rows.Placed() > 0 && !s.hasPlaces() {
		if len(s.rows.Names) == 0 {
			return errors.New("its features have no properties to take a label from; if it is a layer of the map, give it to --basemap")
		}
		return fmt.Errorf("no field is called name, label or title; choose the label with --label from %s", listFields(s.fieldNames()))
	}
	for i := range s.slots {
		if name := s.rows.Name(i); name != "" && i != s.spare && slices.Contains(s.rows.Names[s.rows.Field(i)+1:], name) {
			s.warnf("several columns are called %q; using the first", name)
		}
	}
	return nil
}

func (s *scan) recordChoices() {
	s.input.Label, s.input.ID = s.labelName(), s.rows.Name(s.id)
	if strings.Contains(s.Fields.Label, "{") {
		s.input.Label = s.Fields.Label
	}
	if s.hasPlaces() {
		s.input.Label, s.input.ID = s.Fields.Label, ""
	}
	if s.input.Label != "" {
		s.warnOfJSON()
		// A field that was passed over for a likelier one still beats no label at all.
		s.useSpare = s.spare != unused && s.rows.Field(s.spare) >= 0 &&
			s.rows.Field(s.spare) < s.rows.Field(s.label[0]) && !columns.IsPlainLabel(s.input.Label)
	}
}

// findMarks decides the decimal mark of each numeric column, from all its cells.
func (s *scan) findMarks() (err error) {
	s.marks = slices.Repeat([]number.Mark{s.decimal}, len(s.slots))
	if s.decimal != number.Unknown {
		return nil
	}
	for _, slot := range s.numericSlots() {
		var column number.Column
		for _, row := range s.rows.All() {
			if cell := row.Cells[slot]; !cell.Number && row.Fault == "" {
				column.See(cell.Text, row.Line)
			}
		}
		if s.marks[slot], err = column.Mark(s.usualMark); err != nil {
			return fmt.Errorf("in %q, %w", s.rows.Name(slot), err)
		}
		if assumption := column.Assumption(s.marks[slot]); assumption != "" {
			s.warnf("in %q, %s", s.rows.Name(slot), assumption)
		}
	}
	return nil
}

func (s *scan) warnf(format string, args ...any) {
	s.warnings = append(s.warnings, s.input.Name+": "+fmt.Sprintf(format, args...))
}

func unknownField(flag, field string, names []string) error {
	return settingsErrorf("%s: there is no field %q among %s%s", flag, field, listFields(names), english.DidYouMean(field, names))
}

func listFields(names []string) string {
	const maxListed = 40
	if len(names) == 0 {
		return "its fields (it has none)"
	}
	var quoted []string
	for _, name := range names[:min(len(names), maxListed)] {
		quoted = append(quoted, strconv.Quote(excerpt([]byte(name))))
	}
	if len(names) > maxListed {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-maxListed))
	}
	return strings.Join(quoted, ", ")
}

// excerpt shortens a text for a message.
func excerpt(text []byte) string {
	const maxSize = 80
	if len(text) <= maxSize {
		return string(text)
	}
	return strings.ToValidUTF8(string(text[:maxSize]), "") + "…"
}
