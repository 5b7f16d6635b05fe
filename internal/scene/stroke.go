package scene

import (
	"math"

	"github.com/tdewolff/canvas"
)

// Stroke is the part of the page that lies within Radius of a segment. Dots, lines and text are
// covered with strokes, so that other things can keep clear of them.
type Stroke struct {
	From, To canvas.Point
	Radius   float64
}

// Nearest returns the point of the segment that is nearest to p.
func (s Stroke) Nearest(p canvas.Point) canvas.Point {
	axis := s.To.Sub(s.From)
	return s.From.Add(axis.Mul(max(0, min(1, p.Sub(s.From).Dot(axis)/max(axis.Dot(axis), 1e-18)))))
}

// Distance returns how far p lies outside the stroke. It is negative inside.
func (s Stroke) Distance(p canvas.Point) float64 { return math.Sqrt(s.squaredDistance(p)) - s.Radius }

func (s Stroke) squaredDistance(p canvas.Point) float64 {
	off := p.Sub(s.Nearest(p))
	return off.Dot(off)
}

// Meets reports whether two strokes come within a gap of each other.
func (s Stroke) Meets(t Stroke, gap float64) bool {
	reach := s.Radius + t.Radius + gap
	if min(s.From.Y, s.To.Y)-max(t.From.Y, t.To.Y) > reach || min(t.From.Y, t.To.Y)-max(s.From.Y, s.To.Y) > reach {
		return false
	}
	return min(s.squaredDistance(t.From), s.squaredDistance(t.To), t.squaredDistance(s.From), t.squaredDistance(s.To)) < reach*reach ||
		s.parts(t) && t.parts(s)
}

// parts reports whether the ends of t lie on either side of the line through s.
func (s Stroke) parts(t Stroke) bool {
	axis := s.To.Sub(s.From)
	return axis.PerpDot(t.From.Sub(s.From))*axis.PerpDot(t.To.Sub(s.From)) < 0
}
