package columns

import (
	"cmp"
	"slices"
)

// Kind is a way to hold positions.
type Kind int

// The kinds, from the least to the most telling.
const (
	XY     Kind = iota // two columns that need not be degrees
	Single             // one column of pairs or geometries
	LonLat             // two columns
)

// Order says which coordinate comes first in a pair.
type Order int

// The orders.
const (
	Unstated Order = iota
	LatFirst
	LonFirst
)

// Position is where a table may hold its positions. For a Single, Lon and Lat are the same column.
type Position struct {
	Kind     Kind
	Lon, Lat int
	Order    Order
	Geometry bool // the name is that of a geometry, whose pairs may be x and y
	Doubt    int  // less is likelier, within a kind
}

// maxCandidates bounds the work on a header with thousands of likely names.
const maxCandidates = 12

// Positions lists the likeliest places of the positions. The names lon and lat, where given, are the
// user's choice; one of them alone may name a column of pairs that start with it.
func Positions(names []string, lon, lat string) []Position {
	lonAt, latAt := Find(names, lon), Find(names, lat)
	switch {
	case lon != "" && lonAt < 0, lat != "" && latAt < 0:
		return nil
	case lon != "" && lat != "" && lonAt == latAt:
		return []Position{{Kind: Single, Lon: lonAt, Lat: lonAt, Order: orderIn(words(lon))}}
	case lon != "" && lat != "":
		return []Position{{Kind: LonLat, Lon: lonAt, Lat: latAt}}
	}

	lons, lats, singles := mentions(names)
	switch {
	case lon != "":
		return partners(names, lonAt, LonFirst, longitude, lats)
	case lat != "":
		return partners(names, latAt, LatFirst, latitude, lons)
	}
	return append(pairs(lons, lats), singles[:min(len(singles), maxCandidates)]...)
}

func mentions(names []string) (lons, lats []mention, singles []Position) {
	for column, name := range names {
		words := words(name)
		order := orderIn(words)
		if order != Unstated || placeWords.index(words) >= 0 {
			singles = append(singles, Position{Kind: Single, Lon: column, Lat: column, Order: order, Geometry: geometryWords.index(words) >= 0})
		}
		if order != Unstated {
			continue
		}
		if m, ok := longitude.mentionIn(name, words, column); ok {
			lons = append(lons, m)
		}
		if m, ok := latitude.mentionIn(name, words, column); ok {
			lats = append(lats, m)
		}
	}
	return likeliest(lons), likeliest(lats), singles
}

func likeliest(mentions []mention) []mention {
	slices.SortStableFunc(mentions, func(a, b mention) int { return cmp.Compare(a.doubt, b.doubt) })
	return mentions[:min(len(mentions), maxCandidates)]
}

// orderIn reads the order from a name that speaks of both axes.
func orderIn(words []string) Order {
	lon, lat := longitude.geographic.index(words), latitude.geographic.index(words)
	if lon < 0 || lat < 0 {
		lon, lat = slices.Index(words, "x"), slices.Index(words, "y")
	}
	switch both := lon >= 0 && lat >= 0; {
	case latFirstWords.index(words) >= 0, both && lat < lon:
		return LatFirst
	case lonFirstWords.index(words) >= 0, both:
		return LonFirst
	}
	return Unstated
}

// mismatch is the doubt about two columns whose names differ in more than their axes.
const mismatch = 100

func pairs(lons, lats []mention) (found []Position) {
	for _, lat := range lats {
		for _, lon := range lons {
			if lon.column == lat.column || lon.planar != lat.planar || lon.stem != lat.stem && (lon.loose || lat.loose) {
				continue
			}
			p := Position{Kind: LonLat, Lon: lon.column, Lat: lat.column, Doubt: lon.doubt + lat.doubt}
			if lon.planar {
				p.Kind = XY
			}
			if !lon.matches(lat) {
				p.Doubt += mismatch
			}
			found = append(found, p)
		}
	}
	slices.SortStableFunc(found, func(a, b Position) int { return cmp.Compare(a.Doubt, b.Doubt) })
	return found[:min(len(found), 2*maxCandidates)]
}

// partners lists what the one column that the user named may be: a column of pairs in the given
// order, or the partner of a column of the other axis.
func partners(names []string, column int, order Order, a axis, others []mention) []Position {
	found := []Position{{Kind: Single, Lon: column, Lat: column, Order: order}}
	own, _ := a.mentionIn(names[column], words(names[column]), column)
	for _, other := range others {
		p := Position{Kind: LonLat, Lon: column, Lat: other.column, Doubt: other.doubt}
		if order == LatFirst {
			p.Lon, p.Lat = p.Lat, p.Lon
		}
		if !other.matches(own) {
			p.Doubt += mismatch
		}
		if other.column != column && (other.matches(own) || !other.loose || other.stem == "") {
			found = append(found, p)
		}
	}
	return found
}
