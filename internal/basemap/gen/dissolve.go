package main

import (
	"cmp"
	"slices"
)

// dissolve returns the outline of the union of rings that touch but do not
// overlap. An edge that is travelled in both directions is inside the union:
// a border, or a cut along the antimeridian. What is left forms rings again.
func dissolve(rings [][]node) (outline [][]node) {
	edges := graph{}
	for _, ring := range rings {
		for i, to := range ring[1:] {
			edges.add(ring[i], to)
		}
	}
	for _, start := range slices.Concat(rings...) {
		for len(edges[start]) > 0 {
			outline = append(outline, edges.takeRing(start))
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

// takeRing removes a ring through start. As many edges leave each node as
// enter it, so the walk cannot end anywhere else.
func (g graph) takeRing(start node) []node {
	ring := []node{start}
	for at := start; len(ring) == 1 || at != start; {
		next := g[at][0]
		g[at], at = g[at][1:], next
		ring = append(ring, at)
	}
	return ring
}
