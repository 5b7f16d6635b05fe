package layout

import (
	"errors"
	"fmt"
	"sort"

	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

var errNoRoom = errors.New("the page has no room for the map; use a larger --page or a smaller --font-size")

// allowance limits the ring on a page that has little room.
type allowance struct {
	labels int  // the most
	slim   bool // the ring is thin, with all its text outside
}

func (a allowance) of(candidates []ring.Label) []ring.Label {
	return candidates[:min(len(candidates), a.labels)]
}

// arrange lays out the page with all the labels that are asked for. If their key or legend would
// leave no room for the map, it has as many as fit.
func (s *subject) arrange() (arrangement, error) {
	s.set = s.newSetter()
	all, err := s.divide(allowance{labels: solver.MaxFeatures})
	if err != nil {
		return s.squeeze(len(all.plan.Labels))
	}
	if tiny := min(all.page.Width, all.page.Height) / 10; all.plan.Radius < tiny && s.kind.maySlim() {
		slim, err := s.divide(allowance{solver.MaxFeatures, true})
		if err == nil && slim.plan.Radius > all.plan.Radius && !slim.plan.Cramped() {
			return slim, nil
		}
	}
	return all, nil
}

// squeeze finds the most labels with which the map keeps half of its width, and names stay readable.
func (s *subject) squeeze(asked int) (arrangement, error) {
	best, err := s.divide(allowance{labels: 1})
	if err != nil {
		return best, err
	}
	leastRadius := best.page.Disk.Radius / 2
	most := func(slim bool) {
		sort.Search(asked, func(i int) bool {
			a, err := s.divide(allowance{i + 1, slim})
			fits := err == nil && a.plan.Radius >= leastRadius && !a.plan.Cramped()
			if fits && len(a.plan.Labels) > len(best.plan.Labels) {
				best = a
			}
			return !fits
		})
	}
	most(false)
	if s.kind.maySlim() {
		most(true)
	}
	if n := len(best.plan.Labels); n < asked {
		best.warnings = append(best.warnings, fmt.Sprintf("the page has room for only %d of %d labels; use a larger --page or a smaller --font-size", n, asked))
	}
	return best, nil
}
