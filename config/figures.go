package config

// Figures says how features are divided among figures, and how each is projected.
type Figures struct {
	// Choose from the data whatever is not set, such as the label, the ranking and the spacing, and print the choices.
	Auto bool `key:"auto"`
	// Make a figure of each XYZ tile that has features, at a zoom such as 6 or zooms such as 4-6.
	Zoom *Zooms `key:"zoom" placeholder:"Z"`
	// Quarter tiles until every feature is labelled, starting from --zoom, or 0.
	Split bool `key:"split"`
	// Make a figure for each value of this field.
	GroupBy string `key:"group-by" placeholder:"FIELD"`
	// Make a figure for each point, line or polygon of this file, or for each country or region that has rows.
	Each string `key:"each" path:"countries|regions" placeholder:"FILE|countries|regions"`
	// The field of that file that names each figure's files; without it, its name or id.
	EachKey string `key:"each-key" placeholder:"FIELD"`
	// Make one figure, of the circle around this position, town or airport; needs --radius.
	Center *Point `key:"center" commas:"" placeholder:"LON,LAT|PLACE"`
	// The radius of that circle, or the reach of each point or line of --each, such as 5km.
	Radius Distance `key:"radius" placeholder:"DISTANCE"`
	// Auto is Web Mercator for tiles, compact or van der Grinten for the world, else azimuthal equidistant; planar takes x and y as they are.
	Projection string `key:"projection" choices:"auto|azimuthal|mercator|compact|van-der-grinten|equal-earth|planar" default:"auto"`
	// What the map holds: all rows but a few far ones (auto, the default), all, the labelled ones, or a continent, country, region or box.
	Frame string `key:"frame" commas:"" placeholder:"auto|all|labelled|PLACE|W,S,E,N"`
}

// Tiled reports whether the figures are XYZ tiles.
func (f Figures) Tiled() bool { return f.Zoom != nil || f.Split }

// Grouped reports whether there is a figure for each value of a field, or for each subject.
func (f Figures) Grouped() bool { return f.GroupBy != "" || f.Each != "" }

// EachFile is the file that Each names, or "" if it names built-in places.
func (f Figures) EachFile() string {
	if f.Each == PlacesCountries || f.Each == PlacesRegions {
		return ""
	}
	return f.Each
}

// Planar reports whether coordinates are plain x and y, not degrees.
func (f Figures) Planar() bool { return f.Projection == ProjectionPlanar }
