package config

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

const (
	inch  = 25.4
	point = inch / 72
	pixel = inch / pixelsPerInch

	pixelsPerInch = 96 // as in CSS
)

var (
	millimetresPer = map[string]float64{"mm": 1, "cm": 10, "m": 1000, "in": inch, "pt": point, "px": pixel}
	metresPer      = map[string]float64{"": 1, "m": 1, "km": 1000, "ft": 0.3048, "mi": 1609.344, "nmi": 1852}
	papers         = map[string]PageSize{
		"a3": {Width: 297, Height: 420}, "a4": {Width: 210, Height: 297}, "a5": {Width: 148, Height: 210}, "letter": {Width: 8.5 * inch, Height: 11 * inch},
	}
)

// Length is a length on the page, in millimetres.
type Length float64

// UnmarshalText reads a number with its unit: mm, cm, m, in, pt or px. Only 0 needs no unit, since
// a bare 8 could as well be points as millimetres.
func (l *Length) UnmarshalText(text []byte) error {
	n, unit, ok := parseQuantity(string(text))
	scale, known := millimetresPer[unit]
	if bareZero := n == 0 && unit == ""; !ok || !finite(n*scale) || !known && !bareZero {
		return fmt.Errorf("%q is not a length; give a number with mm, cm, in, pt or px, such as 3mm or 8pt", text)
	}
	*l = Length(n * scale)
	return nil
}

// MarshalText writes the length in millimetres.
func (l Length) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%gmm", l), nil }

// Distance is a distance on the ground, in metres, or in the data's own unit on a planar map.
type Distance float64

// UnmarshalText reads a number with m, km, ft, mi, nmi or no unit.
func (d *Distance) UnmarshalText(text []byte) error {
	n, unit, ok := parseQuantity(string(text))
	scale, known := metresPer[unit]
	if !ok || !finite(n*scale) || !known {
		return fmt.Errorf("%q is not a distance; give a number with m, km, ft, mi or nmi, such as 5km", text)
	}
	*d = Distance(n * scale)
	return nil
}

// MarshalText writes the distance with no unit.
func (d Distance) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%g", d), nil }

// PageSize is the size of the trimmed page. With no Height, the page is as tall as its figure needs.
type PageSize struct {
	// The sides of the page, without its bleed.
	Width, Height Length
	// Pixels says that the page is for a screen, and that its sides are whole pixels, at 96 to the inch.
	Pixels bool
}

// UnmarshalText reads a width such as 200mm, both sides as in 180x240mm or 1200x675px, or A3, A4, A5 or letter.
func (p *PageSize) UnmarshalText(text []byte) error {
	size, ok := parsePageSize(strings.ToLower(strings.TrimSpace(string(text))))
	if !ok {
		return fmt.Errorf("%q is not a page size; give a width such as 200mm, both sides such as 180x240mm or 1200x675px, or A3, A4, A5 or letter", text)
	}
	*p = size
	return nil
}

func parsePageSize(text string) (size PageSize, ok bool) {
	if paper, ok := papers[text]; ok {
		return paper, true
	}
	if sides, ok := strings.CutSuffix(text, "px"); ok {
		return parsePixels(sides)
	}
	if strings.Contains(text, "px") {
		return size, false
	}
	width, height, both := strings.Cut(strings.ReplaceAll(text, "×", "x"), "x")
	if both {
		if size.Height.UnmarshalText([]byte(height)) != nil || size.Height == 0 {
			return size, false
		}
		if _, unit, _ := parseQuantity(width); unit == "" {
			_, unit, _ = parseQuantity(height)
			width += unit
		}
	}
	ok = size.Width.UnmarshalText([]byte(width)) == nil
	return size, ok
}

// parsePixels reads one or two whole numbers. The first may have its own px.
func parsePixels(sides string) (PageSize, bool) {
	side := func(text string) (Length, bool) {
		n, err := strconv.Atoi(strings.TrimSpace(text))
		return Length(float64(n) * pixel), err == nil && n > 0
	}
	first, second, both := strings.Cut(strings.NewReplacer("px", "", "×", "x").Replace(sides), "x")
	width, hasWidth := side(first)
	height, hasHeight := side(second)
	return PageSize{Width: width, Height: height, Pixels: true}, hasWidth && hasHeight == both
}

// MarshalText writes the size in millimetres, or in pixels.
func (p PageSize) MarshalText() ([]byte, error) {
	switch {
	case p.Pixels && p.Height == 0:
		return fmt.Appendf(nil, "%.0fpx", p.Width/pixel), nil
	case p.Pixels:
		return fmt.Appendf(nil, "%.0fx%.0fpx", p.Width/pixel, p.Height/pixel), nil
	case p.Height == 0:
		return p.Width.MarshalText()
	}
	return fmt.Appendf(nil, "%gx%gmm", p.Width, p.Height), nil
}

// parseQuantity reads a finite number, and the letters after it in lower case.
func parseQuantity(text string) (n float64, unit string, ok bool) {
	text = strings.TrimSpace(text)
	digits := strings.TrimRightFunc(text, unicode.IsLetter)
	n, ok = parseFinite(digits)
	return n, strings.ToLower(text[len(digits):]), ok
}

func parseFinite(text string) (float64, bool) {
	n, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return n, err == nil && finite(n)
}

func finite(numbers ...float64) bool {
	for _, n := range numbers {
		if math.IsNaN(n) || math.IsInf(n, 0) {
			return false
		}
	}
	return true
}
