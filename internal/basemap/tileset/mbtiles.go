package tileset

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/fetch"
	"github.com/orbitlabel/orbitlabel/internal/sqlitefile"
)

func hasTiles(path string) bool {
	db, err := sqlitefile.Open(path)
	if err != nil {
		return false
	}
	defer db.Close()
	return db.QueryRow("SELECT 1 FROM sqlite_master WHERE name = 'tiles'").Scan(new(int)) == nil
}

func (s *Set) openMBTiles(ctx context.Context, path string) error {
	opened, err := os.Stat(path)
	if err != nil {
		return err
	}
	db, err := sqlitefile.Open(path)
	if err != nil {
		return err
	}
	db.SetMaxOpenConns(1) // a second connection might find a newer file at the path
	s.file = db
	metadata, err := readMetadata(ctx, db)
	if err != nil {
		return notMBTiles(err)
	}
	if err := checkFormat(metadata["format"]); err != nil {
		return err
	}
	var d description
	if err := decodeLeniently([]byte(metadata["json"]), &d); err != nil {
		return notMBTiles(err)
	}
	s.Info = Info{ZoomsKnown: true, Bound: parseBound(metadata["bounds"]), Layers: d.layers(), Attribution: metadata["attribution"]}
	if s.MinZoom, err = zoomLimit(ctx, db, metadata, "min"); err != nil {
		return notMBTiles(err)
	}
	if s.MaxZoom, err = zoomLimit(ctx, db, metadata, "max"); err != nil {
		return notMBTiles(err)
	}
	s.Edition = sha256.Sum256(fmt.Append(nil, opened.Size(), metadata))
	s.read = func(ctx context.Context, t maptile.Tile, decode func([]byte) error) error {
		data, err := readMBTile(ctx, db, t)
		now, statErr := os.Stat(path)
		if statErr == nil && rewritten(opened, now) {
			return fetch.ErrChanged
		}
		if err != nil || data == nil {
			return err
		}
		return decode(data)
	}
	return nil
}

func notMBTiles(err error) error {
	return fmt.Errorf("the archive is damaged, or is not MBTiles: %w; fetch or make it again", err)
}

func readMetadata(ctx context.Context, db *sql.DB) (map[string]string, error) {
	rows, err := db.QueryContext(ctx, "SELECT name, value FROM metadata WHERE name NOT NULL AND value NOT NULL LIMIT 1000")
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	metadata := map[string]string{}
	for rows.Next() {
		var name, value string
		if err := rows.Scan(&name, &value); err != nil {
			return nil, err
		}
		metadata[name] = value
	}
	return metadata, rows.Err()
}

// zoomLimit returns the "min" or "max" zoom. It asks the tiles only if it must: where they are a
// view, that may read them all.
func zoomLimit(ctx context.Context, db *sql.DB, metadata map[string]string, which string) (int, error) {
	zoom, err := strconv.Atoi(metadata[which+"zoom"])
	if err != nil {
		err = db.QueryRowContext(ctx, "SELECT coalesce("+which+"(zoom_level), 0) FROM tiles").Scan(&zoom)
	}
	return zoom, err
}

func parseBound(text string) (b orb.Bound) {
	if _, err := fmt.Sscanf(strings.ReplaceAll(text, " ", ""), "%g,%g,%g,%g", &b.Min[0], &b.Min[1], &b.Max[0], &b.Max[1]); err != nil {
		return orb.Bound{}
	}
	return b
}

func readMBTile(ctx context.Context, db *sql.DB, t maptile.Tile) ([]byte, error) {
	const query = "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
	var data []byte
	err := db.QueryRowContext(ctx, query, t.Z, t.X, rowFromSouth(t)).Scan(&data)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, nil
	}
	if err == nil {
		data, err = codec.Unknown.Unpack(data)
	}
	if err != nil && ctx.Err() == nil {
		return nil, notMBTiles(err)
	}
	return data, err
}

func rowFromSouth(t maptile.Tile) uint32 { return 1<<t.Z - 1 - t.Y }
