package territory

import (
	"crypto/sha256"
	"encoding/binary"
	"slices"
	"sync"

	"github.com/paulmach/orb/planar"
)

// collection is the places of one file.
type collection struct {
	places []*Place
	digest func() [sha256.Size]byte
}

// Collect makes a user's places the peers of one another, before they are put to use.
func Collect(places []*Place) {
	c := &collection{places, sync.OnceValue(func() [sha256.Size]byte { return digest(places) })}
	for _, p := range places {
		p.collection = c
	}
}

// Peers returns the places that make a map together with p: all countries, the current
// regions of one country at one level, the counties of one state, or the polygons of one file.
// The caller must not change them.
func (p *Place) Peers() []*Place {
	if p.Kind == Custom {
		return p.collection.places
	}
	if p.Kind == County {
		return countiesBeside(p)
	}
	return list(p.Kind, p.Country)
}

// Parts returns the places whose Union is p.
func (p *Place) Parts() []*Place {
	all := slices.Concat(list(p.Kind, p.Country), Alternatives(p.Kind, p.Country))
	return slices.DeleteFunc(all, func(part *Place) bool { return part.Union != p })
}

// Uncovered returns what is left of some peers when other places are drawn. A union that has a
// drawn part gives way to its other parts, unless it has ground of its own, as Dublin has beside Fingal.
func Uncovered(peers []*Place, drawn map[*Place]bool) (left []*Place) {
	divided, subdivided := map[*Place]bool{}, map[*Place]bool{}
	for p := range drawn {
		divided[p.Union] = true
		if p.Kind == Subregion { // its region is a peer if a table has both levels
			subdivided[p.PartOf] = true
		}
	}
	for _, p := range peers {
		switch {
		case drawn[p], drawn[p.Union], subdivided[p], p.Country != nil && drawn[p.PartOf]:
		case divided[p] && p.isOnlyParts():
			left = append(left, slices.DeleteFunc(p.Parts(), func(part *Place) bool { return drawn[part] })...)
		default:
			left = append(left, p)
		}
	}
	return left
}

func (p *Place) isOnlyParts() bool {
	var area float64
	for _, part := range p.Parts() {
		area += planar.Area(part.Shape())
	}
	return area > 0.999*planar.Area(p.Shape())
}

// Digest changes with the shape of a user's place, and with those of its peers. The shapes of built-in
// places are part of the program, and theirs is zero.
func (p *Place) Digest() (sum [sha256.Size]byte) {
	if p.Kind == Custom {
		sum = p.collection.digest()
	}
	return sum
}

func digest(places []*Place) [sha256.Size]byte {
	h := sha256.New()
	var record []byte
	count := func(n int) { record = binary.AppendUvarint(record, uint64(n)) }
	for _, p := range places {
		count(len(p.Code))
		record = append(record, p.Code...)
		count(len(p.Shape()))
		for _, polygon := range p.Shape() {
			count(len(polygon))
			for _, ring := range polygon {
				record = appendVertices(record, ring)
			}
		}
		h.Write(record)
		record = record[:0]
	}
	return [sha256.Size]byte(h.Sum(nil))
}
