package page

import (
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Ramp is the legend of a scale of classes.
type Ramp struct {
	Heading  string
	Classes  []theme.PlacePaint
	Captions []string          // of the classes; or else
	Edges    []string          // the numbers at their joints and at both ends, where one may be empty
	NoData   *theme.PlacePaint // if the figure has any
}

// Ramp sets a heading over a bar of classes, with their captions or edges under it.
func (s Sheet) Ramp(r Ramp) Block {
	const mostLines = 2
	size, lines := s.notesSize, mostLines
	if s.Beside() {
		lines = endless
	}
	whole := s.set.Shape(r.Heading, typeset.Bold)
	wrapped, _ := s.set.Paragraph(whole, s.measure/size, lines)
	heading := textBlock(whole.Text, wrapped, size, (notesLeading+s.gap)*size, 1.3*size, s.theme.Text)
	heading.Extra = 0

	b := rampBar{Sheet: s, Ramp: r}
	for _, text := range slices.Concat(r.Edges, r.Captions) {
		b.texts = append(b.texts, s.set.Shape(text, typeset.Regular))
	}
	if r.NoData != nil {
		b.noData = s.set.Shape(s.set.Locale.Say(locale.NoData), typeset.Regular)
	}
	if r.Edges == nil {
		return Stack(heading, b.block())
	}
	return Stack(heading, b.block(), s.breakRule())
}

// rampBar is a ramp's classes and their texts. Its lengths are in ems.
type rampBar struct {
	Sheet
	Ramp
	texts  []typeset.Line
	noData typeset.Line
}

// block shrinks the type if the bar would not fit. Where that would be too small to read, the classes
// are narrowed, or else the bar stands upright.
func (b rampBar) block() Block {
	const usualStep = 4.4
	step, beyond, classes := 0.0, 0.0, float64(len(b.Classes))
	for _, text := range b.texts {
		step = max(step, text.Width+1)
	}
	if n := len(b.Edges); n > 0 { // the ends stand inside the bar
		step = max(step, b.texts[0].Width+b.texts[1].Width/2+1, b.texts[n-1].Width+b.texts[n-2].Width/2+1)
	}
	if b.NoData != nil {
		beyond = entryGap + max(b.noData.Width, usualStep)
	}
	least := max(0.9*b.notesSize, legible(b.settings))
	if !b.Beside() && !b.settings.Size.Pixels {
		if least = legible(b.settings); (max(step, usualStep)*classes+beyond)*least <= b.measure {
			return b.level(max(step, usualStep), beyond)
		}
	}
	if (step*classes+beyond)*least > b.measure {
		return b.upright()
	}
	return b.level(max(step, min(usualStep, (b.measure/b.notesSize-beyond)/classes)), beyond)
}

// level lays the classes side by side, a step each, with the patch for no data in what is beyond them.
func (b rampBar) level(step, beyond float64) Block {
	const thickness = 1.05
	width := step*float64(len(b.Classes)) + beyond
	em, top := min(b.notesSize, b.measure/width), 0.6*b.notesSize
	baseline := top + (thickness+1.35)*em
	return Block{Height: baseline + 0.2*b.notesSize, draw: func(origin canvas.Point) (items []scene.Item) {
		box := func(left, width float64, paint theme.PlacePaint) {
			x, y := origin.X+left*em, origin.Y-top
			items = append(items, b.patch(canvas.Rect{X0: x, Y0: y - thickness*em, X1: x + width*em, Y1: y}, paint)...)
		}
		caption := func(middle float64, text typeset.Line) {
			items = append(items, scene.Plain(text, em, origin.X+(middle-text.Width/2)*em, origin.Y-baseline, b.theme.Text))
		}
		for i, paint := range b.Classes {
			box(float64(i)*step, step, paint)
		}
		for i, text := range b.texts {
			switch at := float64(i) * step; {
			case b.Edges == nil:
				caption(at+step/2, text)
			case text.Text == "":
			case i == 0:
				caption(text.Width/2, text)
			case i == len(b.Classes):
				caption(at-text.Width/2, text)
			default:
				items = append(items, b.tick(canvas.Point{X: origin.X + at*em, Y: origin.Y - top}, canvas.Point{Y: -(thickness + 0.3) * em}, em))
				caption(at, text)
			}
		}
		if b.NoData != nil {
			left := step*float64(len(b.Classes)) + entryGap
			box(left, width-left, *b.NoData)
			caption((left+width)/2, b.noData)
		}
		return items
	}}
}

// upright stacks the classes with the highest on top, and the patch for no data under them.
func (b rampBar) upright() Block {
	const step, above, below = 1.35, 1.0, 0.5
	em := b.notesSize
	foot := above + step*float64(len(b.Classes))
	height := foot + below
	if b.NoData != nil {
		height += below + step
	}
	return Block{Height: height * em, draw: func(origin canvas.Point) (items []scene.Item) {
		y := func(steps float64) float64 { return origin.Y + (steps*step-foot)*em }
		box := func(steps float64, paint theme.PlacePaint) {
			items = append(items, b.patch(canvas.Rect{X0: origin.X, Y0: y(steps), X1: origin.X + patchWidth*em, Y1: y(steps + 1)}, paint)...)
		}
		caption := func(steps float64, text typeset.Line) {
			items = append(items, scene.Plain(text, em, origin.X+(patchWidth+0.6)*em, y(steps)-0.35*em, b.theme.Text))
		}
		for i, paint := range b.Classes {
			box(float64(i), paint)
		}
		for i, text := range b.texts {
			switch at := float64(i); {
			case b.Edges == nil:
				caption(at+0.5, text)
			case text.Text == "":
			case i == 0 || i == len(b.Classes):
				caption(at, text)
			default:
				items = append(items, b.tick(canvas.Point{X: origin.X, Y: y(at)}, canvas.Point{X: (patchWidth + 0.3) * em}, em))
				caption(at, text)
			}
		}
		if at := -1 - 1.6*below/step; b.NoData != nil {
			box(at, *b.NoData)
			caption(at+0.5, b.noData)
		}
		return items
	}}
}

func (b rampBar) tick(from, along canvas.Point, em float64) scene.Item {
	return scene.Shape{Path: scene.Polyline(from, from.Add(along)), Paint: scene.Paint{Stroke: b.theme.Text, Width: 0.06 * em}}
}

// breakRule says which class has a number that is on a break. It costs the ring no label.
func (s Sheet) breakRule() Block {
	const mostLines = 2
	whole := s.set.Shape(s.set.Locale.Say(locale.LowerLimit), typeset.Regular)
	if whole.Text == "" {
		return Block{}
	}
	lines, _ := s.set.Paragraph(whole, s.measure/s.smallSize, mostLines)
	rule := textBlock(whole.Text, lines, s.smallSize, 1.3*s.smallSize, 1.3*s.smallSize, s.theme.MutedText)
	rule.Extra = rule.Height
	return rule
}

// patch draws a rectangle as a place would be drawn.
func (s Sheet) patch(box canvas.Rect, paint theme.PlacePaint) []scene.Item {
	items := []scene.Item{scene.Shape{Path: box.ToPath(), Paint: paint.Paint}}
	if paint.Hatch.A == 0 {
		return items
	}
	lines := &canvas.Path{}
	for x := box.X0 - box.H(); x < box.X1; x += theme.HatchSpacing {
		from, to := max(x, box.X0), min(x+box.H(), box.X1)
		lines.MoveTo(from, box.Y0+from-x)
		lines.LineTo(to, box.Y0+to-x)
	}
	return append(items, scene.Shape{Path: lines, Paint: scene.Paint{Stroke: paint.Hatch, Width: s.theme.CoastWidth}})
}
