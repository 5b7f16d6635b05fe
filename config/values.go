package config

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// MaxZoom is the deepest zoom level.
const MaxZoom = 22

// Point is a place in degrees, or x and y on a planar map.
type Point struct {
	// Degrees east and north, or x and y.
	Lon, Lat float64
}

// UnmarshalText reads LON,LAT, or finds the position of a town or of an airport's code.
func (p *Point) UnmarshalText(text []byte) error {
	if parseNumbers(string(text), &p.Lon, &p.Lat) {
		return nil
	}
	place, err := gazetteer.FindPoint(string(text))
	if place == nil {
		return cmp.Or(err, fmt.Errorf(`%q is not a place; give LON,LAT such as -77.04,38.9, a town such as "Portland, ME", or an airport such as ATL`, text))
	}
	p.Lon, p.Lat = place.Anchor[0], place.Anchor[1]
	return nil
}

// MarshalText writes LON,LAT.
func (p Point) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%g,%g", p.Lon, p.Lat), nil }

// Box is an area. West is greater than East where it crosses the antimeridian.
type Box struct {
	// The edges, in degrees or in the units of a planar map.
	West, South, East, North float64
}

// UnmarshalText reads W,S,E,N.
func (b *Box) UnmarshalText(text []byte) error {
	if !parseNumbers(string(text), &b.West, &b.South, &b.East, &b.North) {
		return fmt.Errorf("%q is not a box; give W,S,E,N such as 6,36,19,47.5", text)
	}
	return nil
}

// MarshalText writes W,S,E,N.
func (b Box) MarshalText() ([]byte, error) {
	return fmt.Appendf(nil, "%g,%g,%g,%g", b.West, b.South, b.East, b.North), nil
}

// Zooms is a range of zoom levels, ends included.
type Zooms struct {
	// The first and last zoom, from 0 to [MaxZoom].
	Min, Max int
}

// UnmarshalText reads one zoom such as 6, or a range such as 4-6.
func (z *Zooms) UnmarshalText(text []byte) error {
	first, last, isRange := strings.Cut(string(text), "-")
	if !isRange {
		last = first
	}
	if !parseInt(first, &z.Min) || !parseInt(last, &z.Max) {
		return fmt.Errorf("%q is not a zoom; give one such as 6, or a range such as 4-6", text)
	}
	return z.check()
}

// MarshalText writes the range with both ends.
func (z Zooms) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%d-%d", z.Min, z.Max), nil }

func (z Zooms) check() error {
	if z.Min < 0 || z.Max > MaxZoom || z.Min > z.Max {
		return fmt.Errorf("must be from 0 to %d, and a range must start with its lower end", MaxZoom)
	}
	return nil
}

// Shard is one of Count shares of the figures, numbered from 0.
type Shard struct {
	// Which share this is, and how many there are.
	Index, Count int
}

// UnmarshalText reads I/N.
func (s *Shard) UnmarshalText(text []byte) error {
	index, count, _ := strings.Cut(string(text), "/")
	if !parseInt(index, &s.Index) || !parseInt(count, &s.Count) {
		return fmt.Errorf("%q is not a shard; give I/N such as 0/4", text)
	}
	return s.check()
}

// MarshalText writes I/N.
func (s Shard) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%d/%d", s.Index, s.Count), nil }

func (s Shard) check() error {
	const maxCount = 100_000
	switch {
	case s.Count < 1 || s.Count > maxCount:
		return fmt.Errorf("the number of shards must be from 1 to %d", maxCount)
	case s.Index < 0 || s.Index >= s.Count:
		return fmt.Errorf("there is no shard %d/%d; they run from 0/%[2]d to %d/%[2]d", s.Index, s.Count, s.Count-1)
	}
	return nil
}

// Quota is a number of rows, or a percentage of all rows.
type Quota struct {
	// A whole number of rows, or a percentage from 0 to 100.
	Amount float64
	// Whether Amount is a percentage.
	Percent bool
}

// UnmarshalText reads a number such as 100, or a percentage such as 5%.
func (q *Quota) UnmarshalText(text []byte) error {
	amount, percent := strings.CutSuffix(strings.TrimSpace(string(text)), "%")
	if q.Percent = percent; !parseNumbers(amount, &q.Amount) {
		return fmt.Errorf("%q is neither a number of rows such as 100 nor a percentage such as 5%%", text)
	}
	return q.check()
}

// MarshalText writes the amount, with % if it is a percentage.
func (q Quota) MarshalText() ([]byte, error) {
	text := strconv.AppendFloat(nil, q.Amount, 'f', -1, 64)
	if q.Percent {
		text = append(text, '%')
	}
	return text, nil
}

func (q Quota) check() error {
	if !finite(q.Amount) || q.Amount < 0 || q.Percent && q.Amount > 100 || !q.Percent && q.Amount != math.Trunc(q.Amount) {
		return errors.New("must be a whole number of rows, or a percentage from 0% to 100%")
	}
	return nil
}

// parseNumbers reads one finite number for each target, with commas between them.
func parseNumbers(text string, targets ...*float64) bool {
	parts := strings.Split(text, ",")
	ok := len(parts) == len(targets)
	for i := 0; ok && i < len(parts); i++ {
		*targets[i], ok = parseFinite(parts[i])
	}
	return ok
}

func parseInt(text string, target *int) bool {
	var err error
	*target, err = strconv.Atoi(strings.TrimSpace(text))
	return err == nil
}

func (b *Box) check(flag string, planar bool) error {
	switch {
	case b == nil:
		return nil
	case !finite(b.West, b.South, b.East, b.North):
		return fmt.Errorf("%s must be four finite numbers", flag)
	case !planar && (!onEarth(b.West, b.South) || !onEarth(b.East, b.North)):
		return fmt.Errorf("%s is W,S,E,N, with longitudes from -180 to 180 and latitudes from -90 to 90; for plain x and y, add --projection planar", flag)
	case b.South > b.North:
		return fmt.Errorf("%s is W,S,E,N, but its south is above its north", flag)
	case planar && b.West > b.East:
		return fmt.Errorf("%s is W,S,E,N, but its west is above its east, and --projection planar does not wrap round", flag)
	}
	return nil
}

func onEarth(lon, lat float64) bool { return math.Abs(lon) <= 180 && math.Abs(lat) <= 90 }
