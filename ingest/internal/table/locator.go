package table

import (
	"bytes"
	"errors"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/degrees"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

const badCoordinates = "unreadable coordinates"

// locator reads the position in a row.
type locator struct {
	columns.Position
	lonParts, latParts int // further columns that hold minutes, seconds or a hemisphere
	planar             bool
	mark               number.Mark // of planar coordinates, which may have thousands
	json               *geojson.Parser
}

// locate sets a row's position or its fault. An error refuses the whole file.
func (l *locator) locate(cells [][]byte, row *store.Row) error {
	if l.Kind != columns.Single {
		Locate(joined(cells, l.Lon, l.lonParts), joined(cells, l.Lat, l.latParts), l.planar, l.mark, row)
		return nil
	}
	text := cellAt(cells, l.Lon)
	row.Fault, row.Detail = "", text
	switch {
	case tidy.Missing(text):
		row.Fault = store.NoCoordinates
	case isGeometry(text):
		return l.geometry(text, row)
	default:
		first, second, ok := degrees.ParsePair(text)
		if l.Order != columns.LonFirst {
			first, second = second, first
		}
		place(first, second, ok, row)
	}
	return nil
}

// Locate sets a row's position, or its fault, from the texts of its two coordinates.
func Locate(lon, lat []byte, planar bool, mark number.Mark, row *store.Row) {
	x, okX := coordinate(lon, planar, mark)
	y, okY := coordinate(lat, planar, mark)
	if row.Detail = lat; okY {
		row.Detail = lon
	}
	if place(x, y, okX && okY, row); row.Fault != "" && tidy.Missing(row.Detail) {
		row.Fault = store.NoCoordinates
	}
}

func coordinate(text []byte, planar bool, mark number.Mark) (degrees.Angle, bool) {
	if !planar {
		if angle, ok := degrees.Parse(text); ok {
			return angle, true
		}
		mark = number.Unknown // metres with thousands are read so that they can be called metres
	}
	n, ok := number.Parse(text, mark)
	return degrees.Angle{Degrees: n}, ok && (planar || !fitsDegrees(n))
}

// place sets a row's position. Hemisphere letters on both angles beat the names of their columns.
func place(lon, lat degrees.Angle, ok bool, row *store.Row) {
	if lon.Axis == degrees.Latitude && lat.Axis == degrees.Longitude {
		lon, lat = lat, lon
	}
	row.At, row.Fault = orb.Point{lon.Degrees, lat.Degrees}, ""
	if !ok || lon.Axis == degrees.Latitude || lat.Axis == degrees.Longitude {
		row.Fault = badCoordinates
	}
}

func isGeometry(text []byte) bool {
	if bytes.HasPrefix(text, []byte("{")) {
		return bytes.Contains(text, []byte(`"coordinates"`))
	}
	return geometry.IsWKT(text)
}

func (l *locator) geometry(text []byte, row *store.Row) error {
	g, crs, err := l.parseGeometry(text)
	if errors.Is(err, geometry.ErrUnreadable) {
		row.Fault = store.BadGeometry
		return nil
	}
	var found bool
	if row.At, found = geometry.Anchor(g, !l.planar); !found {
		row.Fault = store.NoCoordinates
	} else if crs == geometry.WebMercator {
		row.At = project.Mercator.ToWGS84(row.At)
	}
	return err
}

func (l *locator) parseGeometry(text []byte) (orb.Geometry, geometry.CRS, error) {
	if text[0] == '{' {
		return l.json.Geometry(text)
	}
	g, srid, err := geometry.ParseWKT(text)
	if err != nil || l.planar || srid == "" || srid == "0" {
		return g, geometry.Degrees, err
	}
	crs, err := geometry.ParseCRS(srid)
	return g, crs, err
}

// cellAt is the trimmed cell of a column, or nothing if the row is too short.
func cellAt(cells [][]byte, column int) []byte {
	if column < 0 || column >= len(cells) {
		return nil
	}
	return tidy.Trim(cells[column])
}

// joined is a cell with the given number of cells after it.
func joined(cells [][]byte, column, further int) []byte {
	text := cellAt(cells, column)
	if further == 0 || tidy.Missing(text) {
		return text
	}
	text = bytes.Clone(text)
	for i := range further {
		part := cellAt(cells, column+1+i)
		if len(part) == 0 {
			return nil // a later part would take its place
		}
		text = append(append(text, ' '), part...)
	}
	return text
}

func fitsDegrees(n float64) bool { return -360 <= n && n <= 360 }
