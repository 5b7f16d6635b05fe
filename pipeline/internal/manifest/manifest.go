// Package manifest is the format of manifest.json, which lists all that a run made.
package manifest

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/steady"
)

// The versions of the format. A manifest has the lowest whose readers would not be misled.
const (
	firstFormat    = 1
	combinedFormat = 2 // rows were combined, so a reader of format 1 would count them as lost
	sharedFormat   = 3 // a row is in several figures, or in none
	newestFormat   = sharedFormat
)

// FormatFor returns the format of a manifest that has these inputs and subjects.
func FormatFor(inputs []Input, each *Each) int {
	if each != nil && each.InNone+each.InSeveral > 0 {
		return sharedFormat
	}
	if slices.ContainsFunc(inputs, func(in Input) bool { return in.Combined > 0 }) {
		return combinedFormat
	}
	return firstFormat
}

// The files that describe a whole run.
const (
	Name        = "manifest.json"
	GalleryName = "index.html"
	SkippedName = "skipped.csv"
	AtlasName   = "atlas.pdf"
)

// A figure's status.
const (
	OK     = "ok"
	Failed = "failed"
)

// Manifest lists a run's inputs, figures and other files. It holds no clock time, directory or
// program version, so that equal results have equal manifests.
type Manifest struct {
	Format   int           `json:"format"`
	Inputs   []Input       `json:"inputs"`
	Each     *Each         `json:"each,omitempty"`
	Warnings []string      `json:"warnings,omitempty"`
	Scales   steady.Scales `json:"scales,omitzero"`
	Listing
	Figures []Figure `json:"figures"` // sorted by ID
}

// Input accounts for the rows of one input.
type Input struct {
	Path     string `json:"path"` // the base name, and as many directories as tell it from the others
	SHA256   string `json:"sha256"`
	Rows     int    `json:"rows"`
	Located  int    `json:"located"`
	Skipped  int    `json:"skipped"`
	Filtered int    `json:"filtered"`
	Combined int    `json:"combined"` // rows that were merged into another
}

// Each says how the subjects of --each share out the rows that were kept.
type Each struct {
	Source    string `json:"source"` // the base name of a file, "countries" or "regions"
	SHA256    string `json:"sha256,omitempty"`
	InNone    int    `json:"in_none"`    // rows that are in no figure
	InSeveral int    `json:"in_several"` // rows that are in more than one
	Repeats   int    `json:"repeats"`    // how often those appear after their first time
}

// Figure describes one figure. One that failed has no files, and all its features are unlabelled.
type Figure struct {
	ID         string   `json:"id"`
	Status     string   `json:"status"`
	Error      string   `json:"error,omitempty"`
	Title      string   `json:"title,omitempty"`
	Group      string   `json:"group,omitempty"`
	Labelled   int      `json:"labelled"`
	Unlabelled int      `json:"unlabelled"`
	Moved      int      `json:"moved,omitempty"` // dots that are drawn over 1 mm from their places
	Far        int      `json:"far,omitempty"`   // features that are drawn as pointers at the rim
	Leaders    Leaders  `json:"leaders,omitzero"`
	Fallback   string   `json:"fallback,omitempty"`
	Warnings   []string `json:"warnings,omitempty"`
	Listing
}

// Leaders says how good a figure's leaders are. Lengths are in radii of the disk.
type Leaders struct {
	Status     string  `json:"status"`
	Length     float64 `json:"length"`
	LowerBound float64 `json:"lower_bound"`
	NearMisses int     `json:"near_misses"`
}

// Listing gives the paths and hashes of some files, both by the kind of file.
type Listing struct {
	Files  map[string]string `json:"files"`
	SHA256 map[string]string `json:"sha256"`
}

// NewListing returns a listing with no files.
func NewListing() Listing { return Listing{map[string]string{}, map[string]string{}} }

// Add lists a file.
func (l Listing) Add(kind, path, sha256 string) { l.Files[kind], l.SHA256[kind] = path, sha256 }

// Encode returns the bytes of manifest.json, with n figures in place of the manifest's own. It asks for one at a time.
func (m *Manifest) Encode(n int, figure func(i int) Figure) ([]byte, error) {
	head := *m
	head.Figures = []Figure{}
	out, err := json.MarshalIndent(head, "", " ")
	if err != nil {
		return nil, err
	}
	out = bytes.TrimSuffix(out, []byte("]\n}")) // the figures come last
	for i := range n {
		item, err := json.MarshalIndent(figure(i), "  ", " ")
		if err != nil {
			return nil, err
		}
		if i > 0 {
			out = append(out, ',')
		}
		out = append(append(out, "\n  "...), item...)
	}
	return append(out, "\n ]\n}\n"...), nil
}

// Decode reads a manifest of this or any earlier format.
func Decode(data []byte) (*Manifest, error) {
	var m Manifest
	err := json.Unmarshal(data, &m)
	switch {
	case m.Format > newestFormat:
		return nil, fmt.Errorf("has format %d, from a newer orbitlabel; upgrade to read it", m.Format)
	case err != nil:
		return nil, fmt.Errorf("not a manifest: %w", err)
	case m.Format < firstFormat:
		return nil, errors.New("not a manifest: it has no format")
	}
	return &m, nil
}
