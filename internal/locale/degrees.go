package locale

import (
	"math"
	"strconv"
)

// Latitude writes degrees to some decimal places, as in 48.85° N.
func (l *Locale) Latitude(degrees float64, places int) string {
	return l.degrees(degrees, places, degreesNorth, degreesSouth)
}

// Longitude is like [Locale.Latitude]. Its degrees may run past 180 on either side.
func (l *Locale) Longitude(degrees float64, places int) string {
	return l.degrees(math.Remainder(degrees, 360), places, degreesEast, degreesWest)
}

func (l *Locale) degrees(degrees float64, places int, positive, negative Word) string {
	digits := strconv.FormatFloat(math.Abs(degrees), 'f', places, 64)
	switch size, _ := strconv.ParseFloat(digits, 64); {
	case size == 0 || size == 180: // these lie in neither hemisphere
		return l.decimal(size) + "°"
	case degrees < 0:
		return l.Say(negative, l.marks.punctuate(digits))
	}
	return l.Say(positive, l.marks.punctuate(digits))
}
