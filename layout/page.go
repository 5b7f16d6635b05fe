package layout

import (
	"math"

	"github.com/tdewolff/canvas"
)

const (
	point       = 25.4 / 72 // in millimetres
	minTextSize = 6 * point

	// ringRoom is the room left around the disk, in ems. It is the same whatever the ring holds,
	// so that all figures of a job have the same disk.
	ringRoom = 4.25
	// minRadius is the smallest disk, in ems, around which a few words can stand.
	minRadius = 2.5
)

// page divides the sheet. From the top: the heading, the ring, the notes and the footer.
type page struct {
	width, height, margin float64

	titleSize, subtitleSize, smallSize float64
	titleY, subtitleY, footerY         float64 // baselines

	center canvas.Point
	radius float64

	notesTop, notesHeight float64
}

// newPage gives the disk all the room that the other parts leave. A page with no height of its
// own is as tall as they need.
func (c *Composer) newPage(notesHeight float64) page {
	settings := c.job.Page
	p := page{width: float64(settings.Size.Width), height: float64(settings.Size.Height), notesHeight: notesHeight}
	short := p.width
	if p.height > 0 {
		short = min(p.width, p.height)
	}
	scale := short / 200
	p.margin = 10 * scale
	p.titleSize = max(18*point*scale, 11*point)
	p.subtitleSize = max(9.5*point*scale, 7*point)
	p.smallSize = max(6.5*point*scale, minTextSize)

	// First as distances from the top.
	titleY, subtitleY := p.margin, p.margin
	if settings.Title != none {
		titleY += 0.72 * p.titleSize
		subtitleY = titleY + 0.5*p.titleSize
	}
	header := titleY
	if settings.Subtitle != none {
		subtitleY += 0.9 * p.subtitleSize
		header = subtitleY
	}
	if header > p.margin {
		header += p.margin / 2
	}
	p.footerY = p.margin
	footer := p.footerY + 3.4*p.smallSize

	outer := p.width/2 - p.margin
	if p.height == 0 {
		p.height = math.Ceil(header + 2*outer + notesHeight + footer)
	}
	room := p.height - header - notesHeight - footer
	outer = min(outer, room/2)
	p.titleY, p.subtitleY = p.height-titleY, p.height-subtitleY
	p.center = canvas.Point{X: p.width / 2, Y: p.height - tenths(header+room/2)}
	p.radius = tenths(outer - ringRoom*c.em())
	p.notesTop = p.center.Y - outer
	return p
}

func tenths(length float64) float64 { return math.Round(length*10) / 10 }

func (p page) textWidth() float64 { return p.width - 2*p.margin }

func (p page) circumference() float64 { return 2 * math.Pi * p.radius }

// fromDisk returns the place on the page of a point of the unit disk.
func (p page) fromDisk(unit [2]float64) canvas.Point {
	return canvas.Point{X: p.center.X + p.radius*unit[0], Y: p.center.Y + p.radius*unit[1]}
}
