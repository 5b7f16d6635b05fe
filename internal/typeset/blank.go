package typeset

import (
	"fmt"
	"maps"
	"slices"

	"github.com/go-text/typesetting/font/opentype"
	"github.com/tdewolff/font"
)

// BlankFont returns a TrueType font whose glyph 1 is a blank half an em wide.
func BlankFont() []byte {
	const enSpace = '\u2002'
	whole := embedded[Regular]().sfnt
	subset, err := whole.Subset([]uint16{0, whole.GlyphIndex(enSpace)}, font.SubsetOptions{Tables: font.KeepPDFTables})
	if err != nil {
		panic(fmt.Sprintf("embedded font: %v", err))
	}
	// The subset's own Write would put the time of day in the head table.
	var tables []opentype.Table
	for _, tag := range slices.Sorted(maps.Keys(subset.Tables)) {
		content := slices.Clone(subset.Tables[tag])
		content = append(content, make([]byte, -len(content)&3)...)
		tables = append(tables, opentype.Table{Tag: opentype.MustNewTag(tag), Content: content})
	}
	return opentype.WriteTTF(tables)
}
