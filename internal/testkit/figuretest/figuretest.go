// Package figuretest composes figures for tests, from a CSV file and a configuration file given as text.
package figuretest

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout"
)

// Place is a row of test data.
type Place struct {
	Name     string
	Lon, Lat float64
	Value    float64
	Kind     string
}

// Scatter puts each name at a seeded place in central Europe, with a value from 1 to 100.
func Scatter(seed uint64, names ...string) []Place {
	random := rand.New(rand.NewPCG(seed, 0))
	places := make([]Place, len(names))
	for i, name := range names {
		places[i] = Place{Name: name, Lon: 6 + 8*random.Float64(), Lat: 44 + 5*random.Float64(), Value: float64(1 + random.IntN(100))}
	}
	return places
}

// Numbered returns n distinct names.
func Numbered(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("Town ", i+1)
	}
	return names
}

// Batch is a job up to the point where its figures can be composed.
type Batch struct {
	*layout.Composer
	Frames  []layout.Frame
	Skipped []ingest.Skip
}

// Plan reads places from a file called test-places.csv, whose columns are name, lon, lat, value
// and kind. Each setting is a line of YAML.
func Plan(tb testing.TB, places []Place, settings ...string) (Batch, error) {
	tb.Helper()
	var text strings.Builder
	rows := [][]string{{"name", "lon", "lat", "value", "kind"}}
	for _, p := range places {
		rows = append(rows, []string{p.Name, fmt.Sprintf("%.6f", p.Lon), fmt.Sprintf("%.6f", p.Lat), fmt.Sprint(p.Value), p.Kind})
	}
	Must(tb, csv.NewWriter(&text).WriteAll(rows))
	job, err := config.Load(Write(tb, "job.yaml", strings.Join(settings, "\n")))
	Must(tb, err)
	job.Inputs = []string{Write(tb, "test-places.csv", text.String())}
	Must(tb, job.Validate())

	composer, err := layout.NewComposer(tb.Context(), job)
	if err != nil {
		return Batch{}, err
	}
	var data *ingest.Dataset
	frames, err := composer.Divide(tb.Context(), func(add, leaveOut func(ingest.Feature)) (err error) {
		data, err = ingest.Read(tb.Context(), job.Inputs, ingest.Options{
			Fields: job.Fields, GroupBy: job.Figures.GroupBy, Planar: job.Figures.Planar(),
			Within: composer.Within, Reject: composer.Reject, Sink: add, LeftOut: leaveOut,
		})
		return err
	})
	if err != nil {
		return Batch{}, err
	}
	return Batch{composer, frames, data.Skipped}, nil
}

// Figures returns all figures of a job that must succeed.
func Figures(tb testing.TB, places []Place, settings ...string) []*layout.Figure {
	tb.Helper()
	batch, err := Plan(tb, places, settings...)
	Must(tb, err)
	figures := make([]*layout.Figure, len(batch.Frames))
	for i, frame := range batch.Frames {
		figures[i], err = batch.Compose(tb.Context(), frame)
		Must(tb, err)
	}
	return figures
}

// Figure returns the first of [Figures].
func Figure(tb testing.TB, places []Place, settings ...string) *layout.Figure {
	tb.Helper()
	return Figures(tb, places, settings...)[0]
}

// EachLeader runs test with the setting for each kind of leader.
func EachLeader(t *testing.T, test func(t *testing.T, leader string)) {
	for _, leader := range []string{"straight", "orbital-radial"} {
		t.Run(leader, func(t *testing.T) { test(t, "leader: "+leader) })
	}
}

// Write puts content in a temporary file, and returns its path.
func Write(tb testing.TB, name, content string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	Must(tb, os.WriteFile(path, []byte(content), 0o644))
	return path
}

// Must stops the test if there is an error.
func Must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
