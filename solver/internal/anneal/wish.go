package anneal

import "github.com/orbitlabel/orbitlabel/solver/internal/disk"

// takeWishes gives the features their goals. Crossings get dearer with the strongest pull, or the
// search would settle on a layout that buys a wish with one.
func (m *Model) takeWishes() {
	m.strongestPull = 1
	for i := range m.features {
		m.features[i].goal = m.features[i].home
	}
	for i, w := range m.problem.Wishes {
		if f := &m.features[i]; w.Pull > 0 {
			f.goal, f.within, f.pull = toAngle(disk.Wrap(w.Port)), float32(w.Within), float32(w.Pull)
			m.strongestPull = max(m.strongestPull, w.Pull)
		}
	}
}

// straying is one feature's part of [disk.Problem.Straying].
func (f *feature) straying(port angle) float32 {
	turn := float32(int32(port-f.goal)) / perRadian
	off := max(turn-f.within, -turn-f.within, 0)
	return f.pull * off * (1 + disk.Stiffening*off)
}
