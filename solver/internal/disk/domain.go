package disk

import "math"

// tangentReach is the reach beyond which a constant is a better bound than a tangent.
const tangentReach = 0.25

// Domain is a feature with the ports that a search still allows it. Shortest and Tangent measure
// its leader as a function of where the label starts, with the best port in the domain.
type Domain struct {
	*Feature
	Min, Max float64 // the unwrapped range of the port
	// A directed leader sweeps from the unwrapped angle Origin, even the long way round.
	Directed bool
	Origin   float64
}

// Domain returns the domain that allows the feature every port.
func (f *Feature) Domain() Domain {
	return Domain{Feature: f, Min: math.Inf(-1), Max: math.Inf(1)}
}

// window returns the range of the port for starts in a range, and the feature's angle seen from it.
func (t *Domain) window(from, to float64) (lo, hi, home float64) {
	lo, hi = max(t.Min, from+t.Lo), min(t.Max, to+t.Hi)
	if hi < lo && lo < hi+Epsilon/8 {
		hi = lo
	}
	if t.Directed {
		return lo, hi, t.Origin
	}
	return lo, hi, Near(t.Angle, (lo+hi)/2)
}

// Shortest returns the best port for a label that starts anywhere in a range, and the length of
// its leader. That is +Inf if there is no port.
func (p *Problem) Shortest(t *Domain, from, to float64) (port, length float64) {
	lo, hi, home := t.window(from, to)
	port, ok := p.Candidates.Nearest(home, lo, hi)
	if !ok {
		return 0, math.Inf(1)
	}
	if !t.Directed && len(p.Candidates) > 0 && max(hi-home, home-lo) > math.Pi {
		// The window holds the far side of the disk, and the better candidate may be past it.
		other := home + math.Copysign(Turn, (lo+hi)/2-home)
		if rival, _ := p.Candidates.Nearest(other, lo, hi); math.Abs(rival-other) < math.Abs(port-home) {
			port, home = rival, other
		}
	}
	return port, p.Leader(t.Feature, port-home)
}

// Tangent returns a line that the leader's length stays above: it is at least value + slope·d when
// the label starts at start + d, for |d| ≤ reach. The error shrinks with the square of the reach
// wherever the length is smooth.
func (p *Problem) Tangent(t *Domain, start, reach float64) (value, slope float64) {
	lo, hi, home := t.window(start, start)
	// Opposite the feature the shortest leader changes sides, and there its length has a peak.
	smooth := t.Directed || !p.Orbital && t.Lo == t.Hi || math.Abs((lo+hi)/2-home)+reach < math.Pi
	if !smooth || reach > tangentReach || len(p.Candidates) > 0 {
		_, value = p.Shortest(t, start-reach, start+reach)
		return value, 0
	}
	sweep := Clamp(home, lo, hi) - home
	value = p.Leader(t.Feature, sweep)
	dragged := sweep > 0 && start+t.Lo >= t.Min || sweep < 0 && start+t.Hi <= t.Max
	switch {
	case !dragged || value == 0:
		return value, 0
	case p.Orbital:
		return value, math.Copysign(t.R, sweep)
	}
	// A straight leader's second derivative is least, −r/(1+r), on the far side of the disk.
	return value - t.R/(1+t.R)*reach*reach/2, t.R * math.Sin(sweep) / value
}
