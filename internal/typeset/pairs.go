package typeset

import "github.com/tdewolff/canvas/text"

// In the embedded font, only the next character bears on how a plain Latin one is set, unless the two
// make a ligature. So each pair is shaped once, and most names are put together from pairs in a
// fraction of the shaper's time.

// isPlain reports whether r is of the Latin blocks that have no combining marks.
func isPlain(r rune) bool { return r < 0x250 && !isInvisible(r) }

// appendByPairs appends what [run.appendShaped] would, unless the run is not plain.
func (r run) appendByPairs(glyphs []placement, tag string) (_ []placement, ok bool) {
	if r.face.pairs == nil || r.script != text.Latin || r.level%2 == 1 || tag != "" {
		return nil, false
	}
	for i, char := range r.text {
		if !isPlain(char) {
			return nil, false
		}
		p := r.face.firstOf(r.text[i:min(i+2, len(r.text))])
		if p.outline == nil {
			return nil, false
		}
		glyphs = append(glyphs, p)
	}
	return glyphs, true
}

// firstOf returns how the first of one or two characters is set, or the zero value unless each is one glyph.
func (f *face) firstOf(chars []rune) (p placement) {
	var key [2]rune
	copy(key[:], chars)
	if known, ok := f.pairs.Load(key); ok {
		return known.(placement)
	}
	if glyphs := (run{face: f, script: text.Latin, text: chars}).appendShaped(nil, ""); len(glyphs) == len(chars) {
		p = glyphs[0]
	}
	f.pairs.Store(key, p)
	return p
}
