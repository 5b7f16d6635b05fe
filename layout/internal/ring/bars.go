package ring

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// In ems.
const (
	nameGap    = 0.6  // from the axis or a number to the name
	numberGap  = 0.3  // from a bar to its number
	numberSize = 0.78 // of a number at a bar's end, and of the axis's captions
	laneGap    = 0.5  // the least between the bars of two labels
	thickest   = 2.4  // of a lone bar
)

// Bar is one of a label's numbers.
type Bar struct {
	Value float64 // NaN leaves a gap
	Text  string  // printed at its end, unless empty
}

// Missing reports whether the row has no such number.
func (b Bar) Missing() bool { return math.IsNaN(b.Value) }

// Axis is a scale that holds zero.
type Axis struct {
	Low, High float64
	Ticks     []float64 // rising
	Captions  []string  // of the ticks
}

// Bars stands each label's bars on a thin ring, with its name beyond them.
type Bars struct {
	*lettering.Setter
	Axis    Axis
	Depth   float64      // the length of the axis, in millimetres
	Series  []theme.Look // of each bar; without them, a bar has its row's look
	Stacked bool

	Along, Rays   bool // names may run along the ring, or stand out from it
	Gaps, Uniform bool // labels may leave gaps between them, or must all have one span
}

// Fit sets names along the ring, which leaves the larger map, unless more of them fit as rays.
func (b Bars) Fit(candidates []Label, room Room) Plan {
	if len(candidates) == 0 {
		return Plan{Radius: room.Radius}
	}
	best := Plan{Radius: room.Radius}
	for _, size := range []float64{b.Em, b.Size(0.9), b.Size(0.8)} {
		if b.Along && len(best.Labels) < len(candidates) {
			best = b.fitAlong(candidates, room, size)
		}
	}
	if b.Rays && len(best.Labels) < len(candidates) {
		if rays := b.fitRays(candidates, room); len(rays.Labels) > len(best.Labels) {
			return rays
		}
	}
	return best
}

func (b Bars) fitAlong(candidates []Label, room Room, size float64) Plan {
	labels, thickness := slices.Clone(candidates), 0.0
	longest := longestLine(room.Reach-b.Em, size)
	if len(labels) > 12 { // so many have no room for long lines
		longest = min(longest, 2*math.Pi*room.Reach/float64(len(labels))/size)
	}
	for i := range labels {
		l, n := &labels[i], newName(b.Setter, labels[i], room.Reach-b.Em, size)
		lines := n.wide
		if typeset.Width(lines) > longest {
			lines = n.narrowest()
		}
		b.Use(n.whole)
		l.Text = append(lettering.NewBlock(size, lines...), n.value...)
		thickness = max(thickness, 2*l.Text.Reach())
	}
	foot := room.Reach - thickness
	return b.share(labels, foot, room, func(l Label) float64 { return l.Text.Width() + 0.9*size })
}

func (b Bars) fitRays(candidates []Label, room Room) Plan {
	labels, size := slices.Clone(candidates), b.Size(calloutSize)
	lengths, ofValues := make([]float64, len(labels)), 0.0
	for i, l := range labels {
		text := newRayText(b.Setter, l, size)
		lengths[i], ofValues = text.oneRow().Length(), max(ofValues, text.leastLength())
	}
	slices.Sort(lengths)
	length := min(max(lengths[len(lengths)*9/10], shrunk(b.Setter, size, 0.85)*lengths[len(lengths)-1]), max(0.3*room.Reach, ofValues))
	roomy := float64(len(labels))*2.6*size < 2*math.Pi*(room.Reach-length)
	for i, l := range labels {
		labels[i].Ray = newRayText(b.Setter, l, size).within(length, roomy)
	}
	plan := b.share(labels, room.Reach-length, room, func(l Label) float64 { return l.Ray.Height() + calloutPadding*b.Em })
	plan.Foot = room.Reach - length
	return plan
}

// share divides the ring among as many labels as fit, given the radius at which their names start
// and the width of each. Shares are in radians.
func (b Bars) share(labels []Label, foot float64, room Room, width func(Label) float64) Plan {
	plan := Plan{Radius: math.Floor(10*min(room.Radius, foot-b.rise(labels))) / 10}
	if plan.Radius < b.Em {
		return Plan{Radius: room.Radius}
	}
	bars := (b.leastWidth() + laneGap*b.Em) / plan.Radius
	// The first label is wider, so that the axis's captions are sure of a place beside its bars.
	captions := min(bars+2*b.captionWidth()/plan.Radius, math.Pi)
	used, widest := 0.0, 0.0
	for i, l := range labels {
		l.Share = max(width(l)/foot, bars)
		if i == 0 {
			l.Share = max(l.Share, captions)
		}
		need := used + l.Share
		if b.Uniform {
			need = max(widest, l.Share) * float64(i+1)
		}
		if need > 2*math.Pi {
			break
		}
		plan.Labels, used, widest = append(plan.Labels, l), need, max(widest, l.Share)
	}
	n := float64(len(plan.Labels))
	air := (2*math.Pi - used) / n
	if roomy := 3 * b.Em / plan.Radius; b.Gaps && air > roomy {
		air, plan.Slack = roomy, (air-roomy)*n
	}
	for i := range plan.Labels {
		if b.Uniform {
			plan.Labels[i].Share = widest
		}
		plan.Labels[i].Share += air
	}
	return plan
}

// abreast returns how many bars of a label stand side by side.
func (b Bars) abreast() int {
	if b.Stacked {
		return 1
	}
	return max(1, len(b.Series))
}

// leastWidth returns that of a label's bars together. Numbers must not overhang bars that stand side by side.
func (b Bars) leastWidth() float64 {
	if n := b.abreast(); n > 1 {
		return 0.9 * float64(n) * b.Em
	}
	return 0.5 * b.Em
}

// height returns how far from the disk's rim a number lies on the axis.
func (b Bars) height(number float64) float64 {
	return hairline*b.Em + b.Depth*(number/2-b.Axis.Low/2)/(b.Axis.High/2-b.Axis.Low/2)
}

// rise returns how far from the disk's rim the names start, clear of the axis and of all numbers.
func (b Bars) rise(labels []Label) float64 {
	top := b.height(b.Axis.High)
	for _, l := range labels {
		for _, bar := range l.Bars {
			if bar.Text != "" {
				top = max(top, b.numberFoot(bar)+b.number(bar.Text).Length())
			}
		}
	}
	return top + nameGap*b.Em
}

// numberFoot returns the height at which a bar's number starts. That of a negative bar is outside zero.
func (b Bars) numberFoot(bar Bar) float64 { return b.height(max(bar.Value, 0)) + numberGap*b.Em }

func (b Bars) number(text string) lettering.Ray {
	return lettering.Ray{lettering.NewBlock(b.Size(numberSize), b.Shape(text, typeset.Regular))}
}

// captionWidth returns the room that the axis's captions need, in millimetres.
func (b Bars) captionWidth() (width float64) {
	for _, caption := range b.Axis.Captions {
		width = max(width, b.number(caption).Length()+2*numberGap*b.Em)
	}
	return width
}
