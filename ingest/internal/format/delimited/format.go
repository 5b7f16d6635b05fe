package delimited

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads CSV and other delimited text. Any text may be one, so it is tried last.
var Format = record.Format{
	Name:  "CSV",
	Sniff: func(*source.File) bool { return true },
	Read: func(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
		t := &table{rest: f.Text(), given: opts.Delimiter}
		if err := t.readHead(); err != nil {
			return record.Info{}, err
		}
		return record.Info{}, sink.AddTable(t)
	},
}

// table is a text whose delimiter is yet to be found from its head.
type table struct {
	head  []byte
	rest  io.Reader
	whole bool // the head is all
	given byte
}

// readHead reads enough for a long preamble, or for a few rows however long they are.
func (t *table) readHead() error {
	const step, enoughLines = 128 << 10, 10
	var text bytes.Buffer
	for {
		_, err := io.CopyN(&text, t.rest, int64(max(step, text.Len())))
		t.head, t.whole = text.Bytes(), errors.Is(err, io.EOF)
		if t.whole {
			return nil
		}
		lines := max(bytes.Count(t.head, []byte{'\n'}), bytes.Count(t.head, []byte{'\r'}))
		if err != nil || lines >= enoughLines || text.Len() > limit.Cell {
			return err
		}
	}
}

var sepLine = regexp.MustCompile(`(?i)^\s*"?sep=([\t -~])`)

// delimiters lists those that are worth trying.
func (t *table) delimiters() []byte {
	if t.given != 0 {
		return []byte{t.given}
	}
	if match := sepLine.FindSubmatch(t.head[:min(len(t.head), 100)]); match != nil && match[1][0] != '"' {
		return match[1]
	}
	return slices.DeleteFunc([]byte(",;\t|"), func(d byte) bool { return d != ',' && bytes.IndexByte(t.head, d) < 0 })
}

func (t *table) Samples() (samples []record.Sample, _ error) {
	for _, delimiter := range t.delimiters() {
		s := record.TakeSample(rowsOf(NewScanner(t.head, strings.NewReader(""), delimiter)))
		if s.Whole && !t.whole && len(s.Rows) > 1 {
			s.Rows = s.Rows[:len(s.Rows)-1] // it may be cut short
		}
		s.Delimiter, s.Whole = delimiter, s.Whole && t.whole
		samples = append(samples, s)
	}
	return samples, nil
}

func (t *table) Rows(delimiter byte) record.Rows {
	return rowsOf(NewScanner(t.head, t.rest, delimiter))
}

func rowsOf(s *Scanner) record.Rows {
	var row record.Row
	return func() (*record.Row, error) {
		err := s.Scan()
		row.Line, row.Lines, row.Cells = s.Line, s.Lines, s.Cells
		return &row, err
	}
}
