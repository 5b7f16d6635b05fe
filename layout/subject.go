package layout

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/marks"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/solver"
)

// trained is what a job has learnt from all of its rows, so that its figures agree.
type trained struct {
	scales         *scales.Set
	labels, ranked scales.Notation
	facts          scales.Facts
	edits          edits
	finePercent    bool         // some figure of a set may have a small share
	grouped        placeSet     // a group's figure sets aside the places of the others
	tiledPlaces    []frames.Row // a tile draws the places of other tiles too
}

func (s *setup) train(features *frames.Table, parts []frames.Frame) *trained {
	set := scales.Train(scales.Data{
		Job: &s.job, Locale: s.locale, Theme: &s.theme, Rows: features, Printed: s.kind.printed(), Totalled: s.kind.statesTotal(),
		Previous: s.previous, PercentFields: s.stated.percentFields,
	}, parts)
	figures := s.job.Figures
	return &trained{
		scales: set, labels: set.Notation(set.Printed, s.locale), ranked: set.Notation(rankedColumn(&s.job, s.locale)),
		facts:       set.Facts(priorityColumn(s.job.Fields)),
		edits:       matchEdits(s.job.Edits, features),
		finePercent: printsShares(&s.job) && (figures.Tiled() || figures.Each != "" || figures.GroupBy != "" && hasSmallShare(features)),
		grouped:     groupedPlaces(set, s.kind), tiledPlaces: tiledPlaces(set),
	}
}

// subject is what one figure shows. Only one goroutine uses it.
type subject struct {
	*setup
	*trained
	frame   frames.Frame
	rows    []frames.Row // by priority; of a frame with very many, only those that can show
	omitted float64      // the value of the others
	total   total
	view    frames.View
	around  scales.Surroundings

	wantsLabel func(frames.Row) bool

	itself   int            // the rows that are a poster's own subject, and so are not among rows
	barred   map[int32]bool // the rows whose labels cannot stand in their true directions
	measured measured

	set          *lettering.Setter // made by arrange
	footerExcess float64           // the height that long remarks have been found to need
}

func newSubject(with *setup, t *trained, frame frames.Frame) *subject {
	wantsLabel := t.edits.wanting(with.kind)
	sample := frame.Sample(wantsLabel, t.edits.forces)
	s := &subject{setup: with, trained: t, frame: frame, rows: sample.Rows, omitted: sample.Omitted, total: totalOf(sample), view: frame.View(sample.Rows)}
	s.wantsLabel = wantsLabel
	s.total.mixed = asksForShares(&s.job) && hasNegative(frame)
	findTheWay(s)
	for _, r := range s.rows {
		r.Label = t.edits.text(r)
	}
	wordDistances(s)
	s.around = surroundingsOf(s)
	return s
}

// newSetter returns a setter whose Han characters all have one language's forms. Unless --locale
// decides which, the figure's first rows do.
func (s *subject) newSetter() *lettering.Setter {
	const sample = 200
	texts := []string{s.job.Page.Title, s.job.Page.Subtitle, s.job.Page.Note, dataName(s.setup, s.frame), s.frame.Group, s.subjectText(s.frame)}
	for _, r := range s.rows[:min(sample, len(s.rows))] {
		texts = append(texts, r.Label, r.Category)
	}
	return s.setter(s.fonts.For(s.locale.Tag(), slices.Values(texts)))
}

// byValue reports whether the figure's colours stand for its sectors alone.
func (s *subject) byValue() bool {
	return s.kind.fillsByValue() && !s.scales.Shaded && !s.scales.Colored
}

// candidates chooses the rows to label on a disk of the given radius: all that are forced, and
// then others by priority, up to --max-labels and no nearer together than --spacing.
func (s *subject) candidates(radius float64) []ring.Label {
	spacing, limit := s.job.Labels.Spacing, s.job.Labels.Max
	spaced := spacing.Auto || spacing.Length > 0
	var wanted []frames.Row
	if s.scales.Highlighted || len(s.job.Edits) > 0 {
		for _, r := range s.rows {
			if s.edits.forces(r) && s.wantsLabel(r) {
				wanted = append(wanted, r)
			}
		}
		limit = min(max(limit, len(wanted)), solver.MaxFeatures)
	}
	for _, r := range s.rows {
		if len(wanted) >= limit && !spaced {
			break
		}
		if !s.edits.forces(r) && !s.barred[r.Index] && s.wantsLabel(r) {
			wanted = append(wanted, r)
		}
	}

	spots, view := make([]leaders.Spot, len(wanted)), marks.View{View: s.view, Disk: scene.Disk{Radius: radius}}
	for i, r := range wanted {
		spots[i] = leaders.Spot{At: view.Offset(r), Pinned: s.edits.forces(r) || !spaced}
		if s.scales.Sized {
			spots[i].Extra = s.scales.Look(r).Radius - s.theme.DotRadius
		}
	}
	gap := float64(spacing.Length)
	if spacing.Auto {
		gap = leaders.WideGap(spots, limit, radius)
	}
	var candidates []ring.Label
	for _, i := range leaders.Space(spots, gap, limit) {
		candidates = append(candidates, s.edits.candidate(wanted[i]))
	}
	return candidates
}
