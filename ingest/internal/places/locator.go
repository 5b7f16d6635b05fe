// Package places says where the rows of an input are. Each way to find that out is a [Locator].
package places

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Locator finds the rows of one input.
type Locator interface {
	// Locate fills in an answer that starts as [Nowhere]. It asks the filter as early as it can, so that
	// an unwanted row is neither looked up nor a fault.
	Locate(*store.Row, Filter, *Answer)
	// Slot is that of the text by which a row names its place, or -1.
	Slot() int
	// Report warns of rows that were not found, and says in words how the others were. missing says how much was lost.
	Report(missing string, warnings *say.Warnings) []string
}

// Filter is the user's choice of rows. Each method returns the flag that leaves a row out, or "".
type Filter interface {
	ByFields(*store.Row) string
	ByPosition(orb.Point) string
}

// Answer is where a row is: a plain point, a point with a code such as an airport, or a place with a shape.
type Answer struct {
	At         orb.Point        // NaN if it is not known; set even for a row that is left out
	Place      *territory.Place // the feature is drawn at its anchor
	Site       *territory.Place // or the point that the row names, such as a town
	Code, Name string           // the feature's id, and its label unless --label is given
	Outcome
}

// Nowhere is the answer for a row whose position is not known.
var Nowhere = Answer{At: orb.Point{math.NaN(), math.NaN()}}

// An Outcome says why a row makes no feature. The zero value lets it go on.
type Outcome struct {
	Filter               string // what left it out
	Reason, Detail, Hint string // or why it is skipped
	Missing              bool   // it passed the filter, but its place was not found
}

// Stops reports whether the row is left out or skipped.
func (o *Outcome) Stops() bool { return o.Filter != "" || o.Reason != "" }
