package config

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Wayfinding says how a figure around a point helps its reader to walk from there.
type Wayfinding struct {
	// Draw captioned circles around --center or each point of --each, such as 5min,10min or 250m,500m.
	Rings []Ring `key:"rings" commas:"" placeholder:"MINUTES|DISTANCE"`
	// How far a minute reaches in a straight line; without it, 80m.
	Minute Distance `key:"minute" file-only:"" placeholder:"DISTANCE"`
	// Turn the map so that this bearing, in degrees clockwise from north or in this field of --each, is at the top.
	Up string `key:"up" placeholder:"DEGREES|FIELD"`
}

// Ring is the radius of a circle on the ground, as the user wrote it.
type Ring struct {
	// N counts the units.
	N float64
	// Unit is min, or one that a [Distance] may have.
	Unit string
}

// UnitMinutes is the unit of a [Ring] that is a time.
const UnitMinutes = "min"

// UnmarshalText reads a number of minutes, such as 5min, or a distance.
func (r *Ring) UnmarshalText(text []byte) error {
	if r.N, r.Unit, _ = parseQuantity(string(text)); !r.valid() {
		return fmt.Errorf("%q is not a ring; give minutes such as 5min, or a distance with m, km, ft, mi or nmi", text)
	}
	return nil
}

// MarshalText writes the number and its unit.
func (r Ring) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

func (r Ring) String() string { return strconv.FormatFloat(r.N, 'f', -1, 64) + r.Unit }

func (r Ring) valid() bool {
	_, known := metresPer[r.Unit]
	return (known || r.Unit == UnitMinutes) && finite(r.N) && r.N > 0
}

// Reach returns the radius of a ring, in metres or in the data's own unit.
func (w Wayfinding) Reach(r Ring) float64 {
	const usualMinute = 80
	switch {
	case r.Unit != UnitMinutes:
		return r.N * metresPer[r.Unit]
	case w.Minute == 0:
		return r.N * usualMinute
	}
	return r.N * float64(w.Minute)
}

// UpBearing returns Up in degrees, unless it is empty or names a field.
func (w Wayfinding) UpBearing() (degrees float64, ok bool) {
	if degrees, ok = parseFinite(strings.TrimSuffix(strings.TrimSpace(w.Up), "°")); !ok {
		return 0, false
	}
	return degrees, true
}

func (j Job) checkWayfinding() error {
	w, f := j.Wayfinding, j.Figures
	degrees, fixed := w.UpBearing()
	switch centred := f.Center != nil || f.EachFile() != ""; {
	case len(w.Rings) > 0 && !centred:
		return errors.New("--rings are drawn around a point; add --center LON,LAT or --each FILE, with --radius")
	case w.Up != "" && !centred:
		return errors.New("--up turns the map about a point; add --center LON,LAT or --each FILE, with --radius")
	case w.Up != "" && !fixed && f.Center != nil:
		return fmt.Errorf("--up %q: give degrees clockwise from north, such as 90; only the points of --each have fields", w.Up)
	case fixed && math.Abs(degrees) > 360:
		return fmt.Errorf("--up %s: give degrees clockwise from north, from 0 to 360", w.Up)
	case !finite(float64(w.Minute)) || w.Minute < 0:
		return errors.New("minute: give a positive distance, such as 80m")
	}
	return j.checkRings()
}

func (j Job) checkRings() error {
	const rounding = 1 + 1e-9
	w, radius := j.Wayfinding, float64(j.Figures.Radius)
	for i, r := range w.Rings {
		switch reach := w.Reach(r); {
		case !r.valid():
			return fmt.Errorf("--rings %s: give minutes such as 5min, or a distance such as 250m", r)
		case r.Unit == "" && !j.Figures.Planar():
			return fmt.Errorf("--rings %s: say whether that is %[1]smin or %[1]sm", r)
		case r.Unit == UnitMinutes && j.Figures.Planar() && w.Minute == 0:
			return fmt.Errorf("--rings %s: a planar map has no metres; say how many of its units a minute covers with minute: in the configuration", r)
		case radius > 0 && reach > radius*rounding:
			return fmt.Errorf("--rings %s lies outside the map; leave it out, or use a --radius of at least %.6g", r, reach)
		case slices.ContainsFunc(w.Rings[:i], func(other Ring) bool { return w.Reach(other) == reach }):
			return fmt.Errorf("--rings %s is the same circle as one before it; leave it out", r)
		}
	}
	return nil
}
