package config

import (
	"strings"
	"testing"
)

func TestAFrameOrInsetThatCannotBeIsRefused(t *testing.T) {
	for want, change := range map[string]func(*Job){
		"is not a box":             func(j *Job) { j.Figures.Frame = "1,2,3" },
		"south is above its north": func(j *Job) { j.Figures.Frame = "1,50,3,40" },
		"no area":                  func(j *Job) { j.Page.Insets = []string{"1,2,1,4"} },
		"keep one":                 func(j *Job) { j.Page.Insets = []string{"none", "Alaska"} },
		"set the frame themselves": func(j *Job) { j.Figures.Frame, j.Figures.Split = "Europe", true },
		"tiles have no insets":     func(j *Job) { j.Page.Insets, j.Figures.Split = []string{"auto"}, true },
		"give a box":               func(j *Job) { j.Figures.Frame, j.Figures.Projection = "Europe", ProjectionPlanar },
		"whole world":              func(j *Job) { j.Figures.Frame, j.Figures.Projection = "Europe", ProjectionCompact },
		"":                         func(j *Job) { j.Figures.Frame, j.Figures.Split = " ALL", true },
	} {
		job := Default()
		job.Inputs = []string{"-"}
		change(&job)
		if err := job.Validate(); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
