package page

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// In ems of the notes' size.
const (
	notesLeading = 1.55
	blockGap     = 0.6
	swatchRadius = 0.42
	swatchWidth  = 1.25
	patchWidth   = 2
	entryGap     = 1.6
)

// Entry is a dot and what it stands for.
type Entry struct {
	Text   string
	Look   theme.Look
	Radius float64           // 0 for a swatch
	Patch  *theme.PlacePaint // the fill of the places that it stands for, if any
	Line   bool              // the patch is a line
}

// Legend runs a heading and its entries into lines. An entry too long for a line is wrapped.
func (s Sheet) Legend(heading string, entries []Entry) Block {
	if len(entries) == 0 {
		return Block{}
	}
	const mostLines = 6
	size, tallest := s.notesSize, 0.0
	for _, e := range entries {
		tallest = max(tallest, 2*e.Radius)
	}
	pitch := max(notesLeading*size, tallest+0.4*size)
	overhang := (pitch - notesLeading*size) / 2

	grid := s.gridFor(entries)
	var placed []func(origin canvas.Point) []scene.Item
	wrapped := 0.0
	at := canvas.Point{Y: -(notesLeading+s.gap)*size - overhang}
	add := func(text string, weight typeset.Weight, entry *Entry) {
		indent := 0.0
		if entry != nil {
			indent = max(entry.indent(size), grid.indent)
		}
		whole := s.set.Shape(text, weight)
		lines, _ := s.set.Paragraph(whole, (s.measure-indent)/size, mostLines)
		width := indent + typeset.Width(lines)*size
		if at.X > 0 && at.X+width > s.measure {
			at = canvas.Point{Y: at.Y - pitch}
		}
		start, words := at, textBlock(whole.Text, lines, size, 0, 1.3*size, s.theme.Text)
		placed = append(placed, func(origin canvas.Point) (items []scene.Item) {
			if entry != nil {
				inset := canvas.Point{X: (indent - entry.indent(size)) / 2}
				items = append(items, s.sign(origin.Add(start).Add(inset), *entry)...)
			}
			return append(items, words.drawAt(origin.Add(start).Add(canvas.Point{X: indent}))...)
		})
		at.X += max(width+entryGap*size, grid.pitch)
		if entry == nil && s.Beside() {
			at.X = s.measure
		}
		if len(lines) > 1 {
			at = canvas.Point{X: s.measure, Y: at.Y - words.Height}
			wrapped += words.Height
		}
	}
	if heading != "" {
		add(heading, typeset.Bold, nil)
	}
	for i := range entries {
		add(entries[i].Text, typeset.Regular, &entries[i])
	}
	return Block{Height: overhang - at.Y, Extra: wrapped, draw: func(origin canvas.Point) (items []scene.Item) {
		for _, draw := range placed {
			items = append(items, draw(origin)...)
		}
		return items
	}}
}

func (e Entry) indent(size float64) float64 {
	if e.Patch != nil {
		return (patchWidth + 0.45) * size
	}
	return max(swatchWidth*size, 2*e.Radius+0.4*size)
}

// grid lines up the entries of a legend. The zero value runs them together.
type grid struct{ indent, pitch float64 }

// gridFor lists a few entries one under the other in a column, and sets many side by side.
func (s Sheet) gridFor(entries []Entry) (g grid) {
	const few = 8
	if !s.Beside() || entries[0].Radius > 0 { // circles of several sizes are best compared side by side
		return g
	}
	widest := 0.0
	for _, e := range entries {
		g.indent, widest = max(g.indent, e.indent(s.notesSize)), max(widest, s.set.Line(e.Text, typeset.Regular).Width)
	}
	gap := entryGap * s.notesSize
	abreast := math.Floor((s.measure + gap) / (g.indent + widest*s.notesSize + gap))
	switch {
	case s.column.dense && abreast < 2:
		return grid{}
	case !s.column.dense && len(entries) <= few:
		abreast = 1
	}
	g.pitch = (s.measure + gap) / max(1, abreast)
	return g
}

// sign returns what stands before an entry's text. A patch has its category's dot in the middle.
func (s Sheet) sign(baseline canvas.Point, e Entry) []scene.Item {
	if e.Patch == nil {
		return []scene.Item{s.swatch(baseline, e.Radius, e.Look)}
	}
	size := s.notesSize
	box := canvas.Rect{X0: baseline.X, Y0: baseline.Y - 0.24*size, X1: baseline.X + patchWidth*size, Y1: baseline.Y + 0.92*size}
	items := s.patch(box, *e.Patch)
	if y, inset := box.Center().Y, e.Patch.Width/2; e.Line {
		line := scene.Polyline(canvas.Point{X: box.X0 + inset, Y: y}, canvas.Point{X: box.X1 - inset, Y: y})
		items = []scene.Item{scene.Shape{Path: line, Paint: e.Patch.Paint}}
	}
	if e.Look.Tint.A > 0 && e.Radius == 0 {
		items = append(items, s.theme.DotAt(box.Center(), 0.26*size, e.Look))
	}
	return items
}

// swatch returns a dot that stands before text whose baseline starts at the given point.
func (s Sheet) swatch(baseline canvas.Point, radius float64, look theme.Look) scene.Item {
	if radius == 0 {
		radius = swatchRadius * s.notesSize
	}
	return s.theme.DotAt(baseline.Add(canvas.Point{X: radius, Y: 0.34 * s.notesSize}), radius, look)
}
