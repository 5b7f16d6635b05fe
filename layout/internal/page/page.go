// Package page divides the sheet, and sets what stands around the ring: the heading, the legends,
// the key, the note and the footer.
package page

import (
	"cmp"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// ringRoom is the room left around the disk, in ems. It is the same whatever stands in the ring,
// so that a job's figures have the same disk unless text stands outside.
const ringRoom = 4.25

// ringMargin is the ring's margin, as a share of the text's. A circle meets its margin at one point
// only, so it can bear a narrower one.
const ringMargin = 0.55

// RadiusWithin returns the radius of a disk whose ring has room for text of some size.
func RadiusWithin(reach, em float64) float64 { return tenths(reach - ringRoom*em) }

// Sheet is a page before it is divided. It knows the width of a line, and so can set text.
type Sheet struct {
	settings config.Page
	set      *lettering.Setter
	theme    *theme.Theme

	column *column // if text stands beside the ring

	margin, measure                               float64 // the latter is the width of a line
	gap                                           float64 // above a legend, in ems
	titleSize, subtitleSize, notesSize, smallSize float64
}

// NewSheet scales margins and type to the page's shorter side. A tall page has room for a larger heading.
func NewSheet(settings config.Page, set *lettering.Setter, t *theme.Theme) Sheet {
	if settings.Bare {
		settings.Size.Height = cmp.Or(settings.Size.Height, settings.Size.Width)
		settings.Title, settings.Subtitle = config.None, config.None
	}
	width, height := float64(settings.Size.Width), float64(settings.Size.Height)
	scale, display := width/200, 1.0
	if height > 0 {
		scale, display = min(width, height)/200, max(1, min(1.3, height/width/1.1))
	}
	least := legible(settings)
	return Sheet{
		settings: settings, set: set, theme: t, margin: 10 * scale, measure: width - 2*(10*scale), gap: blockGap,
		titleSize:    max(18*lettering.Point*scale*display, least*11/6),
		subtitleSize: max(9.5*lettering.Point*scale*math.Sqrt(display), least*7/6),
		notesSize:    max(set.Size(0.9), 6.5*lettering.Point*scale, least),
		smallSize:    max(6.5*lettering.Point*scale, least),
	}
}

// Block is something that runs across the page. It is measured before it has its place.
type Block struct {
	Height float64
	// Extra is how much of the height a briefer block would save, such as that of a wrapped line.
	// The ring makes up for it with smaller text, and not with fewer labels.
	Extra float64

	draw func(topLeft canvas.Point) []scene.Item // nil if the block is empty
}

// Stack puts blocks one under the other.
func Stack(blocks ...Block) (stack Block) {
	for _, b := range blocks {
		stack.Height += b.Height
		stack.Extra += b.Extra
	}
	stack.draw = func(at canvas.Point) (items []scene.Item) {
		for _, b := range blocks {
			items = append(items, b.drawAt(at)...)
			at.Y -= b.Height
		}
		return items
	}
	return stack
}

func (b Block) drawAt(topLeft canvas.Point) []scene.Item {
	if b.draw == nil {
		return nil
	}
	return b.draw(topLeft)
}

// Needs is what the parts of a figure ask of the page.
type Needs struct {
	Heading, Legend, Note float64 // heights
	Footer                float64 // the height beyond its usual lines
	Wide                  bool    // the ring would gain from reaching into the margins
}

// And returns what meets both needs.
func (n Needs) And(m Needs) Needs {
	return Needs{max(n.Heading, m.Heading), max(n.Legend, m.Legend), max(n.Note, m.Note), max(n.Footer, m.Footer), n.Wide || m.Wide}
}

// Page is a divided sheet. From the top: the heading, the ring, the legend, the note and the footer.
type Page struct {
	Sheet
	Width, Height float64
	Disk          scene.Disk // if nothing stands outside the ring
	Reach         float64    // how far from its centre anything of the ring may stand
	Spare         float64    // the height that a page of fixed size has left over; negative if a column overflows

	area               canvas.Rect
	legendTop, noteTop float64
	trimmedTop         float64
}

// Divide gives the ring all the room that the other parts leave. A page with no height of its
// own is as tall as they need.
func (s Sheet) Divide(n Needs) Page {
	p := Page{Sheet: s, Width: float64(s.settings.Size.Width), Height: float64(s.settings.Size.Height)}
	switch {
	case s.settings.Bare:
		return p.divideBare(n)
	case s.Beside():
		return p.divideBeside(n)
	}
	header, footer := s.margin+n.Heading, s.margin+3.4*s.smallSize+n.Footer
	if n.Heading > 0 {
		header += s.margin / 2
	}
	below := n.Legend + n.Note
	if below > 0 {
		below += s.notesSize
	}

	p.Reach = p.Width/2 - s.margin
	if n.Wide || p.Height > 0 {
		p.Reach += (1 - ringMargin) * s.margin
	}
	if p.Height == 0 {
		p.Height = math.Ceil((header+2*p.Reach+below+footer)/p.unit()) * p.unit()
	}
	room := p.Height - header - below - footer
	p.Reach = min(p.Reach, room/2)
	p.Spare = room - 2*p.Reach
	p = p.around(canvas.Point{X: p.Width / 2, Y: p.Height - tenths(header+room/2)})
	p.legendTop, p.noteTop = p.Disk.Center.Y-p.Reach-p.Spare/4, footer+s.notesSize+n.Note
	return p
}

func (p Page) around(center canvas.Point) Page {
	p.Disk = scene.Disk{Center: center, Radius: RadiusWithin(p.Reach, p.set.Em)}
	return p
}

// unit returns the length of which the page's height is a whole number.
func (p Page) unit() float64 {
	if p.settings.Size.Pixels {
		return scene.Pixel
	}
	return 1
}

// Trim takes from a page with no height of its own the room that the ring leaves above and below.
func (p Page) Trim(above, below float64) Page {
	if p.settings.Size.Height == 0 {
		unused := func(used float64) float64 { return math.Floor(max(0, p.Reach-used)/p.unit()) * p.unit() }
		top, bottom := unused(above), unused(below)
		p.Height -= top + bottom
		p.Disk.Center.Y -= bottom
		p.trimmedTop = top
	}
	return p
}

// RingArea returns the part of the page that is the ring's alone, from margin to margin.
func (p Page) RingArea() canvas.Rect {
	if p.Beside() {
		return p.area
	}
	return canvas.Rect{X0: p.margin, Y0: p.Disk.Center.Y - p.Reach, X1: p.Width - p.margin, Y1: p.Disk.Center.Y + p.Reach - p.trimmedTop}
}

// Leeway returns how far a thin line may pass Reach, and still be clear of the heading and the legend.
func (p Page) Leeway() float64 { return min(0.6*p.notesSize, p.margin/5) }

func tenths(length float64) float64 { return math.Round(length*10) / 10 }

// Parts is what a page says around its ring.
type Parts struct{ Heading, Legend, Ranking, Note Block }

// Draw puts the parts in their places.
func (p Page) Draw(parts Parts, footer Footer) []scene.Item {
	switch {
	case p.settings.Bare:
		return []scene.Item{footer.Group}
	case p.Beside():
		return p.drawBeside(parts, footer)
	}
	draw := func(b Block, top float64) []scene.Item { return b.drawAt(canvas.Point{X: p.margin, Y: top}) }
	return groups(draw(parts.Heading, p.Height-p.margin), draw(Stack(parts.Legend, parts.Ranking), p.legendTop), draw(parts.Note, p.noteTop), footer)
}

func groups(heading, legend, note []scene.Item, footer Footer) []scene.Item {
	items := []scene.Item{scene.Group{ID: "title", Items: heading}, scene.Group{ID: "legend", Items: legend}}
	if len(note) > 0 {
		items = append(items, scene.Group{ID: "note", Items: note})
	}
	return append(items, footer.Group)
}
