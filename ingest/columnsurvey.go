package ingest

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/survey"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// surveyedFields is how many of an input's first fields [Options.Survey] covers.
const surveyedFields = 64

// addSurvey adds a slot for each surveyed field. They come last.
func (sel *selection) addSurvey() {
	if sel.Survey == nil {
		return
	}
	sel.spare = unused // so that an input with no name for its rows is not refused
	for range surveyedFields {
		sel.add(slot{ranking: func(string) int { return 0 }})
	}
}

func (sel *selection) firstSurveyed() int { return len(sel.slots) - surveyedFields }

// sampleForSurvey has the scan of a survey keep all fields, but only a sample of a long input's rows.
func sampleForSurvey(s *scan) {
	if s.sel.Survey == nil {
		return
	}
	s.rows.Sample(s.sel.firstSurveyed(), surveyedFields, func(row *store.Row) bool {
		_, kept := s.groupOf(row)
		return kept
	})
}

// A site is where the rows of one group coincide.
type site struct {
	group, code string
	at          orb.Point
}

// surveyAll fills in [Options.Survey].
func surveyAll(ctx context.Context, sel *selection, scans []*scan) error {
	sites := map[site]int{}
	for _, s := range scans {
		sel.Survey.Append(surveyColumns(ctx, s, sites))
	}
	return ctx.Err()
}

func surveyColumns(ctx context.Context, s *scan, sites map[site]int) survey.Table {
	t := survey.Table{Whole: s.rows.Whole(), Named: s.hasPlaces(), Label: s.input.Label, Towns: map[string]int{}}
	first, marks := s.sel.firstSurveyed(), []number.Mark(nil)
	for i, name := range s.rows.Names[:min(len(s.rows.Names), surveyedFields)] {
		t.Columns = append(t.Columns, survey.Column{
			Name: name, Words: columns.Words(name), NameLike: columns.RankLabel(name) > 0,
			Locates: strings.Contains(s.input.Position, strconv.Quote(name)),
		})
		marks = append(marks, surveyedMark(s, first+i))
	}
	filter, texts, areas := filter{s.sel, &s.notation, make([]say.Tally, len(s.sel.tests))}, textPool{}, 0
	points, lines := map[orb.Point]bool{}, 0
	for _, row := range s.rows.Drain() {
		found := places.Nowhere
		if row.Fault != "" || ctx.Err() != nil {
			continue
		}
		if s.locator.Locate(row, &filter, &found); found.Stops() {
			t.Ambiguous += count(found.Reason == places.Ambiguous)
			continue
		}
		if town := found.Site; town != nil && town.Kind == territory.Town && town.Country != nil {
			t.Towns[town.Country.Alpha2]++
		}
		t.Sites = append(t.Sites, numberOf(siteOf(s.sel, row, &found), sites))
		if s.search == nil && t.Named {
			points[row.At] = true
		}
		areas += count(found.Place != nil || row.Shape.Geometry != nil && row.Shape.Geometry.Dimensions() == 2)
		if row.Shape.Geometry == nil {
			t.Points = append(t.Points, found.At)
		} else {
			lines += count(row.Shape.Geometry.Dimensions() == 1)
		}
		for i := range t.Columns {
			addCell(&t.Columns[i], row.Cells[first+i], marks[i], &texts)
		}
	}
	t.Areas, t.Lines, t.Strewn = 2*areas > t.Rows(), 2*lines > t.Rows(), 2*len(points) > t.Rows()
	// A flag cannot name a column that has no name, or that of an earlier one.
	t.Columns = slices.DeleteFunc(t.Columns, func(c survey.Column) bool {
		return c.Name == "" || slices.Contains(s.rows.Names[slices.Index(s.rows.Names, c.Name)+1:], c.Name)
	})
	return t
}

// surveyedMark returns the decimal mark of a slot, or Unknown if that is in doubt.
func surveyedMark(s *scan, slot int) number.Mark {
	if s.sel.decimal != number.Unknown {
		return s.sel.decimal
	}
	mark, err := marksIn(s.rows, slot).Mark(s.usualMark)
	switch {
	case err != nil:
		return number.Unknown
	case mark == number.Unknown: // no cell has one
		return number.Point
	}
	return mark
}

func siteOf(sel *selection, row *store.Row, found *places.Answer) site {
	at := site{code: found.Code}
	if at.code == "" {
		at.at = found.At
	}
	if sel.group != unused {
		at.group = string(row.Cells[sel.group].Text)
	}
	return at
}

func numberOf(at site, sites map[site]int) int {
	if _, known := sites[at]; !known {
		sites[at] = len(sites)
	}
	return sites[at]
}

func addCell(c *survey.Column, cell store.Cell, mark number.Mark, texts *textPool) {
	if tidy.Missing(cell.Text) {
		cell.Text = nil
	}
	c.Texts = append(c.Texts, texts.copy(tidy.Normal(cell.Text)))
	if mark == number.Unknown {
		return
	}
	if cell.Number {
		mark = number.Point
	}
	n, ok := number.Parse(cell.Text, mark)
	if !ok {
		n = math.NaN()
	}
	c.Numbers = append(c.Numbers, n)
}
