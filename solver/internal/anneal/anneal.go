// Package anneal shortens the leaders of a layout, and steers them clear of other features,
// by simulated annealing (Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated Annealing", 1983).
//
// A move swaps two labels, carries one past others, turns the ring or slides a port. With
// slack it may also shift a label, which pushes its neighbours. Pricing a move that
// shifts k labels takes O(k) time, and only a move that is cheap enough is then tested for
// crossings, in O(kn). Crossings are allowed at a price, because crossing-free layouts are often
// not joined by single moves, but only a layout without any is ever returned.
package anneal

import (
	"math"
	"math/rand/v2"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	stages = 32  // of falling temperature
	batch  = 500 // work between two charges to the budget

	workPerMove      = 20
	workPerTrial     = 30
	workPerShift     = 8
	workPerCandidate = 50
)

// The schedule, in units of the angle of an average label: what a move can change goes with that.
var (
	fullSchedule = schedule{temperature: ramp{0.5, 0.13}, crossingCost: ramp{0.6, 6}}
	skewSchedule = schedule{temperature: ramp{0.8, 0.25}, crossingCost: ramp{1, 12}}
	wishSchedule = schedule{temperature: ramp{1, 0.07}, crossingCost: ramp{0.8, 7}}
	gapSchedule  = schedule{temperature: ramp{0.4, 0.03}, crossingCost: ramp{0.8, 7}}
)

type schedule struct{ temperature, crossingCost ramp }

// ramp is a geometric progression.
type ramp struct{ first, last float64 }

func (r ramp) at(progress float64) float64 { return r.first * math.Pow(r.last/r.first, progress) }

// label is a label in the ring.
type label struct {
	feature     int32
	start, port angle
	aim         angle // a port that can move stays as near to this as it can
	cost        float32
}

type pair struct{ a, b int32 }

// state is a layout under search.
type state struct {
	*Model
	random rand.PCG
	spent  int // work not yet charged to the budget

	ring      []label
	ports     []angle // by feature
	cost      float64
	crossings []pair
	degree    []int32 // by feature: how many of the crossings it takes part in

	temperature  float32
	crossingCost float32
	threshold    float32 // the most that the current move may add to the cost

	trial   []label // the labels that a move would put in place of some of the ring
	moved   []bool  // by feature, while a trial is being tested
	created []pair

	best     []label
	bestCost float64
}

// Improve spends the whole budget on a layout, which may have crossings. It returns the cheapest
// crossing-free layout that it meets, or nil.
func (m *Model) Improve(start disk.Layout, random *rand.Rand, budget *work.Budget) disk.Layout {
	if layout, crossings := m.Attempt(start, random, budget); crossings == 0 {
		return layout
	}
	return nil
}

// Attempt is like Improve, but if every layout that it meets has crossings, it returns the last and their number.
func (m *Model) Attempt(start disk.Layout, random *rand.Rand, budget *work.Budget) (layout disk.Layout, crossings int) {
	if m.orbital {
		m.wind(start)
	}
	s := m.newState(start, random)
	schedule := fullSchedule
	switch {
	case m.problem.Slack > 0:
		schedule = gapSchedule
	case len(m.problem.Wishes) > 0:
		schedule = wishSchedule
	case m.problem.Skewed():
		schedule = skewSchedule
	}
	scale := disk.Turn / float64(max(len(s.ring), 6))
	annealing := budget
	if m.problem.Slack > 0 {
		annealing = budget.Part(budget.Left() * 3 / 4) // the rest is for descent
	}
	propose := s.move
	if s.rigid && m.problem.Slack == 0 && !m.problem.LockedOrder {
		propose = s.sweep
	}
	for stage := range stages {
		progress := float64(stage) / (stages - 1)
		s.temperature = float32(scale * schedule.temperature.at(progress))
		s.crossingCost = float32(scale * schedule.crossingCost.at(progress) * math.Pow(m.strongestPull, progress))
		if stage == stages-1 {
			s.temperature = 0
		}
		if s.best != nil && stage >= stages/2 && stage%5 == 1 {
			s.adopt(s.best) // crossings that last this long are seldom removed
		}
		for part := annealing.Part(annealing.Left() / int64(stages-stage)); part.Spend(s.spent); {
			for s.spent = 0; s.spent < batch; {
				propose()
			}
		}
	}
	if s.best == nil {
		return s.layout(s.ring), len(s.crossings)
	}
	if m.problem.Slack > 0 {
		s.descend(budget)
	}
	return s.layout(s.best), 0
}

func (m *Model) newState(start disk.Layout, random *rand.Rand) *state {
	n := len(m.features)
	s := &state{
		Model: m, random: *rand.NewPCG(random.Uint64(), 0), bestCost: math.Inf(1),
		ports: make([]angle, n), degree: make([]int32, n), moved: make([]bool, n),
	}
	order := m.problem.OrderOf(start)
	at := toAngle(start[order[0]].Start)
	ring, gaps, slack := make([]label, n), make([]float64, n), int64(0)
	if m.problem.Slack > 0 {
		gaps, slack = m.problem.Gaps(start, order), int64(m.problem.Slack*perRadian)
	}
	for k, i := range order {
		port := toAngle(start[i].Port)
		ring[k] = label{int32(i), at, port, port, m.leaderCost(&m.features[i], port)}
		// Rounding must not make labels overlap, so each gap is cut to the slack that is left.
		gap := min(int64(gaps[k]*perRadian), slack)
		at, slack = at+m.features[i].span+angle(gap), slack-gap
	}
	if m.problem.Blank > 0 {
		ring[n-1] = label{feature: int32(n - 1), start: at}
	}
	s.adopt(ring)
	s.keepIfBest()
	return s
}

// adopt makes a copy of a ring the current one.
func (s *state) adopt(ring []label) {
	s.ring, s.trial, s.cost = append(s.ring[:0], ring...), append(s.trial[:0], ring...), 0
	for _, l := range ring {
		s.cost += float64(l.cost)
		s.ports[l.feature], s.moved[l.feature] = l.port, true
	}
	s.findCrossings(math.MaxInt)
	s.crossings = s.crossings[:0]
	clear(s.degree)
	s.replaceCrossings()
	clear(s.moved)
}

// keepIfBest remembers the current ring if it is the best without crossings.
func (s *state) keepIfBest() {
	if len(s.crossings) == 0 && s.cost < s.bestCost {
		s.best, s.bestCost = append(s.best[:0], s.ring...), s.cost
	}
}

// layout returns a ring in radians, or nil if a label of it holds no candidate.
func (s *state) layout(ring []label) disk.Layout {
	layout := make(disk.Layout, len(s.problem.Features))
	start := ring[0].start.radians()
	for _, l := range ring {
		if s.isBlank(&l) {
			start += s.problem.Blank
			continue
		}
		f := &s.problem.Features[l.feature]
		if s.problem.Slack > 0 {
			start = l.start.radians()
		}
		aim := disk.Near(l.port.radians(), start+(f.Lo+f.Hi)/2)
		port, ok := s.problem.Candidates.Nearest(aim, start+f.Lo, start+f.Hi)
		if !ok {
			return nil
		}
		layout[l.feature], start = disk.Label{Start: start, Port: port}, start+f.Span
		if s.orbital {
			layout[l.feature].Sweep = float64(s.features[l.feature].sweep(l.port)) / perRadian
		}
	}
	return layout
}

func (s *state) next(position int) int {
	position++
	if position == len(s.ring) {
		return 0
	}
	return position
}
