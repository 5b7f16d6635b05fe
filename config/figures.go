package config

import (
	"errors"
	"fmt"
	"math"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// Figures says how features are divided among figures, and how each is projected.
type Figures struct {
	// Choose from the data whatever is not set, such as the label, the ranking and the spacing, and print the choices.
	Auto bool `key:"auto"`
	// Make a figure of each XYZ map tile that has rows, at a zoom such as 6 or zooms such as 4-6.
	Zoom *Zooms `key:"zoom" placeholder:"Z"`
	// Divide each tile into four until every row has a label; starts from --zoom, or 0.
	Split bool `key:"split"`
	// Make a figure for each value of this column.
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

const halfEquator = 20_037_509 // metres; no place is further from another

func (f Figures) checkDivision() error {
	var ways []string
	if f.Split {
		ways = append(ways, "--split")
	} else if f.Zoom != nil {
		ways = append(ways, "--zoom")
	}
	if f.GroupBy != "" {
		ways = append(ways, "--group-by")
	}
	if f.Each != "" {
		ways = append(ways, "--each")
	}
	if f.Center != nil {
		ways = append(ways, "--center")
	}
	switch {
	case len(ways) > 1:
		return fmt.Errorf("%s and %s are different ways to make figures; keep one", ways[0], ways[1])
	case f.Tiled() && f.Planar():
		return fmt.Errorf("%s makes tiles of the Earth, which --projection planar does not have; use --group-by or --center", ways[0])
	case f.Projection == ProjectionCompact && (f.Tiled() || f.Center != nil):
		return fmt.Errorf("--projection compact always shows the whole world, and %s shows a part; choose another projection", ways[0])
	case f.Split && f.Zoom != nil && f.Zoom.Min != f.Zoom.Max:
		return fmt.Errorf("--split starts from one zoom, not a range; use --zoom %d", f.Zoom.Min)
	}
	return nil
}

func (f Figures) checkEach() error {
	switch builtin := f.Each != "" && f.EachFile() == ""; {
	case f.EachKey != "" && f.EachFile() == "":
		return errors.New("--each-key needs --each FILE; the figures of countries and regions are named by their codes")
	case f.Each == "-":
		return errors.New("--each cannot read standard input; name a file")
	case builtin && f.Planar():
		return fmt.Errorf("--projection planar has no %s; give polygons in the same coordinates with --each FILE", f.Each)
	case builtin && f.Radius != 0:
		return fmt.Errorf("--each %s takes the rows inside each; leave out --radius", f.Each)
	case f.Each != "" && (!finite(float64(f.Radius)) || f.Radius < 0 || f.Radius > halfEquator && !f.Planar()):
		return errors.New("--radius must be above 0, and at most 20037km")
	}
	return nil
}

func (f Figures) checkCircle() error {
	switch c := f.Center; {
	case c == nil && (f.Radius == 0 || f.Each != ""):
		return nil
	case c == nil:
		return errors.New("--radius needs --center LON,LAT or --each FILE")
	case !finite(c.Lon, c.Lat, float64(f.Radius)):
		return errors.New("--center and --radius must be finite numbers")
	case f.Radius <= 0:
		return errors.New("--center needs a --radius above 0, such as 5km")
	case f.Planar():
		return nil
	case !onEarth(c.Lon, c.Lat):
		return errors.New("--center is LON,LAT: a longitude from -180 to 180, then a latitude from -90 to 90; for plain x and y, add --projection planar")
	case f.Radius > halfEquator:
		return errors.New("--radius is more than half way round the Earth; 20037km takes in all of it")
	case f.Projection == ProjectionMercator && math.Abs(c.Lat) > projection.MaxMercatorLat:
		return errors.New("--center is beyond Web Mercator's limit of 85.05°; use --projection azimuthal")
	}
	return nil
}
