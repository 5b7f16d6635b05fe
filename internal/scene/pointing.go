package scene

import (
	"image/color"

	"github.com/tdewolff/canvas"
)

// Pointing is what a page offers a reader who points at a feature. It changes nothing in the picture at rest.
type Pointing struct {
	Labels []Label
	// Describe returns the words for any feature of the page. It is a function since only an SVG needs them.
	Describe func(Feature) Tip `json:"-"`

	Ink, Paper color.NRGBA
	Em         float64 // the size of labels' text
	LineWidth  float64 // of a leader
}

// Label is a feature that has a label. The first group that stands for the feature is that label.
type Label struct {
	Feature   Feature
	Dot, Port canvas.Point // the ends of its leader
	DotRadius float64
	Link      string // an address in ASCII, or ""
}

// Tip is a feature's name, and a line for each of its values.
type Tip struct {
	Name   string
	Values []string
}
