package pipeline

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// previousFigure returns a figure of the edition that --previous names and the hash of its JSON, or nil.
// One that is damaged is a warning of the run and not of the figure, whose files are as if it had none.
func (b *batch) previousFigure(id string) (_ *steady.Figure, sum string) {
	if b.settings.Previous == "" {
		return nil, ""
	}
	figure, sum, err := b.last.recall(id)
	if err != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.warnings.add(id, fmt.Sprintf("its JSON in --previous cannot be used (%v), so it is laid out afresh", err))
	}
	return figure, sum
}

// recall reads a figure's JSON, and judges it by its geometry. The manifest's hash would not do: after
// a run that was killed, and among shards, some figures are newer than the manifest.
func (e edition) recall(id string) (_ *steady.Figure, sum string, _ error) {
	if e.dir == nil {
		return nil, "", nil
	}
	data, err := e.dir.ReadFile(id + "." + geometryFormat)
	if listed := e.figures[id]; errors.Is(err, outdir.ErrMissing) && (listed == nil || listed.Status == manifest.Failed) {
		return nil, "", nil
	} else if err != nil {
		return nil, "", err
	}
	var g geometry
	if err := json.Unmarshal(data, &g); err != nil {
		return nil, "", fmt.Errorf("damaged: %w", err)
	}
	if err := g.check(id, len(g.Labels)); err != nil {
		return nil, "", err
	}
	figure := &steady.Figure{Memory: g.Memory}
	for i, l := range g.Labels {
		figure.Labels = append(figure.Labels, steady.Label{ID: l.ID, Text: l.Text, Lon: l.Lon, Lat: l.Lat, Port: g.Labeling.Labels[i].Port})
	}
	return figure, outdir.Sum(data), nil
}

// after extends a figure's keys by the hash of its previous JSON, if it has one.
//
// That JSON may itself have been made from these keys, as in a rerun in place. A figure that follows
// itself comes out the same, so then the keys stay those that it was made with, and it is current.
func (b *batch) after(id, previous string, keys map[string]string) map[string]string {
	if previous == "" {
		return keys
	}
	suffix := "+" + previous[:16]
	for _, key := range b.dir.KeysOf(id+"."+geometryFormat, previous) {
		if earlier, same := strings.CutPrefix(key, keys[geometryFormat]); same {
			suffix = earlier
		}
	}
	for format := range keys {
		keys[format] += suffix
	}
	return keys
}

// stored returns a figure's JSON as the output directory has it, or nil.
func (b *batch) stored(claim outdir.Claim) *geometry {
	data, err := b.dir.ReadChecked(claim.Path, claim.SHA256)
	if err != nil {
		return nil
	}
	return decodeGeometry(data)
}
