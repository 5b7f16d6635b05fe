package config

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

// Color is an sRGB colour with straight alpha.
type Color struct {
	// Red, green, blue and opacity, each from 0 to 255.
	R, G, B, A uint8
}

// UnmarshalText reads #rgb, #rgba, #rrggbb, #rrggbbaa, a CSS name, or none. It takes cmyk(0,80,100,10)
// for what those inks look like; [Style.Inks] keeps the inks themselves.
func (c *Color) UnmarshalText(text []byte) error {
	name := strings.ToLower(strings.TrimSpace(string(text)))
	if strings.HasPrefix(name, inkPrefix) {
		mixture, err := parseCMYK(name)
		if err == nil {
			*c = mixture.onScreen()
		}
		return err
	}
	color, ok := parseColor(name)
	if !ok {
		hint := cmp.Or(english.DidYouMean(name, colornames.Names), `; give "#rrggbb" in quotes, a CSS name or none`)
		return fmt.Errorf("%q is not a colour%s", text, hint)
	}
	*c = color
	return nil
}

// MarshalText writes #rrggbbaa.
func (c Color) MarshalText() ([]byte, error) {
	return fmt.Appendf(nil, "#%02x%02x%02x%02x", c.R, c.G, c.B, c.A), nil
}

func parseColor(text string) (Color, bool) {
	if digits, ok := strings.CutPrefix(text, "#"); ok {
		return parseHexColor(digits)
	}
	switch text {
	case "none", "transparent":
		return Color{}, true
	case "rebeccapurple": // the one CSS name that is newer than SVG's list
		return parseHexColor("639")
	}
	named, ok := colornames.Map[text]
	return Color(named), ok
}

func parseHexColor(digits string) (Color, bool) {
	if len(digits) <= 4 {
		var doubled []rune
		for _, digit := range digits {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	b, err := hex.DecodeString(digits)
	if err != nil || len(b) != 4 {
		return Color{}, false
	}
	return Color{b[0], b[1], b[2], b[3]}, true
}
