package charset

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Decoder decodes the separate texts of a binary file, which all have one encoding. A column of
// fixed width may cut a text within a character; that character is dropped.
type Decoder struct {
	enc     Encoding
	codec   transform.Transformer // nil for UTF-8, and while the encoding is open
	western bool                  // what is not UTF-8 is known to be Windows-1252
	example string                // the text that made Windows-1252 a guess
}

// NewDecoder decodes an encoding that has ASCII as a part. The zero encoding is settled as for a
// text file: by the first text beyond ASCII.
func NewDecoder(enc Encoding) *Decoder {
	d := new(Decoder)
	d.use(enc)
	return d
}

// NewWesternDecoder decodes Windows-1252, unless the text proves to be UTF-8.
func NewWesternDecoder() *Decoder { return &Decoder{western: true} }

func (d *Decoder) use(enc Encoding) {
	d.enc = enc
	if enc.codec != nil && enc.codec != unicode.UTF8 {
		d.codec = enc.codec.NewDecoder()
	}
}

// Append appends a text as UTF-8.
func (d *Decoder) Append(dst, text []byte) ([]byte, error) {
	if isASCII(text) {
		return append(dst, text...), nil
	}
	if d.enc.codec == nil {
		d.settle(text)
	}
	if d.codec == nil {
		text = wholeRunes(text)
		if !utf8.Valid(text) {
			return dst, d.refusal()
		}
		return append(dst, text...), nil
	}

	dst = slices.Grow(dst, utf8.UTFMax*(len(text)+1))
	room := dst[len(dst):cap(dst)]
	d.codec.Reset()
	size, _, err := d.codec.Transform(room, text, false)
	if err != nil && !errors.Is(err, transform.ErrShortSrc) || bytes.Contains(room[:size], []byte("\uFFFD")) {
		return dst, d.refusal()
	}
	if d.enc.codec == charmap.Windows1252 && d.example != "" && !looksWestern(room[:size]) {
		return dst, errors.New("the text is neither UTF-8 nor Windows-1252; name its encoding, as in --encoding windows-1251")
	}
	return dst[:len(dst)+size], nil
}

func (d *Decoder) settle(text []byte) {
	if whole := wholeRunes(text); utf8.Valid(whole) && !isASCII(whole) {
		d.use(utf8Encoding)
		return
	}
	d.use(Encoding{name: Fallback, codec: charmap.Windows1252})
	d.example, _ = charmap.Windows1252.NewDecoder().String(string(text)) // it cannot fail
}

func (d *Decoder) refusal() error {
	return fmt.Errorf("the text is not valid %s; name its encoding, as in --encoding windows-1251", d.enc.name)
}

// Encoding names the encoding of what has been decoded.
func (d *Decoder) Encoding() string {
	if d.enc.codec == nil {
		return "ASCII"
	}
	return d.enc.name
}

// Warning says so if the encoding was a guess, and is empty otherwise.
func (d *Decoder) Warning() string {
	if d.example == "" || d.western {
		return ""
	}
	return fmt.Sprintf("no encoding is stated, so read as Windows-1252; if %.40q looks wrong, give --encoding", d.example)
}

// looksWestern is false for the long runs of accents that other scripts' code pages turn into.
func looksWestern(text []byte) bool {
	accents := 0
	for _, r := range string(text) {
		if r < utf8.RuneSelf {
			accents = 0
		} else if 'À' <= r && r <= 'ÿ' {
			accents++
		}
		if accents > maxAccents {
			return false
		}
	}
	return true
}

// wholeRunes drops a UTF-8 sequence that is cut short at the end.
func wholeRunes(text []byte) []byte {
	for i := len(text) - 1; i >= max(len(text)-utf8.UTFMax, 0); i-- {
		if utf8.RuneStart(text[i]) {
			if !utf8.FullRune(text[i:]) {
				return text[:i]
			}
			break
		}
	}
	return text
}

func isASCII(text []byte) bool { return !slices.ContainsFunc(text, beyondASCII) }

func beyondASCII(b byte) bool { return b >= utf8.RuneSelf }
