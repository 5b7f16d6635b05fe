package leaders

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/solver"
)

// AllowGaps reports whether the settings let labels leave gaps between them.
func AllowGaps(asked config.Leaders) bool {
	return asked.Ports != config.PortsShared && asked.Candidates == 0
}

// attempt is one choice of leaders and ports.
type attempt struct {
	leader   solver.Leader
	ratios   solver.Ratios
	fallback string
}

// attempts lists what to try. Ports and candidates that the user asked for are never given up, nor is
// an order. Anyone else gets a figure: orbital-radial leaders with free order always exist.
func attempts(asked config.Leaders) []attempt {
	first := attempt{leader: solver.Leader(asked.Kind), ratios: solver.RatiosLocked}
	if asked.Ports == config.PortsShared {
		first.ratios = solver.RatiosFreeUniform
	} else if asked.Ports == config.PortsFree || asked.Ports == "" && asked.Candidates > 0 {
		first.ratios = solver.RatiosFree
	}
	tries, portsOpen := []attempt{first}, asked.Ports == "" && asked.Candidates == 0
	if portsOpen {
		tries = append(tries, attempt{first.leader, solver.RatiosFree, "free ports"})
	}
	if ordered := asked.Order != config.OrderFree; !ordered && portsOpen || ordered && first.leader != solver.OrbitalRadial {
		tries = append(tries, attempt{solver.OrbitalRadial, first.ratios, "orbital-radial leaders"})
		if ordered && portsOpen {
			tries = append(tries, attempt{solver.OrbitalRadial, solver.RatiosFree, "orbital-radial leaders with free ports"})
		}
	}
	return tries
}

// constraints returns the flags that may leave a figure with no labeling.
func constraints(asked config.Leaders) (flags []string) {
	if asked.Order != config.OrderFree {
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

func unsolved(asked config.Leaders, status solver.Status) error {
	flags := strings.Join(constraints(asked), " ")
	if asked.Order != config.OrderFree {
		return fmt.Errorf("no crossing-free labeling was found with %s, since labels must roughly follow their places round the map; "+
			"for a ranking beside the map, leave out --order and use a tall page such as --page A4, with --value or --priority; or try fewer --max-labels", flags)
	}
	if status == solver.Infeasible {
		return fmt.Errorf("no crossing-free labeling exists with %s; leave that out, or try fewer --max-labels or another --leader", flags)
	}
	return fmt.Errorf("no crossing-free labeling was found with %s; leave that out, or try --effort best, fewer --max-labels or another --leader", flags)
}

// clearance allows for dots that are larger than usual. The solver has one value for all.
func (p Problem) clearance() float64 {
	clearance := float64(p.Settings.Clearance)
	if clearance == 0 {
		return 0
	}
	for _, site := range p.Sites {
		clearance += max(0, site.DotRadius-p.Theme.DotRadius) / float64(len(p.Sites))
	}
	return clearance
}

func (p Problem) instance(try attempt, dots []canvas.Point) solver.Instance {
	asked := p.Settings
	smallest := slices.MinFunc(p.Sites, func(a, b Site) int { return cmp.Compare(a.Size, b.Size) })
	instance := solver.Instance{
		Leader: try.leader, Order: solver.OrderFree, Ratios: try.ratios,
		Slack: p.Slack, Blank: p.Blank,
		Margin:    min(p.Em/2/p.Radius, p.span(smallest.Size)/4), // a port at a label's very end could be its neighbour's
		Clearance: p.clearance() / p.Radius,
	}
	if asked.Order != config.OrderFree {
		instance.Order = solver.OrderLocked
	}
	for i := range asked.Candidates {
		instance.Candidates = append(instance.Candidates, 2*math.Pi*float64(i)/float64(asked.Candidates))
	}
	for i, dot := range dots {
		feature := solver.Feature{X: dot.X / p.Radius, Y: dot.Y / p.Radius, Size: p.Sites[i].Size}
		if try.ratios == solver.RatiosLocked {
			feature.Ratio = new(0.5)
		}
		instance.Features = append(instance.Features, feature)
	}
	return instance
}
