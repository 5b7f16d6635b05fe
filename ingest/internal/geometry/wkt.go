// Package geometry reads WKT and WKB, puts shapes together from their parts, and finds where to label a shape.
package geometry

import (
	"bytes"
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// ErrUnreadable says that a geometry is malformed. It spoils only its own row.
var ErrUnreadable = errors.New("unreadable geometry")

var wktStart = regexp.MustCompile(`(?i)^(SRID=-?\d+\s*;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(ZM|Z|M)?\s*(\(|EMPTY)`)

// IsWKT reports whether text starts as WKT does.
func IsWKT(text []byte) bool { return wktStart.Match(text) }

// ParseWKT reads WKT, or the extended kind that starts with an SRID, which it returns as written.
// Empty parts are left out, and an empty geometry is nil. orb's reader takes none of these, nor
// heights, nor a MULTIPOINT without inner brackets.
func ParseWKT(text []byte) (g orb.Geometry, srid string, err error) {
	const prefix = "SRID="
	if head, rest, ok := bytes.Cut(text, []byte(";")); ok && len(head) > len(prefix) && strings.EqualFold(string(head[:len(prefix)]), prefix) {
		srid, text = strings.TrimSpace(string(head[len(prefix):])), rest
	}
	r := wktReader{text: text}
	g, filled := r.geometry()
	r.require(len(bytes.TrimSpace(r.text)) == 0)
	if r.err != nil || !filled {
		return nil, srid, r.err
	}
	return g, srid, nil
}

// wktReader keeps its first error. Each of its readers also reports whether it found any position.
type wktReader struct {
	text  []byte
	depth int
	err   error
}

func (r *wktReader) geometry() (orb.Geometry, bool) {
	kind := strings.TrimRight(strings.ToUpper(string(r.word())), "ZM")
	_ = r.keyword("Z") || r.keyword("M") || r.keyword("ZM")
	switch kind {
	case "POINT":
		return r.point()
	case "LINESTRING":
		return r.line()
	case "POLYGON":
		return r.polygon()
	case "MULTIPOINT":
		return parts[orb.MultiPoint](r, r.pointOrPosition)
	case "MULTILINESTRING":
		return parts[orb.MultiLineString](r, r.line)
	case "MULTIPOLYGON":
		return parts[orb.MultiPolygon](r, r.polygon)
	case "GEOMETRYCOLLECTION":
		return parts[orb.Collection](r, r.geometry)
	}
	r.require(false)
	return nil, false
}

func (r *wktReader) line() (orb.LineString, bool) { return parts[orb.LineString](r, r.position) }
func (r *wktReader) ring() (orb.Ring, bool)       { return parts[orb.Ring](r, r.position) }
func (r *wktReader) polygon() (orb.Polygon, bool) { return parts[orb.Polygon](r, r.ring) }

// parts reads EMPTY or a list in brackets, leaving out the items that are empty.
func parts[S ~[]T, T any](r *wktReader, item func() (T, bool)) (items S, filled bool) {
	if r.keyword("EMPTY") {
		return nil, false
	}
	r.depth++
	if r.depth > limit.Depth && r.err == nil {
		r.err = limit.ErrDepth
	}
	r.require(r.take('('))
	for more := true; more && r.err == nil; more = r.take(',') {
		if v, ok := item(); ok {
			items = append(items, v)
		}
	}
	r.require(r.take(')'))
	r.depth--
	return items, len(items) > 0
}

func (r *wktReader) point() (orb.Point, bool) {
	if r.keyword("EMPTY") {
		return orb.Point{}, false
	}
	r.require(r.take('('))
	p, filled := r.position()
	r.require(r.take(')'))
	return p, filled
}

func (r *wktReader) pointOrPosition() (orb.Point, bool) {
	if ahead := *r; ahead.take('(') || ahead.keyword("EMPTY") {
		return r.point()
	}
	return r.position()
}

// position passes over a height and a measure, which may be NaN. NaN for x and y makes it empty.
func (r *wktReader) position() (p orb.Point, filled bool) {
	for i := range p {
		var err error
		p[i], err = strconv.ParseFloat(string(r.word()), 64)
		r.require(err == nil && !math.IsInf(p[i], 0))
	}
	for extra, word := 1, r.word(); len(word) > 0; extra, word = extra+1, r.word() {
		_, err := strconv.ParseFloat(string(word), 64)
		r.require(extra <= 2 && (!errors.Is(err, strconv.ErrSyntax) || bytes.EqualFold(word, []byte("-nan")))) // C writes -nan
	}
	r.require(math.IsNaN(p[0]) == math.IsNaN(p[1]))
	return p, !math.IsNaN(p[0])
}

// word reads up to the next space or punctuation.
func (r *wktReader) word() []byte {
	r.skipSpace()
	size := 0
	for size < len(r.text) && r.text[size] > ' ' && r.text[size] != ',' && r.text[size] != '(' && r.text[size] != ')' {
		size++
	}
	word := r.text[:size]
	r.text = r.text[size:]
	return word
}

func (r *wktReader) keyword(want string) bool {
	ahead := *r
	found := bytes.EqualFold(ahead.word(), []byte(want))
	if found {
		r.text = ahead.text
	}
	return found
}

func (r *wktReader) take(mark byte) bool {
	r.skipSpace()
	found := len(r.text) > 0 && r.text[0] == mark
	if found {
		r.text = r.text[1:]
	}
	return found
}

func (r *wktReader) skipSpace() {
	for len(r.text) > 0 && r.text[0] <= ' ' {
		r.text = r.text[1:]
	}
}

func (r *wktReader) require(condition bool) {
	if !condition && r.err == nil {
		r.err = ErrUnreadable
	}
}
