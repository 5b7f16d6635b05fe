package layout

import (
	"context"

	"github.com/orbitlabel/orbitlabel/internal/steady"
)

// Keep asks for the previous edition's colours and shade classes, as far as they still fit. It is for
// package pipeline alone, which calls it before the features are divided.
func (c *Composer) Keep(previous steady.Scales) { c.previous = previous }

// Kept returns the colours and shade classes of the frame's job, for the next edition. It is for package pipeline alone.
func (f Frame) Kept() steady.Scales {
	if f.trained == nil {
		return steady.Scales{}
	}
	return f.trained.scales.Kept
}

// holdStill moves settled labels back towards their places in the previous edition, and returns what
// the next will need. It comes after the labels are chosen, so that it changes only where they stand.
func holdStill(ctx context.Context, s *subject, settled *settlement) (memory steady.Memory, err error) {
	memory.Frame = settled.view.Fitted
	previous := s.frame.Previous
	if previous == nil || len(settled.plan.Labels) == 0 {
		return memory, nil
	}
	labels, ports := make([]steady.Label, len(settled.plan.Labels)), make([]*float64, len(settled.plan.Labels))
	for i, l := range settled.plan.Labels {
		labels[i] = steady.Label{ID: l.ID, Text: l.Label, Lon: l.Lon, Lat: l.Lat}
	}
	for i, old := range steady.Match(previous.Labels, labels) {
		if old >= 0 {
			ports[i] = &previous.Labels[old].Port
		}
	}
	settled.solution, memory.Held, err = s.problem(settled.arrangement, settled.view).Hold(ctx, settled.solution, ports, previous.Held)
	return memory, err
}
