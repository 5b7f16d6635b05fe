package gazetteer

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A rank orders the sources of names: where two places share a name, the lower rank has it.
type rank int

// index finds places by name.
type index struct {
	reduce               func(name) name // to the words that every form of a name has
	joined, sorted, bare entries
}

type entries map[string]entry

// An entry is the places that share a name at the same rank.
type entry struct {
	places []*territory.Place
	rank   rank
}

// sole is nil unless there is just one place.
func sole(places []*territory.Place) *territory.Place {
	if len(places) != 1 {
		return nil
	}
	return places[0]
}

func newIndex(reduce func(name) name) *index {
	return &index{reduce, entries{}, entries{}, entries{}}
}

func (x *index) add(text string, place *territory.Place, r rank) {
	n := fold(text)
	x.joined.add(n.joined, place, r)
	x.sorted.add(n.sorted, place, r)
	x.bare.add(x.reduce(n).sorted, place, r)
}

func (e entries) add(key string, place *territory.Place, r rank) {
	switch old, taken := e[key]; {
	case key == "":
	case !taken || r < old.rank:
		e[key] = entry{[]*territory.Place{place}, r}
	case r == old.rank && !slices.Contains(old.places, place):
		e[key] = entry{append(old.places, place), r}
	}
}

// lookup takes the closest way of matching that knows the name, even if it knows it as ambiguous.
func (x *index) lookup(n name) entry {
	if e, ok := x.joined[n.joined]; ok {
		return e
	}
	if e, ok := x.sorted[n.sorted]; ok {
		return e
	}
	return x.bare[x.reduce(n).sorted]
}

func (x *index) find(n name) *territory.Place { return sole(x.lookup(n).places) }
