package layout

import (
	"strconv"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/valueformat"
)

// donutPadding is like textPadding. It is tighter, since a donut's spans cannot give way.
const donutPadding = 0.5

// donutLabels gives each candidate a span in proportion to its value, and numbers those whose
// text does not fit.
func (d *draft) donutLabels(candidates []row) []*label {
	// Sizes are shares of the largest value, so that their sum cannot overflow.
	const smallestShare = 1e-12
	largest, total := 0.0, 0.0
	for _, r := range candidates {
		largest = max(largest, r.Value)
	}
	labels := make([]*label, len(candidates))
	for i, r := range candidates {
		labels[i] = &label{row: r, size: max(r.Value/largest, smallestShare)}
		total += labels[i].size
	}
	numbered := 0
	for _, l := range labels {
		room := l.size/total*d.page.circumference() - donutPadding*d.em()
		if l.text = d.nameAndValue(l, room); l.text == nil {
			numbered++
			l.number = numbered
			if number := newBlock(d.smallLabelSize(), d.shape(strconv.Itoa(l.number), typeset.Bold)); number.width() <= room {
				l.text = number
			}
		}
	}
	return labels
}

// nameAndValue returns the largest setting of a sector's text that fits in room, or nil.
func (d *draft) nameAndValue(l *label, room float64) block {
	name, value := d.shape(l.Label, typeset.Bold), d.shape(d.valueText(l), typeset.Regular)
	longest := d.longestLine() * d.em()
	set := func(size float64, lines ...typeset.Line) block {
		return append(newBlock(size, lines...), sizedLine{value, max(0.875*size, minTextSize)})
	}
	wrapped := d.fonts.Wrap(name)
	for _, size := range []float64{d.em(), max(0.875*d.em(), minTextSize), d.smallLabelSize()} {
		for _, text := range []block{set(size, name), set(size, wrapped...)} {
			if text.width() <= min(room, longest) {
				return text
			}
		}
	}
	// The sector is not to blame for this one, so the key would be no better.
	if text := set(d.em(), d.fonts.Fit(name, d.longestLine())...); longest <= room && text.width() <= room {
		return text
	}
	return nil
}

func (d *draft) smallLabelSize() float64 { return max(0.75*d.em(), minTextSize) }

func (d *draft) valueText(l *label) string { return valueformat.Format(l.Value, d.job.Style.Values) }

// labelledShare returns the labelled features' share of the frame's total value.
func (d *draft) labelledShare() float64 {
	var largest, shown, total float64
	for _, r := range d.rows {
		largest = max(largest, r.Value)
	}
	for _, r := range d.rows {
		total += r.Value / largest
	}
	for _, l := range d.labels {
		shown += l.Value / largest
	}
	return shown / total
}
