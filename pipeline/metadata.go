package pipeline

import (
	"bytes"
	"iter"
	"path/filepath"
	"strings"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/gallery"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
)

// metadata is all that the files of the whole run are made from, apart from the figures. Shards
// store it, so that a merge needs neither the inputs nor the settings.
type metadata struct {
	Title    string           `json:"title"`
	Scope    []string         `json:"scope,omitempty"` // unless the user gave the title
	Inputs   []manifest.Input `json:"inputs"`
	Each     *manifest.Each   `json:"each,omitempty"`
	Warnings []string         `json:"warnings,omitempty"`
	Scales   steady.Scales    `json:"scales,omitzero"`
	Skipped  []byte           `json:"skipped,omitempty"` // skipped.csv
	Formats  []string         `json:"formats"`           // each figure's files, its JSON last
	Atlas    bool             `json:"atlas,omitempty"`
	Fonts    []string         `json:"fonts,omitempty"` // absolute, since a merge may run elsewhere
	Date     time.Time        `json:"date,omitzero"`

	Locale string            `json:"locale,omitempty"`
	Words  map[string]string `json:"words,omitempty"`
}

func newMetadata(job config.Job, data *ingest.Dataset, date time.Time) (metadata, error) {
	meta := metadata{
		Title: job.Page.Title, Warnings: data.Warnings, Atlas: job.Output.Atlas, Date: date, Locale: job.Page.Locale, Words: job.Page.Words,
	}
	for _, in := range data.Inputs {
		meta.Inputs = append(meta.Inputs, manifest.Input{
			Path: in.Name, SHA256: in.SHA256, Rows: in.Rows, Located: in.Located, Skipped: in.Skipped, Filtered: in.Filtered, Combined: in.Combined,
		})
	}
	if meta.Title == "" || meta.Title == config.None || strings.Contains(meta.Title, "{") {
		meta.Title, meta.Scope = nameInputs(data.Inputs), scopeOf(job)
	}
	meta.Formats = formatsOf(job.Output)
	for _, font := range job.Page.Fonts {
		font, err := filepath.Abs(font)
		if err != nil {
			return metadata{}, err
		}
		meta.Fonts = append(meta.Fonts, font)
	}
	var skipped bytes.Buffer
	err := ingest.WriteSkipped(&skipped, data.Skipped)
	meta.Skipped = skipped.Bytes()
	return meta, err
}

// addCoverage records how the subjects of --each share out the rows.
func (meta *metadata) addCoverage(source string, c layout.Coverage) {
	meta.Each = &manifest.Each{Source: address.Base(source), SHA256: c.SHA256, InNone: c.InNone, InSeveral: c.InSeveral, Repeats: c.Repeats}
	meta.Warnings = append(meta.Warnings, c.Warnings...)
}

// nameInputs lists the first few inputs, for a title or a message.
func nameInputs(inputs []ingest.Input) string {
	var names []string
	for _, in := range inputs {
		names = append(names, in.Name)
	}
	return abridge(names, 3)
}

// files yields the path of every file of these figures, and with whole those of the run itself.
func (meta metadata) files(ids []string, whole bool) iter.Seq[string] {
	var ofRun []string
	if whole {
		ofRun = append([]string{manifest.GalleryName, manifest.Name, manifest.SkippedName}, gallery.Parts(len(ids))...)
	}
	if whole && meta.Atlas {
		ofRun = append(ofRun, manifest.AtlasName)
	}
	return func(yield func(string) bool) {
		for _, file := range ofRun {
			if !yield(file) {
				return
			}
		}
		for _, id := range ids {
			for _, format := range meta.Formats {
				if !yield(id + "." + format) {
					return
				}
			}
		}
	}
}
