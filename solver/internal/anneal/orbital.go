package anneal

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// sweep returns the signed angle of the arc of an orbital-radial leader to a port.
func (f *feature) sweep(port angle) int64 {
	return f.leastSweep + int64(port-f.home-angle(f.leastSweep))
}

// passes reports whether the arc of the leader to a port runs over another angle.
func (f *feature) passes(port, other angle) bool {
	sweep, ahead := f.sweep(port), other-f.home
	if sweep < 0 {
		sweep, ahead = -sweep, -ahead
	}
	return ahead != 0 && int64(ahead) < sweep && f.r > 0
}

// wind sends each arc the short way round, unless it goes the long way in a layout. A search keeps
// that choice.
func (m *Model) wind(layout disk.Layout) {
	for i, label := range layout {
		least := int64(-wholeTurn / 2)
		if label.Sweep > math.Pi {
			least = 0
		} else if label.Sweep < -math.Pi {
			least = 1 - wholeTurn
		}
		if least != m.features[i].leastSweep {
			m.shadeArc(i, least)
		}
	}
}

// shadeArc gives a feature's arc the turn of sweeps from least on, and marks its near misses.
func (m *Model) shadeArc(i int, least int64) {
	f, g := &m.features[i], &m.problem.Features[i]
	f.leastSweep = least
	if m.problem.Clearance == 0 {
		return
	}
	clear(f.shadow[:])
	first := float64(least) / perRadian
	for _, s := range m.problem.OrbitalShadows(g) {
		for _, half := range [...]float64{first, first + math.Pi} { // in halves, since a range of a whole turn would wrap to an empty one
			if from, to := max(s.From, half), min(s.To, half+math.Pi); from < to {
				f.shade(disk.Shadow{From: g.Angle + from, To: g.Angle + to})
			}
		}
	}
}

// findOrbitalCrossings lists the crossings of one trial label, as findCrossings does.
func (s *state) findOrbitalCrossings(l *label) {
	f := &s.features[l.feature]
	for j, port := range s.ports {
		g := &s.features[j]
		crossed := g.rank < f.rank && f.passes(l.port, port) || g.rank > f.rank && g.passes(port, l.port)
		if crossed && (!s.moved[j] || int32(j) > l.feature) {
			s.created = append(s.created, pair{l.feature, int32(j)})
		}
	}
}
