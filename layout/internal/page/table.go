package page

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Row is a line of the key or of the ranking.
type Row struct {
	Mark, Name, Value string
	Strong            bool
}

// table is rows, set down one column after another. Its widths are in ems.
type table struct {
	Sheet
	rows                 []tableRow
	indent, value, width float64 // where names start, and the widths of values and of a column
	columns              int
}

type tableRow struct {
	Row
	mark, name, value typeset.Line
}

const gutter = 2.5 // ems

func (s Sheet) newTable(rows []Row, beforeMark float64) table {
	t := table{Sheet: s}
	var mark, name float64
	for _, r := range rows {
		weight := typeset.Regular
		if r.Strong {
			weight = typeset.Bold
		}
		row := tableRow{r, s.set.Shape(r.Mark, typeset.Bold), s.set.Shape(r.Name, weight), s.set.Shape(r.Value, typeset.Regular)}
		t.rows = append(t.rows, row)
		mark, name, t.value = max(mark, row.mark.Width), max(name, row.name.Width), max(t.value, row.value.Width)
	}
	t.indent, t.value = beforeMark+mark+0.6, min(t.value, t.room()/3)
	t.width = min(t.indent+name+1+t.value, t.room())
	t.columns = t.columnsOf(t.width)
	return t
}

func (t *table) room() float64 { return t.measure / t.notesSize }

func (t *table) columnsOf(width float64) int { return max(1, int((t.room()+gutter)/(width+gutter))) }

// fill shares the measure evenly among columns.
func (t *table) fill(columns int) {
	t.columns, t.width = columns, (t.room()+gutter)/float64(columns)-gutter
}

// block draws before(i, baseline) ahead of each row's text, if it is not nil.
func (t *table) block(before func(i int, baseline canvas.Point) scene.Item) Block {
	size, lines := t.notesSize, (len(t.rows)-1)/t.columns+1
	return Block{Height: (t.gap + notesLeading*float64(lines)) * size, draw: func(origin canvas.Point) (items []scene.Item) {
		for i, row := range t.rows {
			at := origin.Add(canvas.Point{X: float64(i/lines) * (t.width + gutter), Y: -t.gap - notesLeading*float64(i%lines+1)}.Mul(size))
			if before != nil {
				items = append(items, before(i, at))
			}
			value := t.set.Shorten(row.value, t.value)
			name := scene.Plain(t.set.Shorten(row.name, t.width-t.indent-value.Width-0.5), size, at.X+t.indent*size, at.Y, t.theme.Text)
			name.Content = row.name.Text
			items = append(items,
				scene.Plain(row.mark, size, at.X+(t.indent-0.6-row.mark.Width)*size, at.Y, t.theme.Text),
				name,
				scene.Plain(value, size, at.X+(t.width-value.Width)*size, at.Y, t.theme.MutedText))
		}
		return items
	}}
}

// Key explains the references in a ring, given the look of each. Those are known only once the labels
// are placed; until then, nil gives a block that can be measured but not drawn.
type Key func(look func(reference string) theme.Look) Block

// Key sets the rows of a key.
func (s Sheet) Key(rows []Row) Key {
	if len(rows) == 0 {
		return func(func(string) theme.Look) Block { return Block{} }
	}
	t := s.newTable(rows, swatchWidth)
	if height := float64(s.settings.Size.Height); height > 0 {
		// On a page that cannot grow, long names give way before the key takes the map's room.
		const shortestName = 9
		share := 0.25
		if s.Beside() {
			share = 0.5
		}
		needed := int(math.Ceil(float64(len(rows)) * notesLeading * s.notesSize / (height * share)))
		if columns := min(needed, t.columnsOf(t.indent+shortestName+t.value)); columns > t.columns {
			t.fill(columns)
		}
	}
	return func(look func(string) theme.Look) Block {
		return t.block(func(i int, at canvas.Point) scene.Item { return s.swatch(at, 0, look(rows[i].Mark)) })
	}
}

// Ranking lists as many of the first rows as fit in height, under a heading. It is empty unless
// there is room for a few lines.
func (s Sheet) Ranking(heading string, first func(n int) []Row, height float64) Block {
	const fewestLines, mostBeside, column, fewestRows = 3, 20, 17, 5 // the column is in ems
	size := s.notesSize
	var title Block
	if whole := s.set.Shape(heading, typeset.Bold); heading != "" {
		title = textBlock(whole.Text, []typeset.Line{s.set.Shorten(whole, s.measure/size)}, size, (notesLeading+s.gap)*size, 0, s.theme.Text)
	}
	lines := int(((height-title.Height)/size - blockGap - 1) / notesLeading)
	if s.Beside() {
		lines = min(lines, mostBeside)
	}
	if lines < fewestLines {
		return Block{}
	}
	columns := (&table{Sheet: s}).columnsOf(column)
	rows := first(lines * columns)
	if len(rows) < fewestRows {
		return Block{}
	}
	t := s.newTable(rows, 0)
	if room := t.room(); s.Beside() && room < column && t.width >= room {
		return Block{} // so narrow a column would cut the names short
	}
	t.fill(columns)
	t.gap = blockGap
	if !s.Beside() {
		return Stack(title, t.block(nil))
	}
	// Rules lead the eye across a wide row, from the name to its number.
	faint := s.theme.MutedText
	faint.A /= 4
	return Stack(title, t.block(func(_ int, at canvas.Point) scene.Item {
		at.Y += 1.13 * size
		rule := scene.Polyline(at, at.Add(canvas.Point{X: t.width * size}))
		return scene.Shape{Path: rule, Paint: scene.Paint{Stroke: theme.Over(faint, s.theme.Paper), Width: 0.06 * size}}
	}))
}
