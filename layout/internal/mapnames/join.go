package mapnames

import (
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

// join links lines whose ends lie within a gap, as those do that a tile's edge or a junction has cut.
// At a fork it goes the straightest way.
func join(lines []orb.LineString, gap float64) (chains []orb.LineString) {
	const mostPieces = 2000 // bounds the work, which grows with their square
	rest := slices.DeleteFunc(slices.Clone(lines[:min(len(lines), mostPieces)]), func(l orb.LineString) bool { return len(l) < 2 })
	for len(rest) > 0 {
		chain := rest[0].Clone()
		rest = rest[1:]
		for range 2 { // at either end
			for i, next := sequel(chain, rest, gap); next != nil; i, next = sequel(chain, rest, gap) {
				chain, rest = append(chain, next[1:]...), slices.Delete(rest, i, i+1)
			}
			chain.Reverse()
		}
		chains = append(chains, chain)
	}
	return chains
}

// sequel returns the line that best continues a chain, turned to run on from it, or nil.
func sequel(chain orb.LineString, lines []orb.LineString, gap float64) (index int, next orb.LineString) {
	before, end := chain[len(chain)-2], chain[len(chain)-1]
	straightest, backwards := 0.0, false // the cosine of the turn; a right angle is too much
	index = -1
	for i, line := range lines {
		for side, ends := range [2][2]orb.Point{{line[0], line[1]}, {line[len(line)-1], line[len(line)-2]}} {
			from, to := ends[0], ends[1]
			if planar.DistanceSquared(end, from) > gap*gap {
				continue
			}
			dot := (end[0]-before[0])*(to[0]-from[0]) + (end[1]-before[1])*(to[1]-from[1])
			if cos := dot / (planar.Distance(before, end) * planar.Distance(from, to)); cos > straightest {
				index, straightest, backwards = i, cos, side == 1
			}
		}
	}
	if index < 0 {
		return index, nil
	}
	if next = lines[index].Clone(); backwards {
		next.Reverse()
	}
	return index, next
}
