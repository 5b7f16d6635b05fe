// Package topology merges and divides polygons that share their vertices. It
// serves the generators of the embedded map data.
package topology

import (
	"cmp"
	"slices"
)

// A Node is a position on a grid.
type Node [2]int

// A Path is a line, or a ring that ends on its first node.
type Path []Node

// Dissolve returns the outline of the union of rings that touch but do not
// overlap. An edge that is travelled in both directions is inside the union:
// a border, or a cut along x = 0. What is left forms rings again, none of which
// passes a node twice.
func Dissolve(rings []Path) (outline []Path) {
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
type graph map[Node][]Node

// add adds an edge, or cancels its opposite. The two sides of a cut need not
// have the same vertices, so there it goes one step of the grid at a time.
func (g graph) add(from, to Node) {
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
func (g graph) takeRings(start Node) (rings []Path) {
	walk, index := Path{start}, map[Node]int{start: 0}
	for at := start; len(walk) > 1 || len(rings) == 0; {
		next := g[at][0]
		g[at], at = g[at][1:], next
		i, met := index[at]
		if !met {
			index[at] = len(walk)
			walk = append(walk, at)
			continue
		}
		rings = append(rings, slices.Concat(walk[i:], Path{at}))
		for _, n := range walk[i+1:] {
			delete(index, n)
		}
		walk = walk[:i+1]
	}
	return rings
}
