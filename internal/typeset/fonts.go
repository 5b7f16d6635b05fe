// Package typeset turns text in any script into positioned glyph outlines.
//
// It adds to canvas's shaping what labels need: font fallback, line breaking and
// ellipses. All measures are in ems, with y up from the baseline.
package typeset

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"hash"
	"io"
	"os"
	"slices"
	"sync"
	"unicode/utf8"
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

	embedded = [...]func() *face{Regular: embeddedFace(regularTTF, "r"), Bold: embeddedFace(boldTTF, "b")}
)

func embeddedFace(data []byte, id string) func() *face {
	return sync.OnceValue(func() *face {
		f, err := parseFace(data, id)
		if err != nil {
			panic(fmt.Sprintf("embedded font: %v", err))
		}
		return f
	})
}

// Fonts chooses a font for each character. It is safe for concurrent use.
type Fonts struct {
	given     []*face
	chains    [2]func() []*face // by Weight, in order of preference
	installed *catalog
}

// Load prepares the given font files, the embedded Noto Sans, and the fonts found under dirs.
//
// A file that is a Latin typeface replaces the embedded one. Any other is there for its own
// script, and serves only what the embedded font lacks.
func Load(files, dirs []string) (*Fonts, error) {
	fonts := &Fonts{installed: newCatalog(dirs)}
	var latin, others []*face
	for _, path := range files {
		f, err := readFace(path)
		if err != nil {
			return nil, err
		}
		if fonts.given = append(fonts.given, f); f.has('a') && !f.has('一') {
			latin = append(latin, f)
		} else {
			others = append(others, f)
		}
	}
	for weight, builtin := range embedded {
		go builtin() // it is parsed while the caller reads its inputs
		fonts.chains[weight] = sync.OnceValue(func() []*face {
			return slices.Concat(preferring(Weight(weight), latin), []*face{builtin()}, preferring(Weight(weight), others))
		})
	}
	return fonts, nil
}

func readFace(path string) (*face, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	sum := sha256.Sum256(data)
	f, err := parseFace(data, fmt.Sprintf("f%x", sum[:6]))
	if err != nil {
		return nil, fmt.Errorf("%s: not a usable font (%w); give a .ttf, .otf, .ttc or .woff file", path, err)
	}
	return f, nil
}

// preferring returns faces with those of the given weight first.
func preferring(weight Weight, faces []*face) []*face {
	var same, rest []*face
	for _, f := range faces {
		if f.weight == weight {
			same = append(same, f)
		} else {
			rest = append(rest, f)
		}
	}
	return append(same, rest...)
}

// faceFor returns the preferred face that has r, or nil.
func (f *Fonts) faceFor(r rune, weight Weight) *face {
	for _, candidate := range f.chains[weight]() {
		if candidate.has(r) {
			return candidate
		}
	}
	return f.installed.faceFor(r, weight)
}

// HashFiles adds the identity of the font files given to [Load].
func (f *Fonts) HashFiles(h hash.Hash) {
	for _, face := range f.given {
		_, _ = io.WriteString(h, face.id)
	}
}

// HashFallbacks adds the identity of the installed fonts that text needs, so that installing an
// unrelated font changes no hash.
func (f *Fonts) HashFallbacks(h hash.Hash, text string) {
	for _, r := range text {
		if r < utf8.RuneSelf || embedded[Regular]().has(r) {
			continue
		}
		for _, weight := range []Weight{Regular, Bold} {
			if face := f.faceFor(r, weight); face != nil {
				_, _ = io.WriteString(h, face.id)
			}
		}
	}
}
