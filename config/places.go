package config

import (
	"errors"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/address"
)

// ValueName is what the features' values are called: the field of Value, or "count" if rows are
// counted. It is empty if features have no value.
func (f Fields) ValueName() string {
	if f.Combine == CombineCount {
		return CombineCount
	}
	return f.Value
}

// IsCount reports whether a name stands for the number of combined rows, and not for a field.
func (f Fields) IsCount(name string) bool {
	return f.Combine == CombineCount && strings.EqualFold(name, CombineCount)
}

// ByContinent reports whether rows are coloured by continent, which needs no such field if they are
// countries or regions.
func (f Fields) ByContinent() bool { return strings.EqualFold(f.ColorBy, "continent") }

// PlacesFile is the file that Places names, or "" if it names built-in places.
func (f Fields) PlacesFile() string {
	switch f.Places {
	case PlacesCountries, PlacesRegions, PlacesCounties, PlacesTowns, PlacesAirports:
		return ""
	}
	return f.Places
}

// CheckPlaces returns the first thing wrong with the settings for places and for combining rows.
// [Job.Validate] includes it.
func (f Fields) CheckPlaces(planar bool) error {
	own := f.PlacesFile() != ""
	switch {
	case f.PlaceKey != "" && !own:
		return errors.New("--place-key needs --places FILE; the field of the input that names places is --place")
	case f.Within != "" && (own || f.Places == PlacesCountries):
		return fmt.Errorf("--within narrows the search among built-in regions, counties, towns or airports, and does not go with --places %s; keep one", address.Shown(f.Places))
	case f.Place != "" && (f.Lon != "" || f.Lat != ""):
		return errors.New("--place and --lon or --lat are different ways to locate rows; keep one")
	case planar && !own && (f.Place != "" || f.Places != "" || f.Within != ""):
		return errors.New("--projection planar has no countries or regions; give polygons in the same coordinates with --places FILE")
	}
	return f.checkCombine()
}

func (f Fields) checkCombine() error {
	switch f.Combine {
	case "", CombineCount:
	case CombineSum, CombineMean, CombineMin, CombineMax:
		switch {
		case f.Value != "" || len(f.Bars) > 0:
		case f.Combine == CombineSum && f.Shade != "":
			return fmt.Errorf("--combine sum would add up --shade %[1]q, which is for rates; use --combine mean, or if it does add up, give --value %[1]q too", f.Shade)
		case f.Shade == "" && f.SizeBy == "" && f.Priority == "":
			return fmt.Errorf("--combine %s needs --value FIELD; to count the rows, use --combine count", f.Combine)
		}
	default:
		return fmt.Errorf("--combine: %q is not one of sum, count, mean, min, max", f.Combine)
	}
	return nil
}
