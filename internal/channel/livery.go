package channel

import (
	"image/color"
	"slices"
	"strings"
	"unicode"
)

// liveries are the colours that routes are named after, in shades that show on a pale map and on a dark one.
var liveries = []struct {
	words string
	color color.NRGBA
}{
	{"red rot rote rouge roja vermelha rossa", color.NRGBA{R: 0xd1, G: 0x24, B: 0x2a, A: 0xff}},
	{"blue blau blaue bleu bleue azul blu", color.NRGBA{R: 0x14, G: 0x78, B: 0xc8, A: 0xff}},
	{"green grün grüne vert verte verde", color.NRGBA{R: 0x0f, G: 0x96, B: 0x48, A: 0xff}},
	{"yellow gelb gelbe jaune amarilla amarela gialla", color.NRGBA{R: 0xee, G: 0xc2, B: 0x00, A: 0xff}},
	{"orange naranja laranja arancione", color.NRGBA{R: 0xf0, G: 0x7c, B: 0x14, A: 0xff}},
	{"purple violet violette lila morada lilás viola", color.NRGBA{R: 0x7d, G: 0x44, B: 0xb0, A: 0xff}},
	{"pink rosa", color.NRGBA{R: 0xe8, G: 0x7e, B: 0xab, A: 0xff}},
	{"brown braun braune marron marrón marrone", color.NRGBA{R: 0x86, G: 0x52, B: 0x2c, A: 0xff}},
	{"silver grey gray grau graue grise gris prata", color.NRGBA{R: 0x93, G: 0x99, B: 0x9e, A: 0xff}},
	{"gold", color.NRGBA{R: 0xc2, G: 0x96, B: 0x2c, A: 0xff}},
}

// Livery returns the colour that a route such as the Blue Line is named after. The first in its name counts.
func Livery(name string) (_ color.NRGBA, ok bool) {
	for word := range strings.FieldsFuncSeq(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) }) {
		for _, livery := range liveries {
			if slices.Contains(strings.Fields(livery.words), word) {
				return livery.color, true
			}
		}
	}
	return color.NRGBA{}, false
}
