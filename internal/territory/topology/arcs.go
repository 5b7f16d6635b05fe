package topology

import "slices"

// A Network knows where the edges of a set of rings branch.
type Network map[Node][]Node

// NewNetwork returns the network of rings.
func NewNetwork(rings []Path) Network {
	n := Network{}
	for _, ring := range rings {
		for i, b := range ring[1:] {
			if a := ring[i]; !slices.Contains(n[a], b) {
				n[a], n[b] = append(n[a], b), append(n[b], a)
			}
		}
	}
	return n
}

// Arcs cuts a ring of the network's edges at every junction, as TopoJSON does.
// Two rings that share an edge then share its whole arc.
func (n Network) Arcs(ring Path) (arcs []Path) {
	junction := func(at Node) bool { return len(n[at]) != 2 }
	first := slices.IndexFunc(ring, junction)
	if first < 0 {
		first = slices.Index(ring, slices.MinFunc(ring, func(a, b Node) int { return slices.Compare(a[:], b[:]) }))
	}
	ring = slices.Concat(ring[first:], ring[1:first+1])
	start := 0
	for i := 1; i < len(ring); i++ {
		if junction(ring[i]) || i == len(ring)-1 {
			arcs, start = append(arcs, ring[start:i+1]), i
		}
	}
	return arcs
}

// Borders returns, once each, the lines along which two faces meet. A face is a
// set of rings with its inside on the same hand as that of the others.
func Borders(faces [][]Path) (borders []Path) {
	owner := map[[2]Node]int{}
	for face, rings := range faces {
		for _, ring := range rings {
			for i, b := range ring[1:] {
				owner[[2]Node{ring[i], b}] = face
			}
		}
	}
	network := NewNetwork(slices.Concat(faces...))
	for face, rings := range faces {
		for _, ring := range rings {
			for _, arc := range network.Arcs(ring) {
				if owner[[2]Node{arc[1], arc[0]}] > face {
					borders = append(borders, arc)
				}
			}
		}
	}
	return borders
}
