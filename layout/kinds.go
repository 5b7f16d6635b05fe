package layout

import (
	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// A ringKind is what differs between a ring of names and one that is a chart. A kind embeds [names],
// and overrides what it does otherwise.
type ringKind interface {
	// reject returns the reason why the ring cannot show a feature, or "".
	reject(ingest.Feature) string
	// check refuses a job whose rows, taken together, the ring cannot show.
	check(*frames.Table) error
	wantsLabel(frames.Row) bool

	// printed returns the column whose numbers the labels print, if any. It is the default subtitle.
	printed() scales.Column
	// needsTotal reports whether the ring shows values as parts of a whole.
	needsTotal() bool
	// statesTotal reports whether the page says which share of the whole is labelled, and which is left out.
	statesTotal() bool
	// fillsByValue reports whether a reader takes the fills of places for a sign of their values.
	fillsByValue() bool

	// maySlim reports whether fit has a slim form, for a page with little room.
	maySlim() bool
	// fit words the candidates' values, chooses a style, and sets as many as there is room for.
	fit(s *subject, candidates []ring.Label, room ring.Room, slim bool) (ring.Style, ring.Plan)
	// tint may change the looks of sectors, now that their order is known.
	tint(*subject, ring.Ring)
	// legend explains what the scales do not.
	legend(*subject, page.Sheet, ring.Plan) page.Block
}

func kindOf(job *config.Job) ringKind {
	switch {
	case len(job.Fields.Bars) > 0:
		return bars{names{job}}
	case job.Donut():
		return donut{names{job}}
	}
	return names{job}
}
