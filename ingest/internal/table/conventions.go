package table

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// settle reads from the sample how the chosen columns are written.
func (l *layout) settle(opts Options) error {
	switch {
	case l.Kind == columns.Single:
		l.settleOrder()
		return nil
	case l.Planar:
		return l.settleMark(opts.Decimal)
	}
	parts := min(l.sixtieths(l.Lon), l.sixtieths(l.Lat))
	l.LonParts, l.LatParts = l.withHemisphere(l.Lon, parts, number.Longitude), l.withHemisphere(l.Lat, parts, number.Latitude)
	return nil
}

// settleOrder decides the order of the pairs that programs write both ways. Other pairs start with
// the latitude, unless the map is planar.
func (l *layout) settleOrder() {
	if l.Order == columns.Unstated && l.Planar {
		l.Order = columns.LonFirst
	}
	if l.Order != columns.Unstated || !l.all(l.Lon, l.eitherOrder) {
		return
	}
	var firstIsLon, secondIsLon bool
	for _, row := range l.rows {
		if first, second, ok := number.ParseAngles(record.Cell(row.Cells, l.Lon)); ok {
			firstIsLon = firstIsLon || math.Abs(first.Degrees) > 90
			secondIsLon = secondIsLon || math.Abs(second.Degrees) > 90
		}
	}
	switch {
	case firstIsLon && !secondIsLon:
		l.Order = columns.LonFirst
	case secondIsLon && !firstIsLon:
		l.Order = columns.LatFirst
	}
}

// eitherOrder reports whether a pair may be a program's x and y: a JSON array, an R vector, or a
// value in a column of geometry.
func (l *layout) eitherOrder(cell []byte) bool {
	return bytes.HasPrefix(cell, []byte("[")) || bytes.HasPrefix(cell, []byte("c(")) || l.Geometry && isBarePair(cell)
}

func isBarePair(cell []byte) bool {
	return len(bytes.Trim(cell, "0123456789.,;+-() ")) == 0 && !locate.IsGeometry(cell) // WKB in hexadecimal may have only digits
}

// checkOrder refuses a pair that may be in either order, if the sample did not settle which.
func (l *layout) checkOrder(cells [][]byte) error {
	if l.Kind != columns.Single || l.Order != columns.Unstated || !l.eitherOrder(record.Cell(cells, l.Lon)) || !l.reads(cells) {
		return nil
	}
	return fmt.Errorf("the pairs in %[1]q may start with either axis; give --lon %[1]q if the longitude comes first, or --lat %[1]q", l.names[l.Lon])
}

func (l *layout) settleMark(given number.Mark) (err error) {
	if l.Mark = given; given != number.Unknown {
		return nil
	}
	var column number.Column
	for _, row := range l.rows {
		column.See(record.Cell(row.Cells, l.Lon), row.Line)
		column.See(record.Cell(row.Cells, l.Lat), row.Line)
	}
	l.Mark, err = column.Mark(markOfDelimiter(l.delimiter))
	return err
}

// usualMark is the decimal mark that the file's other numbers probably have. Semicolons speak for a
// comma, and then coordinates with points may have been pasted in as text.
func (l *layout) usualMark() number.Mark {
	has := func(mark number.Mark) bool {
		return slices.ContainsFunc(l.rows, func(r record.Row) bool {
			return bytes.IndexByte(record.Cell(r.Cells, l.Lon), byte(mark)) >= 0 && l.reads(r.Cells)
		})
	}
	switch {
	case l.Kind == columns.Single:
	case l.Planar:
		return l.Mark
	case has(number.Comma) && !has(number.Point):
		return number.Comma
	case has(number.Point) && !has(number.Comma) && l.delimiter != ';':
		return number.Point
	}
	return markOfDelimiter(l.delimiter)
}

func markOfDelimiter(delimiter byte) number.Mark {
	if delimiter == ',' || delimiter == inSheet {
		return number.Point
	}
	return number.Unknown
}

// sixtieths counts the columns after a coordinate's that hold its minutes and seconds.
func (l *layout) sixtieths(column int) (n int) {
	if l.hasBounds(column) {
		return 0
	}
	isSixtieths := func(cell []byte) bool {
		angle, ok := number.ParseAngle(cell)
		return ok && 0 <= angle.Degrees && angle.Degrees <= 60
	}
	for _, isPart := range []func(string) bool{columns.IsMinutes, columns.IsSeconds} {
		next := column + n + 1
		if next >= len(l.names) || !isPart(l.names[next]) || !l.all(next-1, isWhole) || !l.all(next, isSixtieths) {
			break
		}
		n++
	}
	return n
}

// withHemisphere adds to a coordinate's parts the next column, if that holds its hemisphere.
func (l *layout) withHemisphere(column, parts int, axis number.Axis) int {
	if next := column + parts + 1; next < len(l.names) && l.all(column, isUnsigned) && l.holdsHemispheres(next, axis) {
		return parts + 1
	}
	return parts
}

func (l *layout) hasBounds(column int) bool {
	return slices.ContainsFunc(l.names, func(name string) bool { return columns.IsMaximum(name) && columns.SameAxis(name, l.names[column]) })
}

func (l *layout) holdsHemispheres(column int, axis number.Axis) bool {
	return columns.IsHemisphere(l.names[column]) && l.all(column, func(cell []byte) bool { return number.Hemisphere(string(cell)) == axis })
}

// wordPattern finds letters, but for the single ones in a time or an angle.
var wordPattern = regexp.MustCompile(`^\pL|\pL[\pL\pM]`)

// holdsWords reports whether most of a column's sampled cells are words.
func (l *layout) holdsWords(column int) bool {
	lead := 0
	for _, row := range l.rows {
		cell := record.Cell(row.Cells, column)
		switch _, isNumber := number.Parse(cell, number.Unknown); {
		case tidy.Missing(cell):
		case isNumber, locate.IsGeometry(cell), !wordPattern.Match(cell):
			lead--
		default:
			lead++
		}
	}
	return lead > 0
}

func isWhole(cell []byte) bool { return len(bytes.Trim(cell, "+-0123456789")) == 0 }

// isUnsigned reports whether an angle has neither a sign nor a hemisphere.
func isUnsigned(cell []byte) bool {
	angle, ok := number.ParseAngle(cell)
	return ok && angle.Degrees >= 0 && angle.Axis == number.Unstated
}

// all reports whether a column has cells in the sample, and they all pass a test.
func (l *layout) all(column int, test func(cell []byte) bool) (seen bool) {
	for _, row := range l.rows {
		if cell := record.Cell(row.Cells, column); !tidy.Missing(cell) && l.reads(row.Cells) {
			if !test(cell) {
				return false
			}
			seen = true
		}
	}
	return seen
}
