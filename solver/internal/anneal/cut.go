package anneal

import (
	"cmp"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// cut is the whole line through a feature, its pivot, and that feature's port.
type cut struct {
	pivot int
	port  float64
	// twins sorts out the features at the pivot's very place, which may go to either side: those
	// with a lower index than this go before the pivot.
	twins int
	// blankBefore is the span of the blank if it goes before the pivot, and otherwise 0.
	blankBefore float64
}

// event is a port at which the line through the pivot passes over a member.
type event struct {
	port float64
	span float64 // what the labels before the pivot's gain there; negative if they lose one
}

// cuts returns the cuts of a region at which the members before the line have just the labels to
// fill the rim before the pivot's own. Short leaders come first.
func (s *chordSearch) cuts(r region, pivot int) []cut {
	f := &s.Features[pivot]
	start, twins := s.sweep(r, pivot)
	var cuts []cut
	for _, twin := range twins {
		for _, blank := range slices.Compact([]float64{0, r.blank}) {
			from, shifted := r.first-2*disk.Epsilon, start+blank
			for _, e := range s.events {
				lo, hi := max(from+disk.Epsilon, shifted+f.Lo), min(e.port-disk.Epsilon, shifted+f.Hi)
				if port, ok := s.Candidates.Nearest(shifted+f.Span/2, lo, hi); ok {
					cuts = append(cuts, cut{pivot, port, twin, blank})
				}
				from, shifted = e.port, shifted+e.span
			}
		}
		if twin < len(s.Features) {
			start += s.Features[twin].Span
		}
	}
	slices.SortStableFunc(cuts, func(a, b cut) int {
		return cmp.Compare(math.Abs(disk.Signed(a.port-f.Angle)), math.Abs(disk.Signed(b.port-f.Angle)))
	})
	return cuts
}

// sweep lists the events as the pivot's port moves through the region. It returns where the
// pivot's label starts before the first of them, and the values of cut.twins that differ.
func (s *chordSearch) sweep(r region, pivot int) (start float64, twins []int) {
	f := &s.Features[pivot]
	start, s.events = r.start, s.events[:0]
	for _, i := range r.members {
		g := &s.Features[i]
		ahead, apart := f.Exit(g)
		if !apart {
			if i != pivot {
				twins = append(twins, i)
			}
			continue
		}
		behind, _ := g.Exit(f)
		ahead, behind = r.first+disk.Wrap(ahead-r.first), r.first+disk.Wrap(behind-r.first)
		if behind < ahead {
			start += g.Span
		}
		s.events = append(s.events, event{ahead, g.Span}, event{behind, -g.Span})
	}
	s.events = slices.DeleteFunc(s.events, func(e event) bool { return e.port >= r.last })
	slices.SortFunc(s.events, func(a, b event) int { return cmp.Compare(a.port, b.port) })
	s.events = append(s.events, event{port: r.last + 2*disk.Epsilon})
	slices.Sort(twins)
	return start, append(twins, len(s.Features))
}

// halves reorders the members of a region, and returns its parts on each side of a cut.
func (s *chordSearch) halves(r region, c cut) (before, after region) {
	f, members := &s.Features[c.pivot], r.members
	at := slices.Index(members, c.pivot)
	members[0], members[at] = c.pivot, members[0]
	members = members[1:]

	sin, cos := math.Sincos(c.port)
	dx, dy := cos-f.X, sin-f.Y
	count, start := 0, r.start+c.blankBefore
	for k, i := range members {
		g := &s.Features[i]
		goesBefore := dx*(g.Y-f.Y) < dy*(g.X-f.X)
		if f.Coincides(g) {
			goesBefore = i < c.twins
		}
		if goesBefore {
			members[count], members[k] = i, members[count]
			count, start = count+1, start+g.Span
		}
	}
	// A chord cuts off twice the angle that it makes with the tangent.
	back := c.port + 2*math.Abs(math.Atan2(dx*cos+dy*sin, dx*sin-dy*cos))
	return region{members[:count], r.start, max(r.first, back-disk.Turn), c.port, c.blankBefore},
		region{members[count:], start + f.Span, c.port, min(r.last, back), r.blank - c.blankBefore}
}
