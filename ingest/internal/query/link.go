package query

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// ErrLinkScheme is the fault of an address that could run a script, or open a file or a program.
var ErrLinkScheme = errors.New("is not an http, https, mailto or relative address")

// ErrLinkField is the fault of an address that lacks a part, and so would lead to the wrong page.
var ErrLinkField = errors.New("has an empty field")

// Link returns the address that the template makes of the texts of its fields, or none if they are all
// empty. The address is ASCII, without blanks. Beside an error it is only for a message.
func (t Template) Link(fields [][]byte) (string, error) {
	whole := len(fields) == 1 && t.texts[0]+t.texts[1] == ""
	address := t.Append(nil, func(i int) []byte {
		if whole {
			return fields[i]
		}
		return percentEncode(fields[i], "")
	})
	switch {
	case len(address) == 0:
		return "", nil
	case !isWebAddress(address):
		return string(address), ErrLinkScheme
	case slices.ContainsFunc(fields, func(field []byte) bool { return len(field) == 0 }):
		return string(address), ErrLinkField
	}
	return string(percentEncode(address, ":/?#[]@!$&'()*+,;=%")), nil
}

// isWebAddress refuses control characters, since browsers drop them before they read the scheme. It
// refuses //host too, which from a page on disk is a network share.
func isWebAddress(address []byte) bool {
	if bytes.ContainsFunc(address, unicode.IsControl) || bytes.HasPrefix(address, []byte("//")) || address[0] == '\\' {
		return false
	}
	end := bytes.IndexAny(address, ":/?#")
	if end < 0 || address[end] != ':' {
		return true
	}
	return slices.Contains([]string{"http", "https", "mailto"}, string(bytes.ToLower(percentEncode(address[:end], ""))))
}

// percentEncode encodes all but the unreserved characters of RFC 3986, and those to keep.
func percentEncode(text []byte, keep string) []byte {
	encoded := make([]byte, 0, len(text))
	for _, b := range text {
		if letter := b | 0x20; 'a' <= letter && letter <= 'z' || strings.IndexByte("0123456789-._~", b) >= 0 || strings.IndexByte(keep, b) >= 0 {
			encoded = append(encoded, b)
		} else {
			encoded = fmt.Appendf(encoded, "%%%02X", b)
		}
	}
	return encoded
}
