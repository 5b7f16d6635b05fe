package xlsx

import (
	"bufio"
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// merge is the first column of a block of merged cells that is several rows high. Nothing is spread
// sideways, so that a title stays one cell and a number stays in one column.
type merge struct{ column, top, bottom int }

var mergeTag = regexp.MustCompile(`<(?:\w+:)?mergeCell\s[^>]*?ref\s*=\s*["']([A-Z]+)(\d+):[A-Z]+(\d+)`)

// readMerges lists the merges of a sheet from the top. They stand after its rows, so this takes a
// pass of its own, which searches the text since that is several times quicker than to parse it.
func readMerges(sheet *source.File) (merges []merge, _ error) {
	const mergeSize = 64 // with the room that growing takes
	if sheet.Size() > limit.XML {
		return nil, limit.ErrXML
	}
	pieces := bufio.NewScanner(sheet.Text())
	pieces.Buffer(make([]byte, 64<<10), 2*limit.Tag)
	pieces.Split(wholeTags)
	for pieces.Scan() {
		if !bytes.Contains(pieces.Bytes(), []byte("mergeCell")) {
			continue
		}
		for _, ref := range mergeTag.FindAllSubmatch(pieces.Bytes(), -1) {
			top, _ := index(ref[2])
			if bottom, _ := index(ref[3]); top < bottom {
				merges = append(merges, merge{columnOf(ref[1], 0), top, bottom})
			}
		}
		if mergeSize*len(merges) > limit.Held {
			return nil, limit.ErrMerges
		}
	}
	slices.SortStableFunc(merges, func(a, b merge) int { return cmp.Compare(a.top, b.top) })
	return merges, pieces.Err()
}

// wholeTags is a [bufio.SplitFunc] that cuts no tag in two.
func wholeTags(text []byte, atEOF bool) (advance int, piece []byte, _ error) {
	switch last := bytes.LastIndexByte(text, '<'); {
	case last > 0:
		return last, text[:last], nil
	case len(text) > limit.Tag, atEOF && len(text) > 0:
		return len(text), text, nil
	}
	return 0, nil, nil
}

// mergedCell is the top cell of a merge, while the rows below it are read.
type mergedCell struct {
	text   []byte
	traits record.Traits
	bottom int
}

// fillMerged repeats each merged cell in the current row, where that has nothing of its own.
func (r *rows) fillMerged() {
	for column, cell := range r.merged {
		if cell.bottom < r.row.Line {
			delete(r.merged, column)
		} else if len(record.Cell(r.row.Cells, column)) == 0 {
			r.setCell(column, cell.text, cell.traits)
		}
	}
	for ; len(r.merges) > 0 && r.merges[0].top <= r.row.Line; r.merges = r.merges[1:] {
		m := r.merges[0]
		if text := record.Cell(r.row.Cells, m.column); m.top == r.row.Line && len(text) > 0 {
			traits := r.row.TraitsOf(m.column)
			traits.Merged = true
			r.merged[m.column] = mergedCell{bytes.Clone(text), traits, m.bottom}
		}
	}
}
