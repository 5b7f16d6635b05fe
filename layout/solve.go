package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/alphabet"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/spread"
	"github.com/orbitlabel/orbitlabel/solver"
)

// attempt is one choice of leaders and ports.
type attempt struct {
	leader   solver.Leader
	ratios   solver.Ratios
	fallback string
}

// solveLeaders places the dots and labels, and joins them.
func (d *draft) solveLeaders(ctx context.Context) error {
	if len(d.labels) == 0 {
		return nil
	}
	d.orderLabels()
	total := 0.0
	for _, l := range d.labels {
		total += l.size
	}
	for _, l := range d.labels {
		l.span = 2 * math.Pi * l.size / total
	}
	home := d.moveDotsApart()
	for _, try := range d.attempts() {
		instance := d.instance(try)
		labeling, err := solver.Solve(ctx, instance, solver.Options{Effort: solver.Effort(d.job.Leaders.Effort)})
		if err != nil {
			return err
		}
		if d.adopt(instance, labeling); len(labeling.Labels) == 0 {
			continue
		}
		d.figure.Fallback = try.fallback
		if err := d.easeDots(ctx, home); err != nil {
			return err
		}
		// A wrong map looks like a right one, so the answer is checked before it is drawn.
		return solver.Verify(d.figure.Instance, d.figure.Labeling)
	}
	return d.unsolved()
}

func (d *draft) orderLabels() {
	switch d.job.Leaders.Order {
	case "input":
		slices.SortFunc(d.labels, func(a, b *label) int { return cmp.Compare(a.index, b.index) })
	case "label":
		alphabet.Sort(d.labels, func(l *label) string { return l.Label })
	case "value":
		slices.SortStableFunc(d.labels, func(a, b *label) int { return cmp.Compare(b.Value, a.Value) })
	}
}

// attempts lists what to try. A user who constrains the labeling gets exactly that. Anyone else
// gets a figure: orbital-radial leaders with free order always exist.
func (d *draft) attempts() []attempt {
	asked := d.job.Leaders
	first := attempt{leader: solver.Leader(asked.Kind), ratios: solver.RatiosLocked}
	if asked.Ports == "shared" {
		first.ratios = solver.RatiosFreeUniform
	} else if asked.Ports == "free" || asked.Ports == "" && asked.Candidates > 0 {
		first.ratios = solver.RatiosFree
	}
	if len(d.constraints()) > 0 {
		return []attempt{first}
	}
	return []attempt{
		first,
		{first.leader, solver.RatiosFree, "free ports"},
		{solver.OrbitalRadial, solver.RatiosLocked, "orbital-radial leaders"},
	}
}

// constraints returns the flags that may leave a figure with no labeling.
func (d *draft) constraints() (flags []string) {
	asked := d.job.Leaders
	if asked.Order != "free" {
		flags = append(flags, "--order "+asked.Order)
	}
	if asked.Candidates > 0 {
		flags = append(flags, fmt.Sprint("--candidates ", asked.Candidates))
	}
	if asked.Ports != "" {
		flags = append(flags, "--ports "+asked.Ports)
	}
	return flags
}

func (d *draft) unsolved() error {
	flags := strings.Join(d.constraints(), " ")
	if d.figure.Labeling.Status == solver.Infeasible {
		return fmt.Errorf("no crossing-free labeling exists with %s; leave that out, or try fewer --max-labels or another --leader", flags)
	}
	return fmt.Errorf("no crossing-free labeling was found with %s; leave that out, or try --effort best, fewer --max-labels or another --leader", flags)
}

// adopt makes a labeling the figure's own.
func (d *draft) adopt(instance solver.Instance, labeling solver.Labeling) {
	d.figure.Instance, d.figure.Labeling = instance, labeling
	for i, solved := range labeling.Labels {
		l, feature := d.labels[i], instance.Features[i]
		l.start, l.port = solved.Start, solved.Port
		l.Leader = spread.Leader{
			Dot: canvas.Point{X: feature.X, Y: feature.Y}.Mul(d.page.radius), Port: scene.Polar(canvas.Point{}, d.page.radius, solved.Port),
			Orbital: instance.Leader == solver.OrbitalRadial, Sweep: solved.Sweep,
		}
	}
}

func (d *draft) instance(try attempt) solver.Instance {
	asked, radius := d.job.Leaders, d.page.radius
	instance := solver.Instance{
		Leader: try.leader, Order: solver.OrderFree, Ratios: try.ratios,
		Margin:    d.em() / 2 / radius, // a port at a label's very end could be its neighbour's
		Clearance: float64(asked.Clearance) / radius,
	}
	if asked.Order != "free" {
		instance.Order = solver.OrderLocked
	}
	for i := range asked.Candidates {
		instance.Candidates = append(instance.Candidates, 2*math.Pi*float64(i)/float64(asked.Candidates))
	}
	for _, l := range d.labels {
		feature := solver.Feature{X: l.Dot.X / radius, Y: l.Dot.Y / radius, Size: l.size}
		if try.ratios == solver.RatiosLocked {
			feature.Ratio = new(0.5)
		}
		instance.Features = append(instance.Features, feature)
		instance.Margin = min(instance.Margin, l.span/4)
	}
	return instance
}
