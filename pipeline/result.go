package pipeline

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// result is the little that is kept of a figure once its files are written. A run may hold a million,
// so the figure's listing stays empty, and its labels stay encoded, until they are asked for.
type result struct {
	manifest.Figure
	Subject string          `json:"subject,omitempty"` // its name, unless that is the title or the group
	Labels  json.RawMessage `json:"labels,omitempty"`

	files []outdir.Claim
}

func describe(frame layout.Frame, figure *layout.Figure) result {
	r := result{Figure: manifest.Figure{
		ID:         frame.ID,
		Status:     manifest.OK,
		Title:      figure.Title,
		Group:      frame.Group,
		Labelled:   len(figure.Labels),
		Unlabelled: figure.Unlabelled,
		Moved:      figure.Moved,
		Far:        figure.Far,
		Fallback:   figure.Fallback,
		Warnings:   figure.Warnings,
	}}
	if labeling := figure.Labeling; r.Labelled > 0 {
		r.Leaders = manifest.Leaders{
			Status: string(labeling.Status), Length: labeling.Length, LowerBound: labeling.LowerBound, NearMisses: labeling.NearMisses,
		}
	}
	var texts []string
	for _, label := range figure.Labels {
		texts = append(texts, label.Text)
	}
	subject, _ := frame.Names(0)
	r.setNames(subject, texts)
	return r
}

// setNames keeps what the gallery's search finds the figure by.
func (r *result) setNames(subject string, labels []string) {
	if subject != r.Title && subject != r.Group {
		r.Subject = subject
	}
	if len(labels) > 0 {
		r.Labels, _ = json.Marshal(labels) // encoding strings cannot fail
	}
}

// failed lists no files, so that those of an earlier run, which stay on disk, do not pass as current.
func (r result) failed(err error) result {
	return result{Subject: r.Subject, Labels: r.Labels, Figure: manifest.Figure{
		ID:         r.ID,
		Status:     manifest.Failed,
		Error:      err.Error(),
		Group:      r.Group,
		Unlabelled: r.Labelled + r.Unlabelled,
	}}
}

func (r result) labels() (texts []string) {
	_ = json.Unmarshal(r.Labels, &texts) // it fails if there are none
	return texts
}

// file returns the claim on the figure's file in a format, if it has one.
func (r result) file(format string) outdir.Claim {
	for _, file := range r.files {
		if formatOf(file.Path) == format {
			return file
		}
	}
	return outdir.Claim{}
}

func formatOf(file string) string { return strings.TrimPrefix(path.Ext(file), ".") }

// listed returns the figure as the manifest has it.
func (r result) listed() manifest.Figure {
	figure := r.Figure
	figure.Listing = manifest.NewListing()
	for _, file := range r.files {
		figure.Add(formatOf(file.Path), file.Path, file.SHA256)
	}
	return figure
}

// keys returns the fingerprints of the figure's files, by format.
func (r result) keys() map[string]string {
	keys := map[string]string{}
	for _, file := range r.files {
		keys[formatOf(file.Path)] = file.Key
	}
	return keys
}

// note returns what the journal keeps beside the figure's JSON file, so that an unchanged figure
// can be listed without being composed.
func (r result) note() ([]byte, error) { return json.Marshal(r) }

// resultOf is the inverse of note, given the claims on all the figure's files.
func resultOf(formats []string, claims map[string]outdir.Claim) (result, error) {
	r := result{files: make([]outdir.Claim, len(formats))}
	note := claims[geometryFormat].Note
	if err := json.Unmarshal(note, &r); err != nil {
		return r, fmt.Errorf("its entry in the journal is damaged (%w); run with --force", err)
	}
	if at := bytes.LastIndex(note, r.Labels); at >= 0 && len(r.Labels) > 0 {
		r.Labels = note[at:][:len(r.Labels)] // the journal keeps these bytes anyway
	}
	for i, format := range formats {
		r.files[i] = claims[format]
	}
	return r, nil
}

// recordedResults are results as a shard's record stores them: in full, with the keys of their files.
type recordedResults []result

type recordedResult struct {
	result
	Keys map[string]string `json:"keys,omitempty"`
}

func (results recordedResults) MarshalJSON() ([]byte, error) {
	list := []byte{'['}
	for i, r := range results {
		r.Figure = r.listed()
		item, err := json.Marshal(recordedResult{r, r.keys()})
		if err != nil {
			return nil, err
		}
		if i > 0 {
			list = append(list, ',')
		}
		list = append(list, item...)
	}
	return append(list, ']'), nil
}

func (results *recordedResults) UnmarshalJSON(list []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(list))
	if _, err := decoder.Token(); err != nil {
		return err
	}
	for decoder.More() {
		var r recordedResult
		if err := decoder.Decode(&r); err != nil {
			return err
		}
		r.files = make([]outdir.Claim, 0, len(r.Files))
		for _, format := range slices.Sorted(maps.Keys(r.Files)) {
			r.files = append(r.files, outdir.Claim{Path: r.Files[format], Key: r.Keys[format], SHA256: r.SHA256[format]})
		}
		r.Listing = manifest.Listing{}
		*results = append(*results, r.result)
	}
	return nil
}
