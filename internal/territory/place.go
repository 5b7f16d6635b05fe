// Package territory holds the places that a table can name: the countries and regions of Natural Earth,
// assigned by ISO 3166 code, the counties of the US, towns, airports, and a user's own polygons and points.
package territory

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// Kind says what sort of place it is.
type Kind int

// The kinds of place.
const (
	Country   Kind = iota // an entry of ISO 3166-1, or Kosovo
	Region                // a first-level division of a country
	Subregion             // a second-level one, in France, Italy, Spain and the United Kingdom
	Custom                // a user's polygon or point
	County                // of the US, or its equivalent
	Town
	Airport
)

// Standing says whether a region is one of those that divide its country today.
type Standing int

// A table may name a region of any standing. Only the current ones are joined to points, or drawn without a row.
const (
	Current  Standing = iota
	Former            // merged into another, as Hordaland was, or split again, as Viken was
	Grouping          // several current ones, as Flanders is
)

// A Gap is a region of today that has no shape, so that those around it are out of date. PartOf is
// the code of the region in which a subregion lies.
type Gap struct{ Code, Name, PartOf string }

// A Place is an area or a point, with a code. It never changes, and is safe for concurrent
// use. A built-in place has one address, so pointers can be compared.
type Place struct {
	Kind     Kind
	Standing Standing
	// Code is ISO 3166-1 alpha-3, ISO 3166-2, FIPS, GeoNames', IATA's or the user's key. A region that
	// ISO does not list has Natural Earth's code, which ends in a tilde.
	Code string
	Name string // in English

	Country *Place // of any built-in place but a country
	// PartOf is the region of a subregion, county, town or airport. For a country such as French Guiana,
	// it is the country whose shape holds it too.
	PartOf *Place
	Union  *Place // a place of the same kind that is made of this one and others

	OtherCodes []string // of a region: withdrawn, and not given to another place
	Gaps       []Gap    // of a country

	Alpha2 string // of a country
	Postal string // of a region: TX
	FIPS   string // of a state of the US: 48

	Anchor orb.Point // well inside the largest part
	// Bound is that of the main part: the largest, and those near it. Its
	// longitudes may run past 180.
	Bound orb.Bound

	Own   bool                // it is the geometry of a row, and has no code, name or peers
	Lines orb.MultiLineString // of such a place, which may then have no polygons

	number     int // in the index
	planar     bool
	collection *collection             // of a user's place
	decode     func() orb.MultiPolygon // makes the shape anew
	shape      func() orb.MultiPolygon
	hull       func() []orb.Point
}

// New returns a user's own place, which keeps the shape. Unless planar, that is
// in degrees, and may cross the antimeridian.
func New(key string, shape orb.MultiPolygon, planar bool) (*Place, error) {
	main := mainParts(shape, planar)
	if len(main) == 0 {
		return nil, fmt.Errorf("the shape of %q has no area", key)
	}
	p := &Place{Kind: Custom, Code: key, Name: key, Anchor: main[0].anchor(), Bound: main[0].bound, planar: planar}
	for _, part := range main {
		p.Bound = p.Bound.Union(part.bound)
	}
	if !planar {
		p.Anchor[0] = math.Remainder(p.Anchor[0], 360)
		p.Bound = inFirstWorld(p.Bound)
	}
	p.setShape(func() orb.MultiPolygon { return shape })
	Collect([]*Place{p})
	return p, nil
}

func (p *Place) setShape(shape func() orb.MultiPolygon) {
	p.decode, p.shape = shape, sync.OnceValue(shape)
	p.hull = sync.OnceValue(func() []orb.Point { return extremes(mainParts(p.shape(), p.planar)) })
}

// Shape returns the place's polygons, which the caller must not change. Those
// of a built-in place are decoded on first use. They are cut at the
// antimeridian, and their outer rings wind anticlockwise.
func (p *Place) Shape() orb.MultiPolygon { return p.shape() }

// Extremes returns the outermost points of the main part in many directions. A
// frame that holds them holds that part. The caller must not change them.
func (p *Place) Extremes() []orb.Point { return p.hull() }

// Names returns Name, and then what a region is called at home and in Natural
// Earth's 26 languages.
func (p *Place) Names() []string {
	if p.Kind >= Custom {
		return []string{p.Name}
	}
	return slices.Concat([]string{p.Name}, names()[p.number].Names)
}

// Variants returns a region's older names, abbreviations and longer forms. They
// are less reliable than its Names.
func (p *Place) Variants() []string {
	if p.Kind >= Custom {
		return nil
	}
	return slices.Clone(names()[p.number].Variants)
}

// inFirstWorld shifts a bound by whole turns, so that its west is from -180 to 180.
func inFirstWorld(b orb.Bound) orb.Bound { return sheet.Shift(b, -360*math.Floor((b.Min[0]+180)/360)) }
