package typeset

import (
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/tdewolff/canvas"
)

// OutlineUnits is the size of the em in an [Outline].
const OutlineUnits = 1000

// Outline is the shape of one glyph. It is made once and shared, so it must not be changed.
type Outline struct {
	Path   *canvas.Path
	Bounds canvas.Rect

	// The writers keep their encodings here, so that these are freed with the font.
	SVG, PDF Memo
}

// Memo holds bytes that are made on first use.
type Memo struct {
	once sync.Once
	data []byte
}

// Get returns what the first call's encode returned.
func (m *Memo) Get(encode func() []byte) []byte {
	m.once.Do(func() { m.data = encode() })
	return m.data
}

// face is a loaded font at one weight.
type face struct {
	family   string
	font     *font.Face
	shaper   *harfbuzz.Font
	buffers  sync.Pool // of *harfbuzz.Buffer, each of which remembers its shaping plans
	outlines sync.Map  // font.GID → *Outline
	pairs    *sync.Map // [2]rune → placement; nil unless the font is known to be set by pairs
}

func newFace(parsed *font.Font, family string, variations ...font.Variation) *face {
	// Unlike font.NewFace, the literal has no cache of extents, and so is safe for concurrent use.
	f := &face{family: family, font: &font.Face{Font: parsed}}
	f.font.SetVariations(variations)
	f.shaper = harfbuzz.NewFont(f.font)
	f.buffers.New = func() any { return harfbuzz.NewBuffer() }
	return f
}

func (f *face) has(r rune) bool {
	glyph, _ := f.font.NominalGlyph(r)
	return glyph != 0
}

func (f *face) em() float64 { return float64(f.font.Upem()) }

// outline returns a glyph's shape. A damaged glyph gets the box that marks a missing one.
func (f *face) outline(glyph font.GID) *Outline {
	if known, ok := f.outlines.Load(glyph); ok {
		return known.(*Outline)
	}
	var segments []font.Segment
	switch data := f.font.GlyphData(glyph).(type) {
	case font.GlyphOutline:
		segments = data.Segments
	case font.GlyphSVG:
		segments = data.Outline.Segments
	case font.GlyphBitmap:
		if data.Outline != nil {
			segments = data.Outline.Segments
		}
	default:
		return embedded[Regular]().outline(0)
	}
	path := trace(segments, OutlineUnits/f.em())
	made := &Outline{Path: path, Bounds: path.Bounds()}
	known, _ := f.outlines.LoadOrStore(glyph, made)
	return known.(*Outline)
}

func trace(segments []font.Segment, scale float64) *canvas.Path {
	path := &canvas.Path{}
	for _, segment := range segments {
		var x, y [3]float64
		for i, p := range segment.Args {
			x[i], y[i] = scale*float64(p.X), scale*float64(p.Y)
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			path.Close()
			path.MoveTo(x[0], y[0])
		case opentype.SegmentOpLineTo:
			path.LineTo(x[0], y[0])
		case opentype.SegmentOpQuadTo:
			path.QuadTo(x[0], y[0], x[1], y[1])
		case opentype.SegmentOpCubeTo:
			path.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	path.Close()
	return path
}
