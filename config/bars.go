package config

import (
	"errors"
	"fmt"
	"slices"
)

// mostBars is as many as the built-in palettes have colours.
const mostBars = 7

func (j Job) checkBars() error {
	f := j.Fields
	twice, repeats := repeated(f.Bars)
	switch {
	case f.Stack && len(f.Bars) < 2:
		return errors.New("--stack needs --bars FIELD at least twice")
	case len(f.Bars) == 0:
		return nil
	case slices.Contains(f.Bars, ""):
		return errors.New("--bars is empty; name a field of numbers")
	case len(f.Bars) > mostBars:
		return fmt.Errorf("--bars names %d fields; give at most %d, since readers cannot tell more bars apart", len(f.Bars), mostBars)
	case repeats:
		return fmt.Errorf("--bars names %q twice; name it once", twice)
	case f.Value != "":
		return errors.New("--bars and --value are different rings; keep one, and use --priority FIELD to choose the labels by another field")
	case j.Labels.Kind != "":
		return fmt.Errorf("--bars and --labels %s are different rings; keep one", j.Labels.Kind)
	case j.Labels.Show != "" || j.Labels.Other != nil && *j.Labels.Other:
		return errors.New("--show and --other need --value; bars print their own numbers, and have no total")
	case f.Combine == CombineCount && (len(f.Bars) > 1 || !f.IsCount(f.Bars[0])):
		return errors.New("--combine count gives only --bars count; for other fields, use --combine sum or mean")
	}
	return nil
}
