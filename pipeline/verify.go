package pipeline

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// Report says what [Verify] found.
type Report struct {
	Figures   int // in the manifest
	Files     int // whose bytes were checked
	Labelings int // whose geometry was checked
	Faults    []Fault
}

// Fault is one thing that is wrong in an output directory.
type Fault struct {
	Path    string // relative to the directory, with forward slashes
	Problem string
}

// String returns the fault as one line.
func (f Fault) String() string { return f.Path + ": " + f.Problem }

// Verify checks an output directory against its manifest: that no figure failed, that every file
// has its hash, that every row is accounted for, and that every labeling is valid by its geometry.
// It writes nothing, and ignores files that the manifest does not list.
//
// If it finds faults, it returns an error as well as the report.
func Verify(ctx context.Context, dir string) (Report, error) {
	ctx = guard.Context(ctx)
	reader, err := outdir.OpenReader(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return Report{}, fmt.Errorf("there is no directory %s; name the one that render or merge wrote to", dir)
	} else if err != nil {
		return Report{}, err
	}
	defer reader.Close()
	m, err := readWholeManifest(reader)
	if err != nil {
		return Report{}, err
	}

	parts := make([]Report, len(m.Figures))
	err = forEach(ctx, readersFor(0), len(parts), func(_ context.Context, i int) error {
		parts[i].checkFigure(reader, m.Figures[i])
		return nil
	})
	if err != nil {
		return Report{}, err
	}
	report := Report{Figures: len(m.Figures)}
	for _, problem := range m.Unaccounted() {
		report.fault(manifest.Name, problem)
	}
	report.checkFiles(reader, m.Listing)
	for _, part := range parts {
		report.Files += part.Files
		report.Labelings += part.Labelings
		report.Faults = append(report.Faults, part.Faults...)
	}
	if len(report.Faults) > 0 {
		return report, fmt.Errorf("%s has %s", dir, english.Count(len(report.Faults), "fault"))
	}
	return report, nil
}

func readWholeManifest(dir *outdir.Reader) (*manifest.Manifest, error) {
	m, err := readManifest(dir)
	if errors.Is(err, outdir.ErrMissing) {
		return nil, fmt.Errorf("%s has no %s; finish the run or, if it holds shards, merge them first", dir.Name(), manifest.Name)
	}
	if err == nil {
		err = m.CheckWhole()
	}
	if err != nil {
		return nil, fmt.Errorf("%s in %s: %w", manifest.Name, dir.Name(), err)
	}
	return m, nil
}

func (r *Report) fault(path, problem string) { r.Faults = append(r.Faults, Fault{path, problem}) }

func (r *Report) checkFiles(dir *outdir.Reader, listing manifest.Listing) {
	for _, kind := range slices.Sorted(maps.Keys(listing.Files)) {
		r.Files++
		if err := dir.Check(listing.Files[kind], listing.SHA256[kind]); err != nil {
			r.fault(listing.Files[kind], err.Error())
		}
	}
}

func (r *Report) checkFigure(dir *outdir.Reader, figure manifest.Figure) {
	if figure.Status != manifest.OK {
		r.fault(figure.ID, "the figure failed: "+figure.Error)
		return
	}
	r.checkFiles(dir, figure.Listing)
	path, listed := figure.Files[geometryFormat]
	if !listed {
		r.fault(manifest.Name, fmt.Sprintf("figure %s has no JSON file", figure.ID))
		return
	}
	data, err := dir.ReadFile(path)
	if err != nil {
		return // checkFiles has reported it
	}
	if err := checkGeometry(data, figure); err != nil {
		r.fault(path, err.Error())
	}
	if figure.Labelled > 0 {
		r.Labelings++
	}
}
