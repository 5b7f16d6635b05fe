package leaders

import (
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/solver"
)

const (
	// unremarked is how far from its true place a dot may be drawn without a remark, in millimetres.
	unremarked = 1
	// Furthest is the limit with orbital-radial leaders, whose arcs would otherwise merge in a crowd.
	Furthest = 3
)

// Rules says how far apart dots should be, in a disk about the origin. Where not all can be met,
// MaxMove and Limits hold and the gaps give way.
type Rules struct {
	Gap       float64   // between any two centres
	Clearance float64   // from a leader to another's dot or arc
	MaxMove   float64   // from a dot's true place
	Limits    []float64 // the largest radius of each centre
	// Extra is how much each dot's radius exceeds that for which Gap and Clearance are meant.
	// It is negative for a smaller dot, and nil means not at all.
	Extra []float64
}

func (r Rules) extra(i int) float64 {
	if r.Extra == nil {
		return 0
	}
	return r.Extra[i]
}

func (r Rules) gap(i, j int) float64 { return r.Gap + r.extra(i) + r.extra(j) }

func (r Rules) widestGap() float64 { return r.Gap + 2*slices.Max(append([]float64{0}, r.Extra...)) }

const (
	pullRounds = 60  // in which dots are also drawn home, so that they end no further than needed
	maxRounds  = 400 // a crowd that is still moving by then has no room
	// overshoot lets pushing end; exact pushes only approach the gap.
	overshoot   = 1.002
	goldenAngle = 2.399963229728653
)

// spread moves dots from their true places, home, just far enough apart that each can be seen.
// A dot with room does not move.
func spread(home []canvas.Point, rules Rules) []canvas.Point {
	dots := slices.Clone(home)
	near := nearPairs(home, rules.widestGap()+2*rules.MaxMove)
	for _, pair := range near {
		// Dots at one place have no direction to part in. A small rosette gives them one.
		if i, j := pair[0], pair[1]; home[i].Sub(home[j]).Length() < rules.Gap/20 {
			sin, cos := math.Sincos(goldenAngle * float64(j))
			dots[j] = home[j].Add(canvas.Point{X: cos, Y: sin}.Mul(rules.Gap / 10))
		}
	}
	before := make([]canvas.Point, len(dots))
	for round := range maxRounds {
		copy(before, dots)
		moved := rules.pushDots(dots, near)
		for i := range dots {
			if round < pullRounds {
				dots[i] = dots[i].Add(home[i].Sub(dots[i]).Mul(0.2 * float64(pullRounds-round) / pullRounds))
			}
			held := rules.hold(i, dots[i], home[i])
			moved = moved || held != dots[i] && round == 0
			dots[i] = held
		}
		if !moved && round == 0 || round >= pullRounds && (!moved || slices.EqualFunc(before, dots, isStill)) {
			break
		}
	}
	return dots
}

// isStill reports whether a dot has all but kept its place in a round. If all have, their crowd is
// jammed, and more rounds would change nothing that shows.
func isStill(before, after canvas.Point) bool {
	const least = 1e-6 // millimetres; a crowd that creeps faster may yet come loose
	d := after.Sub(before)
	return d.Dot(d) < least*least
}

// possibleGaps estimates the gap, up to wanted, that each dot can have to its neighbours if none moves
// further than maxMove.
func possibleGaps(home []canvas.Point, wanted, maxMove float64) []float64 {
	distances := make([][]float64, len(home))
	for _, pair := range nearPairs(home, 3*wanted) {
		i, j := pair[0], pair[1]
		distance := home[i].Sub(home[j]).Length()
		distances[i], distances[j] = append(distances[i], distance), append(distances[j], distance)
	}
	gaps := make([]float64, len(home))
	for i, near := range distances {
		slices.Sort(near)
		gaps[i] = wanted
		for k, distance := range near {
			// A dot and n others, packed in a circle of radius r, are about 2r/√n apart.
			gaps[i] = min(gaps[i], 2*(distance+maxMove)/math.Sqrt(float64(k+1)))
		}
	}
	return gaps
}

func nearPairs(dots []canvas.Point, reach float64) (pairs [][2]int) {
	for j, b := range dots {
		for i, a := range dots[:j] {
			if d := a.Sub(b); d.Dot(d) < reach*reach {
				pairs = append(pairs, [2]int{i, j})
			}
		}
	}
	return pairs
}

func (r Rules) pushDots(dots []canvas.Point, pairs [][2]int) (moved bool) {
	for _, pair := range pairs {
		a, b, gap := &dots[pair[0]], &dots[pair[1]], r.gap(pair[0], pair[1])
		if d := b.Sub(*a); d.Dot(d) < gap*gap {
			push := direction(d).Mul((gap*overshoot - length(d)) / 2)
			*a, *b, moved = a.Sub(push), b.Add(push), true
		}
	}
	return moved
}

func (r Rules) hold(i int, dot, home canvas.Point) canvas.Point {
	return within(within(dot, canvas.Point{}, r.Limits[i]), home, r.MaxMove)
}

// length is quicker than [canvas.Point.Length], which guards against overflow.
func length(p canvas.Point) float64 { return math.Sqrt(p.Dot(p)) }

func direction(p canvas.Point) canvas.Point {
	if l := length(p); l > 0 {
		return p.Div(l)
	}
	return canvas.Point{X: 1}
}

// within returns the point nearest to p that is at most radius from center.
func within(p, center canvas.Point, radius float64) canvas.Point {
	if d := p.Sub(center); d.Dot(d) > radius*radius {
		return center.Add(direction(d).Mul(radius))
	}
	return p
}

// spreadRules returns the rules for dots of the given radii.
func (p Problem) spreadRules(kind solver.Leader, radii []float64) Rules {
	dot := p.Theme.DotRadius
	rules := Rules{
		Gap:       dotGap * dot,
		Clearance: min(float64(p.Settings.Clearance), Furthest),
		MaxMove:   maxMove(kind) * (1 - 1e-9),
	}
	fromRim := 0.85 // in radii; any more would use up the move that a crowd at the rim needs to part
	if kind == solver.OrbitalRadial {
		fromRim = 1.7
		rules.Clearance = max(rules.Clearance, 3*p.Theme.LeaderWidth) // arcs must not merge, whatever was asked
	}
	for _, radius := range radii {
		extra := radius - dot
		if !p.Sized {
			extra *= dotGap / 2 // the space round a dot shrinks with it
		}
		rules.Extra = append(rules.Extra, extra)
		rules.Limits = append(rules.Limits, p.Radius-min(fromRim*min(radius, dot), Furthest/2.0))
	}
	return rules
}

func maxMove(kind solver.Leader) float64 {
	if kind == solver.OrbitalRadial {
		return Furthest
	}
	return unremarked
}
