package geometry

import (
	"bytes"
	"errors"
	"regexp"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/wkt"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// ErrUnreadable says that a geometry is malformed. It spoils only its own row.
var ErrUnreadable = errors.New("unreadable geometry")

var wktStart = regexp.MustCompile(`(?i)^(SRID=\d+\s*;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(ZM|Z|M)?\s*(\(|EMPTY)`)

// IsWKT reports whether text starts as WKT does.
func IsWKT(text []byte) bool { return wktStart.Match(text) }

// ParseWKT reads WKT, or the extended kind that starts with an SRID, which it returns as written.
// An empty geometry is nil.
func ParseWKT(text []byte) (g orb.Geometry, srid string, err error) {
	const prefix = "SRID="
	if head, rest, ok := bytes.Cut(text, []byte(";")); ok && len(head) > len(prefix) && strings.EqualFold(string(head[:len(prefix)]), prefix) {
		srid, text = strings.TrimSpace(string(head[len(prefix):])), rest
	}
	flat, err := flatten(text)
	if err != nil || strings.HasSuffix(flat, "EMPTY") {
		return nil, srid, err
	}
	if g, err = wkt.Unmarshal(flat); err != nil {
		return nil, srid, ErrUnreadable
	}
	return g, srid, nil
}

// flatten rewrites WKT in the one form that orb reads: two dimensions, single spaces, and brackets
// around each point of a MULTIPOINT.
func flatten(text []byte) (string, error) {
	var f flattener
	f.out.Grow(len(text))
	for len(text) > 0 {
		size := bytes.IndexAny(text, "(), \t\r\n")
		if size < 0 {
			size = len(text)
		}
		var err error
		if size == 0 {
			size, err = 1, f.punctuation(text[0])
		} else {
			err = f.word(text[:size])
		}
		if err != nil {
			return "", err
		}
		text = text[size:]
	}
	if f.depth != 0 {
		return "", ErrUnreadable
	}
	return f.out.String(), nil
}

type flattener struct {
	out       strings.Builder
	depth     int
	ordinates int  // of the current point, so far
	bareAt    int  // the depth at which a point needs brackets
	bracketed bool // the current point was given them
}

func (f *flattener) punctuation(b byte) error {
	switch b {
	case '(':
		f.depth++
	case ')':
		f.depth--
	case ',':
	default:
		return nil
	}
	switch {
	case f.depth > limit.Depth:
		return limit.ErrDepth
	case f.depth < 0:
		return ErrUnreadable
	case f.bracketed:
		f.out.WriteByte(')')
	}
	f.out.WriteByte(b)
	f.ordinates, f.bracketed = 0, false
	return nil
}

func (f *flattener) word(word []byte) error {
	if word[0] < 'A' {
		f.ordinate(word)
		return nil
	}
	switch name := strings.TrimRight(strings.ToUpper(string(word)), "ZM"); name {
	case "":
	case "EMPTY":
		f.out.WriteString(" EMPTY")
	case "POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION":
		f.out.WriteString(name)
		if f.bareAt = -1; name == "MULTIPOINT" {
			f.bareAt = f.depth + 1
		}
	default:
		return ErrUnreadable
	}
	return nil
}

func (f *flattener) ordinate(word []byte) {
	switch f.ordinates++; f.ordinates {
	case 1:
		if f.bracketed = f.depth == f.bareAt; f.bracketed {
			f.out.WriteByte('(')
		}
		f.out.Write(word)
	case 2:
		f.out.WriteByte(' ')
		f.out.Write(word)
	}
}
