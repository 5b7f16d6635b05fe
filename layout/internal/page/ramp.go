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
	const barHeight, leastWidth, mostLines = 1.05, 4.4, 2 // the first two in ems
	size := s.notesSize
	whole := s.set.Shape(r.Heading, typeset.Bold)
	lines, _ := s.set.Paragraph(whole, s.measure()/size, mostLines)
	heading := textBlock(whole.Text, lines, size, 0, 1.3*size, s.theme.Text)
	top := (notesLeading+blockGap)*size + heading.Height

	// Widths are in ems, and the type shrinks if the bar would not fit.
	var texts []typeset.Line
	step := leastWidth
	for i, text := range slices.Concat(r.Edges, r.Captions) {
		texts = append(texts, s.set.Shape(text, typeset.Regular))
		step = max(step, texts[i].Width+1)
	}
	if n := len(r.Edges); n > 0 { // the ends stand inside the bar
		step = max(step, texts[0].Width+texts[1].Width/2+1, texts[n-1].Width+texts[n-2].Width/2+1)
	}
	width := step * float64(len(r.Classes))
	var noData typeset.Line
	if r.NoData != nil {
		noData = s.set.Shape(s.set.Locale.Say(locale.NoData), typeset.Regular)
		width += entryGap + max(noData.Width, leastWidth)
	}
	em := min(size, s.measure()/width)
	barTop := top + 0.6*size
	baseline := barTop + (barHeight+1.35)*em

	ramp := Block{Height: baseline + 0.2*size, draw: func(origin canvas.Point) []scene.Item {
		items := heading.drawAt(origin.Add(canvas.Point{Y: heading.Height - top}))
		box := func(left, width float64, paint theme.PlacePaint) {
			x, y := origin.X+left*em, origin.Y-barTop
			items = append(items, s.patch(canvas.Rect{X0: x, Y0: y - barHeight*em, X1: x + width*em, Y1: y}, paint)...)
		}
		caption := func(middle float64, text typeset.Line) {
			items = append(items, scene.Plain(text, em, origin.X+(middle-text.Width/2)*em, origin.Y-baseline, s.theme.Text))
		}
		for i, paint := range r.Classes {
			box(float64(i)*step, step, paint)
		}
		for i, text := range texts {
			switch at := float64(i) * step; {
			case r.Edges == nil:
				caption(at+step/2, text)
			case text.Text == "":
			case i == 0:
				caption(text.Width/2, text)
			case i == len(r.Classes):
				caption(at-text.Width/2, text)
			default:
				joint := canvas.Point{X: origin.X + at*em, Y: origin.Y - barTop}
				tick := scene.Polyline(joint, joint.Add(canvas.Point{Y: -(barHeight + 0.3) * em}))
				items = append(items, scene.Shape{Path: tick, Paint: scene.Paint{Stroke: s.theme.Text, Width: 0.06 * em}})
				caption(at, text)
			}
		}
		if r.NoData != nil {
			left := step*float64(len(r.Classes)) + entryGap
			box(left, width-left, *r.NoData)
			caption((left+width)/2, noData)
		}
		return items
	}}
	if r.Edges == nil {
		return ramp
	}
	return Stack(ramp, s.breakRule())
}

// breakRule says which class has a number that is on a break. It costs the ring no label.
func (s Sheet) breakRule() Block {
	const mostLines = 2
	whole := s.set.Shape(s.set.Locale.Say(locale.LowerLimit), typeset.Regular)
	if whole.Text == "" {
		return Block{}
	}
	lines, _ := s.set.Paragraph(whole, s.measure()/s.smallSize, mostLines)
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
