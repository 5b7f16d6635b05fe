// Package charset turns a file's bytes into UTF-8, and refuses bytes that it would have to replace.
package charset

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Fallback is the encoding of text that is not UTF-8, and states no other.
const Fallback = "Windows-1252"

// Encoding is a character encoding. The zero value asks for detection.
type Encoding struct {
	name  string
	codec interface{ NewDecoder() *encoding.Decoder }
}

var (
	utf8Encoding = Encoding{"UTF-8", unicode.UTF8}
	utf16LE      = Encoding{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE      = Encoding{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
)

var byteOrderMarks = []struct {
	mark     string
	encoding Encoding
}{
	{"\xef\xbb\xbf", utf8Encoding},
	{"\xff\xfe\x00\x00", Encoding{"UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
	{"\x00\x00\xfe\xff", Encoding{"UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
}

// aliases are names from Python, Windows and ArcGIS that neither index knows.
var aliases = map[string]string{
	"latin-1": "latin1", "utf-8-sig": "utf-8", "utf16": "utf-16", "macroman": "macintosh", "mac-roman": "macintosh",
	"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5", "cp874": "windows-874",
	"big-5": "big5", "gb-2312": "gbk", "euckr": "euc-kr", "eucjp": "euc-jp", "koi8r": "koi8-r", "koi8u": "koi8-u",
	"ibm737": "cp737", "ibm775": "cp775", "ibm857": "cp857", "ibm861": "cp861", "ibm869": "cp869", "cp858": "ibm00858",
	"cp10000": "macintosh", "cp10007": "x-mac-cyrillic", "cp10029": "mac-centraleurope", "x-mac-ce": "mac-centraleurope",
	"cp20127": "ascii", "cp20866": "koi8-r", "cp21866": "koi8-u", "cp20932": "euc-jp", "cp51932": "euc-jp",
	"cp51949": "euc-kr", "cp54936": "gb18030", "cp65001": "utf-8",
}

// Lookup finds an encoding by any of its usual names. The empty name asks for detection.
func Lookup(name string) (Encoding, error) {
	key := strings.ToLower(strings.TrimSpace(name))
	if key == "" {
		return Encoding{}, nil
	}
	if alias, ok := aliases[strings.ReplaceAll(key, "_", "-")]; ok {
		key = alias
	}
	if upper, ok := upperHalves[key]; ok {
		return Encoding{name, &codePage{upper: []rune(upper)}}, nil
	}
	codec, err := htmlindex.Get(key)
	if err != nil {
		codec, err = ianaindex.IANA.Encoding(key)
	}
	if err != nil || codec == nil || codec == encoding.Replacement {
		return Encoding{}, fmt.Errorf("unknown encoding %q; use a name such as utf-8, windows-1250, iso-8859-2, macintosh, cp850 or shift_jis", name)
	}
	if codec == unicode.UTF8 {
		return utf8Encoding, nil
	}
	return Encoding{name, codec}, nil
}

// Reader reads UTF-8 without a byte-order mark.
type Reader struct {
	io.Reader
	check *checker
}

// NewReader decodes r. A byte-order mark beats the given encoding, since it cannot be a mistake.
func NewReader(r *bufio.Reader, enc Encoding) *Reader {
	head, _ := r.Peek(512) // an error comes again with the first Read
	if marked, size := byMark(head); size > 0 {
		enc = marked
		_, _ = r.Discard(size) // cannot fail after Peek
	} else if enc.codec == nil {
		enc = byZeros(head)
	}

	check := &checker{name: enc.name}
	var text io.Reader = r
	switch enc.codec {
	case nil:
		check.name, check.mode = utf8Encoding.name, undecided
	case unicode.UTF8:
		check.mode = strictUTF8
	default:
		check.mode, text = decoded, enc.codec.NewDecoder().Reader(r)
	}
	return &Reader{transform.NewReader(text, check), check}
}

// Encoding names the encoding of what has been read.
func (r *Reader) Encoding() string { return r.check.name }

// Wide reports whether the encoding is UTF-16 or UTF-32, in which text has zero bytes.
func (r *Reader) Wide() bool {
	name := strings.ToUpper(r.check.name)
	return strings.HasPrefix(name, "UTF") && name != utf8Encoding.name
}

// Warning says so if the encoding was a guess, and is empty otherwise.
func (r *Reader) Warning() string {
	if r.check.sample == nil {
		return ""
	}
	if advice := guess(r.check.sample); advice != "" {
		return fmt.Sprintf("not UTF-8, so read as Windows-1252, which gives %q; %s", r.check.example, advice)
	}
	return fmt.Sprintf("not UTF-8, so read as Windows-1252; if %q looks wrong, give --encoding", r.check.example)
}

func byMark(head []byte) (enc Encoding, size int) {
	for _, bom := range byteOrderMarks {
		if bytes.HasPrefix(head, []byte(bom.mark)) {
			return bom.encoding, len(bom.mark)
		}
	}
	return Encoding{}, 0
}

// byZeros recognises UTF-16 by its digits and delimiters, whose high bytes are zero.
func byZeros(head []byte) Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 && i^1 < len(head) && head[i^1] != 0 && head[i^1] < utf8.RuneSelf {
			zeros[i%2]++
		}
	}
	switch enough := len(head) / 8; {
	case zeros[1] > enough && zeros[1] > 4*zeros[0]:
		return utf16LE
	case zeros[0] > enough && zeros[0] > 4*zeros[1]:
		return utf16BE
	}
	return Encoding{}
}
