package territory

import (
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

// NewPoint returns a place that has a position and no shape.
func NewPoint(kind Kind, code, name string, at orb.Point) *Place {
	return &Place{Kind: kind, Code: code, Name: name, Anchor: at, Bound: at.Bound()}
}

// IsPoint reports whether the place has no shape. Such a place locates a row, and is not drawn itself.
func (p *Place) IsPoint() bool { return p.shape == nil }

// Holds reports whether a town, an airport or a county lies in p, which is a country or any kind of region.
func (p *Place) Holds(inner *Place) bool {
	switch {
	case inner.Country == p, inner.Country.PartOf == p, inner.PartOf == p:
		return true
	case p.Kind == Country: // Puerto Rico is a region of the US too
		return inner.PartOf != nil && (inner.PartOf.Country == p || inner.PartOf.Code == "US-"+p.Alpha2)
	case p.Kind == Region && p.Standing == Current:
		return inner.PartOf != nil && inner.PartOf.Union == p
	}
	return planar.MultiPolygonContains(p.Shape(), inner.Anchor)
}

// Credit names the source of a place that is not Natural Earth's, nor a user's own.
func (p *Place) Credit() string {
	switch {
	case p.Kind == Town:
		return "GeoNames"
	case p.Kind == County:
		return "US Census Bureau"
	case p.Kind != Airport:
		return ""
	case airports().records[p.number].Supplement:
		return "airport-data-js"
	}
	return "OurAirports"
}
