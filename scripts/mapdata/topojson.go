package main

import (
	"encoding/json"
	"slices"

	"github.com/paulmach/orb"
)

// A topoJSON is a quantised TopoJSON file.
type topoJSON struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      []nodePath // each node is its difference from the one before
	Objects   map[string]struct{ Geometries []struct{ Arcs arcLists } }
}

// arcLists are the lines or rings of any geometry.
type arcLists [][]int

// UnmarshalJSON flattens lists of any depth.
func (l *arcLists) UnmarshalJSON(data []byte) error {
	var arcs []int
	if json.Unmarshal(data, &arcs) == nil {
		*l = arcLists{arcs}
		return nil
	}
	var nested []arcLists
	err := json.Unmarshal(data, &nested)
	*l = slices.Concat(nested...)
	return err
}

// arc returns the positions along arc i, or backwards along arc ^i.
func (t *topoJSON) arc(i int) (path nodePath) {
	var at node
	for _, step := range t.Arcs[max(i, ^i)] {
		at = node{at[0] + step[0], at[1] + step[1]}
		path = append(path, at)
	}
	if i < 0 {
		slices.Reverse(path)
	}
	return path
}

// paths returns every line and ring of an object.
func (t *topoJSON) paths(object string) (paths []nodePath) {
	for _, g := range t.Objects[object].Geometries {
		for _, arcs := range g.Arcs {
			var path nodePath
			for _, i := range arcs {
				path = append(path, t.arc(i)...)
			}
			paths = append(paths, slices.Compact(path))
		}
	}
	return paths
}

// outlines returns the rings around the union of an object's polygons, with the
// inside on their left. TopoJSON has it on the right.
func (t *topoJSON) outlines(object string) []orb.LineString {
	rings := t.inDegrees(dissolve(t.paths(object)))
	for _, ring := range rings {
		ring.Reverse()
	}
	return rings
}

func (t *topoJSON) inDegrees(paths []nodePath) []orb.LineString {
	scale, origin := t.Transform.Scale, t.Transform.Translate
	lines := make([]orb.LineString, len(paths))
	for i, path := range paths {
		for _, n := range path {
			lines[i] = append(lines[i], orb.Point{origin[0] + float64(n[0])*scale[0], origin[1] + float64(n[1])*scale[1]})
		}
	}
	return lines
}
