package xmlscan

import (
	"bytes"
	"html"
	"strconv"
	"unicode/utf8"
)

// local is a name without its prefix.
func local(name []byte) []byte {
	for i, b := range name {
		if b == ':' {
			return name[i+1:]
		}
	}
	return name
}

// cutAttribute splits off the first attribute of a tag.
func cutAttribute(tag []byte) (name, value, rest []byte, ok bool) {
	at := 0
	for at < len(tag) && tag[at] <= ' ' {
		at++
	}
	start := at
	for at < len(tag) && tag[at] > ' ' && tag[at] != '=' {
		at++
	}
	name = tag[start:at]
	for at < len(tag) && tag[at] != '"' && tag[at] != '\'' {
		at++
	}
	for end := at + 1; end < len(tag); end++ {
		if tag[end] == tag[at] {
			return name, tag[at+1 : end], tag[end+1:], true
		}
	}
	return nil, nil, nil, false
}

// appendUnescaped decodes references. Files written by hand or by template have HTML's entities
// and bare ampersands too: the first are decoded, and the second are text.
func appendUnescaped(dst, text []byte) []byte {
	const maxReference = 12
	for {
		at := bytes.IndexByte(text, '&')
		if at < 0 {
			return append(dst, text...)
		}
		dst, text = append(dst, text[:at]...), text[at:]
		size := bytes.IndexByte(text[:min(len(text), maxReference)], ';') + 1
		if r, ok := character(text[:size]); ok {
			dst, text = utf8.AppendRune(dst, r), text[size:]
		} else {
			dst, text = append(dst, '&'), text[1:]
		}
	}
}

// character decodes a reference such as "&#233;".
func character(reference []byte) (rune, bool) {
	switch string(reference) {
	case "":
		return 0, false
	case "&lt;":
		return '<', true
	case "&gt;":
		return '>', true
	case "&amp;":
		return '&', true
	}
	if digits, ok := bytes.CutPrefix(reference[:len(reference)-1], []byte("&#")); ok {
		base := 10
		if hex, ok := bytes.CutPrefix(digits, []byte("x")); ok {
			digits, base = hex, 16
		}
		code, err := strconv.ParseUint(string(digits), base, 21)
		return rune(code), err == nil
	}
	text := html.UnescapeString(string(reference))
	r, size := utf8.DecodeRuneInString(text)
	return r, size == len(text)
}
