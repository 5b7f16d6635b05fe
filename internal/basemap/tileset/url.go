package tileset

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"net/url"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/fetch"
)

const addressForms = "give the address of a PMTiles file, of TileJSON, or of tiles with {z}/{x}/{y} in it"

// openURL tells a PMTiles file from TileJSON by their first bytes, since addresses need no extension.
func (s *Set) openURL(ctx context.Context, address string) error {
	if strings.Contains(unescapeBraces(address), "{") {
		return s.useTemplate(address, false)
	}
	return s.client.Index(ctx, address, pmtilesHeadSize, func(start *fetch.Response) error {
		switch {
		case start.Absent:
			return errors.New("the server has nothing at that address (404); " + addressForms)
		case isSQLite(start.Body):
			return errors.New("MBTiles cannot be read from a URL; download it and give its path, or convert it to PMTiles")
		case isPMTiles(start.Body):
			return s.openPMTilesURL(ctx, address, start)
		}
		document, err := codec.Unknown.Unpack(start.Body)
		if len(start.Body) == pmtilesHeadSize && (err != nil || isJSON(document)) { // there may be more
			return s.client.Index(ctx, address, 0, func(whole *fetch.Response) error { return s.openTileJSON(address, whole) })
		}
		return s.openTileJSON(address, start)
	})
}

func (s *Set) openTileJSON(address string, r *fetch.Response) error {
	document, err := codec.Unknown.Unpack(r.Body)
	if err != nil || !isJSON(document) {
		return errors.New("it is neither PMTiles nor TileJSON; " + addressForms)
	}
	return s.useTileJSON(cmp.Or(r.Base, address), trimStart(document))
}

func isJSON(data []byte) bool { return bytes.HasPrefix(trimStart(data), []byte("{")) }

// trimStart drops white space and a byte order mark.
func trimStart(data []byte) []byte { return bytes.TrimLeft(data, "\ufeff \t\r\n") }

func (s *Set) openPMTilesURL(ctx context.Context, address string, start *fetch.Response) error {
	size := start.Size
	if !start.Partial {
		if len(start.Body) == pmtilesHeadSize && size != pmtilesHeadSize {
			return fetch.ErrNoRanges
		}
		size = int64(len(start.Body))
	}
	if size < 0 { // the server does not tell
		size = math.MaxInt64
	}
	return s.openPMTiles(ctx, start.Body, size, func(ctx context.Context, offset, length int64, decode func([]byte) error) error {
		return s.client.Range(ctx, address, start, offset, length, func(r *fetch.Response) error { return decode(r.Body) })
	})
}

// useTileJSON reads a document of TileJSON 2 or 3.
func (s *Set) useTileJSON(address string, document []byte) error {
	d := struct {
		description
		Tiles   []string       `json:"tiles"`
		Scheme  string         `json:"scheme"`
		Format  string         `json:"format"`
		MinZoom any            `json:"minzoom"`
		MaxZoom any            `json:"maxzoom"`
		Bounds  [4]float64     `json:"bounds"`
		Sources map[string]any `json:"sources"`
	}{}
	switch err := decodeLeniently(document, &d); {
	case err != nil:
		return err
	case d.Sources != nil && len(d.Tiles) == 0:
		return errors.New(`it is a map style, not TileJSON; give the "url" of its vector source, under "sources"`)
	case len(d.Tiles) == 0:
		return errors.New(`it is JSON with no "tiles", so not TileJSON; a layer of your own must be downloaded and given by its path`)
	}
	if err := checkFormat(d.Format); err != nil {
		return err
	}
	s.Info = Info{
		Layers: d.layers(), Attribution: d.Attribution,
		Bound: orb.Bound{Min: orb.Point(d.Bounds[:2]), Max: orb.Point(d.Bounds[2:])},
	}
	s.MinZoom, _ = zoomOf(d.MinZoom)
	s.MaxZoom, s.ZoomsKnown = zoomOf(d.MaxZoom)
	return s.useTemplate(resolve(address, d.Tiles[0]), d.Scheme == "tms")
}

// zoomOf reads a zoom, which is text where it was copied from MBTiles. An invalid one counts as absent.
func zoomOf(value any) (int, bool) {
	zoom, err := strconv.Atoi(fmt.Sprint(value))
	if err != nil || zoom < 0 || zoom > 30 {
		return 0, false
	}
	return zoom, true
}

// resolve makes a template absolute. One that is no address is left for useTemplate to refuse.
func resolve(base, template string) string {
	from, err := url.Parse(base)
	if err != nil || fetch.IsURL(template) {
		return template
	}
	absolute, err := from.Parse(template)
	if err != nil {
		return template
	}
	return absolute.String()
}

func unescapeBraces(address string) string {
	for _, name := range [...]string{"z", "x", "y", "-y"} {
		address = strings.NewReplacer("%7B"+name+"%7D", "{"+name+"}", "%7b"+name+"%7d", "{"+name+"}").Replace(address)
	}
	return address
}

func (s *Set) useTemplate(template string, fromSouth bool) error {
	template = unescapeBraces(template)
	if fromSouth {
		template = strings.ReplaceAll(template, "{y}", "{-y}")
	}
	first := strings.NewReplacer(placeholders(maptile.Tile{})...).Replace(template)
	u, err := url.Parse(first)
	complete := strings.Contains(template, "{z}") && strings.Contains(template, "{x}") && strings.Contains(template, "y}")
	if err != nil || !fetch.IsURL(first) || !complete || strings.Contains(first, "{") {
		return errors.New("the address of its tiles must be http or https, and have {z}, {x} and {y} and no other braces")
	}
	s.Edition = sha256.Sum256(fmt.Append(nil, u.Hostname(), s.Info))
	s.files = &tileFiles{client: s.client, template: template}
	s.read = s.files.read
	return nil
}
