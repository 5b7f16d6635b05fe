package layout

import (
	"errors"
	"fmt"
	"math"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

var (
	errZeroComposer = errors.New("the Composer is empty; make it with NewComposer")
	errZeroFrame    = errors.New("the Frame is empty; take it from Composer.Frames")
)

// checkJob validates the settings that shape a figure. A caller with features in memory need not
// name inputs or fields, nor say where the figures go.
func checkJob(job config.Job) error {
	valid := config.Default()
	valid.Inputs, valid.Fields.Value = []string{"-"}, job.Fields.ValueName()
	if len(job.Fields.Bars) > 0 {
		valid.Fields.Value, valid.Fields.Bars, valid.Fields.Stack = job.Fields.Value, job.Fields.Bars, job.Fields.Stack
	}
	valid.Figures, valid.Labels, valid.Leaders, valid.Page, valid.Style = job.Figures, job.Labels, job.Leaders, job.Page, job.Style
	valid.Edits, valid.Wayfinding = job.Edits, job.Wayfinding
	if valid.Fields.Value == "" && (job.Donut() || job.Leaders.Order == config.OrderValue) {
		valid.Fields.Value = "value"
	}
	return valid.Validate()
}

func checkFeature(f ingest.Feature) error {
	if sum := f.Lon + f.Lat; math.IsNaN(sum) || math.IsInf(sum, 0) {
		return fmt.Errorf("the feature %q is at (%g, %g), which is no position", f.Label, f.Lon, f.Lat)
	}
	return nil
}

// checkFrame refuses the zero values that no constructor made.
func (c *Composer) checkFrame(f Frame) error {
	switch {
	case c.fonts == nil:
		return errZeroComposer
	case f.trained == nil:
		return errZeroFrame
	}
	return nil
}
