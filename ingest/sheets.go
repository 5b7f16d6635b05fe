package ingest

import (
	"math"
	"slices"
	"strconv"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// A spreadsheet says more of a cell than its text: that it is shown as a percentage, or that it is
// merged with the one above.

// findFractions notes the columns that have percent cells. There the text "45%" is 0.45 too.
func (s *scan) findFractions() {
	s.fractions = make([]bool, s.rows.Slots())
	if s.input.Layer == "" { // a sheet is a layer
		return
	}
	for _, row := range s.rows.All() {
		for slot, cell := range row.Cells {
			s.fractions[slot] = s.fractions[slot] || cell.Percent
		}
	}
}

// isPercent reports whether a row's number is a fraction that is shown as a percentage. An empty cell
// follows its column, since it may be the first of several rows that are combined.
func (b *builder) isPercent(row *store.Row, slot int) bool {
	if slot == unused || !b.fractions[slot] {
		return false
	}
	cell := row.Cells[slot]
	return cell.Percent || number.IsPercentage(cell.Text) || tidy.Missing(cell.Text)
}

// mixture notices plain numbers among percent cells that are too large to be fractions, as when 45 is typed for 45%.
type mixture struct {
	slot    int
	percent bool
	plain   tally
}

func (m *mixture) see(row *store.Row, slot int, n float64, percent bool) {
	switch {
	case slot == unused || math.IsNaN(n):
	case percent:
		m.slot, m.percent = slot, true
	case math.Abs(n) > 1:
		m.plain.see(row.Line, quoted(row.Cells[slot].Text))
	}
}

func (b *builder) warnOfMixtures() {
	for _, m := range slices.Compact(b.mixtures[:]) {
		if m.percent && m.plain.count > 0 {
			b.warnf("%q has percent cells, in which 45%% is 0.45, but a plain number in %s; all are printed as stored, "+
				"so give the column one format, or keep one kind of row with --where", b.rows.Name(m.slot), m.plain.rows())
		}
	}
}

// shown is a cell as it is printed in a label or a legend.
func shown(cell store.Cell) []byte {
	if !cell.Percent {
		return cell.Text
	}
	n, _ := strconv.ParseFloat(string(cell.Text), 64) // a stored number
	// A spreadsheet rounds a half away from zero, and sees 15 digits.
	scale := math.Pow10(int(cell.Decimals))
	n, _ = strconv.ParseFloat(strconv.FormatFloat(100*n*scale, 'g', 15, 64), 64)
	return append(strconv.AppendFloat(nil, math.Round(n)/scale, 'f', int(cell.Decimals), 64), '%')
}

// countedAbove reports whether a cell repeats an amount that is added up, and so must count only once.
func (b *builder) countedAbove(row *store.Row, slot int) bool {
	return row.Cells[slot].Merged && (slot == b.value || b.Fields.Combine == config.CombineSum && slot != b.shade)
}

// sharesValue reports whether a row's value is merged with that of the feature which it joins.
func (b *builder) sharesValue(row *store.Row, f *Feature) bool {
	return row.Cells[b.value].Merged && b.Fields.Combine != "" && b.valued != (pileKey{}) && b.valued == keyOf(f)
}
