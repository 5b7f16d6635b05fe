package xlsx

import (
	"math"
	"regexp"
	"strings"
	"time"
)

// display is what a cell's number format says that its number is. Only the format tells a date
// from a count of days.
type display uint8

const (
	asNumber display = iota
	asDate           // with any time of day
	asTime
)

// displayOfID knows the built-in formats, East Asian and Thai ones too (ECMA-376, 18.8.30).
func displayOfID(id int) display {
	switch {
	case 18 <= id && id <= 21, id == 32, id == 33, id == 45, id == 47:
		return asTime
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 50 <= id && id <= 58, 71 <= id && id <= 77, id == 81:
		return asDate
	}
	return asNumber
}

var (
	elapsed  = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	calendar = regexp.MustCompile(`yy|ss|s\.0`) // what may stand beside zeros in a date or time
	literals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|general`)
)

func displayOfCode(code string) display {
	code = strings.ToLower(code)
	if elapsed.MatchString(code) {
		return asNumber
	}
	code, _, _ = strings.Cut(literals.ReplaceAllString(code, ""), ";")
	switch {
	case strings.ContainsAny(code, "#?") || strings.Contains(code, "0") && !calendar.MatchString(code):
		return asNumber // with a unit that is not in quotes, as in $0.0m
	case strings.ContainsAny(code, "yd"):
		return asDate
	case strings.ContainsAny(code, "hs"):
		return asTime
	case strings.Contains(code, "m"):
		return asDate
	}
	return asNumber
}

// appendDate writes a count of days in ISO 8601, to the second. It fails beyond the years 1 to 9999.
func (b *workbook) appendDate(dst []byte, days float64, d display) ([]byte, bool) {
	const day, leapDay1900 = 24 * 60 * 60, 60
	if math.Abs(days) > 4e6 {
		return dst, false
	}
	seconds := int64(math.Round(days * day))
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	switch {
	case b.from1904:
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	case 1 <= days && days < leapDay1900: // Excel counts 29 February 1900, which did not exist
		epoch = epoch.AddDate(0, 0, 1)
	}
	t := time.Unix(epoch.Unix()+seconds, 0).UTC()
	switch {
	case t.Year() < 1 || t.Year() > 9999:
		return dst, false
	case d == asTime && 0 <= days && days < 1:
		return t.AppendFormat(dst, time.TimeOnly), true
	case seconds%day == 0:
		return t.AppendFormat(dst, time.DateOnly), true
	}
	return t.AppendFormat(dst, "2006-01-02T15:04:05"), true
}
