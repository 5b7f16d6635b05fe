package leaders

const (
	// dotGap is the distance between the centres of two dots, in radii. With the default sizes it is
	// just over twice the clearance, from where the solver keeps each leader off the other's dot.
	dotGap = 2.55
	// leastDot is the share of its radius to which a dot may shrink. Beyond it, dots overlap.
	leastDot = 0.45
)

// fittingRadii returns about the radii at which dots can be parted by moves of at most maxMove. Full
// dots would push a whole crowd outwards as far as it may go, and still lack room.
func (p Problem) fittingRadii(maxMove float64) []float64 {
	radii := p.fullRadii()
	if !p.Sized {
		for i, gap := range possibleGaps(p.homes(), dotGap*p.Theme.DotRadius, maxMove) {
			radii[i] = max(gap/dotGap, leastDot*p.Theme.DotRadius)
		}
	}
	return radii
}

func (p Problem) fullRadii() []float64 {
	radii := make([]float64, len(p.Sites))
	for i, site := range p.Sites {
		radii[i] = site.DotRadius
	}
	return radii
}

// dotRadii shrinks dots where a crowd could not be moved far enough apart, until neither other
// dots nor their leaders touch them.
func (p Problem) dotRadii(lines []line) []float64 {
	radii := p.fullRadii()
	if p.Sized {
		return radii
	}
	full := p.Theme.DotRadius
	for i, l := range lines {
		for j, other := range lines {
			if i != j {
				clearOfLeader := max((other.Distance(l.Dot)-p.Theme.LeaderWidth/2)/1.15, full/2)
				clearOfDot := max(other.Dot.Sub(l.Dot).Length()/2.4, leastDot*full)
				radii[i] = min(radii[i], clearOfLeader, clearOfDot)
			}
		}
	}
	// The dots of one crowd get one size, or readers would look for a meaning in the difference.
	for changed := true; changed; {
		changed = false
		for i, l := range lines {
			for j, other := range lines {
				if radii[j] < radii[i] && other.Dot.Sub(l.Dot).Length() < 3.5*full {
					radii[i], changed = radii[j], true
				}
			}
		}
	}
	return radii
}
