package frames

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// worldView chooses the projection of rows that span the world. The compact one squeezes the oceans
// and Antarctica, so rows that lie there keep van der Grinten's.
func worldView(rows []Row) projection.View {
	round := fitRows(projection.VanDerGrinten, rows)
	if round.RoomierCompact() && onLand(rows) {
		return projection.Fit(projection.Compact, nil)
	}
	return round
}

// onLand reports whether nearly all the ground that has rows is land or coast, outside Antarctica. It
// asks one row in each cell of a grid, so that a crowd on land does not outvote an ocean's scattered rows.
func onLand(rows []Row) bool {
	const cell, coast = 3, 0.25 // degrees
	const sample, mostAtSea = 200, 0.2
	var asked []Row
	taken := map[orb.Point]bool{}
	for _, r := range rows {
		if key := (orb.Point{math.Floor(r.Lon / cell), math.Floor(r.Lat / cell)}); !taken[key] {
			taken[key], asked = true, append(asked, r)
		}
	}
	tried, atSea := 0.0, 0.0
	for i := 0; i < len(asked); i += len(asked)/sample + 1 {
		r := asked[i]
		ashore := func(step orb.Point) bool { return basemap.OnLand(orb.Point{r.Lon + step[0], r.Lat + step[1]}) }
		tried++
		if isAntarctic(r) || r.Place == nil && !slices.ContainsFunc([]orb.Point{{}, {coast, 0}, {-coast, 0}, {0, coast}, {0, -coast}}, ashore) {
			atSea++
		}
	}
	return atSea <= mostAtSea*tried
}

func isAntarctic(r Row) bool { return r.Lat < projection.Antarctic }
