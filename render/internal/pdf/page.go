package pdf

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/render/internal/decimal"
)

// unitsPerMM makes coordinates whole numbers, which are short and quick to write.
const unitsPerMM = 100

// page is a [scene.Surface] that builds a content stream.
type page struct {
	doc    *Document
	buffer *[]byte
	out    []byte

	palette   palette
	state     graphicsState
	groups    []*graphicsState         // for each open group that clips, the state to go back to
	states    []string                 // the entries of each graphics state in the page's resources
	registers bool                     // it uses the registration colour
	glyphs    map[*typeset.Outline]int // their numbers in the page's resources
	forms     []ref
	search    searchText
}

// graphicsState is what is in force, and so need not be set again.
type graphicsState struct {
	fill, stroke brush
	width        float64
}

type brush struct {
	ink   ink
	alpha uint8
	// overprint leaves the other plates as they are, so that no paper shows round a thin black mark
	// if they shift.
	overprint bool
}

// newPage starts a content stream whose origin is the corner of the trimmed page.
func (d *Document) newPage(s *scene.Scene, sheet Sheet) *page {
	p := &page{
		doc: d, buffer: buffers.Get().(*[]byte), palette: palette{scene: s},
		state:  graphicsState{fill: brush{alpha: 0xff}, stroke: brush{alpha: 0xff}},
		glyphs: map[*typeset.Outline]int{},
	}
	if d.press != nil {
		p.palette.profile, p.palette.known = d.press.profile, map[usedColor]ink{}
	}
	const scale = pointsPerMM / unitsPerMM
	p.out = (*p.buffer)[:0]
	p.op(0, "q")
	p.op(7, "cm 1 J 1 j", scale, 0, 0, scale, sheet.margin()*pointsPerMM, sheet.margin()*pointsPerMM)
	return p
}

func (p *page) op(places int, operator string, operands ...float64) {
	p.out = append(append(appendNumbers(p.out, places, operands...), operator...), '\n')
}

// close writes the content stream.
func (p *page) close() ref {
	defer buffers.Put(p.buffer)
	*p.buffer = append(p.search.appendTo(p.out), "Q\n"...)
	return p.doc.addStream(*p.buffer)
}

func (p *page) resources() ref {
	body := append(make([]byte, 0, 128+16*len(p.forms)), "<</XObject<<"...)
	for i, form := range p.forms {
		body = append(decimal.AppendInt(append(body, "/G"...), int64(i)), ' ')
		body = append(decimal.AppendInt(body, int64(form)), " 0 R\n"...)
	}
	body = append(body, ">>/ExtGState<<"...)
	for i, entries := range p.states {
		body = fmt.Appendf(body, "/S%d<<%s>>", i, entries)
	}
	body = append(body, ">>"...)
	if p.registers {
		body = append(body, registration...)
	}
	return p.doc.add(fmt.Appendf(body, "/Font<</F %v>>>>", p.doc.addFont(p.search.chars)))
}

func (p *page) Begin(g scene.Group) {
	var saved *graphicsState
	if g.Clip != nil {
		saved = new(p.state)
		p.op(0, "q")
		p.out = appendPath(p.out, g.Clip, unitsPerMM)
		p.op(0, "W n")
	}
	p.groups = append(p.groups, saved)
}

func (p *page) End() {
	last := len(p.groups) - 1
	if saved := p.groups[last]; saved != nil {
		p.state = *saved
		p.op(0, "Q")
	}
	p.groups = p.groups[:last]
}

func (p *page) Circle(c scene.Circle) { p.Shape(c.Shape()) }

func (p *page) Shape(s scene.Shape) {
	operator := "f"
	if s.Filled() {
		p.setBrush(&p.state.fill, s.Fill, area)
	}
	if s.Stroked() {
		operator = "S"
		if s.Filled() {
			operator = "B"
		}
		p.setBrush(&p.state.stroke, s.Stroke, strokeUse(s.Paint))
		if p.state.width != s.Width {
			p.state.width = s.Width
			p.op(1, "w", s.Width*unitsPerMM)
		}
	}
	p.out = appendPath(p.out, s.Path, unitsPerMM)
	p.op(0, operator)
}

func (p *page) setBrush(current *brush, c color.NRGBA, u use) {
	next, stroke := brush{ink: p.palette.ink(c, u), alpha: c.A}, current == &p.state.stroke
	next.overprint = p.doc.press != nil && u != area && next.ink == solidBlack && c.A == 0xff
	if next.alpha != current.alpha || next.overprint != current.overprint {
		p.setCompositing(next, stroke)
	}
	if next.ink != current.ink {
		p.op(4, next.ink.operator(stroke), next.ink.components[:next.ink.count]...)
	}
	*current = next
}

// setCompositing puts in force the opacity and overprinting of a brush.
func (p *page) setCompositing(b brush, stroke bool) {
	fill, line := p.state.fill, b
	if !stroke {
		fill, line = b, p.state.stroke
	}
	entries := fmt.Sprintf("/ca %.3g/CA %.3g", float64(fill.alpha)/0xff, float64(line.alpha)/0xff)
	if p.doc.press != nil {
		entries += fmt.Sprintf("/op %t/OP %t/OPM 1", fill.overprint, line.overprint)
	}
	number := slices.Index(p.states, entries)
	if number < 0 {
		number, p.states = len(p.states), append(p.states, entries)
	}
	p.op(0, "/S"+strconv.Itoa(number)+" gs")
}

func (p *page) Text(t scene.Text) {
	for halo := range t.Halos() {
		p.Shape(halo)
	}
	p.setBrush(&p.state.fill, t.Color, lettering)
	for _, line := range t.Lines {
		for glyph, m := range line.Outlines() {
			p.out = appendNumbers(append(p.out, "q "...), 4, unitsPerMM*m[0][0], unitsPerMM*m[1][0], unitsPerMM*m[0][1], unitsPerMM*m[1][1])
			p.out = appendNumbers(p.out, 0, unitsPerMM*m[0][2], unitsPerMM*m[1][2])
			p.out = append(decimal.AppendInt(append(p.out, "cm/G"...), int64(p.glyphNumber(glyph))), " Do Q\n"...)
		}
	}
	p.search.add(t)
}

func (p *page) glyphNumber(glyph *typeset.Outline) int {
	number, known := p.glyphs[glyph]
	if !known {
		if p.doc.glyphs[glyph] == 0 {
			p.doc.glyphs[glyph] = p.doc.add(glyphForm(glyph))
		}
		number, p.forms = len(p.forms), append(p.forms, p.doc.glyphs[glyph])
		p.glyphs[glyph] = number
	}
	return number
}

// glyphForm returns a glyph as a form object, which takes the fill colour of the page that uses it.
func glyphForm(glyph *typeset.Outline) []byte {
	return glyph.PDF.Get(func() []byte {
		// Readers clip to the box in whole pixels, so it is much larger than the ink.
		b := glyph.Bounds.Expand(typeset.OutlineUnits / 2)
		entries := fmt.Sprintf("/Subtype/Form/Resources<<>>/BBox[%s]", appendNumbers(nil, 0, b.X0, b.Y0, b.X1, b.Y1))
		return stream(entries, append(appendPath(nil, glyph.Path, 1), 'f'))
	})
}
