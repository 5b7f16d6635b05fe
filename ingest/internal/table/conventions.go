package table

import (
	"bytes"
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/degrees"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// settle reads from the sample how the chosen columns are written.
func (l *layout) settle(opts Options) error {
	switch {
	case l.Kind == columns.Single:
		return l.settleOrder()
	case l.planar:
		return l.settleMark(opts.Decimal)
	}
	l.lonParts, l.latParts = l.furtherParts(l.Lon, degrees.Longitude), l.furtherParts(l.Lat, degrees.Latitude)
	return nil
}

// settleOrder decides the order of pairs in square brackets, which programs write both ways. Plain
// pairs start with the latitude, unless the map is planar.
func (l *layout) settleOrder() error {
	if l.Order == columns.Unstated && l.planar {
		l.Order = columns.LonFirst
	}
	if l.Order != columns.Unstated || !l.all(l.Lon, func(cell []byte) bool { return cell[0] == '[' }) {
		return nil
	}
	var firstIsLon, secondIsLon bool
	for _, row := range l.rows {
		if first, second, ok := degrees.ParsePair(cellAt(row.cells, l.Lon)); ok {
			firstIsLon = firstIsLon || math.Abs(first.Degrees) > 90
			secondIsLon = secondIsLon || math.Abs(second.Degrees) > 90
		}
	}
	if firstIsLon == secondIsLon {
		return fmt.Errorf("the pairs in %[1]q may start with either axis; give --lon %[1]q if the longitude comes first, or --lat %[1]q", l.names[l.Lon])
	}
	if firstIsLon {
		l.Order = columns.LonFirst
	}
	return nil
}

func (l *layout) settleMark(given number.Mark) (err error) {
	if l.mark = given; given != number.Unknown {
		return nil
	}
	var column number.Column
	for _, row := range l.rows {
		column.See(cellAt(row.cells, l.Lon), row.line)
		column.See(cellAt(row.cells, l.Lat), row.line)
	}
	l.mark, err = column.Mark(l.markOfDelimiter())
	return err
}

// usualMark is the decimal mark that the file's other numbers probably have. Semicolons speak for a
// comma, and then coordinates with points may have been pasted in as text.
func (l *layout) usualMark() number.Mark {
	has := func(mark number.Mark) bool {
		return slices.ContainsFunc(l.rows, func(r sampleRow) bool {
			return bytes.IndexByte(cellAt(r.cells, l.Lon), byte(mark)) >= 0 && l.reads(r.cells)
		})
	}
	switch {
	case l.Kind == columns.Single:
	case l.planar:
		return l.mark
	case has(number.Comma) && !has(number.Point):
		return number.Comma
	case has(number.Point) && !has(number.Comma) && l.delimiter != ';':
		return number.Point
	}
	return l.markOfDelimiter()
}

func (l *layout) markOfDelimiter() number.Mark {
	if l.delimiter == ',' {
		return number.Point
	}
	return number.Unknown
}

// furtherParts counts the columns after a coordinate's that hold its minutes, seconds and hemisphere.
func (l *layout) furtherParts(column int, axis degrees.Axis) (n int) {
	isWhole := func(cell []byte) bool { return len(bytes.Trim(cell, "+-0123456789")) == 0 }
	isSixtieths := func(cell []byte) bool {
		angle, ok := degrees.Parse(cell)
		return ok && 0 <= angle.Degrees && angle.Degrees <= 60
	}
	for _, isPart := range []func(string) bool{columns.IsMinutes, columns.IsSeconds} {
		next := column + n + 1
		if next >= len(l.names) || !isPart(l.names[next]) || !l.all(next-1, isWhole) || !l.all(next, isSixtieths) {
			break
		}
		n++
	}
	unsigned := l.all(column, func(cell []byte) bool { return '0' <= cell[0] && cell[0] <= '9' && cell[len(cell)-1] <= '9' })
	next := column + n + 1
	if unsigned && next < len(l.names) && columns.IsHemisphere(l.names[next]) &&
		l.all(next, func(cell []byte) bool { return degrees.Hemisphere(string(cell)) == axis }) {
		n++
	}
	return n
}

// all reports whether a column has cells in the sample, and they all pass a test.
func (l *layout) all(column int, test func(cell []byte) bool) (seen bool) {
	for _, row := range l.rows {
		if cell := cellAt(row.cells, column); !tidy.Missing(cell) && l.reads(row.cells) {
			if !test(cell) {
				return false
			}
			seen = true
		}
	}
	return seen
}

// doubts lists what the user should check about the chosen columns.
func (l *layout) doubts() (warnings []string) {
	for _, rival := range l.rivals {
		distinct := rival.Lon != l.Lon && rival.Lat != l.Lat
		if distinct && rival.support == l.support && rival.Kind == l.Kind && (l.Doubt > 0 || rival.Doubt == 0) && l.lonParts == 0 {
			warnings = append(warnings, fmt.Sprintf("using %s, but there is also %s; choose with --lon and --lat", l.describe(l.candidate), l.describe(rival)))
			break
		}
	}
	if l.planar || l.Kind == columns.Single {
		return warnings
	}
	isDigits := func(cell []byte) bool { return len(bytes.Trim(cell, "0123456789")) == 0 }
	if l.support == xyDegrees && l.all(l.Lon, isDigits) && l.all(l.Lat, isDigits) {
		warnings = append(warnings, fmt.Sprintf("%q and %q are read as degrees; if they are not, give --projection planar", l.names[l.Lon], l.names[l.Lat]))
	}
	for _, column := range []int{l.Lon, l.Lat} {
		isPositive := func(cell []byte) bool { n, ok := number.Parse(cell, number.Unknown); return ok && n >= 0 }
		if columns.CountsBackwards(l.names[column]) && l.all(column, isPositive) {
			warnings = append(warnings, fmt.Sprintf("%q is read as degrees east or north; if it counts west or south, its numbers need a minus sign", l.names[column]))
		}
	}
	return warnings
}
