package shapefile

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// systemPage is the language byte for "the code page of the writer's Windows". Many programs write
// it whatever their text is in.
const systemPage = 0x57

// languageBytes lists the values of a .dbf's byte 29 that stand for each code page.
var languageBytes = map[string]string{
	"cp437":          "\x01\x09\x0b\x0d\x0f\x11\x15\x18\x19\x1b",
	"cp737":          "\x6a\x86",
	"cp850":          "\x02\x0a\x0e\x10\x12\x14\x16\x1a\x1d\x25\x37",
	"cp852":          "\x1f\x22\x23\x40\x64\x87",
	"cp857":          "\x6b\x88",
	"cp860":          "\x24",
	"cp861":          "\x67",
	"cp863":          "\x1c\x6c",
	"cp865":          "\x08\x17\x66",
	"cp866":          "\x26\x65",
	"macintosh":      "\x04",
	"x-mac-cyrillic": "\x96",
	"x-mac-ce":       "\x97",
	"shift_jis":      "\x13\x7b",
	"gbk":            "\x4d\x7a",
	"euc-kr":         "\x4e\x79",
	"big5":           "\x4f\x78",
	"windows-874":    "\x50\x7c",
	"windows-1250":   "\xc8",
	"windows-1251":   "\xc9",
	"windows-1252":   "\x03\x58\x59",
	"windows-1253":   "\xcb",
	"windows-1254":   "\xca",
	"windows-1255":   "\x7d",
	"windows-1256":   "\x7e",
	"windows-1257":   "\xcc",
}

// newDecoder follows the user, else the .cpg, else the language byte, and else the text itself.
func newDecoder(f *source.File, language byte) (*charset.Decoder, error) {
	cpg, err := readNote(f, ".cpg")
	switch {
	case err != nil:
		return nil, err
	case f.Encoding != charset.Encoding{}:
		return charset.NewDecoder(f.Encoding), nil
	}
	name := nameInCPG(cpg)
	if name == "" && language == systemPage {
		return charset.NewWesternDecoder(), nil
	}
	for page, values := range languageBytes {
		if name == "" && strings.IndexByte(values, language) >= 0 {
			name = page
		}
	}
	enc, err := charset.Lookup(name)
	if err != nil {
		return nil, fmt.Errorf("its .cpg names the unknown code page %.40q; give --encoding, such as utf-8 or windows-1250", cpg)
	}
	return charset.NewDecoder(enc), nil
}

// nameInCPG turns ArcGIS's names, such as "ANSI 1251", "OEM 866", "88591" and "28591", into usual ones. It
// is empty if the file leaves the matter open.
func nameInCPG(cpg string) string {
	name := strings.ToLower(cpg)
	for _, prefix := range []string{"ansi", "oem", "iso", "system", "windows", "cp"} {
		name = strings.TrimLeft(strings.TrimPrefix(name, prefix), " -_")
	}
	const isoPages = 28590 // Windows numbers the parts of ISO 8859 from here
	page, err := strconv.Atoi(name)
	switch {
	case isoPages < page && page <= isoPages+16:
		return "iso-8859-" + strconv.Itoa(page-isoPages)
	case name == "sjis":
		return "shift_jis"
	case strings.HasPrefix(name, "8859"):
		return "iso-8859-" + strings.TrimLeft(name[len("8859"):], " -_")
	case err == nil:
		return "cp" + name
	}
	return name
}
