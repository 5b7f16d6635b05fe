package layout

import (
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/solver"
)

// Figure is a composed frame: its geometry for those who draw it themselves, and its page.
type Figure struct {
	ID    string
	Title string
	Disk  Disk

	// Instance and Labeling give what is drawn, after dots were moved apart. Labels is parallel
	// to their features. All three are empty if nothing is labelled.
	Instance solver.Instance
	Labeling solver.Labeling
	Labels   []Label

	// Other is the sector for the unlabelled features, if a donut has one.
	Other *Other

	Unlabelled int
	Moved      int    // dots that are drawn over a millimetre from their true places
	Far        int    // features that are out of view, and drawn as pointers at the rim
	Fallback   string // what was used in place of the leaders asked for, if anything
	Warnings   []string

	// Scene is for package render alone.
	Scene *scene.Scene
	// Memory is for package pipeline alone, which stores it for the next edition.
	Memory steady.Memory
}

// Other is the sum and the number of a donut's unlabelled features.
type Other struct {
	Value float64 `json:"value"`
	Count int     `json:"count"`
}

// Disk is the map's circle, in millimetres from the top left of the trimmed page.
type Disk struct {
	CX float64 `json:"cx"`
	CY float64 `json:"cy"`
	R  float64 `json:"r"`
}

// Label is a labelled feature, with its full text and true coordinates.
type Label struct {
	ID    string   `json:"id,omitempty"`
	Text  string   `json:"text"`
	Lon   float64  `json:"lon"`
	Lat   float64  `json:"lat"`
	Value *float64 `json:"value,omitempty"`
	Bars  *Bars    `json:"bars,omitempty"` // a pointer, so that labels are comparable
}

// Bars is a label's numbers in the order of --bars, with nil for a missing one.
type Bars []*float64
