package underlay

import (
	"context"
	"errors"
	"fmt"
	"hash"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/streets"
	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset"
)

// Tiles is the source of a job's street map. It holds a file or connections until it is closed.
type Tiles struct {
	*streets.Source
	set      *tileset.Set
	under    basemap.Source
	warnings []string
}

// openTiles opens a tileset, to be drawn in place of another source wherever it has tiles.
func openTiles(ctx context.Context, job config.Job, names []string, under basemap.Source) (*Tiles, error) {
	if job.Figures.Planar() {
		return nil, fmt.Errorf("%w: vector tiles are on the globe, so --projection planar cannot have them as a --basemap", ingest.ErrSettings)
	}
	if len(names) > 1 {
		return nil, fmt.Errorf("%w: --basemap names more than one tileset; keep one", ingest.ErrSettings)
	}
	set, err := tileset.Open(ctx, names[0], job.Run.Cache)
	if err != nil {
		return nil, fmt.Errorf("--basemap: %w", err)
	}
	t := &Tiles{set: set, under: under}
	if t.Source, err = streets.New(set, under, usualRadius(job.Page.Size)); err != nil {
		return nil, errors.Join(fmt.Errorf("--basemap: %w", err), set.Close())
	}
	if job.Page.Credit == none {
		t.warnings = []string{"--credit none leaves out the street map's credit, which its licence requires; print © OpenStreetMap contributors with the figure"}
	}
	return t, nil
}

// usualRadius returns about the radius of the disk on a page.
func usualRadius(page config.PageSize) float64 {
	const share = 0.39
	if page.Height > 0 {
		return share * float64(min(page.Width, page.Height))
	}
	return share * float64(page.Width)
}

// Warnings returns those that concern the whole run so far, and no one figure.
func (t *Tiles) Warnings() []string { return slices.Concat(t.warnings, t.set.Warnings()) }

// Close releases the tileset.
func (t *Tiles) Close() error { return t.set.Close() }

// Unread returns a source whose fingerprint stands for the whole tileset, and reads no tile.
func (t *Tiles) Unread() basemap.Source { return unread{t} }

type unread struct{ *Tiles }

func (u unread) Fingerprint(ctx context.Context, h hash.Hash, view func() basemap.View) error {
	h.Write(u.set.Edition[:])
	return u.under.Fingerprint(ctx, h, view)
}
