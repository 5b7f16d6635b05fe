// Package typeset turns text in any script into positioned glyph outlines.
//
// It adds to go-text's shaping what labels need: font fallback, line breaking and
// ellipses. All measures are in ems, with y up from the baseline.
package typeset

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"hash"
	"io"
	"iter"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/go-text/typesetting/font"
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/text/language"
)

// Weight is the boldness of a line.
type Weight int

// The weights that are embedded.
const (
	Regular Weight = iota
	Bold
)

var (
	//go:embed fonts/NotoSans-Regular.ttf
	regularTTF []byte
	//go:embed fonts/NotoSans-Bold.ttf
	boldTTF []byte

	embedded = [...]func() *face{Regular: embeddedFace(regularTTF), Bold: embeddedFace(boldTTF)}
)

func embeddedFace(data []byte) func() *face {
	return sync.OnceValue(func() *face {
		parsed, err := font.ParseTTF(bytes.NewReader(data))
		if err != nil {
			panic(fmt.Sprintf("embedded font: %v", err))
		}
		f := newFace(parsed.Font, "Noto Sans")
		f.pairs = new(sync.Map)
		return f
	})
}

// Fonts chooses a font for each character. It is safe for concurrent use.
type Fonts struct {
	*library
	language string   // a BCP 47 tag, or ""
	forms    hanForms // if none, each line is judged by itself
}

// library is what all the figures of a job share.
type library struct {
	given     [][]*typeface                 // by file
	chains    [formsCount][2]func() []*face // by Weight, in order of preference
	installed *catalog
	lines     *lru.Cache[lineKey, Line]
}

// Load prepares the given font files, the embedded Noto Sans, and the fonts found under dirs.
//
// A file that is a Latin typeface replaces the embedded one. Any other is there for its own
// script, and serves only what the embedded font lacks.
func Load(files, dirs []string) (*Fonts, error) {
	lines, _ := lru.New[lineKey, Line](keptLines) // it fails only for a size below 1
	l := &library{installed: newCatalog(dirs), lines: lines}
	for _, path := range files {
		typefaces, err := readGiven(path)
		if err != nil {
			return nil, err
		}
		l.given = append(l.given, typefaces)
	}
	for weight, builtin := range embedded {
		go builtin() // it is parsed while the caller reads its inputs
		for forms := range formsCount {
			l.chains[forms][weight] = sync.OnceValue(func() []*face { return l.chain(Weight(weight), forms) })
		}
	}
	return &Fonts{library: l}, nil
}

// For returns the fonts for one figure or index, in which all Han characters take one country's
// forms: those of the language, if it has any, else those that suit the texts as a whole.
func (f *Fonts) For(tag language.Tag, texts iter.Seq[string]) *Fonts {
	fonts := &Fonts{library: f.library}
	if tag != language.Und {
		fonts.language, fonts.forms = tag.String(), formsOfLanguage(tag)
	}
	if fonts.forms == noForms {
		fonts.forms = judgeForms(texts)
	}
	return fonts
}

// chain orders the given fonts round the embedded one.
func (l *library) chain(weight Weight, forms hanForms) []*face {
	var chosen []*typeface
	for _, collection := range l.given {
		suits := slices.IndexFunc(collection, func(t *typeface) bool { return t.forms == forms })
		t := collection[max(suits, 0)]
		if _, err := t.faces(); err != nil {
			t = collection[0] // which Load has parsed
		}
		chosen = append(chosen, t)
	}
	mismatch := func(t *typeface) (n int) {
		if forms != noForms && t.forms != noForms && t.forms != forms {
			n += 2
		}
		if bold := t.aspect.Weight >= font.WeightSemibold; !t.variable && bold != (weight == Bold) {
			n++
		}
		return n
	}
	slices.SortStableFunc(chosen, func(a, b *typeface) int { return cmp.Compare(mismatch(a), mismatch(b)) })
	var latin, others []*face
	for _, t := range chosen {
		faces, _ := t.faces()
		if f := faces[weight]; f.has('a') && !f.has('一') {
			latin = append(latin, f)
		} else {
			others = append(others, f)
		}
	}
	return slices.Concat(latin, []*face{embedded[weight]()}, others)
}

// faceFor returns the preferred face that has r, or nil.
func (l *library) faceFor(r rune, weight Weight, forms hanForms) *face {
	for _, candidate := range l.chains[forms][weight]() {
		if candidate.has(r) {
			return candidate
		}
	}
	if !isCJK(r) {
		forms = noForms
	}
	return l.installed.faceFor(request{r, weight, forms})
}

// HashFiles adds the identity of the font files given to [Load].
func (l *library) HashFiles(h hash.Hash) {
	for _, collection := range l.given {
		_, _ = io.WriteString(h, collection[0].file.id())
	}
}

// HashFallbacks adds the identity of the installed fonts that text needs, in whatever Han forms, so
// that installing an unrelated font changes no hash.
func (l *library) HashFallbacks(h hash.Hash, text string) {
	for _, r := range text {
		if r < utf8.RuneSelf || slices.ContainsFunc(l.chains[noForms][Regular](), func(f *face) bool { return f.has(r) }) {
			continue
		}
		first, last := noForms, noForms
		if isCJK(r) {
			first, last = simplifiedForms, formsCount-1
		}
		for forms := first; forms <= last; forms++ {
			for _, weight := range []Weight{Regular, Bold} {
				if t := l.installed.best(request{r, weight, forms}); t != nil {
					_, _ = io.WriteString(h, t.file.id())
				}
			}
		}
	}
}
