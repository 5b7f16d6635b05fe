package tileset

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/fetch"
)

// tileFiles is a server that has a file for each tile.
type tileFiles struct {
	client   *fetch.Client
	template string
	refused  sync.Map // the tiles that it has answered with 403
	probed   sync.Map // whether it serves a tile, for those that serves has asked about
}

func placeholders(t maptile.Tile) []string {
	return []string{"{z}", fmt.Sprint(t.Z), "{x}", fmt.Sprint(t.X), "{y}", fmt.Sprint(t.Y), "{-y}", fmt.Sprint(rowFromSouth(t))}
}

func (f *tileFiles) read(ctx context.Context, t maptile.Tile, decode func([]byte) error) error {
	return f.client.Tile(ctx, f.template, placeholders(t), f.unpacker(t, decode))
}

func (f *tileFiles) unpacker(t maptile.Tile, decode func([]byte) error) fetch.Use {
	return func(r *fetch.Response) error {
		if r.Refused {
			f.refused.Store(t, true)
		}
		if len(r.Body) == 0 { // some servers answer 200 for a tile that they lack
			return nil
		}
		data, err := codec.Unknown.Unpack(r.Body)
		if err != nil {
			return err
		}
		return decode(data)
	}
}

func (f *tileFiles) wasRefused(t maptile.Tile) bool {
	_, refused := f.refused.Load(t)
	return refused
}

// serves reports whether the server gives a tile now. A cached copy would say nothing of today's key.
func (f *tileFiles) serves(ctx context.Context, t maptile.Tile) bool {
	if served, known := f.probed.Load(t); known || f.wasRefused(t) {
		return served == true
	}
	served := false
	err := f.client.Probe(ctx, f.template, placeholders(t), f.unpacker(t, func(data []byte) error {
		_, err := mvt.Layers(data)
		served = err == nil
		return err
	}))
	if err == nil {
		f.probed.Store(t, served)
	}
	return served
}

// CheckAccess returns an error if tiles of a view, which have all been read, seem to be missing only
// because the server refuses the key.
//
// A bucket answers 403 for a file that it lacks, as a service does for a wrong key. The key is good if
// the server gives another tile of the view, one further out, or one at the centre of its bounds. The
// tiles of other views do not count, since then the order of the figures would decide.
func (s *Set) CheckAccess(ctx context.Context, view []maptile.Tile) error {
	if s.files == nil {
		return nil
	}
	i := slices.IndexFunc(view, s.files.wasRefused)
	if i < 0 {
		return nil
	}
	witnesses := slices.Clone(view)
	for _, t := range view {
		for int(t.Z) > s.MinZoom {
			if t = t.Parent(); !slices.Contains(witnesses, t) {
				witnesses = append(witnesses, t)
			}
		}
	}
	witnesses = append(witnesses, maptile.At(s.Bound.Center(), maptile.Zoom(s.MinZoom)))
	if slices.ContainsFunc(witnesses, func(t maptile.Tile) bool { return s.files.serves(ctx, t) }) {
		return nil
	}
	return cmp.Or(ctx.Err(), s.tileError(view[i], fmt.Errorf("%w, and that the tileset covers this figure", fetch.ErrForbidden)))
}
