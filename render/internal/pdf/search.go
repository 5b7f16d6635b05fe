package pdf

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// blankAdvance is the width, in ems, of the one glyph of the invisible font.
const blankAdvance = 0.5

// searchText is the invisible text of a page. Its font has a code for each character that the
// page uses, and draws the same blank for all, so it serves every script.
type searchText struct {
	out   []byte
	chars []rune // by code, from 1
	codes map[rune]uint16
}

// add lays the whole of a phrase over the place where it is drawn.
func (s *searchText) add(t scene.Text) {
	chars := typeset.Visual(t.Content)
	if len(chars) == 0 || len(t.Lines) == 0 {
		return
	}
	line := t.Lines[0]
	width := line.Width * line.Size
	if line.Radius != 0 {
		width = min(width, 2*line.Size) // level text must not reach across the ring into other labels
	} else if slant := math.Abs(math.Sin(line.Angle)); slant > 0 {
		width = min(width, 0.6*line.Size/slant) // nor out of its ray, or readers mix its words with the next one's
	}
	// Readers take letters much narrower than they are tall for overprints, and drop them.
	advance := max(width, 0.1) / float64(len(chars))
	height := min(line.Size, advance/0.35)
	x, y := line.Middle.X-width/2, line.Middle.Y
	s.out = appendNumbers(s.out, 4, unitsPerMM*advance/blankAdvance, 0, 0, unitsPerMM*height)
	s.out = append(appendNumbers(s.out, 0, unitsPerMM*x, unitsPerMM*y), "Tm<"...)
	for _, char := range chars {
		s.out = appendHex16(s.out, s.code(char))
	}
	s.out = append(s.out, ">Tj\n"...)
}

func (s *searchText) code(char rune) uint16 {
	if s.codes == nil {
		s.codes = map[rune]uint16{}
	}
	if s.codes[char] == 0 && len(s.chars) < math.MaxUint16 {
		s.chars = append(s.chars, char)
		s.codes[char] = uint16(len(s.chars))
	}
	return s.codes[char]
}

func (s *searchText) appendTo(content []byte) []byte {
	if len(s.out) == 0 {
		return content
	}
	return append(append(append(content, "BT/F 1 Tf 3 Tr\n"...), s.out...), "ET\n"...)
}

// fontName has the tag of a subset, so that no reader swaps in an installed font.
const fontName = "/ORBITL+Blank"

var blankFontFile = sync.OnceValue(func() []byte {
	program := blankFont()
	return stream(fmt.Sprint("/Length1 ", len(program)), program)
})

// addFont writes the invisible font for the given characters.
func (d *Document) addFont(chars []rune) ref {
	if d.fontFile == 0 {
		d.fontFile = d.addf("<</Type/FontDescriptor/FontName%s/Flags 4/FontBBox[0 -250 500 800]/ItalicAngle 0"+
			"/Ascent 800/Descent -250/CapHeight 714/StemV 80/FontFile2 %v>>", fontName, d.add(blankFontFile()))
	}
	blanks := d.addStream(bytes.Repeat([]byte{0, 1}, len(chars)+1))
	glyphs := d.addf("<</Type/Font/Subtype/CIDFontType2/BaseFont%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
		"/FontDescriptor %v/DW %g/CIDToGIDMap %v>>", fontName, d.fontFile, 1000*blankAdvance, blanks)
	return d.addf("<</Type/Font/Subtype/Type0/BaseFont%s/Encoding/Identity-H/DescendantFonts[%v]/ToUnicode %v>>",
		fontName, glyphs, d.addStream(toUnicode(chars)))
}

func toUnicode(chars []rune) []byte {
	const longestSection = 100
	b := []byte("/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def/CMapName/Adobe-Identity-UCS def/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000><FFFF>\nendcodespacerange\n")
	code := uint16(0)
	for section := range slices.Chunk(chars, longestSection) {
		b = fmt.Appendf(b, "%d beginbfchar\n", len(section))
		for _, char := range section {
			code++
			b = append(appendUTF16(append(appendHex16(append(b, '<'), code), "><"...), char), ">\n"...)
		}
		b = append(b, "endbfchar\n"...)
	}
	return append(b, "endcmap CMapName currentdict/CMap defineresource pop end end\n"...)
}
