// Package tileset opens sets of vector tiles: PMTiles and MBTiles files, and PMTiles, TileJSON and
// {z}/{x}/{y} addresses.
//
// The PMTiles reader is ours, since protomaps/go-pmtiles would add three cloud SDKs and 31 MB to the program.
package tileset

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/fetch"
	"github.com/orbitlabel/orbitlabel/internal/sqlitefile"
)

// Info is what a tileset says of itself. A bare template says nothing.
type Info struct {
	MinZoom, MaxZoom int
	ZoomsKnown       bool
	Bound            orb.Bound // zero if unknown
	Layers           []string
	Attribution      string // may be HTML
}

// A Set is an open tileset. It is safe for concurrent use.
type Set struct {
	Info
	// Name is for messages. It never holds a key.
	Name string
	// Edition differs between tilesets, as far as that shows without reading their tiles. It does not
	// depend on a file's path, or on a key.
	Edition [sha256.Size]byte

	read   func(ctx context.Context, t maptile.Tile, decode func([]byte) error) error
	file   io.Closer     // of a set on disk
	client *fetch.Client // of a set on a server
	files  *tileFiles    // of a set on a server that has a file for each tile
}

// Names reports whether a value of --basemap stands for a tileset, be it sound or not.
func Names(name string) bool {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".pmtiles", ".mbtiles":
		return true
	}
	if isAddress(name) {
		return true
	}
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return false // a look into a pipe would use up its first bytes
	}
	file, head, err := openHead(name)
	if err != nil {
		return false
	}
	defer file.Close()
	// A GeoPackage is SQLite too, and has its own application id.
	return isPMTiles(head) || isSQLite(head) && len(head) > 72 && !bytes.HasPrefix(head[68:], []byte("GP")) && hasTiles(name)
}

// isAddress reports whether a name is meant as one, and so may hold a key.
func isAddress(name string) bool {
	if strings.Contains(name, "://") || strings.Contains(name, "{z}") {
		return true
	}
	if _, err := os.Stat(name); err == nil { // a download may have a query in its name
		return false
	}
	// Its scheme may be mistyped or missing.
	_, query, _ := strings.Cut(name, "?")
	return strings.Contains(query, "=") || strings.Contains(name, "http:") || strings.Contains(name, "https:") || startsAtHost(name)
}

// host matches a domain or an IP address, or any name with a port.
var host = regexp.MustCompile(`^(.*@)?(localhost|([\pL\d-]+\.)+\pL{2,}|(\d+\.){3}\d+|\[.*\]|.+:\d+)$`)

// startsAtHost reports whether the first folder of a path that does not exist is named like a host. It
// need not be the very first, since a configuration puts its own folder before a relative path.
func startsAtHost(path string) bool {
	missing := ""
	for dir := filepath.Dir(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(dir); err == nil {
			break
		}
		missing = filepath.Base(dir)
	}
	return host.MatchString(missing)
}

// Open opens a file or an address. What comes from an address is cached under cacheDir, or under the
// user's cache folder if that is "".
func Open(ctx context.Context, name, cacheDir string) (*Set, error) {
	name = strings.TrimPrefix(name, "pmtiles://") // as map styles write it
	s := &Set{Name: name}
	var err error
	switch {
	case fetch.IsURL(name):
		s.Name, s.client = address.Shown(name), fetch.New(cacheDir)
		err = s.openURL(ctx, name)
	case isAddress(name):
		return nil, errors.New("there is no such file, and an address must start with https:// or http://; for a bucket, give its web address or a signed one")
	default:
		err = s.openFile(ctx, name)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", s.Name, err), s.Close())
	}
	return s, nil
}

func (s *Set) openFile(ctx context.Context, path string) error {
	file, head, err := openHead(path)
	if err != nil {
		return err
	}
	if isPMTiles(head) {
		s.file = file
		return s.openPMTilesFile(ctx, file, head)
	}
	defer file.Close()
	if isSQLite(head) {
		return s.openMBTiles(ctx, path)
	}
	return errors.New("it is neither PMTiles nor MBTiles, or its start is damaged; fetch or make it again")
}

func openHead(path string) (*os.File, []byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, errors.Unwrap(err) // the caller names the file
	}
	head, err := io.ReadAll(io.LimitReader(file, pmtilesHeadSize))
	if err != nil {
		return nil, nil, errors.Join(errors.Unwrap(err), file.Close())
	}
	return file, head, nil
}

func isSQLite(head []byte) bool { return bytes.HasPrefix(head, []byte(sqlitefile.Magic)) }

// Tile hands a tile to decode, unpacked, if the set has it. It may be empty. A tile from a server is
// cached only if decode accepts it, and a cached one that decode rejects is asked for again.
func (s *Set) Tile(ctx context.Context, t maptile.Tile, decode func([]byte) error) error {
	err := s.read(ctx, t, func(data []byte) error {
		if err := checkTile(data); err != nil {
			return err
		}
		return decode(data)
	})
	if err != nil {
		return s.tileError(t, err)
	}
	return nil
}

func (s *Set) tileError(t maptile.Tile, err error) error {
	return fmt.Errorf("%s: tile %d/%d/%d: %w", s.Name, t.Z, t.X, t.Y, err)
}

// Warnings returns the problems so far that did not make a tile fail.
func (s *Set) Warnings() []string {
	if s.client == nil {
		return nil
	}
	return s.client.Warnings()
}

// Close releases the set's file or connections.
func (s *Set) Close() error {
	if s.client != nil {
		s.client.Close()
	}
	if s.file != nil {
		return s.file.Close()
	}
	return nil
}
