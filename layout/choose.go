package layout

import (
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

func (c *Composer) wantsLabel(r frames.Row) bool {
	return strings.ContainsFunc(r.Label, typeset.Visible) && (!c.job.Donut() || r.Value > 0)
}

// candidates chooses the rows to label on a disk of the given radius: all that are highlighted, and
// then others by priority, up to --max-labels and no nearer together than --spacing.
func (c *Composer) candidates(s subject, radius float64) []ring.Label {
	spacing, limit := c.job.Labels.Spacing, c.job.Labels.Max
	spaced := spacing.Auto || spacing.Length > 0
	var wanted []frames.Row
	if s.highlighted {
		for _, r := range s.rows {
			if r.Highlight && c.wantsLabel(r) {
				wanted = append(wanted, r)
			}
		}
		limit = min(max(limit, len(wanted)), solver.MaxFeatures)
	}
	for _, r := range s.rows {
		if len(wanted) >= limit && !spaced {
			break
		}
		if !r.Highlight && c.wantsLabel(r) {
			wanted = append(wanted, r)
		}
	}

	spots := make([]leaders.Spot, len(wanted))
	for i, r := range wanted {
		spots[i] = leaders.Spot{At: s.onDisk(r, radius), Pinned: r.Highlight || !spaced, Extra: s.dotRadius(r.Size, &c.theme) - c.theme.DotRadius}
	}
	gap := float64(spacing.Length)
	if spacing.Auto {
		gap = leaders.WideGap(spots, limit, radius)
	}
	var candidates []ring.Label
	for _, i := range leaders.Space(spots, gap, limit) {
		candidates = append(candidates, ring.Label{Row: wanted[i]})
	}
	return candidates
}

// subject is what a figure shows.
type subject struct {
	*scales
	surroundings
	frame   frames.Frame
	rows    []frames.Row // by priority; of a frame with very many, only those that can show
	omitted float64      // the value of the others
	view    frames.View
	total   total

	footerExcess float64 // the height that long remarks have been found to need
}

func (c *Composer) subjectOf(frame frames.Frame, s *scales) subject {
	sample := frame.Sample(c.wantsLabel)
	view := frame.View(sample.Rows)
	total := totalOf(sample)
	total.mixed = c.asksForShares() && hasNegative(frame)
	return subject{
		scales: s, surroundings: c.surroundingsOf(sample.Rows, s, view), frame: frame, rows: sample.Rows, omitted: sample.Omitted,
		view: view, total: total,
	}
}

// onDisk returns where a row is drawn, from the centre of a disk of the given radius.
func (s subject) onDisk(r frames.Row, radius float64) canvas.Point {
	at := s.view.At(r)
	return canvas.Point{X: radius * at[0], Y: radius * at[1]}
}
