// Package steady declares what one edition hands to the next, so that figures hold still.
//
// Every stage that uses it keeps one rule: given its own result as the previous one, and the same rows,
// it gives that result again. So a rerun, or a run after a kill, may read what was written a moment ago.
package steady

import "github.com/orbitlabel/orbitlabel/internal/projection"

// Scales is what a job's figures share. It is kept in the manifest, which is replaced last and at
// once, so every shard and every rerun sees the same.
type Scales struct {
	Colors map[string]int `json:"colors,omitempty"` // each value's place among the looks
	Shade  *Classes       `json:"shade,omitempty"`
}

// Classes is how a field's numbers were divided.
type Classes struct {
	Field  string    `json:"field"`
	Middle *float64  `json:"middle,omitempty"`
	Breaks []float64 `json:"breaks"`
}

// Memory is what a figure's JSON keeps for the next edition.
type Memory struct {
	Frame *projection.Window `json:"frame,omitempty"` // if it was fitted to the rows
	Held  *Hold              `json:"held,omitempty"`  // if the labels stand otherwise than they would afresh
}

// Hold is where labels were asked to stay. The same problem is solved from the same ports again, since
// solving it from the result's would move the labels a little further each time.
type Hold struct {
	Problem string     `json:"problem"` // a hash of the solver's instance
	Ports   []*float64 `json:"ports"`   // parallel to the labels, and nil for a new one
}

// Figure is a figure of the previous edition.
type Figure struct {
	Memory
	Labels []Label
}

// Label is a label, and the angle at which its leader met it.
type Label struct {
	ID, Text string
	Lon, Lat float64
	Port     float64
}

// Match returns the index of each new label among the old ones, or -1. Surer likenesses go first, so
// namesakes keep their own places, and a row is still known with a new id, name or position.
func Match(old, labels []Label) []int {
	matches, taken := make([]int, len(labels)), make([]bool, len(old))
	for i := range matches {
		matches[i] = -1
	}
	for _, likeness := range []func(Label) Label{
		func(l Label) Label { return Label{ID: l.ID, Text: l.Text, Lon: l.Lon, Lat: l.Lat} },
		func(l Label) Label { return Label{Text: l.Text, Lon: l.Lon, Lat: l.Lat} },
		func(l Label) Label { return Label{ID: l.ID, Text: l.Text} },
		func(l Label) Label { return Label{Lon: l.Lon, Lat: l.Lat} },
	} {
		waiting := map[Label][]int{}
		for i, l := range old {
			if !taken[i] {
				waiting[likeness(l)] = append(waiting[likeness(l)], i)
			}
		}
		for i, l := range labels {
			if twins := waiting[likeness(l)]; matches[i] < 0 && len(twins) > 0 {
				matches[i], taken[twins[0]], waiting[likeness(l)] = twins[0], true, twins[1:]
			}
		}
	}
	return matches
}
