package main

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/maptile"
	"github.com/paulmach/orb/planar"
)

// The tiles have no stops, so each is put where its two streets cross. Its sign faces along the first.
var stops = []struct{ name, along, across string }{
	{"Carl & Cole", "Cole St", "Carl St"},
	{"Carl & Stanyan", "Stanyan St", "Carl St"},
	{"Haight & Clayton", "Haight St", "Clayton St"},
	{"Haight & Masonic", "Haight St", "Masonic Ave"},
}

// landmarkKinds names the kinds of place that a poster lists, besides parks and sights.
var landmarkKinds = map[string]string{
	"Dog Park": "park or hill", "Forest": "park or hill", "Sports Centre": "sight",
	"Hospital": "hospital", "School": "school", "University": "school",
}

// neighbourhood collects what the posters need from the tiles.
type neighbourhood struct {
	streets   map[string]orb.MultiLineString
	landmarks map[string][]string
}

// add takes a tile whose labels are in degrees.
func (n neighbourhood) add(t maptile.Tile, layers mvt.Layers) {
	for _, layer := range layers {
		for _, f := range layer.Features {
			name, class := f.Properties.MustString("name", ""), f.Properties.MustString("type", layer.Name)
			switch g := f.Geometry.(type) {
			case orb.LineString:
				n.streets[name] = append(n.streets[name], g)
			case orb.MultiLineString:
				n.streets[name] = append(n.streets[name], g...)
			case orb.Point:
				kind := cmp.Or(landmarkKinds[class], kinds[class])
				if name != "" && kind != "" && kind != "neighbourhood" && t.Bound().Contains(g) && !slices.Contains(repeats, name) {
					n.landmarks[name] = []string{name, kind, fmt.Sprintf("%.5f", g.Lon()), fmt.Sprintf("%.5f", g.Lat())}
				}
			}
		}
	}
}

func (n neighbourhood) landmarkRows() [][]string {
	rows := [][]string{{"name", "kind", "lon", "lat"}}
	for _, name := range slices.Sorted(maps.Keys(n.landmarks)) {
		rows = append(rows, n.landmarks[name])
	}
	return rows
}

func (n neighbourhood) stopRows() ([][]string, error) {
	rows := [][]string{{"name", "street", "facing", "lon", "lat"}}
	for _, stop := range stops {
		at, bearing, ok := crossing(n.streets[stop.along], n.streets[stop.across])
		if !ok {
			return nil, fmt.Errorf("%s and %s do not cross", stop.along, stop.across)
		}
		rows = append(rows, []string{stop.name, stop.along, fmt.Sprintf("%.0f", bearing), fmt.Sprintf("%.5f", at.Lon()), fmt.Sprintf("%.5f", at.Lat())})
	}
	return rows, nil
}

// crossing returns the point of a street that is nearest to another, and the street's bearing there.
func crossing(street, other orb.MultiLineString) (at orb.Point, bearing float64, ok bool) {
	const steps = 1000
	least := 1e-4 // degrees
	for _, line := range street {
		for i := 1; i < len(line); i++ {
			a, b := line[i-1], line[i]
			for step := range steps + 1 {
				share := float64(step) / steps
				p := orb.Point{a[0] + share*(b[0]-a[0]), a[1] + share*(b[1]-a[1])}
				if d := planar.DistanceFrom(other, p); d < least {
					at, bearing, least, ok = p, math.Mod(geo.Bearing(a, b)+360, 360), d, true
				}
			}
		}
	}
	return at, bearing, ok
}
