package main

import (
	"archive/tar"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"os"
	"slices"

	"github.com/paulmach/orb"
)

// A topology is a quantised TopoJSON file that spans all longitudes.
type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][]node // differences in the file, positions once read
	Objects   map[string]struct{ Geometries []geometry }
}

// A node is a position on the topology's grid.
type node [2]int

// A geometry is any line or polygon, reduced to its lists of arcs.
type geometry struct {
	Arcs       arcLists
	Properties struct{ Name string }
}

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

// readTopology reads a member of a gzipped tar archive.
func readTopology(archive, member string) (*topology, error) {
	file, err := os.Open(archive)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	t, err := decodeMember(file, member)
	if err != nil {
		return nil, fmt.Errorf("%s: reading %s: %w", archive, member, err)
	}
	return t, nil
}

func decodeMember(archive io.Reader, member string) (*topology, error) {
	unzipped, err := gzip.NewReader(archive)
	if err != nil {
		return nil, err
	}
	for members := tar.NewReader(unzipped); ; {
		header, err := members.Next()
		if err != nil {
			return nil, err
		}
		if header.Name == member {
			return decodeTopology(members)
		}
	}
}

func decodeTopology(r io.Reader) (*topology, error) {
	var t topology
	if err := json.NewDecoder(r).Decode(&t); err != nil {
		return nil, err
	}
	columns := int(math.Round(360 / t.Transform.Scale[0]))
	for _, arc := range t.Arcs {
		var at node
		for i, step := range arc {
			at = node{at[0] + step[0], at[1] + step[1]}
			arc[i] = node{at[0] % columns, at[1]} // 180 and -180 are one meridian
		}
	}
	return &t, nil
}

// paths returns every line and ring of an object.
func (t *topology) paths(object string) (paths [][]node) {
	for _, g := range t.Objects[object].Geometries {
		for _, arcs := range g.Arcs {
			var path []node
			for _, i := range arcs {
				arc := slices.Clone(t.Arcs[max(i, ^i)])
				if i < 0 {
					slices.Reverse(arc)
				}
				path = append(path, arc...)
			}
			paths = append(paths, slices.Compact(path))
		}
	}
	return paths
}

// lines returns the lines of an object.
func (t *topology) lines(object string) []orb.LineString {
	return t.inDegrees(t.paths(object))
}

// outlines returns the rings around the union of an object's polygons, with the
// inside on their left. TopoJSON has it on the right.
func (t *topology) outlines(object string) []orb.LineString {
	rings := t.inDegrees(dissolve(t.paths(object)))
	for _, ring := range rings {
		ring.Reverse()
	}
	return rings
}

// leased is an ellipse within Kazakhstan. Drawn as a border, it looks like a mark of the user's.
const leased = "Baikonur"

// sharedArcs returns, once each, the arcs between two geometries of an object.
func (t *topology) sharedArcs(object string) []orb.LineString {
	users := make([][]int, len(t.Arcs))
	for user, g := range t.Objects[object].Geometries {
		if g.Properties.Name == leased {
			continue
		}
		for _, i := range slices.Concat(g.Arcs...) {
			users[max(i, ^i)] = append(users[max(i, ^i)], user)
		}
	}
	var shared [][]node
	for i, arc := range t.Arcs {
		if len(slices.Compact(users[i])) > 1 {
			shared = append(shared, arc)
		}
	}
	return t.inDegrees(shared)
}

func (t *topology) inDegrees(paths [][]node) []orb.LineString {
	scale, origin := t.Transform.Scale, t.Transform.Translate
	lines := make([]orb.LineString, len(paths))
	for i, path := range paths {
		for _, n := range path {
			lines[i] = append(lines[i], orb.Point{origin[0] + float64(n[0])*scale[0], origin[1] + float64(n[1])*scale[1]})
		}
	}
	return lines
}
