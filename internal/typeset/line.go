package typeset

import (
	"cmp"
	"slices"

	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	"github.com/tdewolff/canvas/text"
)

// Line is text shaped on one straight baseline that starts at x = 0. Its lists are shared, and must not be changed.
type Line struct {
	Text        string
	Weight      Weight
	RightToLeft bool
	Shortened   bool    // it ends in an ellipsis of ours
	Glyphs      []Glyph // from left to right, without blanks
	Width       float64
	Tracking    float64  // the extra space that Glyphs and Width have between characters
	Top, Bottom float64  // of the ink; Bottom is negative below the baseline
	Families    []string // of the fonts used
	Language    string   // the BCP 47 tag that chose its Han forms, if it has CJK text
	Missing     []rune   // characters that no font has; each is drawn as a box
}

// Glyph is an outline and the place of its origin.
type Glyph struct {
	Outline *Outline
	X, Y    float64
}

// run is a stretch of text with one font, script and direction.
type run struct {
	face   *face
	script text.Script
	level  int
	text   []rune
}

// Line shapes s, or its first [MaxRunes] characters and an ellipsis.
func (f *Fonts) Line(s string, weight Weight) Line {
	runes := drawable(s)
	line := f.shape(runes, weight, rightToLeft(runes))
	line.Shortened = len(runes) > MaxRunes
	return line
}

// A lineKey is all that decides the shape of a line, within one library.
type lineKey struct {
	text, language string
	weight         Weight
	forms          hanForms
	rtl            bool
}

// The latest short lines are kept, since figures repeat their credits, scales and the names on their maps.
const keptLines, longestKept = 1024, 200

func (f *Fonts) shape(runes []rune, weight Weight, rtl bool) Line {
	key := lineKey{string(runes), f.language, weight, f.forms, rtl}
	line, known := f.lines.Get(key)
	if !known {
		if line = f.shapeAnew(runes, key); len(runes) <= longestKept {
			f.lines.Add(key, line)
		}
	}
	return line
}

func (f *Fonts) shapeAnew(runes []rune, key lineKey) Line {
	line := Line{Text: key.text, Weight: key.weight, RightToLeft: key.rtl, Glyphs: make([]Glyph, 0, len(runes))}
	forms := f.forms
	if slices.ContainsFunc(runes, isCJK) {
		if forms == noForms {
			forms = judgeForms(slices.Values([]string{line.Text}))
		}
		line.Language = formsTag[forms]
	}
	runs, missing := f.split(runes, key.weight, forms, key.rtl)
	line.Missing = missing
	reorder(runs, func(r run) int { return r.level })
	for _, r := range runs {
		line.add(r, cmp.Or(line.Language, f.language))
	}
	return line
}

// split cuts runes into runs, and lists the characters that no font has.
func (f *Fonts) split(runes []rune, weight Weight, forms hanForms, rtl bool) (runs []run, missing []rune) {
	for _, item := range text.ScriptItemizer(runes, embeddingLevels(runes, rtl)) {
		var current *face
		for _, r := range item.Text {
			next := current
			// An accent or a joiner must be shaped together with its letter.
			if clings := current != nil && (isInvisible(r) || isMark(r) && current.has(r)); !clings {
				next = f.faceFor(r, weight, forms)
			}
			if next == nil {
				next = embedded[weight]()
				if !isInvisible(r) {
					missing = append(missing, r)
				}
			}
			if next != current {
				runs = append(runs, run{face: next, script: item.Script, level: item.Level})
				current = next
			}
			runs[len(runs)-1].text = append(runs[len(runs)-1].text, r)
		}
	}
	return runs, missing
}

// A placement is a glyph as the shaper sets it, in the font's units.
type placement struct {
	outline       *Outline
	x, y, advance int32
}

// add shapes r and puts it at the right end of the line.
func (l *Line) add(r run, tag string) {
	var room [48]placement
	glyphs, ok := r.appendByPairs(room[:0], tag)
	if !ok {
		glyphs = r.appendShaped(room[:0], tag)
	}
	em := r.face.em()
	for _, p := range glyphs {
		if !p.outline.Path.Empty() {
			glyph := Glyph{p.outline, l.Width + float64(p.x)/em, float64(p.y) / em}
			l.Glyphs = append(l.Glyphs, glyph)
			l.Top = max(l.Top, glyph.Y+p.outline.Bounds.Y1/OutlineUnits)
			l.Bottom = min(l.Bottom, glyph.Y+p.outline.Bounds.Y0/OutlineUnits)
		}
		l.Width += float64(p.advance) / em
	}
	if !slices.Contains(l.Families, r.face.family) {
		l.Families = append(l.Families, r.face.family)
	}
}

func (r run) appendShaped(glyphs []placement, tag string) []placement {
	buffer := r.face.buffers.Get().(*harfbuzz.Buffer)
	defer r.face.buffers.Put(buffer)
	buffer.Clear()
	buffer.AddRunes(r.text, 0, -1)
	buffer.ClusterLevel = harfbuzz.MonotoneCharacters
	buffer.Props = harfbuzz.SegmentProperties{Direction: harfbuzz.LeftToRight, Script: language.Script(r.script)}
	if r.level%2 == 1 {
		buffer.Props.Direction = harfbuzz.RightToLeft
	}
	// Given no language, GuessSegmentProperties would take the machine's.
	buffer.Props.Language = language.NewLanguage(cmp.Or(tag, "und"))
	buffer.GuessSegmentProperties()
	buffer.Shape(r.face.shaper, nil)
	for i, at := range buffer.Pos {
		glyphs = append(glyphs, placement{r.face.outline(buffer.Info[i].Glyph), at.XOffset, at.YOffset, at.XAdvance})
	}
	return glyphs
}
