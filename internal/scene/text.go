package scene

import (
	"image/color"
	"iter"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// Text is one phrase, set on one or more lines.
type Text struct {
	Content string // what a search finds: the whole phrase, however it is wrapped or shortened
	Color   color.NRGBA
	Lines   []Line
	Feature Feature

	// A halo lies under the letters, and reaches HaloWidth past them.
	Halo      color.NRGBA
	HaloWidth float64
}

// HaloPaint returns the stroke of the letters' outlines that makes the halo.
func (t Text) HaloPaint() Paint { return Paint{Stroke: t.Halo, Width: 2 * t.HaloWidth} }

// Halos yields the halo of each line, if the text has one.
func (t Text) Halos() iter.Seq[Shape] {
	return func(yield func(Shape) bool) {
		for _, line := range t.Lines {
			if !t.HaloPaint().Stroked() || !yield(Shape{Path: line.Path(), Paint: t.HaloPaint()}) {
				return
			}
		}
	}
}

// Line is shaped text on a straight or circular baseline.
type Line struct {
	typeset.Line
	Size   float64      // of the em
	Middle canvas.Point // of the baseline
	Angle  float64      // the direction of the baseline at Middle
	// Radius is 0 for a straight baseline. It is positive where the baseline arches over its
	// centre, and negative where it sags under it.
	Radius float64
}

// Straight returns a horizontal line whose baseline starts at (x, y).
func Straight(line typeset.Line, size, x, y float64) Line {
	return Line{Line: line, Size: size, Middle: canvas.Point{X: x + line.Width*size/2, Y: y}}
}

// Plain returns the text of one horizontal line whose baseline starts at (x, y).
func Plain(line typeset.Line, size, x, y float64, ink color.NRGBA) Text {
	return Text{Content: line.Text, Color: ink, Lines: []Line{Straight(line, size, x, y)}}
}

// trueHeight is the height, in ems, at which curved text keeps its spacing. Halfway up the
// letters, neither Arabic's baseline nor Devanagari's headline comes apart.
const trueHeight = 0.3

// At returns the point of the baseline that lies x ems from its middle, and the direction there.
func (l Line) At(x float64) (point canvas.Point, angle float64) {
	point, _ = l.along(x, l.heading())
	return point, l.Angle - l.turn(x)
}

// heading is the unit vector along the baseline at its middle.
func (l Line) heading() canvas.Point { return Polar(canvas.Point{}, 1, l.Angle) }

// turn is how far the baseline has turned clockwise, x ems from its middle.
func (l Line) turn(x float64) float64 {
	if l.Radius == 0 {
		return 0
	}
	return x * l.Size / (l.Radius + trueHeight*l.Size)
}

// along is [Line.At] with unit vectors for angles, which spares the glyphs of a line most of their sines.
func (l Line) along(x float64, heading canvas.Point) (point, direction canvas.Point) {
	if l.Radius == 0 {
		return l.Middle.Add(heading.Mul(x * l.Size)), heading
	}
	direction = Polar(canvas.Point{}, 1, l.Angle-l.turn(x))
	return l.Middle.Add(direction.Sub(heading).Rot90CCW().Mul(l.Radius)), direction
}

// Outlines yields each glyph with the matrix that takes its outline to the page.
// A glyph turns about the middle of its own ink, which keeps accents over their letters.
func (l Line) Outlines() iter.Seq2[*typeset.Outline, canvas.Matrix] {
	return func(yield func(*typeset.Outline, canvas.Matrix) bool) {
		scale, heading := l.Size/typeset.OutlineUnits, l.heading()
		for _, glyph := range l.Glyphs {
			pivot := (glyph.Outline.Bounds.X0 + glyph.Outline.Bounds.X1) / 2 / typeset.OutlineUnits
			at, direction := l.along(glyph.X+pivot-l.Width/2, heading)
			cos, sin := direction.X, direction.Y
			dx, dy := -pivot*l.Size, glyph.Y*l.Size
			if !yield(glyph.Outline, canvas.Matrix{
				{scale * cos, -scale * sin, at.X + dx*cos - dy*sin},
				{scale * sin, scale * cos, at.Y + dx*sin + dy*cos},
			}) {
				return
			}
		}
	}
}

// Path returns the outlines of the whole line, on the page.
func (l Line) Path() *canvas.Path {
	size := 0
	for _, glyph := range l.Glyphs {
		size += len(glyph.Outline.Path.Data())
	}
	data := make([]float64, 0, size)
	for glyph, m := range l.Outlines() {
		for command, points := range Segments(glyph.Path) {
			data = append(data, command)
			for i := 0; i < len(points); i += 2 {
				at := m.Dot(canvas.Point{X: points[i], Y: points[i+1]})
				data = append(data, at.X, at.Y)
			}
			data = append(data, command)
		}
	}
	return canvas.NewPathFromData(data)
}

// Frame returns the matrix that takes a straight line's own coordinates to the page. They are
// those of an outline, from the start of the baseline.
func (l Line) Frame() canvas.Matrix {
	start, angle := l.At(-l.Width / 2)
	sin, cos := math.Sincos(angle)
	scale := l.Size / typeset.OutlineUnits
	return canvas.Matrix{{scale * cos, -scale * sin, start.X}, {scale * sin, scale * cos, start.Y}}
}
