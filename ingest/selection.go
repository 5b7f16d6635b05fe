package ingest

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/query"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// unused stands for the slot of a flag that was not given.
const unused = -1

// selection is the options, checked and compiled. Each field that they use has a slot in the stored rows.
type selection struct {
	Options
	encoding          charset.Encoding
	delimiter         byte
	decimal           number.Mark
	lon, lat          string
	given             *crs.System // by --crs
	template          query.Template
	link              linkTemplate
	tests, highlights []test
	columns           []column
	catalog           *places.Catalog
	ownWarnings       []string // from reading a --places file

	slots                      []slot
	label                      []int // for each field of the template
	spare                      int   // a rival of the detected label
	id, value, group, category int
	place                      places.Key // with no slots unless --place is given
}

type slot struct {
	flag, field string // as the user gave them; empty if the field is detected
	ranking     store.Ranking
	numeric     bool
	standIn     []byte // if not nil, the input may lack the field, and labels then have this text
}

func newSelection(ctx context.Context, opts Options) (sel *selection, err error) {
	fields := opts.Fields
	sel = &selection{Options: opts, spare: unused, lon: tidy.String(fields.Lon), lat: tidy.String(fields.Lat)}
	if sel.encoding, err = charset.Lookup(fields.Encoding); err != nil {
		return nil, say.SettingsErrorf("--encoding: %w", err)
	}
	if sel.delimiter, err = parseDelimiter(fields.Delimiter); err != nil {
		return nil, err
	}
	if sel.decimal, err = parseDecimal(fields.Decimal); err != nil {
		return nil, err
	}
	sel.given, err = givenSystem(opts)
	if err != nil {
		return nil, err
	}
	if err := sel.addLabel(fields.Label); err != nil {
		return nil, err
	}
	sel.id = sel.add(slot{ranking: columns.RankID})
	sel.addColumns()
	sel.group = sel.use("--group-by", opts.GroupBy, false)
	sel.category = sel.use("--color-by", fields.ColorBy, false)
	if err := sel.addPlace(fields.Place); err != nil {
		return nil, err
	}
	if err := sel.addLink(fields.Link); err != nil {
		return nil, err
	}
	sel.tests, err = sel.addTests("--where", fields.Where)
	if err != nil {
		return nil, err
	}
	sel.highlights, err = sel.addTests("--highlight", fields.Highlight)
	if err != nil {
		return nil, err
	}
	sel.addSurvey()
	return sel, sel.loadPlaces(ctx)
}

func (sel *selection) loadPlaces(ctx context.Context) error {
	if err := sel.Fields.CheckPlaces(sel.Planar); err != nil {
		return say.SettingsError(err)
	}
	own, err := sel.readOwnPlaces(ctx)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("--places %w; give countries, regions, counties, towns, airports, or a file of polygons or points", err)
	} else if err != nil {
		return err
	}
	sel.catalog, err = places.NewCatalog(sel.Fields, own, sel.Planar, sel.Language)
	return err
}

func (sel *selection) addTests(flag string, texts []string) (tests []test, _ error) {
	for _, text := range texts {
		t, err := query.ParseTest(text, sel.decimal)
		if err != nil {
			return nil, say.SettingsErrorf("%s %q: %w", flag, text, err)
		}
		tests = append(tests, test{t, fmt.Sprintf("%s %q", flag, text), sel.use(flag, t.Field, t.Numeric()), newSpellings(t.Wanted())})
	}
	return tests, nil
}

func (sel *selection) addLabel(text string) (err error) {
	if sel.template, err = query.ParseTemplate(text); err != nil {
		return say.SettingsErrorf("--label %q: %w", text, err)
	}
	if tidy.String(text) == "" {
		sel.label = []int{sel.add(slot{ranking: columns.RankLabel})}
		sel.spare = sel.add(slot{ranking: columns.RankSpareLabel})
		return nil
	}
	for _, field := range sel.template.Fields {
		i := sel.use("--label", field, false)
		if sel.Centred && isMeasure(field) && field != tidy.String(text) {
			sel.slots[i].standIn = []byte("{" + field + "}")
		}
		sel.label = append(sel.label, i)
	}
	return nil
}

func (sel *selection) addPlace(text string) error {
	template, err := query.ParseTemplate(text)
	if err != nil {
		return say.SettingsErrorf("--place %q: %w", text, err)
	}
	if strings.ContainsAny(text, "{}") {
		sel.place.Template = &template
	}
	for _, field := range template.Fields {
		if field != "" {
			sel.place.Slots = append(sel.place.Slots, sel.use("--place", field, false))
		}
	}
	return nil
}

// isMeasure reports whether a field of a label can be measured from the centre of a figure.
func isMeasure(field string) bool { return field == "distance" || field == "minutes" }

func (sel *selection) add(s slot) int {
	sel.slots = append(sel.slots, s)
	return len(sel.slots) - 1
}

// use returns the slot of a field that a flag names. Flags that name the same field share one.
func (sel *selection) use(flag, field string, numeric bool) int {
	if field = tidy.String(field); field == "" {
		return unused
	}
	for i := range sel.slots {
		if s := &sel.slots[i]; s.field == field {
			s.numeric = s.numeric || numeric
			if s.standIn != nil {
				s.flag, s.standIn = flag, nil
			}
			return i
		}
	}
	return sel.add(slot{flag: flag, field: field, ranking: columns.RankNamed(field), numeric: numeric})
}

func (sel *selection) newStore(budget *store.Budget) *store.Store {
	rankings := make([]store.Ranking, len(sel.slots))
	for i, s := range sel.slots {
		rankings[i] = s.ranking
	}
	return store.New(rankings, budget)
}

func (sel *selection) wantedFields() (fields []string) {
	for _, s := range sel.slots {
		if s.flag != "" {
			fields = append(fields, s.field)
		}
	}
	return fields
}

func (sel *selection) tableOptions() table.Options {
	grid := sel.given != nil && !sel.given.Geographic()
	return table.Options{Decimal: sel.decimal, Lon: sel.lon, Lat: sel.lat, Planar: sel.Planar, Grid: grid, Numeric: sel.numericSlots()}
}

func (sel *selection) numericSlots() (slots []int) {
	for i, s := range sel.slots {
		if s.numeric {
			slots = append(slots, i)
		}
	}
	return slots
}

var delimiterNames = map[string]byte{"": 0, "tab": '\t', `\t`: '\t', "comma": ',', "semicolon": ';', "pipe": '|', "space": ' '}

func parseDelimiter(text string) (byte, error) {
	if delimiter, ok := delimiterNames[strings.ToLower(text)]; ok {
		return delimiter, nil
	}
	if r := rune(text[0]); len(text) > 1 || r > unicode.MaxASCII || unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("\"\r\n", r) {
		return 0, say.SettingsErrorf("--delimiter %q: give one character such as , or ; or |, or the word tab", text)
	}
	return text[0], nil
}

func parseDecimal(text string) (number.Mark, error) {
	switch strings.ToLower(text) {
	case "":
		return number.Unknown, nil
	case ".", "point", "dot", "period":
		return number.Point, nil
	case ",", "comma":
		return number.Comma, nil
	}
	return number.Unknown, say.SettingsErrorf("--decimal %q: give . or , (or the word point or comma)", text)
}
