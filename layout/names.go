package layout

import (
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// usualLabels is about as many names as fit along the ring of the default page.
const usualLabels = 30

// names is the ring in which each label takes the room that its text needs.
type names struct{ job *config.Job }

func (names) reject(ingest.Feature) string                      { return "" }
func (names) check(*frames.Table) error                         { return nil }
func (names) wantsLabel(r frames.Row) bool                      { return strings.ContainsFunc(r.Label, typeset.Visible) }
func (n names) needsTotal() bool                                { return asksForShares(n.job) }
func (names) statesTotal() bool                                 { return false }
func (names) fillsByValue() bool                                { return false }
func (names) maySlim() bool                                     { return false }
func (names) tint(*subject, ring.Ring)                          {}
func (names) legend(*subject, page.Sheet, ring.Plan) page.Block { return page.Block{} }

func (n names) printed() scales.Column {
	switch fields := n.job.Fields; {
	case n.job.Labels.Show != "":
		return scales.Column{Field: fields.ValueName(), Of: scales.ValueOf}
	case fields.Shade != "":
		return scales.Column{Field: fields.Shade, Of: scales.ShadeOf}
	}
	return scales.Column{}
}

// gaps reports whether labels may keep their own sizes, and leave gaps between them.
func (n names) gaps() bool {
	return n.job.Labels.Sizes == config.SizesFit && leaders.AllowGaps(n.job.Leaders)
}

// fit turns the names outward if the user insists on more of them than fit along the ring.
func (n names) fit(s *subject, candidates []ring.Label, room ring.Room, _ bool) (ring.Style, ring.Plan) {
	s.wordValues(candidates)
	asked := n.job.Labels
	radial := ring.Radial{Setter: s.set, Gaps: n.gaps()}
	if asked.Text == config.TextRadial {
		return radial, radial.Fit(candidates, room)
	}
	along := ring.Along{Setter: s.set, Gaps: n.gaps(), Narrow: directed(s)}
	var style ring.Style = along
	if asked.Sizes == config.SizesUniform {
		style = ring.Uniform{Along: ring.Along{Setter: s.set}}
	}
	plan := style.Fit(candidates, room)
	if len(plan.Labels) < len(candidates) && asked.Sizes != config.SizesUniform {
		if style, more, ok := fitOwed(s, along, candidates, room); ok && len(more.Labels) > len(plan.Labels) &&
			!insists(n.job, candidates, len(more.Labels)) {
			return style, more
		}
	}
	if asked.Text != config.TextAlong && !n.job.Figures.Split && insists(n.job, candidates, len(plan.Labels)) {
		if turned := radial.Fit(candidates, room); len(turned.Labels) > len(plan.Labels) {
			return radial, turned
		}
	}
	return style, plan
}

// insists reports whether the user asked for more than the first few candidates.
func insists(job *config.Job, candidates []ring.Label, few int) bool {
	return few < len(candidates) && (job.Labels.Max > usualLabels || candidates[few].Forced)
}
