// Package icc converts sRGB colours to the inks of a CMYK output profile, as ICC.1:2010 describes.
//
// The intent is relative colorimetric, with black point compensation.
//
// Little CMS is the reference, and the tests compare with it, but it is C and the program is built without
// cgo. Its port to Go, mgilbir/golittlecms, has no tagged release.
package icc

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"image/color"
	"math"
	"strings"
	"unicode/utf16"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Profile is a press's profile. It is safe for concurrent use.
type Profile struct {
	Data        []byte
	Description string

	toInk, fromInk transform // relative colorimetric
	black          float64   // the luminance of the darkest colour that prints
}

const headerSize = 128

var errDamaged = errors.New("the profile is damaged or cut short")

// Parse reads a version 2 or 4 profile of a four-colour output device.
func Parse(data []byte) (*Profile, error) {
	if len(data) < headerSize+4 || string(data[36:40]) != "acsp" {
		return nil, errors.New("not an ICC profile")
	}
	version, class, space, connection := data[8], string(data[12:16]), string(data[16:20]), string(data[20:24])
	switch {
	case space != "CMYK":
		return nil, fmt.Errorf("the profile is for %q colours, not CMYK", strings.TrimSpace(space))
	case class != "prtr" || connection != "Lab " && connection != "XYZ ":
		return nil, fmt.Errorf("the profile's class is %q, and PDF/X needs that of an output device", class)
	case version > 4:
		return nil, fmt.Errorf("the profile is of version %d, and PDF/X-4 allows 2 and 4", version)
	}
	tags, err := readTags(data)
	if err != nil {
		return nil, err
	}
	// The perceptual tables stand in for any that a profile lacks.
	read := func(name string, inputs, outputs int) (transform, error) {
		tag := tags[name]
		if tag == nil {
			tag = tags[name[:3]+"0"]
		}
		t, err := readTransform(tag, inputs, outputs, connection == "XYZ ")
		if err != nil {
			return t, fmt.Errorf("table %s: %w", name, err)
		}
		return t, nil
	}
	toInk, err1 := read("B2A1", 3, 4)
	fromInk, err2 := read("A2B1", 4, 3)
	perceptual, err3 := read("B2A0", 3, 4)
	if err := cmp.Or(err1, err2, err3); err != nil {
		return nil, err
	}
	p := &Profile{Data: data, Description: description(tags["desc"]), toInk: toInk, fromInk: fromInk}
	p.black = lab{p.blackPoint(perceptual, version)}.xyz()[1]
	return p, nil
}

func readTags(data []byte) (map[string][]byte, error) {
	tags := map[string][]byte{}
	table := reader{data: data, at: headerSize}
	for count := table.uint32(); count > 0 && !table.short; count-- {
		name, offset, size := string(table.bytes(4)), table.uint32(), table.uint32()
		tag := reader{data: data, at: offset}
		tags[name] = tag.bytes(size)
		table.short = table.short || tag.short
	}
	if table.short {
		return nil, errDamaged
	}
	return tags, nil
}

// description reads the name of a profile of either version.
func description(tag []byte) string {
	r := reader{data: tag}
	switch string(r.bytes(4)) {
	case "desc":
		r.at = 8
		text, _, _ := strings.Cut(string(r.bytes(r.uint32())), "\x00")
		return text
	case "mluc":
		r.at = 20
		size, offset := r.uint32(), r.uint32()
		r.at = offset
		var units []uint16
		for text := r.bytes(size); len(text) > 1; text = text[2:] {
			units = append(units, binary.BigEndian.Uint16(text))
		}
		return strings.TrimRight(string(utf16.Decode(units)), "\x00")
	}
	return ""
}

// Separate returns the inks for a colour, whose alpha it ignores.
func (p *Profile) Separate(c color.NRGBA) scene.CMYK {
	if c.R&c.G&c.B == 0xff {
		return scene.CMYK{} // a table's rounding must not put stray dots on white paper
	}
	xyz := fromSRGB(c)
	for i := range xyz {
		xyz[i] = xyz[i]*(1-p.black) + d50[i]*p.black
	}
	return p.toInk.separate(xyz.lab())
}

// Black returns the coverage of black ink alone that is as dark as c, if solid black counts as
// the darkest that there is.
func (p *Profile) Black(c color.NRGBA) float64 {
	luminance := func(black float64) float64 { return p.fromInk.measure(scene.CMYK{3: black}).xyz()[1] }
	solid, paper := luminance(1), luminance(0)
	wanted := solid + (paper-solid)*fromSRGB(c)[1]
	low, high := 0.0, 1.0
	for range 12 {
		if middle := (low + high) / 2; luminance(middle) > wanted {
			low = middle
		} else {
			high = middle
		}
	}
	return math.Round((low+high)*100) / 200
}
