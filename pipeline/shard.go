package pipeline

import (
	"context"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/version"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// newestRecordFormat is the last that a merge reads. A record has the format of the manifest that
// it leads to, so that an older merge refuses it rather than drop a count.
const newestRecordFormat = 3

// shardRecord is what a finished shard leaves for the merge.
type shardRecord struct {
	Format    int             `json:"format"`
	Index     int             `json:"index"`
	Count     int             `json:"count"`
	Program   string          `json:"program"`
	Settings  string          `json:"settings"` // a fingerprint of all that the shards must agree on
	RunID     string          `json:"run_id,omitempty"`
	Overwrite bool            `json:"overwrite,omitempty"`
	Prune     bool            `json:"prune,omitempty"`
	Metadata  metadata        `json:"edition"`
	Figures   recordedResults `json:"figures"`
}

func (b *batch) writeRecord(ctx context.Context, p *preparedJob) error {
	// The keys of all shards' figures cover fonts and basemaps by their content, wherever they lie.
	// Every zoom of a range has the same rows, so the keys of one will do.
	var oneZoom string
	if figures := p.job.Figures; figures.Zoom != nil && !figures.Split {
		oneZoom = fmt.Sprint(figures.Zoom.Max, "/")
	}
	keys := frameIDs(p.frames)
	err := forEach(ctx, workersFor(b.settings.Jobs), len(keys), func(_ context.Context, i int) error {
		if frame := p.frames[i]; strings.HasPrefix(frame.ID, oneZoom) {
			keys[i] = outdir.Sum(fmt.Append(nil, p.keys(p.composer.ShardFingerprint(frame))))
		}
		return nil
	})
	if err != nil {
		return err
	}
	meta := p.metadata
	settings := outdir.Sum(fmt.Appendf(nil, "%q %q %t %s %s", meta.Title, meta.Scope, meta.Atlas, outdir.Sum(meta.Skipped), keys))
	if meta.Each != nil {
		settings = outdir.Sum(fmt.Append(nil, settings, *meta.Each))
	}
	if b.share.Index > 0 {
		meta.Skipped = nil // one copy is enough
	}
	return b.dir.WriteRecord(shardRecord{
		Format:    manifest.FormatFor(meta.Inputs, meta.Each),
		Index:     b.share.Index,
		Count:     b.share.Count,
		Program:   version.BuildID(),
		Settings:  settings,
		RunID:     b.settings.RunID,
		Overwrite: b.settings.Overwrite,
		Prune:     b.settings.Prune,
		Metadata:  meta,
		Figures:   b.results,
	})
}
