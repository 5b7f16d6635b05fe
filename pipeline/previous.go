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
// A damaged one gives a warning, which stays out of the figure's files: they come out as if there were none.
func (u *updater) previousFigure(id string) (_ *steady.Figure, sum string) {
	if u.batch.settings.Previous == "" {
		return nil, ""
	}
	figure, sum, err := u.last.recall(id)
	if err != nil {
		u.batch.warn(id, fmt.Sprintf("its JSON in --previous cannot be used (%v), so it is laid out afresh", err))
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
func (u *updater) after(id, previous string, keys map[string]string) map[string]string {
	if previous == "" {
		return keys
	}
	suffix := "+" + previous[:16]
	for _, key := range u.batch.dir.KeysOf(id+"."+geometryFormat, previous) {
		if earlier, same := strings.CutPrefix(key, keys[geometryFormat]); same {
			suffix = earlier
		}
	}
	for format := range keys {
		keys[format] += suffix
	}
	return keys
}
