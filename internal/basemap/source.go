package basemap

import (
	"context"
	"hash"
	"image/color"
)

// A Source is something that a map is drawn from. It is safe for concurrent use.
type Source interface {
	// Content returns what the source has in view.
	Content(ctx context.Context, view View) (Content, error)
	// Fingerprint writes to h all that the content depends on, apart from the view and the program.
	// Finding the view takes time, so a source that is the same everywhere does not ask for it.
	Fingerprint(ctx context.Context, h hash.Hash, view func() View) error
}

// Content is what one source shows in one view.
type Content struct {
	Ground   Class     // what fills the whole disk, if anything
	Features []Feature // from back to front
	Credit   string    // the attribution that the shown data requires
	Warnings []string
}

// Feature is shapes of one class. Its areas are filled, and then its lines are stroked.
type Feature struct {
	Class Class
	Shapes
	Style *Style // nil leaves the look to the theme
}

// Class says what shapes stand for. The theme says how a class looks.
type Class string

// The classes of the built-in map and of users' layers.
const (
	Sea       Class = "sea"
	Land      Class = "land"
	Uncharted Class = "uncharted" // may be either
	Coast     Class = "coast"
	Lake      Class = "lakes"
	River     Class = "rivers"
	Border    Class = "borders"
	Region    Class = "regions"
	LayerArea Class = "layer-areas"
	LayerLine Class = "layer-lines"
)

// Style is a look that a user gave to a feature. Nil keeps the theme's choice.
type Style struct {
	Fill, Stroke               *color.NRGBA
	FillOpacity, StrokeOpacity float64
	Width                      *float64 // in millimetres
}
