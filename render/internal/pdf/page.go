package pdf

import (
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strconv"
	"sync"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/render/internal/decimal"
)

// unitsPerMM makes coordinates whole numbers, which are short and quick to write.
const unitsPerMM = 100

var contentBuffers = sync.Pool{New: func() any { return new([]byte) }}

// page is a [scene.Surface] that builds a content stream.
type page struct {
	doc    *Document
	buffer *[]byte
	out    []byte

	paint     scene.Paint // in force
	opacities map[string]bool
	glyphs    map[*typeset.Outline]int // their numbers in the page's resources
	forms     []ref
	search    searchText
}

func (d *Document) newPage(bleed float64) *page {
	black := color.NRGBA{A: 0xff}
	p := &page{
		doc: d, buffer: contentBuffers.Get().(*[]byte), paint: scene.Paint{Fill: black, Stroke: black},
		opacities: map[string]bool{}, glyphs: map[*typeset.Outline]int{},
	}
	const scale = pointsPerMM / unitsPerMM
	p.out = (*p.buffer)[:0]
	p.op(0, "q")
	p.op(7, "cm 1 J 1 j 0 0 0 rg 0 0 0 RG", scale, 0, 0, scale, bleed*pointsPerMM, bleed*pointsPerMM)
	return p
}

func (p *page) op(places int, operator string, operands ...float64) {
	p.out = append(append(appendNumbers(p.out, places, operands...), operator...), '\n')
}

// close writes the content stream.
func (p *page) close() ref {
	defer contentBuffers.Put(p.buffer)
	*p.buffer = append(p.search.appendTo(p.out), "Q\n"...)
	return p.doc.add(stream("", *p.buffer))
}

func (p *page) resources() ref {
	body := []byte("<</XObject<<")
	for i, form := range p.forms {
		body = append(append(append(strconv.AppendInt(append(body, "/G"...), int64(i), 10), ' '), form.String()...), '\n')
	}
	body = append(body, ">>/ExtGState<<"...)
	for _, entry := range slices.Sorted(maps.Keys(p.opacities)) {
		body = append(body, entry...)
	}
	return p.doc.add(fmt.Appendf(body, ">>/Font<</F %v>>>>", p.doc.addFont(p.search.chars)))
}

func (*page) Begin(scene.Group) {}

func (*page) End() {}

func (p *page) Circle(c scene.Circle) { p.Shape(c.Shape()) }

func (p *page) Shape(s scene.Shape) {
	operator := "f"
	if s.Filled() {
		p.setColor(&p.paint.Fill, s.Fill, "rg", "ca")
	}
	if s.Stroked() {
		if operator = "S"; s.Filled() {
			operator = "B"
		}
		p.setColor(&p.paint.Stroke, s.Stroke, "RG", "CA")
		if p.paint.Width != s.Width {
			p.paint.Width = s.Width
			p.op(1, "w", s.Width*unitsPerMM)
		}
	}
	p.out = appendPath(p.out, s.Path, unitsPerMM)
	p.op(0, operator)
}

func (p *page) setColor(current *color.NRGBA, c color.NRGBA, operator, opacityKey string) {
	if c.A != current.A {
		name := "/" + opacityKey + strconv.Itoa(int(c.A))
		p.opacities[fmt.Sprintf("%s<</%s %.3f>>", name, opacityKey, scene.Opacity(c))] = true
		p.op(0, name+" gs")
	}
	if c.R != current.R || c.G != current.G || c.B != current.B {
		p.op(4, operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
	}
	*current = c
}

func (p *page) Text(t scene.Text) {
	p.setColor(&p.paint.Fill, t.Color, "rg", "ca")
	for _, line := range t.Lines {
		for glyph, m := range line.Outlines() {
			p.out = appendNumbers(append(p.out, "q "...), 4, unitsPerMM*m[0][0], unitsPerMM*m[1][0], unitsPerMM*m[0][1], unitsPerMM*m[1][1])
			p.out = appendNumbers(p.out, 0, unitsPerMM*m[0][2], unitsPerMM*m[1][2])
			p.out = append(strconv.AppendInt(append(p.out, "cm/G"...), int64(p.glyphNumber(glyph)), 10), " Do Q\n"...)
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

var glyphForms sync.Map // *typeset.Outline → []byte

// glyphForm returns a glyph as a form object, which takes the fill colour of the page that uses it.
func glyphForm(glyph *typeset.Outline) []byte {
	if known, ok := glyphForms.Load(glyph); ok {
		return known.([]byte)
	}
	// Readers clip to the box in whole pixels, so it is much larger than the ink.
	b := glyph.Bounds.Expand(typeset.OutlineUnits / 2)
	entries := fmt.Sprintf("/Subtype/Form/Resources<<>>/BBox[%s]", appendNumbers(nil, 0, b.X0, b.Y0, b.X1, b.Y1))
	made := stream(entries, append(appendPath(nil, glyph.Path, 1), 'f'))
	glyphForms.Store(glyph, made)
	return made
}

func appendPath(b []byte, path *canvas.Path, scale float64) []byte {
	add := func(operator byte, points ...canvas.Point) {
		for _, p := range points {
			b = append(strconv.AppendInt(b, decimal.Round(p.X*scale, 0), 10), ' ')
			b = append(strconv.AppendInt(b, decimal.Round(p.Y*scale, 0), 10), ' ')
		}
		b = append(b, operator, '\n')
	}
	for s := path.Scanner(); s.Scan(); {
		switch s.Cmd() {
		case canvas.MoveToCmd:
			add('m', s.End())
		case canvas.LineToCmd:
			add('l', s.End())
		case canvas.QuadToCmd:
			add('c', s.Start().Interpolate(s.CP1(), 2.0/3), s.End().Interpolate(s.CP1(), 2.0/3), s.End())
		case canvas.CubeToCmd:
			add('c', s.CP1(), s.CP2(), s.End())
		case canvas.CloseCmd:
			add('h')
		}
	}
	return b
}
