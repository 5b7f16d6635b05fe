package tileset

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/fetch"
)

func (s *Set) openPMTilesFile(ctx context.Context, file *os.File, head []byte) error {
	opened, err := file.Stat()
	if err != nil {
		return err
	}
	return s.openPMTiles(ctx, head, opened.Size(), func(_ context.Context, offset, length int64, decode func([]byte) error) error {
		data := make([]byte, length)
		_, err := file.ReadAt(data, offset)
		now, statErr := file.Stat()
		if statErr == nil && rewritten(opened, now) {
			return fetch.ErrChanged
		}
		if err != nil {
			return err
		}
		return decode(data)
	})
}

// rewritten reports whether a file was changed in place.
func rewritten(before, now os.FileInfo) bool {
	return os.SameFile(before, now) && (before.Size() != now.Size() || !before.ModTime().Equal(now.ModTime()))
}

func (s *Set) openPMTiles(ctx context.Context, head []byte, size int64, readRange rangeFunc) error {
	archive, err := openPMTilesArchive(ctx, head, size, readRange)
	if err != nil {
		return err
	}
	h := archive.header
	if err := checkFormat(h.format()); err != nil {
		return err
	}
	var d description
	err = archive.read(ctx, "the metadata", h.Metadata, h.DirectoryCodec, func(metadata []byte) error {
		if err := decodeLeniently(metadata, &d); err != nil {
			return fmt.Errorf("%w: %w", errDamaged, err)
		}
		return nil
	})
	if err != nil {
		return err
	}
	corner := func(lon, lat int32) orb.Point { return orb.Point{float64(lon) / 1e7, float64(lat) / 1e7} }
	s.Info = Info{ZoomsKnown: true, MinZoom: int(h.MinZoom), MaxZoom: int(h.MaxZoom), Layers: d.layers(), Attribution: d.Attribution}
	s.Bound = orb.Bound{Min: corner(h.West, h.South), Max: corner(h.East, h.North)}
	s.Edition, s.read = sha256.Sum256(head), archive.tile
	return nil
}

// A description is the JSON that TileJSON, PMTiles and MBTiles have in common.
type description struct {
	Attribution  string `json:"attribution"`
	VectorLayers []struct {
		ID string `json:"id"`
	} `json:"vector_layers"`
}

// decodeLeniently passes over members of the wrong type, as TileJSON asks of its readers. An
// archive may have no metadata at all.
func decodeLeniently(data []byte, into any) error {
	if _, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, into)); ok && len(data) > 0 {
		return errors.New("its metadata is not JSON")
	}
	return nil
}

func (d *description) layers() (names []string) {
	for _, layer := range d.VectorLayers {
		names = append(names, layer.ID)
	}
	return names
}
