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

const (
	// holdingPull keeps a label in its old place unless it is in the way.
	holdingPull = 0.3
	// longestHeld is how many times longer than afresh leaders may be, for the sake of holding still.
	longestHeld = 1.15
)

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
	d := fresh.draft
	encoded, err := json.Marshal(d.instance)
	if err != nil {
		return fresh, nil, err
	}
	sum := sha256.Sum256(encoded)
	hold := &steady.Hold{Problem: hex.EncodeToString(sum[:8]), Ports: ports}
	if last != nil && last.Problem == hold.Problem && len(last.Ports) == len(ports) {
		hold = last
	}
	wishes, strays := make([]solver.Wish, len(p.Sites)), false
	for i, site := range p.Sites {
		if wishes[i] = site.Wish; site.Wish.Pull == 0 && hold.Ports[i] != nil {
			wishes[i] = solver.Wish{Port: *hold.Ports[i], Pull: holdingPull}
			strays = strays || aside(fresh.Leaders[i], wishes[i]) > 1e-9
		}
	}
	if !strays {
		return fresh, nil, nil
	}
	if d.labeling, err = solver.Steer(ctx, d.instance, d.labeling, wishes, solver.Options{Effort: solver.Effort(p.Settings.Effort)}); err != nil {
		return fresh, nil, err
	}
	held, err := p.finish(ctx, d, fresh.Fallback)
	if err != nil || !p.worthHolding(held, fresh) {
		return fresh, nil, err
	}
	return held, hold, nil
}

// worthHolding reports whether held differs from fresh, is short enough, and serves the sites' own wishes as well.
func (p Problem) worthHolding(held, fresh Solution) bool {
	const unnoticed = math.Pi / 360
	for i, site := range p.Sites {
		if site.Wish.Pull > 0 && aside(held.Leaders[i], site.Wish) > max(unnoticed, aside(fresh.Leaders[i], site.Wish)) {
			return false
		}
	}
	return held.Labeling.Length <= longestHeld*fresh.Labeling.Length && !slices.Equal(held.Leaders, fresh.Leaders)
}

// aside returns the angle by which a leader misses a wish.
func aside(l Leader, w solver.Wish) float64 {
	return max(0, math.Abs(math.Remainder(l.PortAngle-w.Port, 2*math.Pi))-w.Within)
}
