package typeset

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"sync"

	"github.com/tdewolff/canvas"
	"github.com/tdewolff/canvas/text"
	"github.com/tdewolff/font"
)

// OutlineUnits is the size of the em in an [Outline].
const OutlineUnits = 1000

// Outline is the shape of one glyph. It is made once and shared, so it must not be changed.
type Outline struct {
	ID     string // the same in every run, and fit for a name in XML or PDF
	Path   *canvas.Path
	Bounds canvas.Rect
}

// face is one loaded font.
type face struct {
	id       string
	family   string
	weight   Weight
	sfnt     *font.SFNT
	shaper   text.Shaper
	outlines sync.Map // glyph ID → *Outline
}

func parseFace(data []byte, id string) (f *face, err error) {
	defer func() { // font parsers panic on some damaged files
		if cause := recover(); cause != nil {
			f, err = nil, fmt.Errorf("damaged file: %v", cause)
		}
	}()
	sfnt, err := font.ParseFont(data, 0)
	if err != nil {
		return nil, err
	}
	if sfnt.Glyf == nil && sfnt.CFF == nil {
		return nil, errors.New("it has no outlines")
	}
	shaper, err := newShaper(data, sfnt)
	if err != nil {
		return nil, err
	}
	f = &face{id: id, sfnt: sfnt, shaper: shaper}
	if names := sfnt.Name.Get(font.NameFontFamily); len(names) > 0 {
		f.family = names[0].String()
	}
	if sfnt.OS2 != nil && sfnt.OS2.UsWeightClass >= semiBold {
		f.weight = Bold
	}
	return f, nil
}

// newShaper spares a plain TrueType file from being written out again, as other containers must be.
func newShaper(data []byte, sfnt *font.SFNT) (text.Shaper, error) {
	if bytes.HasPrefix(data, []byte{0, 1, 0, 0}) {
		return text.NewShaper(data, 0)
	}
	return text.NewShaperSFNT(sfnt)
}

// semiBold is the OpenType weight class from which a font counts as bold.
const semiBold = 600

func (f *face) has(r rune) bool { return f.sfnt.GlyphIndex(r) != 0 }

func (f *face) em() float64 { return float64(f.sfnt.Head.UnitsPerEm) }

// outline returns a glyph's shape. A damaged glyph gets the box that marks a missing one.
func (f *face) outline(glyph uint16) *Outline {
	if known, ok := f.outlines.Load(glyph); ok {
		return known.(*Outline)
	}
	path := &canvas.Path{}
	if err := f.sfnt.GlyphPath(path, glyph, 0, 0, 0, OutlineUnits/f.em(), font.NoHinting); err != nil {
		return embedded[Regular]().outline(0)
	}
	made := &Outline{ID: f.id + "-" + strconv.Itoa(int(glyph)), Path: path, Bounds: path.Bounds()}
	known, _ := f.outlines.LoadOrStore(glyph, made)
	return known.(*Outline)
}
