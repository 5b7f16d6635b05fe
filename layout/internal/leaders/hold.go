package leaders

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/solver"
)

// longestHeld is how many times longer than afresh leaders may be, for the sake of holding still.
const longestHeld = 1.15

// holdingPulls are tried in turn. The first keeps a label in its old place unless it is in the way.
var holdingPulls = [...]float64{0.3, 0.15, 0.07}

// draft is a labeling as the solver gave it, before dots were eased and gaps were filled.
type draft struct {
	instance solver.Instance
	labeling solver.Labeling
	rules    Rules
}

// Hold turns the problem's fresh solution into one whose labels stay near their old ports, which are
// parallel to the sites and nil for a new label. A site's own wish comes first. Last is how the old ports
// were held in their turn, if they were. The hold that is returned is nil if the fresh solution stands.
func (p Problem) Hold(ctx context.Context, fresh Solution, ports []*float64, last *steady.Hold) (Solution, *steady.Hold, error) {
	encoded, err := json.Marshal(fresh.draft.instance)
	if err != nil {
		return fresh, nil, err
	}
	sum := sha256.Sum256(encoded)
	hold := &steady.Hold{Problem: hex.EncodeToString(sum[:8]), Ports: ports}
	if last != nil && last.Problem == hold.Problem && len(last.Ports) == len(ports) {
		hold = last
	}
	for _, pull := range holdingPulls {
		wishes, strays := p.holding(fresh, hold.Ports, pull)
		if !strays {
			break
		}
		d := fresh.draft
		if d.labeling, err = solver.Steer(ctx, d.instance, d.labeling, wishes, solver.Options{Effort: solver.Effort(p.Settings.Effort)}); err != nil {
			return fresh, nil, err
		}
		held, err := p.finish(ctx, d, fresh.Fallback)
		if err != nil || slices.Equal(held.Leaders, fresh.Leaders) {
			return fresh, nil, err
		} else if p.worthHolding(held, fresh) {
			return held, hold, nil
		}
	}
	return fresh, nil, nil
}

// holding returns the wishes that keep labels at their old ports, and whether the fresh solution misses any of those.
func (p Problem) holding(fresh Solution, ports []*float64, pull float64) (wishes []solver.Wish, strays bool) {
	wishes = make([]solver.Wish, len(p.Sites))
	for i, site := range p.Sites {
		if wishes[i] = site.Wish; site.Wish.Pull == 0 && ports[i] != nil {
			wishes[i] = solver.Wish{Port: *ports[i], Pull: pull}
			strays = strays || aside(fresh.Leaders[i], wishes[i]) > 1e-9
		}
	}
	return wishes, strays
}

// worthHolding reports whether held is short enough, and serves the sites' own wishes as well.
func (p Problem) worthHolding(held, fresh Solution) bool {
	const unnoticed = math.Pi / 360
	for i, site := range p.Sites {
		if site.Wish.Pull > 0 && aside(held.Leaders[i], site.Wish) > max(unnoticed, aside(fresh.Leaders[i], site.Wish)) {
			return false
		}
	}
	return held.Labeling.Length <= longestHeld*fresh.Labeling.Length
}

// aside returns the angle by which a leader misses a wish.
func aside(l Leader, w solver.Wish) float64 {
	return max(0, math.Abs(math.Remainder(l.PortAngle-w.Port, 2*math.Pi))-w.Within)
}
