package anneal

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// Fan returns a start for the search in which one feature's port is at a given angle. The other
// labels follow in the order in which their features are seen from that one, and the blank arc
// comes after the label at position beforeBlank. Leaders may cross.
func Fan(p *disk.Problem, pivot int, port float64, beforeBlank int) disk.Layout {
	f := &p.Features[pivot]
	sin, cos := math.Sincos(port)
	ahead := math.Atan2(sin-f.Y, cos-f.X)
	bearings := make([]float64, len(p.Features))
	for i, g := range p.Features {
		bearings[i] = disk.Wrap(math.Atan2(g.Y-f.Y, g.X-f.X) - ahead)
	}
	bearings[pivot] = -1
	order := disk.SortedBy(len(bearings), func(i int) float64 { return bearings[i] })

	layout, start := make(disk.Layout, len(order)), port-(f.Lo+f.Hi)/2
	for k, i := range order {
		g := &p.Features[i]
		layout[i], start = disk.Label{Start: start, Port: start + (g.Lo+g.Hi)/2}, start+g.Span
		if k == beforeBlank {
			start += p.Blank
		}
	}
	return layout
}
