package locate

import (
	"bytes"
	"errors"
	"strconv"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

const badCoordinates = "unreadable coordinates"

// Columns reads the position in a row of a table.
type Columns struct {
	columns.Position
	LonParts, LatParts int  // further columns that hold minutes, seconds or a hemisphere
	Planar             bool // the numbers are x and y, not angles
	Systems            *Systems
	Mark               number.Mark // of planar coordinates, which may have thousands
	json               *geojson.Parser
}

// NewColumns reads positions from the given columns, with a decimal point.
func NewColumns(position columns.Position, planar bool, systems *Systems) Columns {
	return Columns{Position: position, Planar: planar, Systems: systems, Mark: number.Point, json: &geojson.Parser{Planar: systems.Planar}}
}

// Locate sets a row's position or its fault. An error refuses the whole file.
func (c *Columns) Locate(cells [][]byte, row *store.Row) error {
	if c.Kind != columns.Single {
		Coordinates(joined(cells, c.Lon, c.LonParts), joined(cells, c.Lat, c.LatParts), c.Planar, c.Mark, row)
		return nil
	}
	text := record.Cell(cells, c.Lon)
	row.Fault, row.Detail, row.Converted = "", text, false
	switch {
	case tidy.Missing(text):
		row.Fault = store.NoCoordinates
	case IsGeometry(text):
		r, err := c.parseGeometry(text)
		if err != nil {
			return err
		}
		return c.Systems.Locate(&r, row)
	default:
		first, second, ok := number.ParseAngles(text)
		if c.Order != columns.LonFirst {
			first, second = second, first
		}
		place(first, second, ok, row)
	}
	return nil
}

// Record returns a record with the whole geometry of a row, and no fields.
func (c *Columns) Record(cells [][]byte) (record.Record, error) {
	if text := record.Cell(cells, c.Lon); c.Kind == columns.Single && IsGeometry(text) {
		return c.parseGeometry(text)
	}
	var row store.Row
	if err := c.Locate(cells, &row); err != nil || row.Fault != "" {
		return record.Record{Malformed: row.Fault != store.NoCoordinates}, err
	}
	return record.Record{Geometry: row.At}, nil
}

// Coordinates sets a row's position, or its fault, from the texts of its two coordinates.
func Coordinates(lon, lat []byte, planar bool, mark number.Mark, row *store.Row) {
	x, okX := coordinate(lon, planar, mark)
	y, okY := coordinate(lat, planar, mark)
	if row.Detail = lat; okY {
		row.Detail = lon
	}
	if place(x, y, okX && okY, row); row.Fault != "" && tidy.Missing(row.Detail) {
		row.Fault = store.NoCoordinates
	}
}

func coordinate(text []byte, planar bool, mark number.Mark) (number.Angle, bool) {
	if !planar {
		if angle, ok := number.ParseAngle(text); ok {
			return angle, true
		}
		mark = number.Unknown // metres with thousands are read so that they can be called metres
	}
	n, ok := number.Parse(text, mark)
	return number.Angle{Degrees: n}, ok && (planar || !FitsDegrees(n))
}

// place sets a row's position. Hemisphere letters on both angles beat the names of their columns.
func place(lon, lat number.Angle, ok bool, row *store.Row) {
	if lon.Axis == number.Latitude && lat.Axis == number.Longitude {
		lon, lat = lat, lon
	}
	row.At, row.Fault = orb.Point{lon.Degrees, lat.Degrees}, ""
	if !ok || lon.Axis == number.Latitude || lat.Axis == number.Longitude {
		row.Fault = badCoordinates
	}
}

// IsGeometry reports whether a cell holds WKT, GeoJSON, or WKB in hexadecimal.
func IsGeometry(text []byte) bool {
	if bytes.HasPrefix(text, []byte("{")) {
		return bytes.Contains(text, []byte(`"coordinates"`))
	}
	return geometry.IsWKT(text) || geometry.IsHexWKB(text)
}

func (c *Columns) parseGeometry(text []byte) (r record.Record, err error) {
	switch {
	case text[0] == '{':
		r.Geometry, r.CRS, err = c.json.Geometry(text)
	case geometry.IsHexWKB(text):
		var srid int
		r.Geometry, srid, err = geometry.ParseHexWKB(text)
		r.CRS.Name = strconv.Itoa(srid)
	default:
		r.Geometry, r.CRS.Name, err = geometry.ParseWKT(text)
	}
	if r.CRS.Name == "0" || r.CRS.Name == "-1" { // PostGIS's SRIDs for none
		r.CRS.Name = ""
	}
	if errors.Is(err, geometry.ErrUnreadable) {
		return record.Record{Malformed: true}, nil
	}
	return r, err
}

// joined is a cell with the given number of cells after it.
func joined(cells [][]byte, column, further int) []byte {
	text := record.Cell(cells, column)
	if further == 0 || tidy.Missing(text) {
		return text
	}
	text = bytes.Clone(text)
	for i := range further {
		part := record.Cell(cells, column+1+i)
		if len(part) == 0 {
			return nil // a later part would take its place
		}
		text = append(append(text, ' '), part...)
	}
	return text
}

// FitsDegrees reports whether a number could be an angle.
func FitsDegrees(n float64) bool { return -360 <= n && n <= 360 }
