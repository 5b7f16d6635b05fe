package pipeline

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
	"github.com/orbitlabel/orbitlabel/render"
	"github.com/orbitlabel/orbitlabel/solver"
)

// The versions of a figure's JSON. A file has the lowest whose readers would not be misled.
const (
	firstGeometryFormat  = 1
	otherSectorFormat    = 2 // the labels do not fill the ring, as a reader of format 1 takes them to
	newestGeometryFormat = otherSectorFormat
)

// geometry is a figure's JSON file.
type geometry struct {
	Format   int              `json:"format"`
	ID       string           `json:"id"`
	Disk     layout.Disk      `json:"disk"`
	Instance *solver.Instance `json:"instance"` // null when nothing is labelled, as is Labeling
	Labeling *solver.Labeling `json:"labeling"`
	Labels   []layout.Label   `json:"labels"`
	Other    *layout.Other    `json:"other,omitempty"`
	steady.Memory
}

func writeGeometry(w io.Writer, f *layout.Figure, _ render.Options) error {
	g := geometry{Format: firstGeometryFormat, ID: f.ID, Disk: f.Disk, Labels: []layout.Label{}, Other: f.Other, Memory: f.Memory}
	if len(f.Labels) > 0 {
		g.Instance, g.Labeling, g.Labels = &f.Instance, &f.Labeling, f.Labels
	}
	if g.Other != nil {
		g.Format = otherSectorFormat
	}
	return json.NewEncoder(w).Encode(g)
}

func checkGeometry(data []byte, figure manifest.Figure) error {
	var g geometry
	if err := json.Unmarshal(data, &g); err != nil && g.Format <= newestGeometryFormat {
		return fmt.Errorf("not a figure's JSON: %w", err)
	}
	return g.check(figure.ID, figure.Labelled)
}

func (g *geometry) check(id string, labelled int) error {
	switch {
	case g.Format > newestGeometryFormat:
		return fmt.Errorf("has format %d, from a newer orbitlabel", g.Format)
	case g.Other != nil && g.Format < otherSectorFormat:
		return fmt.Errorf("has a sector for other features, which format %d cannot hold", g.Format)
	case g.ID != id:
		return fmt.Errorf("holds figure %q, not %q", g.ID, id)
	case len(g.Labels) != labelled:
		return fmt.Errorf("has %s, but the manifest says %d", english.Count(len(g.Labels), "label"), labelled)
	case labelled == 0:
		return nil
	case g.Instance == nil || g.Labeling == nil || len(g.Instance.Features) != len(g.Labels):
		return errors.New("its labels are not those of its instance and labeling")
	case (g.Other != nil) != (g.Instance.Blank > 0):
		return errors.New("its sector for other features is not its instance's blank")
	}
	return solver.Verify(*g.Instance, *g.Labeling)
}

// readGeometry returns a figure's JSON, or nil if the file lacks that hash or is unsound.
func readGeometry(dir *outdir.Reader, path, sum string) *geometry {
	data, err := dir.ReadListed(path, sum)
	if err != nil {
		return nil
	}
	return decodeGeometry(data)
}

func decodeGeometry(data []byte) *geometry {
	var g geometry
	if json.Unmarshal(data, &g) != nil || len(g.Labels) > 0 && (g.Labeling == nil || len(g.Labeling.Labels) != len(g.Labels)) {
		return nil
	}
	return &g
}
