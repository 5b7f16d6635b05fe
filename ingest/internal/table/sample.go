package table

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/delimited"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// head is the start of a file, from which its layout is found.
type head struct {
	text  []byte
	whole bool
}

// readHead reads enough for a long preamble, or for a few rows however long they are.
func readHead(r io.Reader) (head, error) {
	const step, enoughLines = 128 << 10, 10
	var text bytes.Buffer
	for {
		_, err := io.CopyN(&text, r, int64(max(step, text.Len())))
		if errors.Is(err, io.EOF) {
			return head{text.Bytes(), true}, nil
		}
		lines := max(bytes.Count(text.Bytes(), []byte{'\n'}), bytes.Count(text.Bytes(), []byte{'\r'}))
		if err != nil || lines >= enoughLines || text.Len() > limit.Cell {
			return head{text: text.Bytes()}, err
		}
	}
}

var sepLine = regexp.MustCompile(`(?i)^\s*"?sep=([\t -~])`)

// delimiters lists those that are worth trying.
func (h head) delimiters(given byte) []byte {
	if given != 0 {
		return []byte{given}
	}
	if match := sepLine.FindSubmatch(h.text[:min(len(h.text), 100)]); match != nil && match[1][0] != '"' {
		return match[1]
	}
	return slices.DeleteFunc([]byte(",;\t|"), func(d byte) bool { return d != ',' && bytes.IndexByte(h.text, d) < 0 })
}

type sampleRow struct {
	line  int
	cells [][]byte
}

// sample splits the first rows that are not blank. An error is the limit that ended it.
func (h head) sample(delimiter byte) (rows []sampleRow, err error) {
	const maxRows, maxCells = 1000, 500_000
	scanner := delimited.NewScanner(h.text, strings.NewReader(""), delimiter)
	for cells := 0; len(rows) < maxRows && cells < maxCells; {
		if err := scanner.Scan(); errors.Is(err, io.EOF) {
			if !h.whole && len(rows) > 1 {
				rows = rows[:len(rows)-1] // it may be cut short
			}
			break
		} else if err != nil {
			return rows, err
		}
		if isBlank(scanner.Cells) {
			continue
		}
		row := sampleRow{scanner.Line, make([][]byte, len(scanner.Cells))}
		for i, cell := range scanner.Cells {
			row.cells[i] = bytes.Clone(tidy.Trim(cell))
		}
		rows, cells = append(rows, row), cells+len(row.cells)
	}
	return rows, nil
}

func (r sampleRow) isComment() bool {
	return len(r.cells[0]) > 1 && r.cells[0][0] == '#'
}

// names reads a row as a header, which some programs write as a comment.
func (r sampleRow) names() []string {
	names := make([]string, len(r.cells))
	for i, cell := range r.cells {
		names[i] = string(tidy.Normal(cell))
	}
	if r.isComment() {
		names[0] = strings.TrimLeft(names[0], "# ")
	}
	return names
}

func isBlank(cells [][]byte) bool {
	return !slices.ContainsFunc(cells, func(cell []byte) bool { return len(tidy.Trim(cell)) > 0 })
}
