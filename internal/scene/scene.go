// Package scene describes a finished page: what layout makes and render draws.
//
// Lengths are millimetres from the bottom left of the trimmed page, with y up.
// Angles are radians, counter-clockwise from +x.
package scene

import (
	"image/color"

	"github.com/tdewolff/canvas"
)

// Scene is one page.
type Scene struct {
	Title         string
	Description   string // for those who cannot see the page
	Language      string // a BCP 47 tag, or "" if it is not known
	Width, Height float64
	Bleed         float64 // how far the background reaches past each edge
	Pixels        bool    // the page is for a screen, and is measured at PixelsPerInch
	Background    color.NRGBA
	Items         []Item // from back to front
	Pointing      Pointing

	// For a press.
	Monochrome bool                 // its greys are black ink alone
	Inks       map[color.NRGBA]CMYK // opaque colours that stand for exact inks
}

// PixelsPerInch is the resolution of a page for a screen, as in CSS.
const PixelsPerInch = 96

// Pixel is the side of a pixel at that resolution, in millimetres.
const Pixel = 25.4 / PixelsPerInch

// CMYK is the coverage of cyan, magenta, yellow and black, each from 0 to 1.
type CMYK [4]float64

// Item is a [Group], [Shape], [Circle] or [Text].
type Item interface {
	// For returns the item as one that stands for a feature.
	For(Feature) Item
}

// Feature is the same in all items that stand for one feature, and 0 in those that stand for none or
// for many. Its value changes with rows that the figure does not show, so no file may hold it.
type Feature int32

// FeatureAt returns the Feature of the job's row with the given index, or 0 for the index -1.
func FeatureAt(index int32) Feature { return Feature(index + 1) }

// Index is the inverse of [FeatureAt].
func (f Feature) Index() int32 { return int32(f) - 1 }

// Group is a named part of the page.
type Group struct {
	ID      string       // a plain XML name, never users' text
	Title   string       // what a pointer over it reveals
	Clip    *canvas.Path // if not nil, only what lies inside it shows
	Ground  bool         // its shapes are part of the map, and may share their edges
	Items   []Item
	Feature Feature // that of all its items
}

// Paint says how an outline is filled and stroked. A transparent colour is not drawn.
type Paint struct {
	Fill, Stroke color.NRGBA
	Width        float64
}

// Shape is a path of lines and Bézier curves. It is filled by the nonzero rule, and stroked with
// round caps and joins.
type Shape struct {
	Path *canvas.Path
	Paint
	Feature Feature
	Dots    []Feature // if each subpath is a dot, what they stand for
}

// Circle is a dot.
type Circle struct {
	Center canvas.Point
	Radius float64
	Paint
	Feature Feature
}

// For implements [Item].
func (g Group) For(f Feature) Item { g.Feature = f; return g }

// For implements [Item].
func (s Shape) For(f Feature) Item { s.Feature = f; return s }

// For implements [Item].
func (c Circle) For(f Feature) Item { c.Feature = f; return c }

// For implements [Item].
func (t Text) For(f Feature) Item { t.Feature = f; return t }
