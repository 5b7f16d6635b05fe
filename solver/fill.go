package solver

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// Fill restates an instance with slack, and its labeling, as a full ring with the same leaders.
// Each label takes in half of the gap on either side, and its ratio is locked where its port is.
// Every labeling of the new instance is one of the old, so the bound and the status still hold.
//
// It returns the error of Verify, if there is one. Without slack it changes nothing.
func Fill(in Instance, l Labeling) (Instance, Labeling, error) {
	if err := Verify(in, l); err != nil {
		return Instance{}, Labeling{}, err
	}
	if in.Slack == 0 {
		return in, l, nil
	}
	p, slack := in.problem(), in.Slack
	padding, before := disk.PaddingOf(p, l.layout())
	in.Slack, in.Ratios = 0, RatiosLocked
	in.Features, l.Labels = slices.Clone(in.Features), slices.Clone(l.Labels)
	for i, f := range p.Features {
		label := &l.Labels[i]
		offset := before[i] + disk.Near(label.Port-label.Start, (f.Lo+f.Hi)/2)
		label.Start = disk.Wrap(label.Start - before[i])
		in.Features[i].Ratio = nil
		if span := f.Span + padding[i]; span > 0 {
			in.Features[i].Ratio = new(disk.Clamp(offset/span, 0, 1))
		}
		if p.Slack > 0 {
			in.Features[i].Size += slack * min(1, padding[i]/p.Slack)
		}
	}
	return in, l, nil
}
