package basemap

import (
	"strings"
)

// The classes of a street map. They are also the names of its SVG groups, so none repeats a class of
// the built-in map, which may lie beneath.
const (
	NoData      Class = "no-data" // where there are no tiles
	Covered     Class = "ground"  // the land where there are
	BuiltUp     Class = "built-up"
	Green       Class = "green"
	Sand        Class = "sand"
	Waterway    Class = "waterways"
	Water       Class = "water"
	Pier        Class = "piers"
	Square      Class = "squares"
	Building    Class = "buildings"
	Runway      Class = "runways"
	Path        Class = "paths"
	ServiceRoad Class = "service-roads"
	Pedestrian  Class = "pedestrian-streets"
	MinorRoad   Class = "minor-roads"
	MediumRoad  Class = "medium-roads"
	MajorRoad   Class = "major-roads"
	Motorway    Class = "motorways"
	MinorRail   Class = "minor-rail" // trams and sidings
	Rail        Class = "rail"
	StateLine   Class = "state-boundaries"
	CountryLine Class = "country-boundaries"
)

const casingSuffix = "-casing"

// Casing returns the class of the edges of a class of road.
func (c Class) Casing() Class { return c + casingSuffix }

// Cased is the inverse of Casing. It returns any other class as it is.
func (c Class) Cased() Class { return Class(strings.TrimSuffix(string(c), casingSuffix)) }

const disputedSuffix = "-disputed"

// Disputed returns the class of the disputed or claimed stretches of a class of boundary.
func (c Class) Disputed() Class { return c + disputedSuffix }

// Settled is the inverse of Disputed. It returns any other class as it is.
func (c Class) Settled() Class { return Class(strings.TrimSuffix(string(c), disputedSuffix)) }

// Tolerance returns how far a line may stray, in units of the disk's radius.
func (v View) Tolerance() float64 { return v.tolerance }
