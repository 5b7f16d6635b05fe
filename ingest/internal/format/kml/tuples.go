package kml

import (
	"bytes"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// appendTuples reads "lon,lat,alt lon,lat,alt". It allows spaces around a comma, a fourth number in
// a tuple, and commas between tuples.
func (s *shapes) appendTuples(line orb.LineString, text []byte, isPoint bool) orb.LineString {
	var room [4][]byte
	for text = bytes.TrimSpace(text); len(text) > 0 && !s.malformed && s.points <= limit.Points; {
		var run [][]byte
		run, text = cutRun(room[:0], text)
		size := len(run)
		switch wholeLine := !isPoint && len(line) == 0 && len(text) == 0; {
		case size <= 3:
		case wholeLine:
			size = tupleSize(run)
		case !bytes.Contains(slices.Concat(run[0], run[1]), []byte(".")) && string(run[2]) != "0":
			size = 0 // these may be decimal commas, as in 8,55,47,37
		case size > 4:
			size = tupleSize(run)
		}
		if size < 2 {
			s.malformed = true
			break
		}
		for tuple := range slices.Chunk(run, size) {
			line = append(line, s.point(tuple[0], tuple[1]))
		}
	}
	return line
}

// cutRun appends the numbers at the start of a text that are joined by commas.
func cutRun(run [][]byte, text []byte) (_ [][]byte, rest []byte) {
	for more := true; more && len(text) > 0 && len(run) <= limit.Points; {
		var number []byte
		number, text = cutNumber(text)
		text, more = bytes.CutPrefix(text, []byte(","))
		run, text = append(run, number), bytes.TrimSpace(text)
	}
	return run, text
}

// tupleSize tells whether a run of numbers holds pairs or triples, and is 0 if neither. Where both
// fit, the wrong one mixes up the axes, and so makes the longer line.
func tupleSize(run [][]byte) int {
	length := func(size int) float64 {
		var line orb.LineString
		for tuple := range slices.Chunk(run, size) {
			p, _ := geometry.ParsePoint(tuple[0], tuple[1]) // a bad number is refused when it is read
			line = append(line, p)
		}
		return planar.Length(line)
	}
	switch pairs, triples := len(run)%2 == 0, len(run)%3 == 0; {
	case len(run) > limit.Points:
		return 0
	case pairs && (!triples || length(2) < length(3)):
		return 2
	case triples:
		return 3
	}
	return 0
}
