package main

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
)

// A node is a position on a grid.
type node [2]int

// A nodePath is a line, or a ring that ends on its first node.
type nodePath []node

// dissolve returns the outline of the union of rings that touch but do not
// overlap. An edge that is travelled in both directions is inside the union:
// a border, or a cut along x = 0. What is left forms rings again, none of which
// passes a node twice.
func dissolve(rings []nodePath) (outline []nodePath) {
	edges := graph{}
	for _, ring := range rings {
		for i, to := range ring[1:] {
			edges.add(ring[i], to)
		}
	}
	for _, start := range slices.Concat(rings...) {
		for len(edges[start]) > 0 {
			outline = append(outline, edges.takeRings(start)...)
		}
	}
	return outline
}

// A graph lists for each node where its edges lead.
type graph map[node][]node

// add adds an edge, or cancels its opposite. The two sides of a cut need not
// have the same vertices, so there it goes one step of the grid at a time.
func (g graph) add(from, to node) {
	for from != to {
		next := to
		if from[0] == 0 && to[0] == 0 {
			next[1] = from[1] + cmp.Compare(to[1], from[1])
		}
		if i := slices.Index(g[next], from); i >= 0 {
			g[next] = slices.Delete(g[next], i, i+1)
		} else {
			g[from] = append(g[from], next)
		}
		from = next
	}
}

// takeRings removes a closed walk from start, and splits it where it meets
// itself. As many edges leave each node as enter it, so it cannot end elsewhere.
func (g graph) takeRings(start node) (rings []nodePath) {
	walk, index := nodePath{start}, map[node]int{start: 0}
	for at := start; len(walk) > 1 || len(rings) == 0; {
		next := g[at][0]
		g[at], at = g[at][1:], next
		i, met := index[at]
		if !met {
			index[at] = len(walk)
			walk = append(walk, at)
			continue
		}
		rings = append(rings, slices.Concat(walk[i:], nodePath{at}))
		for _, n := range walk[i+1:] {
			delete(index, n)
		}
		walk = walk[:i+1]
	}
	return rings
}

// A network knows where the edges of a set of rings branch.
type network map[node][]node

// newNetwork returns the network of rings.
func newNetwork(rings []nodePath) network {
	n := network{}
	for _, ring := range rings {
		for i, b := range ring[1:] {
			if a := ring[i]; !slices.Contains(n[a], b) {
				n[a], n[b] = append(n[a], b), append(n[b], a)
			}
		}
	}
	return n
}

// arcs cuts a ring of the network's edges at every junction, as TopoJSON does.
// Two rings that share an edge then share its whole arc.
func (n network) arcs(ring nodePath) (arcs []nodePath) {
	junction := func(at node) bool { return len(n[at]) != 2 }
	first := slices.IndexFunc(ring, junction)
	if first < 0 {
		first = slices.Index(ring, slices.MinFunc(ring, func(a, b node) int { return slices.Compare(a[:], b[:]) }))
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

// sharedBorders returns, once each, the lines along which two faces meet. A face is a
// set of rings with its inside on the same hand as that of the others.
func sharedBorders(faces [][]nodePath) (borders []nodePath) {
	owner := map[[2]node]int{}
	for face, rings := range faces {
		for _, ring := range rings {
			for i, b := range ring[1:] {
				owner[[2]node{ring[i], b}] = face
			}
		}
	}
	edges := newNetwork(slices.Concat(faces...))
	for face, rings := range faces {
		for _, ring := range rings {
			for _, arc := range edges.arcs(ring) {
				if owner[[2]node{arc[1], arc[0]}] > face {
					borders = append(borders, arc)
				}
			}
		}
	}
	return borders
}

// A degreeGrid has so many steps to a degree. Its x counts from the antimeridian.
type degreeGrid float64

// snap returns the rings of a shape on the grid, with their inside on the left.
func (g degreeGrid) snap(shape orb.MultiPolygon) (rings []nodePath) {
	for _, polygon := range shape {
		for i, ring := range polygon {
			path := make(nodePath, len(ring))
			for j, p := range ring {
				path[j] = node{int(math.Round((p[0] + 180) * float64(g))), int(math.Round(p[1] * float64(g)))}
			}
			if (ring.Orientation() == orb.CCW) != (i == 0) {
				slices.Reverse(path)
			}
			rings = append(rings, slices.Compact(path))
		}
	}
	return rings
}

// degrees returns the longitudes and latitudes of a path.
func (g degreeGrid) degrees(path nodePath) []orb.Point {
	points := make([]orb.Point, len(path))
	for i, n := range path {
		points[i] = orb.Point{float64(n[0])/float64(g) - 180, float64(n[1]) / float64(g)}
	}
	return points
}
