package table

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// inSheet is the delimiter of a table whose cells were never one text.
const inSheet = 0

// layout is one way to read a file: a delimiter, a header, and where the positions are.
type layout struct {
	delimiter byte
	header    record.Row
	title     string
	names     []string
	rows      []record.Row // some of those below the header
	candidate
	rivals []candidate // other columns that hold positions
	suits  int         // how many of the wanted fields the header has
}

// NoPositionsError says that no header names columns with positions.
type NoPositionsError struct{ Fields []string }

func (NoPositionsError) Error() string { return "found no columns of coordinates" }

var errEmpty = errors.New("the file is empty: it has no header and no rows")

// findLayout tries every delimiter, and every row as the header until the data starts.
func findLayout(source record.Table, opts Options, fields *store.Fields) (*layout, error) {
	samples, err := source.Samples()
	if err != nil {
		return nil, err
	}
	var best *layout
	var widest []string
	var limitErr error
	for _, sample := range samples {
		limitErr = cmp.Or(limitErr, sample.Err)
		if found := findHeader(sample.Rows, opts, fields); found != nil && (sample.Whole || !found.endsSample()) && (best == nil || found.beats(best)) {
			best, found.delimiter = found, sample.Delimiter
		}
		if names := likelyHeader(sample.Rows); len(names) > len(widest) {
			widest = names
		}
	}
	switch {
	case best != nil:
		return best, nil
	case limitErr != nil:
		return nil, limitErr
	case widest == nil && samples[0].Whole:
		return nil, errEmpty
	}
	return nil, NoPositionsError{widest}
}

// endsSample reports whether the header is only the last of many rows, with none below to show that it is data.
func (l *layout) endsSample() bool { return len(l.rows) == 0 && l.header.Line > 1 }

// beats compares the layouts of two delimiters.
func (l *layout) beats(other *layout) bool {
	return cmp.Or(cmp.Compare(l.support, other.support), cmp.Compare(l.Kind, other.Kind), cmp.Compare(len(l.names), len(other.names))) > 0
}

// supersedes compares a header with one above it, which may be a title that mentions latitude.
func (l *layout) supersedes(above *layout) bool {
	order := cmp.Or(cmp.Compare(l.support, above.support), cmp.Compare(l.suits, above.suits))
	return order > 0 || order == 0 && (!isComment(l.header) || isComment(above.header)) && !slices.Equal(l.names, above.names)
}

func findHeader(rows []record.Row, opts Options, fields *store.Fields) (best *layout) {
	const witnesses, maxHeaders = 200, 50
	headers := 0
	for i, row := range rows {
		if best != nil && best.support > onlyText && best.reads(row.Cells) || headers == maxHeaders {
			break
		}
		l := &layout{header: row, names: namesIn(row), rows: rows[i+1 : min(i+1+witnesses, len(rows))]}
		candidates := l.candidates(opts)
		if len(candidates) == 0 {
			continue
		}
		l.candidate, l.rivals, l.suits = candidates[0], candidates[1:], fields.Suit(l.names)
		if headers++; best == nil || l.supersedes(best) {
			best, l.title = l, titleIn(rows[:i])
		}
	}
	return best
}

// likelyHeader is the first of the rows that have the commonest number of cells, not counting one.
func likelyHeader(rows []record.Row) []string {
	if len(rows) == 0 {
		return nil
	}
	counts := map[int]int{}
	for _, row := range rows {
		if !record.Blank(row.Cells[1:]) {
			counts[len(row.Cells)]++
		}
	}
	weight := func(r record.Row) int {
		if record.Blank(r.Cells[1:]) {
			return 0
		}
		return counts[len(r.Cells)]
	}
	return namesIn(slices.MaxFunc(rows, func(a, b record.Row) int { return cmp.Compare(weight(a), weight(b)) }))
}

func isComment(r record.Row) bool {
	return len(r.Cells[0]) > 1 && r.Cells[0][0] == '#'
}

// namesIn reads a row as a header, which some programs write as a comment.
func namesIn(r record.Row) []string {
	names := make([]string, len(r.Cells))
	for i, cell := range r.Cells {
		names[i] = string(tidy.Normal(cell))
	}
	if isComment(r) {
		names[0] = strings.TrimLeft(names[0], "# ")
	}
	return names
}
