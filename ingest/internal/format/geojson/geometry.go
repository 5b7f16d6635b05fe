package geojson

import (
	"bytes"
	"cmp"
	"math"
	"strconv"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// kinds are the types of object that matter, in lower case.
var kinds = []string{
	"feature", "point", "linestring", "polygon", "multipoint", "multilinestring", "multipolygon", "geometrycollection",
	"featurecollection", "topology",
}

// geometry reads the value that comes next as a geometry, with any system of its own.
func (p *Parser) geometry() (g orb.Geometry, own record.CRS, err error) {
	if kind := p.PeekKind(); kind != '{' {
		p.feature.Malformed = p.feature.Malformed || kind != 'n'
		return nil, own, p.skip()
	}
	var o object
	err = p.each(func() error {
		name, err := p.member()
		if err != nil {
			return err
		}
		return p.geometryMember(&o, name)
	})
	if err == nil {
		g, own = p.build(&o)
	}
	return g, own, err
}

func (p *Parser) geometryMember(o *object, name []byte) error {
	switch {
	case string(name) == "crs":
		return p.readCRS(o)
	case string(name) == "spatialReference":
		return p.readSpatialReference(o)
	case string(name) == "geometries" && p.PeekKind() == '[':
		return p.geometries(o)
	}
	raw, err := p.value()
	switch string(name) {
	case "type":
		o.kind = kindOf(bytes.Trim(raw, `" `))
	case "coordinates":
		o.coordinates, p.coordinates = true, append(p.coordinates[:0], raw...)
	}
	return err
}

func kindOf(name []byte) string {
	for _, kind := range kinds {
		if len(name) == len(kind) && bytes.EqualFold(name, []byte(kind)) {
			return kind
		}
	}
	return ""
}

// geometries reads the parts of a collection, which are malformed if their systems differ.
func (p *Parser) geometries(o *object) error {
	o.coordinates = false // the parts overwrite them
	return p.each(func() error {
		part, own, err := p.geometry()
		if part != nil {
			p.feature.Malformed = p.feature.Malformed || o.parts != nil && own != o.partsCRS && systemName(own) != systemName(o.partsCRS)
			o.parts, o.partsCRS = append(o.parts, part), own
		}
		return err
	})
}

// build makes the geometry of an object that has been read to its end.
func (p *Parser) build(o *object) (orb.Geometry, record.CRS) {
	if o.kind == "geometrycollection" || !o.coordinates {
		if o.parts == nil {
			return nil, record.CRS{}
		}
		return o.parts, cmp.Or(o.partsCRS, o.stated())
	}
	c := cursor{text: p.coordinates}
	g, filled := c.geometry(o.kind)
	if c.malformed {
		p.feature.Malformed = true
	}
	if c.malformed || !filled {
		return nil, record.CRS{}
	}
	return g, o.stated()
}

// cursor walks the text of valid JSON coordinates. Each of its readers also reports whether it
// found any position.
type cursor struct {
	text      []byte
	malformed bool
}

func (c *cursor) geometry(kind string) (orb.Geometry, bool) {
	switch kind {
	case "point":
		return c.point()
	case "multipoint":
		return list[orb.MultiPoint](c, c.point)
	case "linestring":
		return c.line()
	case "multilinestring":
		return list[orb.MultiLineString](c, c.line)
	case "polygon":
		return c.polygon()
	case "multipolygon":
		return list[orb.MultiPolygon](c, c.polygon)
	}
	c.malformed = true
	return nil, false
}

func (c *cursor) line() (orb.LineString, bool) { return list[orb.LineString](c, c.point) }
func (c *cursor) polygon() (orb.Polygon, bool) { return list[orb.Polygon](c, c.ring) }

func (c *cursor) ring() (orb.Ring, bool) {
	ring, filled := list[orb.Ring](c, c.point)
	if filled {
		ring = geometry.Close(ring)
	}
	return ring, filled
}

// list reads an array, leaving out the items that are empty.
func list[S ~[]T, T any](c *cursor, item func() (T, bool)) (items S, filled bool) {
	for open := c.open(); open && c.more(); {
		if v, ok := item(); ok {
			items = append(items, v)
		}
	}
	return items, len(items) > 0
}

// point reads a position. Nulls make it empty, and whatever follows x and y is passed over.
func (c *cursor) point() (p orb.Point, filled bool) {
	numbers := 0
	for i, open := 0, c.open(); open && c.more(); i++ {
		word := c.word()
		if i >= len(p) || string(word) == "null" {
			continue
		}
		var ok bool
		if p[i], ok = number.Plain(word, number.Point); !ok {
			var err error
			p[i], err = strconv.ParseFloat(string(word), 64)
			c.malformed = c.malformed || err != nil || math.IsNaN(p[i]) || math.IsInf(p[i], 0)
		}
		numbers++
	}
	c.malformed = c.malformed || numbers == 1
	return p, numbers == len(p)
}

// open enters an array, or passes a null.
func (c *cursor) open() bool {
	if len(c.text) > 0 && c.text[0] == '[' {
		c.text = c.text[1:]
		return true
	}
	c.malformed = c.malformed || string(c.word()) != "null"
	return false
}

// more moves to the next item of an array, or past its end.
func (c *cursor) more() bool {
	for ; len(c.text) > 0 && !c.malformed; c.text = c.text[1:] {
		if b := c.text[0]; b == ']' {
			c.text = c.text[1:]
			return false
		} else if b > ' ' && b != ',' {
			return true
		}
	}
	return false
}

// word reads a number, which some programs put in quotes, or a null.
func (c *cursor) word() []byte {
	size := 0
	for size < len(c.text) && c.text[size] > ' ' && c.text[size] != ',' && c.text[size] != ']' {
		size++
	}
	word := c.text[:size]
	c.text = c.text[size:]
	if size > 2 && word[0] == '"' && word[size-1] == '"' {
		return word[1 : size-1]
	}
	c.malformed = c.malformed || size == 0 || word[0] == '[' || word[0] == '{'
	return word
}
