package table

import (
	"fmt"
	"slices"

	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// doubts lists what the user should check about the chosen columns.
func (l *layout) doubts() []string {
	doubts := []string{l.rivalDoubt()}
	if !l.Planar && l.Kind != columns.Single {
		doubts = append(doubts, l.planarDoubt(),
			l.axisDoubt(l.Lon, l.LonParts, number.Longitude), l.axisDoubt(l.Lat, l.LatParts, number.Latitude))
	}
	return slices.DeleteFunc(doubts, func(doubt string) bool { return doubt == "" })
}

// rivalDoubt names columns that hold other positions, unless the chosen ones have plainer names.
func (l *layout) rivalDoubt() string {
	for _, rival := range l.rivals {
		distinct := rival.Lon != l.Lon && rival.Lat != l.Lat && l.LonParts == 0
		if distinct && l.isRivalledBy(rival) && slices.ContainsFunc(l.rows, func(r record.Row) bool { return l.disagrees(rival, r) }) {
			return fmt.Sprintf("using %s, but there is also %s; choose with --lon and --lat", l.describe(l.candidate), l.describe(rival))
		}
	}
	return ""
}

func (l *layout) isRivalledBy(rival candidate) bool {
	if rival.support == l.support && rival.Kind == l.Kind {
		return l.Doubt > 0 || rival.Doubt == 0
	}
	return l.Doubt > 0 && !l.Planar && (rival.support == confirmed || rival.support == xyDegrees)
}

// disagrees reports whether a rival puts a row elsewhere, by more than rounding explains.
func (l *layout) disagrees(rival candidate, r record.Row) bool {
	const rounding = 1e-3
	ours, theirs := l.try(r.Cells), rival.try(r.Cells)
	return theirs.Fault == "" && (ours.Fault != "" || planar.Distance(ours.At, theirs.At) > rounding)
}

func (l *layout) planarDoubt() string {
	if l.support != xyDegrees || !l.all(l.Lon, isWhole) || !l.all(l.Lat, isWhole) {
		return ""
	}
	return fmt.Sprintf("%q and %q are read as degrees; if they are not, give --projection planar", l.names[l.Lon], l.names[l.Lat])
}

// axisDoubt looks for a sign, a unit or minutes that stand apart from a column's numbers, and so go unread.
func (l *layout) axisDoubt(column, parts int, axis number.Axis) string {
	unsigned, whole := l.all(column, isUnsigned), parts == 0 && !l.hasBounds(column) && l.all(column, isWhole)
	if unsigned && columns.CountsBackwards(l.names[column]) {
		return fmt.Sprintf("%q is read as degrees east or north; if it counts west or south, its numbers need a minus sign", l.names[column])
	}
	if columns.InRadians(l.names[column]) {
		return fmt.Sprintf("%q is read as degrees; if it holds radians, multiply it by 180/π", l.names[column])
	}
	for other, name := range l.names {
		if column <= other && other <= column+parts {
			continue
		}
		if unsigned && l.holdsHemispheres(other, axis) || whole && columns.IsMinutes(name) && columns.SameAxis(name, l.names[column]) {
			return fmt.Sprintf("%q is read without %q; if they belong together, put the columns of each coordinate "+
				"side by side as degrees, minutes, seconds and hemisphere", l.names[column], name)
		}
	}
	return ""
}
