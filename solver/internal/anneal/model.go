package anneal

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// angle counts 2³² to the turn, so that it wraps by itself and adds up without drift.
type angle uint32

const (
	perRadian = (1 << 32) / disk.Turn
	// Lengths and shadows are looked up by an angle's top bits.
	cellBits  = 12
	cellShift = 32 - cellBits
	cells     = 1 << cellBits

	workPerChord = 120
)

func toAngle(radians float64) angle { return angle(int64(math.Round(radians * perRadian))) }

func (a angle) radians() float64 { return float64(a) / perRadian }

// squaredChord holds 2 − 2·cos, the squared chord of an angle, for the middle of each cell.
var squaredChord = func() (table [cells]float32) {
	for c := range table {
		table[c] = float32(2 - 2*math.Cos((float64(c)+0.5)*disk.Turn/cells))
	}
	return table
}()

// feature is a feature in the units of the search.
type feature struct {
	home, span   angle
	middle       angle // of the port's range, past the label's start
	play         int32 // how far the port may be from that middle
	r, nearest   float32
	rank         int32
	goal         angle              // its wished port, or else home
	within, pull float32            // of its wish
	leastSweep   int64              // of an orbital-radial leader
	shadow       [cells / 64]uint64 // a bit for each cell of ports that may be a near miss
}

// leaderCost returns the length of f's leader to a port, plus the prices of a near miss, of straying and of grazing.
func (m *Model) leaderCost(f *feature, port angle) float32 {
	cell := port >> cellShift
	extra := m.missCost * float32(f.shadow[cell/64]>>(cell%64)&1)
	if f.pull > 0 {
		extra += f.straying(port)
	}
	if m.orbital {
		sweep := f.sweep(port)
		return f.nearest + f.r*float32(max(sweep, -sweep))/perRadian + extra
	}
	across := f.r * squaredChord[(port-f.home)>>cellShift]
	length := float32(math.Sqrt(float64(f.nearest*f.nearest + across)))
	if flat := length - (f.nearest+across/2)*(1/disk.GrazingSine); m.grazing && flat > 0 {
		length += disk.GrazingCost * flat
	}
	return length + extra
}

// shade marks every cell that a shadow touches.
func (f *feature) shade(s disk.Shadow) {
	cell := toAngle(s.From) >> cellShift
	for left := (toAngle(s.To)>>cellShift-cell)%cells + 1; left > 0; {
		run := min(left, 64-cell%64)
		f.shadow[cell/64] |= (1<<run - 1) << (cell % 64)
		cell, left = (cell+run)%cells, left-run
	}
}

// chord is where the line from one feature through another meets the rim: at exit, and width
// further on. The width is 0 for features at one place.
type chord struct{ exit, width angle }

// crossings returns 1 if the leaders from the two features to these ports cross, and otherwise 0.
// It compares by the signs of differences, as a branch here could not be predicted.
func (c chord) crossings(first, second angle) int32 {
	a, b, width := int64(first-c.exit), int64(second-c.exit), int64(c.width)
	return int32(uint64(^((a-b)^(b-width))&-width) >> 63)
}

// Model is a problem prepared for any number of searches.
type Model struct {
	problem  *disk.Problem
	features []feature
	chords   []chord // by pair of features; none for orbital-radial leaders
	loose    bool    // whether any port can move within its label
	rigid    bool    // whether a label's start settles its port

	orbital, grazing bool
	averageSpan      int64
	missCost         float32
	strongestPull    float64 // or 1, if that is more
}

// NewModel prepares a problem in O(n²) time and space. It returns nil if the budget runs out.
func NewModel(p *disk.Problem, budget *work.Budget) *Model {
	n := len(p.Features)
	m := &Model{problem: p, features: make([]feature, n), orbital: p.Orbital, grazing: p.AvoidsGrazing(), missCost: disk.MissCost}
	m.averageSpan = int64((disk.Turn - p.Slack) * perRadian / float64(n))
	if p.Blank > 0 { // it is searched as one more label, whose leader costs and crosses nothing
		m.features = append(m.features, feature{rank: math.MaxInt32})
	}
	if !p.Orbital {
		m.chords = make([]chord, len(m.features)*len(m.features))
	}
	var end float64
	for i := range p.Features {
		if !budget.Spend(workPerChord * n) {
			return nil
		}
		f := &p.Features[i]
		m.features[i] = feature{
			home:   toAngle(f.Angle),
			span:   toAngle(end+f.Span) - toAngle(end), // so that the spans sum to a turn exactly
			middle: toAngle((f.Lo + f.Hi) / 2),
			play:   int32(min((f.Hi-f.Lo)/2*perRadian, math.MaxInt32)),
			r:      float32(f.R), nearest: float32(1 - f.R), rank: int32(f.Rank),
		}
		end, m.loose = end+f.Span, m.loose || f.Hi > f.Lo
		if p.Slack > 0 { // an even span has a middle, and one rounded down still fits
			m.features[i].span = angle(min(f.Span*perRadian, math.MaxUint32)) &^ 1
		}
		if p.Orbital {
			m.shadeArc(i, -wholeTurn/2)
			continue
		}
		m.drawChords(i)
		for j := 0; j < n && p.Clearance > 0; j++ {
			if shadow, ok := p.StraightShadow(f, &p.Features[j]); ok {
				m.features[i].shade(shadow)
			}
		}
	}
	m.rigid = !m.loose && len(p.Candidates) == 0
	if p.Blank > 0 {
		m.features[n].span = -toAngle(end)
	}
	m.takeWishes()
	return m
}

// WithMissCost returns a model that puts another price on a near miss.
func (m *Model) WithMissCost(cost float64) *Model {
	other := *m
	other.missCost = float32(cost)
	return &other
}

// drawChords fills in the chords between feature i and those before it.
func (m *Model) drawChords(i int) {
	n, f := len(m.features), &m.problem.Features[i]
	for j := range i {
		g := &m.problem.Features[j]
		if ahead, apart := f.Exit(g); apart {
			behind, _ := g.Exit(f)
			a, b := toAngle(ahead), toAngle(behind)
			m.chords[i*n+j], m.chords[j*n+i] = chord{a, b - a}, chord{b, a - b}
		}
	}
}

func (m *Model) isBlank(l *label) bool { return int(l.feature) == len(m.problem.Features) }

// port returns the allowed port of a label that is nearest to its aim.
func (m *Model) port(l *label) (port angle, ok bool) {
	f := &m.features[l.feature]
	middle := l.start + f.middle
	port = middle + angle(min(max(int32(l.aim-middle), -f.play), f.play))
	if len(m.problem.Candidates) == 0 || m.isBlank(l) {
		return port, true
	}
	centre, play := middle.radians(), float64(f.play)/perRadian
	radians, ok := m.problem.Candidates.Nearest(disk.Near(port.radians(), centre), centre-play, centre+play)
	return toAngle(radians), ok
}
