package raster

import (
	"image/color"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// pixel is red, green, blue and alpha from the low byte up, with the colours multiplied by alpha.
type pixel uint32

func opaque(c color.NRGBA) pixel { return pixel(c.R) | pixel(c.G)<<8 | pixel(c.B)<<16 | 0xff<<24 }

// mix moves p towards the opaque q by a share out of 255, two channels at a time.
func (p pixel) mix(q pixel, share uint8) pixel {
	const even = 0x00ff00ff
	pair := func(from, to pixel) pixel {
		sum := from&even*pixel(255-share) + to&even*pixel(share) + 0x00800080
		return (sum + sum>>8&even) >> 8 & even
	}
	return pair(p, q) | pair(p>>8, q>>8)<<8
}

func times(a, b uint8) uint8 { return uint8((uint(a)*uint(b) + 127) / 255) }

// surface is a [scene.Surface] of pixels.
type surface struct {
	*coverage
	flattener
	pen    pen
	view   canvas.Matrix
	pixels []pixel
	masks  [][]uint8 // how much of each pixel the open groups let through; nil for all of it
}

// draw returns the picture of s, bleed included.
func draw(s *scene.Scene, pixelsPerMM float64) *surface {
	pageWidth, pageHeight := s.Width+2*s.Bleed, s.Height+2*s.Bleed
	width, height := max(1, math.Round(pageWidth*pixelsPerMM)), max(1, math.Round(pageHeight*pixelsPerMM))
	// The image is a whole number of pixels, so the page is stretched by less than one to fill it.
	image := &surface{
		coverage: newCoverage(int(width), int(height)), pixels: make([]pixel, int(width)*int(height)), masks: [][]uint8{nil},
		view: canvas.Identity.Translate(0, height).Scale(width/pageWidth, -height/pageHeight).Translate(s.Bleed, s.Bleed),
	}
	s.Draw(image)
	return image
}

func (s *surface) Begin(g scene.Group) {
	mask := s.masks[len(s.masks)-1]
	if g.Clip != nil {
		outer := mask
		mask = make([]uint8, len(s.pixels))
		s.each(g.Clip, s.view, s.polygon)
		s.sweep(
			func(at, length int, share uint8) { fill(mask[at:at+length], share) },
			func(at int, shares []uint8) { copy(mask[at:], shares) })
		for i, share := range outer {
			mask[i] = times(mask[i], share)
		}
	}
	s.masks = append(s.masks, mask)
}

func (s *surface) End() { s.masks = s.masks[:len(s.masks)-1] }

func (s *surface) Circle(c scene.Circle) { s.Shape(c.Shape()) }

func (s *surface) Shape(shape scene.Shape) {
	if shape.Filled() {
		s.each(shape.Path, s.view, s.polygon)
		s.paint(shape.Fill)
	}
	if shape.Stroked() {
		s.pen.setRadius(shape.Width / 2 * s.view[0][0])
		s.each(shape.Path, s.view, func(line []point) { s.polygon(s.pen.stroke(line)) })
		s.paint(shape.Stroke)
	}
}

// Text paints each line at once, so that joined letters show no seam.
func (s *surface) Text(t scene.Text) {
	for halo := range t.Halos() {
		s.Shape(halo)
	}
	for _, line := range t.Lines {
		for glyph, m := range line.Outlines() {
			s.each(glyph.Path, s.view.Mul(m), s.polygon)
		}
		s.paint(t.Color)
	}
}

// paint colours what has been outlined.
func (s *surface) paint(c color.NRGBA) {
	ink, mask := opaque(c), s.masks[len(s.masks)-1]
	plain := c.A == 0xff && mask == nil
	blend := func(at int, share uint8) {
		if mask != nil {
			share = times(share, mask[at])
		}
		s.pixels[at] = s.pixels[at].mix(ink, times(share, c.A))
	}
	s.sweep(func(at, length int, share uint8) {
		if plain && share == 0xff {
			fill(s.pixels[at:at+length], ink)
			return
		}
		for i := range length {
			blend(at+i, share)
		}
	}, func(at int, shares []uint8) {
		for i, share := range shares {
			switch {
			case share == 0:
			case plain:
				s.pixels[at+i] = s.pixels[at+i].mix(ink, share)
			default:
				blend(at+i, share)
			}
		}
	})
}

func fill[T any](items []T, value T) {
	for i := range items {
		items[i] = value
	}
}
