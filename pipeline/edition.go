package pipeline

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"

	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// edition is what an earlier run published in a directory. The zero edition has no rows and no figures.
type edition struct {
	dir     *outdir.Reader
	rows    int
	scales  steady.Scales
	figures map[string]*manifest.Figure
}

// openEdition reads a directory's manifest. A directory that has none, or does not exist, is the zero edition.
func openEdition(path string) (e edition, err error) {
	dir, err := outdir.OpenReader(path)
	if errors.Is(err, fs.ErrNotExist) {
		return e, nil
	} else if err != nil {
		return e, err
	}
	e.dir = dir
	data, err := dir.ReadFile(manifest.Name)
	if errors.Is(err, outdir.ErrMissing) {
		return e, nil
	} else if err != nil {
		return e, err
	}
	m, err := manifest.Decode(data)
	if err != nil {
		return e, fmt.Errorf("%s: %w", manifest.Name, err)
	}
	e.scales = m.Scales
	e.figures = make(map[string]*manifest.Figure, len(m.Figures))
	for i, figure := range m.Figures {
		e.figures[figure.ID] = &m.Figures[i]
	}
	for _, in := range m.Inputs {
		e.rows += in.Rows
	}
	return e, nil
}

// geometry returns a figure's JSON, or nil if the edition has none or the file is no longer as it was listed.
func (e edition) geometry(id string) *geometry {
	figure := e.figures[id]
	if figure == nil {
		return nil
	}
	data, err := e.dir.ReadChecked(figure.Files[geometryFormat], figure.SHA256[geometryFormat])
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

func (e edition) close() {
	if e.dir != nil {
		_ = e.dir.Close() // it was only read
	}
}
