package ingest

import (
	"cmp"
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// georeference settles the coordinate system of one input, and checks that its positions make sense in it.
type georeference struct {
	sel      *selection
	rows     *store.Store
	warnings *say.Warnings
	systems  locate.Systems
	crs      *crs.System // of the rows that have none of their own
	axes     axesOrigin
	position string // where the coordinates come from, in words
}

// projectedRemedy is the advice for numbers that are not degrees, in a file that names no system.
const projectedRemedy = "name their coordinate system, as in --crs EPSG:27700, or draw them as they are with --projection planar"

const degreesRemedy = "the coordinates look like degrees; if they are, remove the system from the file"

// givenSystem is that of --crs. It is nil without the flag, and on a planar map.
func givenSystem(opts Options) (*crs.System, error) {
	if opts.Fields.CRS == "" || opts.Planar {
		return nil, nil
	}
	system, err := crs.Parse(opts.Fields.CRS)
	if err != nil {
		return nil, say.SettingsErrorf("--crs: %w", err)
	}
	return system, nil
}

// settleSystem decides the system of the rows that have none of their own. --crs applies only to a file
// that states no system, and a grid only to numbers that are not degrees, so that one job can mix such files.
func (g *georeference) settleSystem(stated record.CRS, alone bool) error {
	own, err := g.systems.Resolve(stated)
	if err != nil {
		return err
	}
	var overruled string
	switch {
	case own != nil && !stated.Hint:
		g.crs = own
		if g.sel.given != nil && g.sel.given.String() != own.String() {
			overruled = "the file states its own system, " + own.String()
		}
	case g.sel.given != nil && g.sel.given.Geographic():
		g.crs = g.sel.given
	case own == nil && g.sel.given == nil:
	case g.looksProjected():
		g.crs = cmp.Or(g.sel.given, own)
	case g.sel.given != nil:
		overruled = "its coordinates are degrees, or state their own system"
	}
	if g.sel.Planar && g.sel.Fields.CRS != "" {
		overruled = "a planar map takes coordinates as they are"
	}
	if overruled != "" && alone {
		g.warnings.Addf("--crs is not applied, since %s", overruled)
	}
	g.warnOfSystems()
	return nil
}

// looksProjected reports whether most positions are beyond the range of degrees.
func (g *georeference) looksProjected() bool {
	lead := 0
	for _, row := range g.rows.All() {
		switch {
		case row.Fault != "" || row.Converted || row.At == orb.Point{}:
		case locate.FitsDegrees(row.At[0]) && locate.FitsDegrees(row.At[1]):
			lead--
		default:
			lead++
		}
	}
	return lead >= 0 && !roughWorld.Contains(g.rows.Reach())
}

func (g *georeference) warnOfSystems() {
	if g.systems.OnGrid > 0 && g.systems.Small == g.systems.OnGrid {
		g.warnings.Addf("its geometries are said to be on a grid, but %s", degreesRemedy)
	}
	g.systems.Note(g.crs)
	for _, system := range g.systems.Seen {
		if system.Approximate() {
			g.warnings.Addf("no shift to WGS 84 is known for the datum of %s, so positions may be some hundred metres off", system)
		}
	}
}

// checkArea refuses an input that lies nowhere near the area of its system, and warns if most of it does not.
func (g *georeference) checkArea() error {
	var far say.Tally
	var near, swapped, small int
	var total totalRow
	for _, row := range g.rows.All() {
		if row.Fault != "" || row.Converted {
			continue
		}
		small += count(locate.CouldBeDegrees(row.At))
		_, err := g.crs.Point(row.At)
		total.see(row, err == nil)
		if err == nil {
			near++
			continue
		}
		far.See(row.Line, func() string { return say.Point(row.At) })
		_, err = g.crs.Point(orb.Point{row.At[1], row.At[0]})
		swapped += count(err == nil)
	}
	if total.line > 0 {
		g.warnings.Addf("the position on line %d is the sum of those above it; if that row is a total, remove it, or leave it out with --where", total.line)
	}
	remedy := "check that this is the system of the file"
	inDegrees := !g.crs.Geographic() && small > 0 && small == near+far.Count
	switch {
	case inDegrees:
		remedy = degreesRemedy
	case 2*swapped > far.Count:
		remedy = "x and y look swapped; the easting or longitude must come first, and --lon and --lat name the columns"
	}
	switch {
	case far.Count > near:
		fault := fmt.Sprintf("the position is over 1,000 km outside the area of %s in %s; %s", g.crs, far.Rows(), remedy)
		if far.Count == g.rows.Placed() {
			return fmt.Errorf("no usable row: %s", fault)
		}
		g.warnings.Add(fault)
	case inDegrees:
		g.warnings.Addf("it is said to be in %s, but %s", g.crs, remedy)
	}
	return nil
}

// totalRow finds a spreadsheet's row of totals, whose summed coordinates may still lie on a grid.
type totalRow struct {
	sum        orb.Point
	rows, line int
}

func (t *totalRow) see(row *store.Row, drawn bool) {
	matches := func(axis int) bool { return math.Abs(row.At[axis]-t.sum[axis]) < 1e-5*math.Abs(t.sum[axis]) }
	t.line = 0 // only the last row counts
	if drawn && t.rows > 1 && matches(0) && matches(1) {
		t.line = row.Line
	}
	t.sum, t.rows = orb.Point{t.sum[0] + row.At[0], t.sum[1] + row.At[1]}, t.rows+1
}
