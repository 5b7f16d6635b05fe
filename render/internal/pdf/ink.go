package pdf

import (
	"image/color"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/render/internal/icc"
)

// use is what a colour paints.
type use int

const (
	area use = iota
	hairline
	lettering
)

// widestHairline is one point, in millimetres. Thinner lines show it if plates are out of register.
const widestHairline = 0.353

// ink is a colour as the file gives it: a grey, or three or four components.
type ink struct {
	components [4]float64
	count      int
}

var solidBlack = ink{scene.CMYK{3: 1}, 4}

// operator returns the operator that sets the ink for filling, or for stroking.
func (i ink) operator(stroke bool) string {
	if stroke {
		return [...]string{1: "G", 3: "RG", 4: "K"}[i.count]
	}
	return [...]string{1: "g", 3: "rg", 4: "k"}[i.count]
}

// palette chooses the inks of one page.
type palette struct {
	profile *icc.Profile // nil for a page in RGB
	scene   *scene.Scene
	known   map[usedColor]ink
}

type usedColor struct {
	color.NRGBA
	use
}

func (p *palette) ink(c color.NRGBA, u use) ink {
	c.A = 0xff
	if exact, ok := p.scene.Inks[c]; ok {
		return ink{exact, 4}
	}
	grey := c.R == c.G && c.G == c.B
	switch {
	case p.profile == nil && grey: // a later conversion to CMYK then uses black ink alone
		return ink{[4]float64{float64(c.R) / 255}, 1}
	case p.profile == nil:
		return ink{[4]float64{float64(c.R) / 255, float64(c.G) / 255, float64(c.B) / 255}, 3}
	}
	key := usedColor{c, u}
	if p.known[key].count == 0 {
		p.known[key] = ink{p.separate(c, u, grey), 4}
	}
	return p.known[key]
}

// separate converts a colour through the profile, unless it is to print in black ink alone.
func (p *palette) separate(c color.NRGBA, u use, grey bool) scene.CMYK {
	// In CIELAB. A cast of colour is harder to see in dark marks, if they are on a light ground.
	const neutral, neutralIfDark, dark, nearlyBlack = 4, 12, 50, 20
	lightness, chroma := icc.Tone(c)
	ground, _ := icc.Tone(p.scene.Background)
	onLight := u == lettering || ground > dark || p.scene.Background.A == 0
	alone := u != area && (chroma <= neutral || chroma <= neutralIfDark && lightness <= dark && onLight)
	switch {
	case alone && lightness < nearlyBlack:
		return solidBlack.components // a halftone screen would make the edges ragged
	case alone, grey && p.scene.Monochrome:
		return scene.CMYK{3: p.profile.Black(c)}
	}
	return p.profile.Separate(c)
}

// strokeUse tells a line from the edge of an area of the same colour, which must print as the area does.
func strokeUse(paint scene.Paint) use {
	if paint.Width > widestHairline || paint.Stroke == paint.Fill {
		return area
	}
	return hairline
}
