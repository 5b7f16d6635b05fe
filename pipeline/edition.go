package pipeline

import (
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
	m, err := readManifest(dir)
	if errors.Is(err, outdir.ErrMissing) {
		return e, nil
	} else if err != nil {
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
	return readGeometry(e.dir, figure.Files[geometryFormat], figure.SHA256[geometryFormat])
}

func (e edition) close() {
	if e.dir != nil {
		_ = e.dir.Close() // it was only read
	}
}

func readManifest(dir *outdir.Reader) (*manifest.Manifest, error) {
	data, err := dir.ReadFile(manifest.Name)
	if err != nil {
		return nil, err
	}
	return manifest.Decode(data)
}
