package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// style is what a number format adds to the meaning of a number.
type style struct {
	display  display
	percent  bool
	decimals uint8  // of a percentage
	mask     string // of a code that keeps its leading zeros, such as 00000 or 00-000
}

// builtInCodes are the built-in formats that are percentages (ECMA-376, 18.8.30).
var builtInCodes = map[int]string{9: "0%", 10: "0.00%", 67: "t0%", 68: "t0.00%"}

func (b *workbook) readStyles(part string) error {
	known := map[int]style{}
	for id, code := range builtInCodes {
		known[id] = styleOf(code)
	}
	return b.each(part, func(xml *xmlscan.Scanner, element string) {
		if element != "numFmts" && element != "cellXfs" {
			return
		}
		for range xml.Children() {
			id, _ := strconv.Atoi(string(xml.Attr("numFmtId"))) // 0 is the general format
			if element == "numFmts" {
				known[id] = styleOf(string(xml.Attr("formatCode")))
			} else if s, ok := known[id]; ok {
				b.styles = append(b.styles, s)
			} else {
				b.styles = append(b.styles, style{display: displayOfID(id)})
			}
		}
	})
}

var (
	decimalPlaces = regexp.MustCompile(`\.[0#?]*`)
	codeMask      = regexp.MustCompile(`^0[0 -]{0,30}0$`)
	quoting       = strings.NewReplacer(`\`, "", `"`, "")
)

// styleOf goes by the part of a format that is for positive numbers.
func styleOf(code string) style {
	s := style{display: displayOfCode(code)}
	// A percent sign in quotes is only a unit, and does not multiply.
	if bare, _, _ := strings.Cut(literals.ReplaceAllString(code, ""), ";"); strings.Count(bare, "%") == 1 {
		s.percent, s.decimals = true, uint8(min(max(len(decimalPlaces.FindString(bare))-1, 0), record.MaxDecimals))
	}
	if mask, _, _ := strings.Cut(quoting.Replace(code), ";"); codeMask.MatchString(mask) {
		s.mask = mask
	}
	return s
}

// appendMasked writes digits over the last zeros of a mask. Any that are left over go before it.
func appendMasked(dst, digits []byte, mask string) []byte {
	start := len(dst)
	dst = append(dst, mask...)
	for i := len(dst) - 1; i >= start && len(digits) > 0; i-- {
		if last := len(digits) - 1; dst[i] == '0' {
			dst[i], digits = digits[last], digits[:last]
		}
	}
	return slices.Insert(dst, start, digits...)
}
