package places

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// ByCoordinates locates rows by their own positions.
type ByCoordinates struct {
	System *crs.System // of the rows that are not yet in degrees
	Planar bool
}

// Locate implements [Locator].
func (l *ByCoordinates) Locate(row *store.Row, filter Filter, a *Answer) {
	at, fault := row.At, ""
	switch sum := at[0] + at[1]; {
	case math.IsNaN(sum) || math.IsInf(sum, 0):
		fault = store.BadGeometry
	case l.Planar:
	case row.Converted:
		at, fault = OnGlobe(at, crs.WGS84)
	default:
		at, fault = OnGlobe(at, l.System)
	}
	if fault != "" {
		a.Reason, a.Detail = fault, say.Point(at)
	} else if a.At, a.Filter = at, filter.ByPosition(at); a.Filter == "" {
		a.Filter = filter.ByFields(row)
	}
}

// Slot implements [Locator].
func (*ByCoordinates) Slot() int { return -1 }

// Report implements [Locator].
func (*ByCoordinates) Report(string, *say.Warnings) []string { return nil }

// Rounding is how far past a pole or the antimeridian a coordinate may stray.
const Rounding = 1e-6

// OnGlobe returns a position in degrees with its longitude in [-180, 180], or why there is none.
func OnGlobe(p orb.Point, system *crs.System) (at orb.Point, fault string) {
	p, err := system.Point(p)
	if err != nil {
		return p, locate.FarOutside
	}
	lon, lat := p[0], p[1]
	switch {
	case math.Abs(lat) > 90+Rounding:
		return p, "latitude beyond ±90°"
	case lon < -180-Rounding || lon > 360:
		return p, "longitude outside -180° to 360°"
	case lon > 180+Rounding:
		lon = math.Round((lon-360)*1e11) / 1e11 // as if it had been written so
	}
	return orb.Point{min(max(lon, -180), 180), min(max(lat, -90), 90)}, ""
}
