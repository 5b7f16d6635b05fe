package frames

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// worldView chooses the projection of rows that span the world. The compact one squeezes the oceans
// and Antarctica, so rows that lie there keep van der Grinten's.
func worldView(rows []Row) projection.View {
	round := projection.FitShapes(projection.VanDerGrinten, points(rows), outlines(rows))
	if round.RoomierCompact() && onLand(rows) {
		return projection.Fit(projection.Compact, nil)
	}
	return round
}

// onLand reports whether nearly all of a sample of the rows are on land or on a coast, outside Antarctica.
func onLand(rows []Row) bool {
	const sample, mostAtSea, coast = 200, 0.2, 0.25 // rows; their share; degrees
	tried, atSea := 0.0, 0.0
	for i := 0; i < len(rows); i += len(rows)/sample + 1 {
		r := rows[i]
		ashore := func(step orb.Point) bool { return basemap.OnLand(orb.Point{r.Lon + step[0], r.Lat + step[1]}) }
		tried++
		if isAntarctic(r) || r.Place == nil && !slices.ContainsFunc([]orb.Point{{}, {coast, 0}, {-coast, 0}, {0, coast}, {0, -coast}}, ashore) {
			atSea++
		}
	}
	return atSea <= mostAtSea*tried
}

func isAntarctic(r Row) bool { return r.Lat < projection.Antarctic }
