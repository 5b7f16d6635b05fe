package basemap

import (
	"github.com/paulmach/orb"
)

// Names is all that a map could name in a view.
type Names struct {
	List  []Name
	Water []orb.Ring // which the names of the land keep off
}

// Lakes returns the built-in lakes in view.
func (v View) Lakes() []orb.Ring { return lakes.shapes(v).Areas }

// A Name is something that a map may name, and where it lies in the disk. It is set along its lines
// if it has any, and otherwise level, at its anchor or within its areas.
type Name struct {
	Kind      NameKind
	Spellings []string // the best first; a later one serves if no font has its letters
	Weight    float64  // ranks the names of one kind before their size does, as a population would
	Credit    string   // owed if it is set, besides the map's
	Anchor    *orb.Point
	Spread    float64 // how far from its anchor the named thing surely reaches
	Shapes
}

// NameKind says what a name stands for. The more important kinds come first.
type NameKind int

// The kinds of name. The zero value is that of things that go unnamed.
const (
	Unnamed NameKind = iota
	CountryName
	CityName
	RiverName
	WaterName
	RegionName
	TownName
	MainStreetName
	DistrictName
	ParkName
	StreetName
	VillageName
	SideStreetName
	Coordinate // of a meridian or a parallel
)
