package charset

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

type mode int

const (
	undecided   mode = iota // only ASCII so far
	strictUTF8              // declared, or chosen by the first character beyond ASCII
	guessed1252             // the first character beyond ASCII was not UTF-8
	decoded                 // by a decoder that writes U+FFFD for bad bytes
)

// maxAccents is the longest run of letters beyond ASCII in Western text ("þýðing" has three).
// Cyrillic, Greek and East Asian code pages give longer ones at once.
const maxAccents = 3

// unlikely is what Windows-1252 makes of its unassigned bytes, and of common letters in the DOS, Mac
// and Japanese code pages.
const unlikely = "\uFFFD‚ƒ‡ˆ˜Ÿ¤"

var errInvalid = errors.New("invalid text")

// checker is a transformer that passes valid text on, and settles the encoding of unmarked text
// wherever in the file its first character beyond ASCII comes.
type checker struct {
	transform.NopResetter
	mode    mode
	name    string
	lines   int
	accents int    // length of the current run of letters beyond ASCII
	example string // the first word that was read as Windows-1252
	sample  []byte // the text from there on, as it is stored
}

func (c *checker) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	if c.mode == undecided {
		c.decide(src, atEOF)
	}
	if c.mode == guessed1252 {
		nDst, nSrc, err = c.from1252(dst, src, atEOF)
	} else {
		nSrc, err = c.validPrefix(src, atEOF)
		if nDst = copy(dst, src[:nSrc]); nDst < nSrc {
			for nDst > 0 && !utf8.RuneStart(src[nDst]) {
				nDst--
			}
			nSrc, err = nDst, transform.ErrShortDst
		}
	}
	c.lines += bytes.Count(src[:nSrc], []byte{'\n'})
	if errors.Is(err, errInvalid) {
		err = c.refusal(src, nSrc)
	}
	return nDst, nSrc, err
}

func (c *checker) refusal(src []byte, at int) error {
	fault := "is not valid " + c.name
	if c.mode == guessed1252 {
		fault = "is neither UTF-8 nor Windows-1252 throughout"
	}
	remedy := "save the file as UTF-8, or name its encoding, as in --encoding windows-1251"
	if c.mode != decoded {
		remedy = cmp.Or(guess(sampleAt(src, at)), remedy)
	}
	c.sample = nil // the error has the advice, so no warning repeats it
	return fmt.Errorf("line %d: the text %s; %s", c.lines+1, fault, remedy)
}

// sampleAt copies some text from the start of the line on, where no letter is cut in two.
func sampleAt(src []byte, i int) []byte {
	const size = 2 << 10
	return bytes.Clone(src[bytes.LastIndexByte(src[:i], '\n')+1 : min(len(src), i+size)])
}

func (c *checker) decide(src []byte, atEOF bool) {
	i := slices.IndexFunc(src, beyondASCII)
	if i < 0 || !atEOF && !utf8.FullRune(src[i:]) {
		return
	}
	if _, size := utf8.DecodeRune(src[i:]); size > 1 {
		c.mode = strictUTF8
		return
	}
	c.mode, c.name = guessed1252, Fallback
	c.example, c.sample = wordAt(src, i), sampleAt(src, i)
}

func wordAt(src []byte, i int) string {
	const breaks, reach = ",;|\t\r\n\"", 20
	from := max(bytes.LastIndexAny(src[:i], breaks)+1, i-reach)
	word := src[from:min(len(src), i+reach)]
	if end := bytes.IndexAny(word, breaks); end >= 0 {
		word = word[:end]
	}
	decoded, _ := charmap.Windows1252.NewDecoder().Bytes(word) // it cannot fail
	return string(decoded)
}

func (c *checker) validPrefix(src []byte, atEOF bool) (int, error) {
	if c.mode == decoded {
		if i := bytes.Index(src, []byte("\uFFFD")); i >= 0 {
			return i, errInvalid
		}
	}
	if utf8.Valid(src) {
		return len(src), nil
	}
	for i := 0; ; {
		r, size := utf8.DecodeRune(src[i:])
		switch {
		case r != utf8.RuneError || size > 1:
			i += size
		case !atEOF && !utf8.FullRune(src[i:]):
			return i, transform.ErrShortSrc
		default:
			return i, errInvalid
		}
	}
}

func (c *checker) from1252(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	const utf8Latin = 0xC3 // the first byte of most accented letters in UTF-8
	for i, b := range src {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, i, transform.ErrShortDst
		}
		if b < utf8.RuneSelf {
			dst[nDst], c.accents = b, 0
			nDst++
			continue
		}
		if b == utf8Latin && i+1 == len(src) && !atEOF {
			return nDst, i, transform.ErrShortSrc
		}
		if b >= 'À' {
			c.accents++
		}
		r := charmap.Windows1252.DecodeByte(b)
		mixed := b == utf8Latin && i+1 < len(src) && !utf8.RuneStart(src[i+1])
		if strings.ContainsRune(unlikely, r) || mixed || c.accents > maxAccents {
			return nDst, i, errInvalid
		}
		nDst += utf8.EncodeRune(dst[nDst:], r)
	}
	return nDst, len(src), nil
}
