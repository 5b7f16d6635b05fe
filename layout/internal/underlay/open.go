package underlay

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset"
)

// This file opens what a job's --basemap names, as sources of the map.

// The values of --basemap that are not files.
const (
	builtin = "builtin"
	none    = "none"
)

// Open returns a job's sources, from back to front. The first one covers the disk. If it is a
// [*Tiles], the caller must close it.
func Open(ctx context.Context, job config.Job) ([]basemap.Source, error) {
	sources := []basemap.Source{basemap.BuiltinSource{}}
	if job.Figures.Planar() || slices.Contains(job.Page.Basemaps, none) {
		sources[0] = basemap.Blank{}
	}
	var tilesets []string
	opts := ingest.Options{Fields: job.Fields, Planar: job.Figures.Planar()}
	unusedStyles := maps.Clone(job.Style.Layers)
	for _, path := range job.Page.Basemaps {
		if path == none || path == builtin {
			continue
		}
		if tileset.Names(path) {
			tilesets = append(tilesets, path)
			continue
		}
		name := filepath.Base(path)
		l, err := readLayer(ctx, path, opts, job.Style.Layers[name])
		if err != nil && job.Fields.Layer != "" { // it may be meant for this file, which has several
			if chosen, again := readLayer(ctx, path+"#"+job.Fields.Layer, opts, job.Style.Layers[name]); again == nil {
				l, err = chosen, nil
			}
		}
		if err != nil {
			return nil, fmt.Errorf("--basemap: %w", err)
		}
		sources = append(sources, l)
		delete(unusedStyles, name)
	}
	if len(unusedStyles) > 0 {
		return nil, fmt.Errorf("%w: style.layers has %q, which is the name of no --basemap file",
			ingest.ErrSettings, slices.Min(slices.Collect(maps.Keys(unusedStyles))))
	}
	if len(tilesets) > 0 {
		tiles, err := openTiles(ctx, job, tilesets, sources[0])
		if err != nil {
			return nil, err
		}
		sources[0] = tiles
	}
	return sources, nil
}
