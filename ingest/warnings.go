package ingest

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// tally counts rows of one kind, and remembers the first.
type tally struct {
	count, line int
	text        string
}

func (t *tally) see(line int, text func() string) {
	if t.count++; t.count == 1 {
		t.line, t.text = line, text()
	}
}

func (t *tally) rows() string {
	if t.count == 1 {
		return fmt.Sprintf("1 row (%s on line %d)", t.text, t.line)
	}
	return fmt.Sprintf("%d rows (the first is %s on line %d)", t.count, t.text, t.line)
}

func quoted(text []byte) func() string {
	return func() string { return strconv.Quote(excerpt(text)) }
}

// noteOddities counts what is odd about a row that is kept.
func (b *builder) noteOddities(row *store.Row, f *Feature) {
	if f.Lon == 0 && f.Lat == 0 && !b.Planar {
		b.origin.see(row.Line, quoted(b.labelOf(row)))
	}
	if f.Label == "" {
		b.unlabelled.see(row.Line, func() string { return "at " + pointText(orb.Point{f.Lon, f.Lat}) })
	}
	if b.useSpare && f.Label != "" && len(row.Cells[b.label[0]].Text) == 0 {
		b.spared.see(row.Line, quoted(b.labelOf(row)))
	}
	noteUnread(&b.unranked, row, b.priority, f.Priority)
	noteUnread(&b.unshaded, row, b.shade, f.Shade)
	noteUnread(&b.unsized, row, b.size, f.Size)
	b.ranked, b.shaded, b.sized = b.ranked || !math.IsNaN(f.Priority), b.shaded || !math.IsNaN(f.Shade), b.sized || !math.IsNaN(f.Size)
	b.mixtures[0].see(row, b.value, f.Value, f.Percent.Value)
	b.mixtures[1].see(row, b.shade, f.Shade, f.Percent.Shade)
	b.noteDoubled(row, f.Label, f.Category, f.Group)
}

// noteDoubled counts a row with a text whose UTF-8 was encoded twice.
func (b *builder) noteDoubled(row *store.Row, texts ...string) {
	for _, text := range texts {
		if original := charset.Undouble(text); original != "" {
			b.doubled.see(row.Line, func() string { return fmt.Sprintf("%q for %q", excerpt([]byte(text)), excerpt([]byte(original))) })
			return
		}
	}
}

// warnOfNoNumbers reports a field that is empty throughout, as one is after a join that matched nothing.
func (b *builder) warnOfNoNumbers(flag string, slot int, found bool, unread tally) {
	if kept := b.input.Located - b.input.Filtered; slot != unused && !found && unread.count == 0 && kept > 0 {
		b.warnf("%s %q has no number in any row that is kept; check that the column was filled, or choose another", flag, b.rows.Name(slot))
	}
}

// noteUnread counts a cell that gave no number, unless it says that there is none.
func noteUnread(t *tally, row *store.Row, slot int, n float64) {
	if slot != unused && math.IsNaN(n) && !row.Cells[slot].Merged && !tidy.Missing(row.Cells[slot].Text) {
		t.see(row.Line, quoted(row.Cells[slot].Text))
	}
}

func (b *builder) warnOfOddities() {
	if b.origin.count > 0 {
		b.warnf("the position is exactly (0, 0), which often stands for an unknown place, in %s", b.origin.rows())
	}
	if b.unlabelled.count > 0 {
		b.warnf("the label %q is empty in %s; such rows are drawn as unlabelled dots", b.input.Label, b.unlabelled.rows())
	}
	if b.spared.count > 0 {
		b.warnf("the label %q is empty, so %q is used, in %s; to use one field alone, give --label", b.input.Label, b.rows.Name(b.spare), b.spared.rows())
	}
	if b.unranked.count > 0 {
		b.warnf("--priority %q is not a number in %s; such rows come last", b.rows.Name(b.priority), b.unranked.rows())
	}
	if b.unshaded.count > 0 {
		b.warnf("--shade %q is not a number in %s; such rows are shown as having no data", b.rows.Name(b.shade), b.unshaded.rows())
	}
	if b.unsized.count > 0 {
		b.warnf("--size-by %q is negative or not a number in %s; such rows are shown as having no size", b.rows.Name(b.size), b.unsized.rows())
	}
	b.warnOfNoNumbers("--priority", b.priority, b.ranked, b.unranked)
	b.warnOfNoNumbers("--shade", b.shade, b.shaded, b.unshaded)
	b.warnOfNoNumbers("--size-by", b.size, b.sized, b.unsized)
	b.warnOfMixtures()
	if b.doubled.count > 0 {
		b.warnf("the text looks like UTF-8 that was read as Windows-1252 in %s; %s", b.doubled.rows(), b.doubledRemedy())
	}
	for i, t := range b.untestable {
		if t.count > 0 {
			b.warnf("%s cannot compare %s; such rows are left out", b.tests[i].flag, t.rows())
		}
	}
}

func (b *builder) doubledRemedy() string {
	if strings.HasPrefix(strings.ToUpper(b.input.Encoding), "UTF") {
		return "the damage is in the file, so export it again from its source, and open that as UTF-8"
	}
	return "give --encoding utf-8"
}
