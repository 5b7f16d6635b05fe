package pipeline

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"os"
	"reflect"
	"slices"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/atomicfile"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
)

// leastMove is the angle in degrees from which a label counts as moved.
const leastMove = 10

// Difference is the gist of how a run's figures differ from the last edition's.
type Difference struct {
	Added, Removed, Changed int // figures
	Came, Went, Moved       int // labels, in the changed figures
}

// changeReport is the file of --changes.
type changeReport struct {
	Format  int            `json:"format"`
	Added   []figureChange `json:"added"`
	Removed []figureChange `json:"removed"`
	Changed []figureChange `json:"changed"`
}

type figureChange struct {
	ID    string      `json:"id"`
	Title string      `json:"title,omitempty"`
	Why   []string    `json:"why,omitempty"`
	Came  []string    `json:"came,omitempty"`
	Went  []string    `json:"went,omitempty"`
	Moved []labelMove `json:"moved,omitempty"`
}

// labelMove gives a label's old and new bearings, in degrees clockwise from the top.
type labelMove struct {
	Text string  `json:"text"`
	From float64 `json:"from"`
	To   float64 `json:"to"`
}

// changeLog compares each figure with the last edition's. It is safe for concurrent use.
type changeLog struct {
	last edition

	mu     sync.Mutex
	report changeReport
}

// compare notes how a figure differs from the last edition's, given the JSON of both. Either may be nil.
func (l *changeLog) compare(r result, before, after *geometry) {
	old, change := l.last.figures[r.ID], figureChange{ID: r.ID, Title: r.Title}
	list := &l.report.Added
	if old != nil {
		if !differs(old, r) {
			return
		}
		list = &l.report.Changed
		change.explain(old, r.Figure, before, after)
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	*list = append(*list, change)
}

// differs reports whether a file that both editions have has other bytes.
func differs(old *manifest.Figure, r result) bool {
	for _, file := range r.files {
		if sum, listed := old.SHA256[formatOf(file.Path)]; listed && sum != file.SHA256 {
			return true
		}
	}
	return old.Status != r.Status
}

func (c *figureChange) explain(old *manifest.Figure, now manifest.Figure, before, after *geometry) {
	because := func(holds bool, reason string) {
		if holds {
			c.Why = append(c.Why, reason)
		}
	}
	because(old.Status != now.Status, "status")
	because(old.Labelled+old.Unlabelled != now.Labelled+now.Unlabelled, "rows")
	because(old.Status == now.Status && old.Title != now.Title, "title")
	if before != nil && after != nil {
		revalued, relocated := c.compareLabels(before, after)
		because(len(c.Came)+len(c.Went) > 0, "labels")
		because(revalued || !reflect.DeepEqual(before.Other, after.Other), "values")
		because(relocated, "positions")
		because(len(c.Moved) > 0, "layout")
	}
	because(c.Why == nil, "picture")
}

// compareLabels lists the labels that came, went or moved, and reports what changed about those that stayed.
func (c *figureChange) compareLabels(before, after *geometry) (revalued, relocated bool) {
	waiting := map[[2]string][]int{} // the old labels, by id and text
	key := func(l layout.Label) [2]string { return [2]string{l.ID, l.Text} }
	for i, l := range before.Labels {
		waiting[key(l)] = append(waiting[key(l)], i)
	}
	for i, l := range after.Labels {
		twins := waiting[key(l)]
		if len(twins) == 0 {
			c.Came = append(c.Came, l.Text)
			continue
		}
		old := before.Labels[twins[0]]
		waiting[key(l)] = twins[1:]
		relocated = relocated || old.Lon != l.Lon || old.Lat != l.Lat
		old.Lon, old.Lat = l.Lon, l.Lat
		revalued = revalued || !reflect.DeepEqual(old, l)
		if from, to := before.bearing(twins[0]), after.bearing(i); math.Abs(math.Remainder(to-from, 360)) > leastMove {
			c.Moved = append(c.Moved, labelMove{l.Text, from, to})
		}
	}
	for key, twins := range waiting {
		c.Went = append(c.Went, slices.Repeat([]string{key[1]}, len(twins))...)
	}
	slices.Sort(c.Went)
	return revalued, relocated
}

// bearing returns where a label's leader meets the ring, in whole degrees clockwise from the top.
func (g *geometry) bearing(label int) float64 {
	return math.Mod(math.Round(90-g.Labeling.Labels[label].Port*180/math.Pi)+720, 360)
}

// finish adds the figures that are gone, of those that the run is responsible for, and sums up.
func (l *changeLog) finish(results []result, responsible func(id string) bool) (d Difference) {
	gone, report := maps.Clone(l.last.figures), &l.report
	for _, r := range results {
		delete(gone, r.ID)
		if r.Status == manifest.Failed {
			l.compare(r, nil, nil)
		}
	}
	for id, figure := range gone {
		if responsible(id) {
			report.Removed = append(report.Removed, figureChange{ID: id, Title: figure.Title})
		}
	}
	for _, list := range []*[]figureChange{&report.Added, &report.Removed, &report.Changed} {
		*list = append([]figureChange{}, *list...) // an empty list is [], not null
		slices.SortFunc(*list, func(a, b figureChange) int { return cmp.Compare(a.ID, b.ID) })
	}
	d = Difference{Added: len(report.Added), Removed: len(report.Removed), Changed: len(report.Changed)}
	for _, c := range report.Changed {
		d.Came, d.Went, d.Moved = d.Came+len(c.Came), d.Went+len(c.Went), d.Moved+len(c.Moved)
	}
	return d
}

func (l *changeLog) write(path string) error {
	l.report.Format = 1
	data, err := json.MarshalIndent(l.report, "", " ")
	write := atomicfile.Write
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() {
		write = os.WriteFile // a pipe, or a link such as /dev/stdout, must not be replaced
	}
	if err == nil {
		err = write(path, append(data, '\n'), 0o666)
	}
	if err != nil {
		return fmt.Errorf("--changes: %w", err)
	}
	return nil
}
