package config

import (
	"errors"
	"fmt"
	"strings"
)

// Labels says what stands in the ring.
type Labels struct {
	// What stands in the ring; without it, a donut if --value is set, else text.
	Kind string `key:"labels" choices:"text|donut"`
	// The most labels in a figure; other rows are small dots.
	Max int `key:"max-labels" placeholder:"N" default:"30" min:"1" max:"2000"`
	// Fit each text label to its width, stretch them to fill the ring, or make all the same size.
	Sizes string `key:"sizes" choices:"fit|fill|uniform" default:"fit"`
	// Set names along the ring, or outside it like rays; auto, the default, uses rays where they are needed.
	Text string `key:"text" choices:"auto|along|radial"`
	// Give no label to a row whose dot is this near a labelled one; auto spreads the labels over all the data, and is the default around points of --each.
	Spacing Spacing `key:"spacing" placeholder:"LENGTH|auto"`
	// Add a sector for all that a donut does not show; on for tables of places, unless --other=false.
	Other *bool `key:"other"`
	// Print each label's value, its share of the total, or both; without it, a donut prints values.
	Show string `key:"show" choices:"value|percent|both"`
}

// Spacing is the least distance on the page between labelled dots. The zero value is none. Around
// a point of --each it is auto, unless [Job.Given] lists "spacing".
type Spacing struct {
	// Length is the distance, unless Auto is set.
	Length Length
	// Auto chooses a distance for each figure.
	Auto bool
}

// UnmarshalText reads a length, or auto.
func (s *Spacing) UnmarshalText(text []byte) error {
	*s = Spacing{Auto: strings.EqualFold(strings.TrimSpace(string(text)), Auto)}
	if !s.Auto && s.Length.UnmarshalText(text) != nil {
		return fmt.Errorf("%q is not a spacing; give a length such as 5mm, or auto", text)
	}
	return s.check()
}

// MarshalText writes the length in millimetres, or auto.
func (s Spacing) MarshalText() ([]byte, error) {
	if s.Auto {
		return []byte(Auto), nil
	}
	return s.Length.MarshalText()
}

func (s Spacing) check() error {
	if !(0 <= s.Length && s.Length <= maxPageSide) {
		return fmt.Errorf("must be from 0 to %gmm", maxPageSide)
	}
	return nil
}

func (j Job) checkLabels() error {
	switch labels := j.Labels; {
	case labels.Other != nil && *labels.Other && !j.Donut():
		return errors.New("--other is a sector of a donut; add --value FIELD, or leave it out")
	case labels.Show != "" && !j.Donut() && j.Fields.ValueName() == "":
		return errors.New("--show needs --value FIELD; add --labels text too, for a ring of names and not a donut")
	}
	return nil
}

func (j Job) checkKindOfRing() error {
	switch {
	case j.Donut() && j.Fields.ValueName() == "":
		return errors.New("--labels donut needs --value FIELD, to size its sectors")
	case j.Donut() && j.Labels.Sizes == SizesUniform:
		return errors.New("--sizes uniform does not suit a donut, whose sectors follow their values; leave it out, or add --labels text")
	case j.Leaders.Order == OrderValue && j.Fields.ValueName() == "" && len(j.Fields.Bars) > 0:
		return errors.New("--order value does not go with --bars; for a ranking of one field beside the map, leave it out and use a tall page such as --page A4")
	case j.Leaders.Order == OrderValue && j.Fields.ValueName() == "":
		return errors.New("--order value needs --value FIELD")
	case j.Leaders.Candidates == 1 && j.Labels.Max > 1:
		return errors.New("--candidates 1 leaves room for one leader only; give at least as many as a figure has labels")
	}
	return nil
}
