// Package svg writes a scene as SVG 1.1, in user units of one millimetre.
//
// The SVG writer of tdewolff/canvas has no groups, ids or titles.
package svg

import (
	"bytes"
	"encoding/hex"
	"encoding/xml"
	"image/color"
	"io"
	"strings"
	"sync"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/render/internal/decimal"
)

// places gives coordinates to a hundredth of a millimetre, the grain of a 2,540 dpi plate.
const places, unitsPerMM = 2, 100

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// writer writes the elements of a picture, for the [hover] that is its surface.
type writer struct {
	out    []byte
	height float64 // SVG's y runs down from the top
	live   bool

	liveStroke float64 // the width of the halo that is being written

	glyphs   []*typeset.Outline // in order of first use
	glyphIDs map[*typeset.Outline]int
	ids      ids
}

// Write writes s. With live, text is editable; otherwise it is outlines, which look the same everywhere.
func Write(dst io.Writer, s *scene.Scene, live bool) error {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	w := &writer{out: (*buffer)[:0], height: s.Height, live: live, glyphIDs: map[*typeset.Outline]int{}}

	// The body comes first, since the head defines the glyphs that it turns out to use.
	h := newHover(w, s.Pointing)
	s.Draw(h)
	h.layer(s)
	w.raw("</svg>\n")
	body := len(w.out)
	w.head(s)
	h.style(s)
	w.ids.finish(w.out)
	w.out = append(w.out, w.out[:body]...) // so that one write does, and a buffer behind dst grows once
	*buffer = w.out
	_, err := dst.Write(w.out[body:])
	return err
}

func (w *writer) head(s *scene.Scene) {
	width, height := s.Width+2*s.Bleed, s.Height+2*s.Bleed
	w.raw(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	w.raw(`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="`)
	unit, perMM := "mm", 1.0
	if s.Pixels {
		unit, perMM = "px", 1/scene.Pixel
	}
	w.numbers(3, width*perMM).raw(unit).raw(`" height="`).numbers(3, height*perMM).raw(unit).raw(`" viewBox="`).numbers(3, -s.Bleed, -s.Bleed, width, height)
	w.raw(`" stroke-linecap="round" stroke-linejoin="round"`).language(s.Language)
	w.raw(` id="`).stem().raw(`"`)

	// As an image, the figure is read out as its title and description, and not piece by piece.
	title, description := w.ids.next(), w.ids.next()
	w.raw(` role="img" aria-labelledby="`).id(title)
	if s.Description != "" {
		w.raw(`" aria-describedby="`).id(description)
	}
	w.raw("\">\n<title id=\"").id(title).raw(`">`).text(s.Title).raw("</title>\n")
	if s.Description != "" {
		w.raw(`<desc id="`).id(description).raw(`">`).text(s.Description).raw("</desc>\n")
	}
	w.raw("<defs>\n")
	for _, glyph := range w.glyphs {
		w.defineGlyph(glyph)
	}
	w.raw("</defs>\n")
}

// language writes both attributes, since an HTML page that inlines the figure may heed only lang.
func (w *writer) language(tag string) {
	if tag != "" {
		w.raw(` lang="`).text(tag).raw(`" xml:lang="`).text(tag).raw(`"`)
	}
}

// openGroup leaves the tag open.
func (w *writer) openGroup(g scene.Group) {
	clip := 0
	if g.Clip != nil {
		clip = w.ids.next()
		w.raw(`<clipPath id="`).id(clip).raw(`"><path d="`).path(g.Clip).raw("\"/></clipPath>\n")
	}
	w.raw("<g")
	if g.ID != "" {
		w.raw(` id="`).raw(g.ID).raw(`"`)
	}
	if g.Clip != nil {
		w.raw(` clip-path="url(#`).id(clip).raw(`)"`)
	}
}

func (w *writer) path(path *canvas.Path) *writer {
	w.out = appendPath(w.out, path, w.height, places)
	return w
}

// openCircle leaves the tag open.
func (w *writer) openCircle(center canvas.Point, radius float64) *writer {
	return w.raw("<circle").length("cx", center.X).length("cy", w.height-center.Y).length("r", radius)
}

func (w *writer) paint(p scene.Paint) *writer {
	if p.Filled() {
		w.color("fill", p.Fill)
	} else {
		w.raw(` fill="none"`)
	}
	if p.Stroked() {
		w.color("stroke", p.Stroke).raw(` stroke-width="`).numbers(3, p.Width).raw(`"`)
	}
	return w
}

func (w *writer) color(property string, c color.NRGBA) *writer {
	w.raw(" ").raw(property).raw(`="`)
	w.hex(c).raw(`"`)
	if c.A < 0xff {
		w.raw(" ").raw(property).raw(`-opacity="`).numbers(3, scene.Opacity(c)).raw(`"`)
	}
	return w
}

func (w *writer) hex(c color.NRGBA) *writer {
	w.out = hex.AppendEncode(append(w.out, '#'), []byte{c.R, c.G, c.B})
	return w
}

func (w *writer) length(name string, value float64) *writer {
	return w.raw(" ").raw(name).raw(`="`).numbers(places, value).raw(`"`)
}

func (w *writer) numbers(places int, values ...float64) *writer {
	for i, value := range values {
		if i > 0 {
			w.out = append(w.out, ' ')
		}
		w.out = decimal.Append(w.out, value, places)
	}
	return w
}

// raw writes markup, and must never be given users' text.
func (w *writer) raw(markup string) *writer {
	w.out = append(w.out, markup...)
	return w
}

// text writes users' text, inside an element or an attribute.
func (w *writer) text(s string) *writer {
	if !strings.ContainsFunc(s, mayNeedEscape) { // as most names do not, and the escaper is slow
		return w.raw(s)
	}
	buffer := bytes.NewBuffer(w.out)
	_ = xml.EscapeText(buffer, []byte(s)) // a buffer takes every write
	w.out = buffer.Bytes()
	return w
}

func mayNeedEscape(r rune) bool {
	return r < ' ' || r >= 0xd800 || r == '<' || r == '>' || r == '&' || r == '"' || r == '\''
}
