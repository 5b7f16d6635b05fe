package kml

import (
	"bytes"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
)

// shapes collects the geometries of a placemark.
type shapes struct {
	parts     orb.Collection
	points    int
	malformed bool
}

func (s *shapes) geometry() orb.Geometry {
	if s.malformed {
		return nil
	}
	return geometry.Gather(s.parts)
}

// read adds the current element if it is a geometry. It may use the memory of text.
func (s *shapes) read(xml *xmlscan.Scanner, name []byte, text *[]byte) {
	switch string(name) {
	case "Point":
		for _, p := range s.coordinates(xml, text, true) {
			s.parts = append(s.parts, p)
		}
	case "LineString", "LinearRing", "Track":
		s.parts = append(s.parts, geometry.Line(s.coordinates(xml, text, false)))
	case "Polygon":
		s.polygon(xml, text)
	case "MultiGeometry", "MultiTrack", "Model":
		for name := range xml.Children() {
			s.read(xml, name, text)
		}
	case "Location":
		s.location(xml)
	}
}

func (s *shapes) polygon(xml *xmlscan.Scanner, text *[]byte) {
	var outer, holes orb.Polygon
	for name := range xml.Children() {
		rings := &holes
		if string(name) == "outerBoundaryIs" {
			rings = &outer
		}
		for range xml.Children() {
			*rings = geometry.AppendRing(*rings, s.coordinates(xml, text, false))
		}
	}
	if len(outer) > 0 {
		s.parts = append(s.parts, append(outer, holes...))
	} else if len(holes) > 0 {
		s.malformed = true
	}
}

// location reads where a 3D model stands.
func (s *shapes) location(xml *xmlscan.Scanner) {
	texts := map[string][]byte{}
	for name := range xml.Children() {
		if axis := string(name); axis == "longitude" || axis == "latitude" {
			texts[axis] = xml.AppendText(nil)
		}
	}
	s.parts = append(s.parts, s.point(texts["longitude"], texts["latitude"]))
}

func (s *shapes) coordinates(xml *xmlscan.Scanner, text *[]byte, isPoint bool) (line orb.LineString) {
	for name := range xml.Children() {
		switch string(name) {
		case "coordinates":
			*text = xml.AppendText((*text)[:0])
			line = s.appendTuples(line, *text, isPoint)
		case "coord": // of a track: one position, with spaces between its numbers
			*text = xml.AppendText((*text)[:0])
			lon, rest := cutNumber(bytes.TrimSpace(*text))
			if lat, _ := cutNumber(rest); len(lon) > 0 {
				line = append(line, s.point(lon, lat))
			}
		}
	}
	return line
}

// cutNumber splits a text at its first comma or space, and drops the spaces that start the rest.
func cutNumber(text []byte) (number, rest []byte) {
	end := 0
	for end < len(text) && text[end] > ' ' && text[end] != ',' {
		end++
	}
	return text[:end], bytes.TrimSpace(text[end:])
}

func (s *shapes) point(lon, lat []byte) orb.Point {
	p, ok := geometry.ParsePoint(lon, lat)
	s.points, s.malformed = s.points+1, s.malformed || !ok
	return p
}
