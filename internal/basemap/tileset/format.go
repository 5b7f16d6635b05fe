package tileset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
)

// Public is a tileset of the world that needs no key. Messages offer it; it is never used unasked.
const Public = "https://tiles.openfreemap.org/planet"

// checkTile refuses what servers send in place of a vector tile.
func checkTile(data []byte) error {
	if bytes.HasPrefix(trimStart(data), []byte("<")) {
		return errors.New("it is a web page, not a tile; check the address and its key, or run again later")
	}
	return checkFormat(imageFormat(data))
}

// checkFormat refuses tiles that are not Mapbox Vector Tiles. Tiles whose format is not stated are accepted.
func checkFormat(format string) error {
	switch format = strings.ToLower(format); strings.TrimPrefix(format, "image/") {
	case "png", "jpg", "jpeg", "webp", "avif":
		return fmt.Errorf("it holds raster images (%s), and only vector tiles are drawn; try --basemap %s", format, Public)
	case "", "pbf", "mvt", "application/x-protobuf", "application/vnd.mapbox-vector-tile":
		return nil
	}
	return fmt.Errorf("its tiles are in the format %q, and only Mapbox Vector Tiles (MVT) are read", format)
}

// imageFormat returns the format of a picture that came in place of a tile, or "".
func imageFormat(data []byte) string {
	switch {
	case bytes.HasPrefix(data, []byte("\x89PNG")):
		return "png"
	case bytes.HasPrefix(data, []byte("\xff\xd8\xff")):
		return "jpg"
	case bytes.HasPrefix(data, []byte("RIFF")):
		return "webp"
	case len(data) > 12 && string(data[4:12]) == "ftypavif":
		return "avif"
	}
	return ""
}
