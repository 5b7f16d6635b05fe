// Package config holds a job's settings: their defaults, the YAML file, and validation.
//
// Each setting is declared once, as a field of [Job]. Its flag, variable, YAML key,
// schema entry and reference entry all follow from the field's tags and its comment.
package config

import (
	"reflect"

	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// Job says what to read, what to draw and where to put it. Start from [Default] or [Load].
type Job struct {
	// The tables, GIS files, URLs or databases to read, unless the command line names some.
	Inputs []string `key:"inputs" file-only:"" path:"-" placeholder:"FILE"`
	// How rows are read, and which are kept.
	Fields Fields `group:"Fields"`
	// How features are divided among figures.
	Figures Figures `group:"Figures"`
	// How a figure around a point helps its reader to walk from there.
	Wayfinding Wayfinding `group:"Finding the way"`
	// What stands in the ring.
	Labels Labels `group:"Labels"`
	// How features are joined to their labels.
	Leaders Leaders `group:"Leaders"`
	// What a figure looks like.
	Page Page `group:"Page"`
	// Which files are written, and where.
	Output Output `group:"Output"`
	// How the work is done.
	Run Run `group:"Run"`
	// Changes to single labels, each under its row's id, code or text.
	Edits map[string]Edit `key:"edits" file-only:""`
	// Changes to the theme.
	Style Style `key:"style" file-only:""`
	// Given lists the keys of settings that hold although they have their defaults, such as "max-labels" or
	// "font-size". Orbitlabel may otherwise fit these to the data or the page. A flag or a file adds to it.
	Given []string `key:"-" json:",omitempty"`
}

// Donut reports whether labels are sectors in proportion to their values.
func (j Job) Donut() bool {
	return j.Labels.Kind == LabelsDonut || j.Labels.Kind == "" && j.Fields.ValueName() != "" && len(j.Fields.Bars) == 0
}

// Default returns the job that the command runs when given only its inputs.
func Default() Job {
	var job Job
	settings.SetDefaults(&job)
	return job
}

// Load returns the default job with the settings of a YAML file over it. Paths in the file are taken
// as relative to it. The job is not validated, since the caller may yet complete it.
func Load(path string) (Job, error) {
	if err := settings.CheckLocal("--config", path); err != nil {
		return Job{}, err
	}
	job := Default()
	if err := settings.LoadYAML(path, &job, settings.Rewrites{reflect.TypeFor[Color](): job.Style.noteInks}); err != nil {
		return Job{}, err
	}
	return job, nil
}
