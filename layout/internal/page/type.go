package page

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
)

// Type is the sizes of the ring's and the map's text, in millimetres.
type Type struct {
	Em    float64 // of labels
	Least float64
	Free  bool // the user has left the size to us
}

// TypeFor returns the type that suits a page. On paper it is the same at any size. A screen shows a
// picture smaller the more pixels it has, and a watch's pixels are very small.
func TypeFor(job *config.Job) Type {
	const usual = 8 * lettering.Point
	settings := &job.Page
	em := float64(settings.FontSize)
	t := Type{Em: em, Least: min(em, legible(job.Page)), Free: math.Abs(em-usual) < 1e-9 && !slices.Contains(job.Given, "font-size")}
	if !settings.Size.Pixels || !t.Free {
		return t
	}
	t.Em = max(13*scene.Pixel, shortSide(settings.Size)/60)
	if settings.Bare {
		t.Em = max(t.Em, min(18*scene.Pixel, shortSide(settings.Size)/25))
	}
	t.Least = max(legible(job.Page), 0.8*t.Em)
	return t
}

// legible returns the least size that can be read on a page.
func legible(settings config.Page) float64 {
	if settings.Size.Pixels {
		return lettering.MinScreenSize
	}
	return lettering.MinSize
}

func shortSide(size config.PageSize) float64 {
	if size.Height == 0 {
		return float64(size.Width)
	}
	return float64(min(size.Width, size.Height))
}
