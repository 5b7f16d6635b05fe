package layout

import (
	"cmp"
	"math"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// lowestFirst turns a feature's priority round. Bars go by their lowest or by their stack's total, and no longer by length.
func lowestFirst(fields *config.Fields, f ingest.Feature) ingest.Feature {
	if len(fields.Bars) > 0 && fields.Priority == "" {
		f.Priority = math.NaN()
		for _, bar := range f.Extra.Of(channel.Bars) {
			switch {
			case math.IsNaN(f.Priority), !fields.Stack && bar.N < f.Priority:
				f.Priority = bar.N
			case fields.Stack && !math.IsNaN(bar.N):
				f.Priority += bar.N
			}
		}
	}
	f.Priority = -f.Priority
	return f
}

// farthestFirst ranks a feature by how far its shade is from the middle.
func farthestFirst(fields *config.Fields, f ingest.Feature) ingest.Feature {
	f.Priority = math.Abs(f.Shade - *cmp.Or(fields.ShadeMid, new(float64)))
	return f
}

// lowestPriorityOf undoes [lowestFirst], for a ranking.
func lowestPriorityOf(r frames.Row) (float64, bool) { return -r.Priority, r.Percent.Priority }

// priorityColumn returns the numbers of --priority as the input has them.
func priorityColumn(fields config.Fields) scales.Column {
	if fields.Lowest {
		return scales.Column{Field: fields.Priority, Of: lowestPriorityOf}
	}
	return scales.Column{Field: fields.Priority, Of: scales.PriorityOf}
}
