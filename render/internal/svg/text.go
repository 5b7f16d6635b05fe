package svg

import (
	"math"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// Text implements [scene.Surface].
func (h *hover) Text(t scene.Text) {
	w := h.writer
	w.raw(`<g role="img" aria-label="`).text(t.Content).raw(`"`).color("fill", t.Color)
	if number, ours := h.numbers[t.Feature]; ours {
		h.class(number, true)
	}
	w.raw(">")
	if halo := t.HaloPaint(); halo.Stroked() {
		for _, line := range t.Lines {
			w.halo(line, halo)
		}
	}
	for _, line := range t.Lines {
		w.line(line)
	}
	w.raw("</g>\n")
}

func (w *writer) line(line scene.Line) {
	switch {
	case !w.live:
		w.outlines(line)
	case line.Radius == 0:
		w.straightText(line)
	default:
		w.curvedText(line)
	}
}

// halo strokes a copy of a line, since not all editors know paint-order. Outlines take their stroke
// in the units of a glyph, and live text in those of the page.
func (w *writer) halo(line scene.Line, paint scene.Paint) {
	w.liveStroke = paint.Width
	paint.Width *= typeset.OutlineUnits / line.Size
	w.raw("<g").paint(paint).raw(">").line(line)
	w.raw("</g>").liveStroke = 0
}

func (w *writer) outlines(line scene.Line) {
	if line.Radius == 0 {
		w.straightOutlines(line)
		return
	}
	for glyph, m := range line.Outlines() {
		w.useGlyph(glyph).transform(m).raw("/>")
	}
}

// straightOutlines gives the line one transform, in which each glyph has only an offset.
func (w *writer) straightOutlines(line scene.Line) {
	w.raw("<g").transform(line.Frame()).raw(">")
	for _, glyph := range line.Glyphs {
		w.useGlyph(glyph.Outline)
		if glyph.X != 0 {
			w.raw(` x="`).numbers(0, glyph.X*typeset.OutlineUnits).raw(`"`)
		}
		if glyph.Y != 0 {
			w.raw(` y="`).numbers(0, -glyph.Y*typeset.OutlineUnits).raw(`"`)
		}
		w.raw("/>")
	}
	w.raw("</g>")
}

func (w *writer) transform(m canvas.Matrix) *writer {
	// Both the glyph and the page are mirrored top to bottom, which negates the skew terms.
	w.raw(` transform="matrix(`).numbers(6, m[0][0], -m[1][0], -m[0][1], m[1][1])
	return w.raw(" ").numbers(places, m[0][2], w.height-m[1][2]).raw(`)"`)
}

// useGlyph opens a use element, and leaves its tag open.
func (w *writer) useGlyph(glyph *typeset.Outline) *writer {
	id, known := w.glyphIDs[glyph]
	if !known {
		id = w.ids.next()
		w.glyphIDs[glyph], w.glyphs = id, append(w.glyphs, glyph)
	}
	return w.raw(`<use xlink:href="#`).id(id).raw(`"`)
}

func (w *writer) defineGlyph(glyph *typeset.Outline) {
	w.raw(`<path id="`).id(w.glyphIDs[glyph]).raw(`" d="`)
	w.out = append(w.out, glyph.SVG.Get(func() []byte { return appendPath(nil, glyph.Path, 0, 0) })...)
	w.raw("\"/>\n")
}

func (w *writer) straightText(line scene.Line) {
	x, y := line.Middle.X, w.height-line.Middle.Y
	w.liveText(line).length("x", x).length("y", y)
	if line.Angle != 0 {
		w.raw(` transform="rotate(`).numbers(places, -line.Angle*180/math.Pi, x, y).raw(`)"`)
	}
	w.raw(">").text(line.Text).raw("</text>")
}

// curvedText writes editable text on a path. librsvg draws no such text, and says so by denying
// the Text feature, so it gets outlines and not a blank.
func (w *writer) curvedText(line scene.Line) {
	id := w.ids.next()
	// The path is longer than the text, to leave room for edits.
	sweep := math.Copysign(min(2*line.Width*line.Size/math.Abs(line.Radius)+0.2, 1.9*math.Pi), -line.Radius)
	center := scene.Polar(line.Middle, line.Radius, line.Angle-math.Pi/2)
	start := line.Middle.Sub(center).Angle() - sweep/2
	baseline := scene.Polyline(scene.Polar(center, math.Abs(line.Radius), start))
	scene.Arc(baseline, center, math.Abs(line.Radius), start, sweep)

	w.raw(`<path id="`).id(id).raw(`" fill="none" d="`).path(baseline)
	w.raw(`"/><switch>`).liveText(line).raw(` requiredFeatures="http://www.w3.org/TR/SVG11/feature#Text">`)
	w.raw(`<textPath xlink:href="#`).id(id).raw(`" startOffset="50%">`).text(line.Text).raw("</textPath></text><g>")
	w.outlines(line)
	w.raw("</g></switch>")
}

var cssString = strings.NewReplacer(`\`, `\\`, `'`, `\'`)

// liveText opens a text element, and leaves its tag open.
func (w *writer) liveText(line scene.Line) *writer {
	w.raw(`<text text-anchor="middle" font-family="`)
	for _, family := range line.Families {
		w.raw("'").text(cssString.Replace(typeset.Clean(family))).raw("', ")
	}
	w.raw(`sans-serif"`).length("font-size", line.Size).language(line.Language)
	if line.Tracking > 0 {
		w.length("letter-spacing", line.Tracking*line.Size)
	}
	if w.liveStroke > 0 {
		w.length("stroke-width", w.liveStroke)
	}
	if line.Weight == typeset.Bold {
		w.raw(` font-weight="bold"`)
	}
	if line.RightToLeft {
		w.raw(` direction="rtl"`)
	}
	return w
}
