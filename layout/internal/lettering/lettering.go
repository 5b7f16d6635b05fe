// Package lettering sets the text of one figure, in sizes on the page.
package lettering

import (
	"cmp"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// Lengths in millimetres.
const (
	Point = 25.4 / 72

	MinSize       = 6 * Point // no text is set smaller
	MinScreenSize = 2.92      // 11 pixels, rounded up so that no file's rounding makes it less
)

// Setter shapes text, and remembers the characters that no font has.
type Setter struct {
	*typeset.Fonts
	// Locale gives the words and numbers to set.
	Locale *locale.Locale
	// Em is the size of label text, by which the ring and its spacing are measured.
	Em float64
	// Least is the size below which text is not shrunk.
	Least float64

	missing []rune
	parent  *Setter // which keeps the missing characters instead
}

// At returns a setter for the same figure, with another em.
func (s *Setter) At(em float64) *Setter {
	return &Setter{Fonts: s.Fonts, Locale: s.Locale, Em: em, Least: s.Least, parent: cmp.Or(s.parent, s)}
}

// Shape sets a line that will be printed. [typeset.Fonts.Line] serves for one that may not be.
func (s *Setter) Shape(text string, weight typeset.Weight) typeset.Line {
	line := s.Line(text, weight)
	s.Use(line)
	return line
}

// Use notes that a line will be printed.
func (s *Setter) Use(line typeset.Line) {
	s = cmp.Or(s.parent, s)
	s.missing = append(s.missing, line.Missing...)
}

// Size returns a share of the em, or the least size that can be read.
func (s *Setter) Size(ems float64) float64 { return max(ems*s.Em, s.Least) }

// Warnings tells of the printed characters that no font has.
func (s *Setter) Warnings() []string {
	if len(s.missing) == 0 {
		return nil
	}
	return []string{typeset.MissingWarning(s.missing)}
}
