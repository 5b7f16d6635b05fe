package svg

import (
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

func (w *writer) Text(t scene.Text) {
	w.raw(`<g role="img" aria-label="`).text(t.Content).raw(`"`).color("fill", t.Color).raw(">")
	for _, line := range t.Lines {
		switch {
		case !w.live:
			w.outlines(line)
		case line.Radius == 0:
			w.liveText(line).length("x", line.Middle.X).length("y", w.height-line.Middle.Y).raw(">").text(line.Text).raw("</text>")
		default:
			w.curvedText(line)
		}
	}
	w.raw("</g>\n")
}

func (w *writer) outlines(line scene.Line) {
	for glyph, m := range line.Outlines() {
		if !w.used[glyph] {
			w.used[glyph], w.glyphs = true, append(w.glyphs, glyph)
		}
		// Both the glyph and the page are mirrored top to bottom, which negates the skew terms.
		w.raw(`<use xlink:href="#`).raw(glyph.ID).raw(`" transform="matrix(`)
		w.numbers(6, m[0][0], -m[1][0], -m[0][1], m[1][1]).raw(" ").numbers(places, m[0][2], w.height-m[1][2]).raw(`)"/>`)
	}
}

var definitions sync.Map // *typeset.Outline → string

func definition(glyph *typeset.Outline) string {
	if known, ok := definitions.Load(glyph); ok {
		return known.(string)
	}
	made := `<path id="` + glyph.ID + `" d="` + string(appendPath(nil, glyph.Path, 0, 0)) + "\"/>\n"
	definitions.Store(glyph, made)
	return made
}

// curvedText writes editable text on a path. librsvg draws no such text, and says so by denying
// the Text feature, so it gets outlines and not a blank.
func (w *writer) curvedText(line scene.Line) {
	w.baselines++
	id := "baseline-" + strconv.Itoa(w.baselines)
	// The path is longer than the text, to leave room for edits.
	sweep := math.Copysign(min(2*line.Width*line.Size/math.Abs(line.Radius)+0.2, 1.9*math.Pi), -line.Radius)
	center := scene.Polar(line.Middle, line.Radius, line.Angle-math.Pi/2)
	start := line.Middle.Sub(center).Angle() - sweep/2
	baseline := scene.Polyline(scene.Polar(center, math.Abs(line.Radius), start))
	scene.Arc(baseline, center, math.Abs(line.Radius), start, sweep)

	w.raw(`<path id="`).raw(id).raw(`" fill="none" d="`)
	w.out = appendPath(w.out, baseline, w.height, places)
	w.raw(`"/><switch>`).liveText(line).raw(` requiredFeatures="http://www.w3.org/TR/SVG11/feature#Text">`)
	w.raw(`<textPath xlink:href="#`).raw(id).raw(`" startOffset="50%">`).text(line.Text).raw("</textPath></text><g>")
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
	w.raw(`sans-serif"`).length("font-size", line.Size)
	if line.Weight == typeset.Bold {
		w.raw(` font-weight="bold"`)
	}
	if line.RightToLeft {
		w.raw(` direction="rtl"`)
	}
	return w
}
