package disk

import (
	"cmp"
	"math"
	"slices"
)

// MissCost is the length that avoiding one near miss is worth.
const MissCost = 0.3

// shadowPad widens shadows, so that a leader on the edge of one is clear beyond doubt.
const shadowPad = 2e-6

// NearMisses counts the leaders that pass within the clearance, plus extra, of another feature.
// It takes O(n²) time.
func (p *Problem) NearMisses(layout Layout, extra float64) int {
	reach := p.Clearance + extra
	if p.Clearance == 0 || reach <= 0 {
		return 0
	}
	var misses int
	for i, label := range layout {
		if p.passesWithin(&p.Features[i], label, reach) {
			misses++
		}
	}
	return misses
}

func (p *Problem) passesWithin(f *Feature, label Label, reach float64) bool {
	bend := *f
	if p.Orbital {
		sin, cos := math.Sincos(label.Port)
		bend.X, bend.Y = f.R*cos, f.R*sin
	}
	segment := bend.SegmentTo(label.Port)
	for j := range p.Features {
		g := &p.Features[j]
		if !f.apart(g, p.Clearance) {
			continue
		}
		besideArc := p.Orbital && math.Abs(g.R-f.R) < reach &&
			math.Abs(Signed(g.Angle-f.Angle-label.Sweep/2)) < math.Abs(label.Sweep)/2
		if besideArc || segment.squareDistance(g) < reach*reach {
			return true
		}
	}
	return false
}

// apart reports whether two features are far enough from each other for near misses to count.
func (f *Feature) apart(g *Feature, clearance float64) bool {
	dx, dy := g.X-f.X, g.Y-f.Y
	return f != g && dx*dx+dy*dy >= 4*clearance*clearance
}

// Shadow is a range of ports at which a leader is a near miss.
type Shadow struct{ From, To float64 }

// StraightShadow returns the ports, counter-clockwise from From to To, at which a straight leader
// from f comes too near g.
func (p *Problem) StraightShadow(f, g *Feature) (Shadow, bool) {
	dx, dy, reach := g.X-f.X, g.Y-f.Y, p.Clearance+shadowPad
	tangent := dx*dx + dy*dy - reach*reach
	if !f.apart(g, p.Clearance) || tangent <= 0 {
		return Shadow{}, false
	}
	tangent = math.Sqrt(tangent)
	return Shadow{
		From: f.exitAlong(dx*tangent+dy*reach, dy*tangent-dx*reach),
		To:   f.exitAlong(dx*tangent-dy*reach, dy*tangent+dx*reach),
	}, true
}

// OrbitalShadows returns the sweeps, up to a turn either way, at which an orbital-radial leader
// from f is a near miss. They are sorted and do not overlap.
func (p *Problem) OrbitalShadows(f *Feature) []Shadow {
	var shadows []Shadow
	reach := p.Clearance + shadowPad
	for j := range p.Features {
		g := &p.Features[j]
		if !f.apart(g, p.Clearance) || g.R <= f.R-reach {
			continue
		}
		ahead, width := Wrap(g.Angle-f.Angle), radialShadow(f.R, g.R, reach)
		if g.R < f.R+reach { // the arc itself passes g, and so does every longer one
			shadows = append(shadows, Shadow{ahead - width, 2 * Turn}, Shadow{-2 * Turn, ahead - Turn + width})
			continue
		}
		for turns := -2.0; turns <= 1; turns++ {
			shadows = append(shadows, Shadow{ahead + turns*Turn - width, ahead + turns*Turn + width})
		}
	}
	slices.SortFunc(shadows, func(a, b Shadow) int { return cmp.Compare(a.From, b.From) })
	merged := shadows[:0]
	for _, s := range shadows {
		if last := len(merged) - 1; last >= 0 && s.From <= merged[last].To {
			merged[last].To = max(merged[last].To, s.To)
		} else {
			merged = append(merged, s)
		}
	}
	return merged
}

// radialShadow returns the angle within which a radial segment that starts at radius from is
// within reach of a point at radius r.
func radialShadow(from, r, reach float64) float64 {
	if r*r-reach*reach >= from*from {
		return math.Asin(reach / r)
	}
	return math.Acos(Clamp((from*from+r*r-reach*reach)/(2*from*r), -1, 1))
}
