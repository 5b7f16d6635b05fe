package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

// A chooser is a figure of a job with --auto, while it settles what the user has left open.
type chooser struct {
	*subject
	*settings.Choices
	wanted []frames.Row // those that want a label, by priority
}

// choices are made in this order. Each is a setting that the user could have given.
var choices = []func(context.Context, *chooser){sayRanking, sayUnranked, chooseLabels, closeIn}

// choose gives a figure settings of its own, if its job asks for that, and returns them as flags.
func choose(ctx context.Context, s *subject) []string {
	if !s.job.Figures.Auto || s.job.Figures.Split || isPoster(s.frame) { // those two have rules of their own
		return nil
	}
	s.setup = new(*s.setup)
	s.kind = kindOf(&s.job)
	c := &chooser{s, settings.ChoicesFor(&s.job), slices.DeleteFunc(slices.Clone(s.rows), func(r frames.Row) bool { return !s.wantsLabel(r) })}
	for _, choice := range choices {
		choice(ctx, c)
	}
	return c.Flags
}

// Choose settles what --auto leaves to the figure of a job that has only one. It returns the frame
// and the flags of the job that makes the same figure without --auto, which the composer now has.
// It is for package pipeline alone, and must not run beside any other call.
func (c *Composer) Choose(ctx context.Context, only Frame) (_ Frame, flags []string, err error) {
	ctx = guard.Context(ctx)
	if err := c.checkFrame(only); err != nil {
		return only, nil, err
	}
	s := newSubject(&c.setup, only.trained, only.named())
	all := settings.ChoicesFor(&c.job)
	all.Adopt(choose(ctx, s))
	if solvesQuickly(s) {
		all.Choose("effort", string(solver.Best))
	}
	c.job.Figures.Auto, c.kind = false, kindOf(&c.job)
	if c.staging, err = frames.NewStaging(&c.job); err != nil {
		return only, nil, err
	}
	c.settings, err = c.hashSettings()
	return c.framesOf(only.trained.scales.Rows, []frames.Frame{only.part})[0], all.Flags, cmp.Or(ctx.Err(), err)
}

// solvesQuickly reports whether the best effort takes a second or so.
func solvesQuickly(s *subject) bool {
	const few = 20
	return min(s.job.Labels.Max, len(s.rows)) <= few && !isPoster(s.frame)
}

// How many labels read well.
const (
	donutSectors = 12
	chartLabels  = 16 // that print numbers
	fewestSpread = 14 // on a map of many dots
	shortList    = 36 // in which a missing name would look like a fault
	longList     = 56 // of areas, if no number says which matter
)

func chooseLabels(ctx context.Context, c *chooser) {
	switch {
	case len(c.wanted) <= c.mostOfAll():
		labelAll(c)
	case c.job.Donut():
		labelTop(c, donutSectors)
	case c.isChart():
		labelTop(c, chartLabels)
	default:
		spreadLabels(ctx, c)
	}
}

// isChart reports whether readers compare the labelled rows by a number, and so expect the highest.
func (c *chooser) isChart() bool {
	return c.job.Donut() || len(c.job.Fields.Bars) > 0 || c.labels.Field != "" && c.scales.Filled
}

// mostOfAll returns the length of the longest list in which every row gets a label.
func (c *chooser) mostOfAll() int {
	switch {
	case !c.Open("max-labels"):
		return c.job.Labels.Max
	case c.job.Donut():
		return donutSectors * 3 / 2
	case c.frame.Tile != nil: // its rows may all lie in one corner
		return fewestSpread
	case c.scales.Filled && c.rankedBy() == "" && !c.job.Page.Bare:
		return longList
	}
	return shortList
}

// labelAll turns the names outward if they do not all fit along the ring. But if rays would cut names
// short, or take much of the map from dots that print numbers, it labels the highest.
func labelAll(c *chooser) {
	const smallest = 0.75 // of the radius
	all := len(c.wanted)
	if c.job.Donut() || c.frame.Tile != nil || c.job.Page.Bare || !c.Open("text", "spacing") {
		c.raiseLimit()
		return
	}
	setAs := func(text string) ring.Plan {
		return c.try(func(job *config.Job) { job.Labels.Max, job.Labels.Text = max(all, job.Labels.Max), text })
	}
	along := setAs(config.TextAlong)
	if len(along.Labels) == all {
		c.raiseLimit()
		return
	}
	rays := setAs(config.TextRadial)
	if c.labels.Field != "" && c.Open("max-labels") && (rays.Cramped() || rays.Radius < smallest*along.Radius && !c.scales.Filled) {
		labelTop(c, min(len(along.Labels), chartLabels))
		return
	}
	if c.raiseLimit(); len(rays.Labels) > len(along.Labels) {
		c.Choose("text", config.TextRadial)
	}
}

// raiseLimit allows a label for every row that wants one.
func (c *chooser) raiseLimit() {
	if len(c.wanted) > usualLabels {
		c.Choose("max-labels", strconv.Itoa(len(c.wanted)))
	}
}

// labelTop labels the highest rows: about as many as usual, but no more than fit, and all or none of a tie.
func labelTop(c *chooser, usual int) {
	if !c.Open("max-labels") {
		return
	}
	room := len(c.try(func(job *config.Job) { job.Labels.Max = min(usual*3/2, usualLabels) }).Labels)
	usual = max(min(usual, room), 1)
	endsTie := func(n int) bool {
		return 0 < n && n <= room && (n >= len(c.wanted) || c.wanted[n-1].Priority != c.wanted[n].Priority)
	}
	n := usual
	for off := usual - 1; off >= 0; off-- { // so that the nearest wins
		for _, near := range []int{usual - off, usual + off} {
			if endsTie(near) {
				n = near
			}
		}
	}
	c.Choose("max-labels", strconv.Itoa(n))
}

// spreadLabels takes labels from all over the map, and no more than can have short leaders.
func spreadLabels(ctx context.Context, c *chooser) {
	tried, short := []int{24, 20, 16}, 0.55 // of the radius
	switch {
	case c.frame.Tile != nil:
		short = 0.48
	case c.labels.Field != "": // numbers make a denser ring
		tried = tried[1:]
	}
	c.Choose("spacing", c.spacing(ctx, tried[0], short))
	if !c.Open("max-labels") {
		return
	}
	n := fewestSpread
	if i := slices.IndexFunc(tried, func(n int) bool { return n < len(c.wanted) && c.meanLeader(ctx, n) <= short }); i >= 0 {
		n = tried[i]
	}
	c.Choose("max-labels", strconv.Itoa(n))
}

// spacing is as wide as leaves n labels. Where rows are ranked it is only as wide as short leaders need, lest
// a remote and slight row take the label of a great one; but tiles have other tiles for their crowds.
func (c *chooser) spacing(ctx context.Context, n int, short float64) string {
	if c.rankedBy() == "" || c.frame.Tile != nil {
		return config.Auto
	}
	const worthwhile = 0.9 // a wider spacing must shorten the leaders to this share
	radius, spacing, leader := c.largestDisk().Radius, config.Auto, math.Inf(1)
	for _, parts := range []float64{28, 14, 7} {
		gap := math.Ceil(radius / parts)
		s := c.variant(func(job *config.Job) {
			job.Labels.Max, job.Labels.Spacing = n, config.Spacing{Length: config.Length(gap)}
		})
		if leader <= short || len(s.candidates(radius)) < n {
			break
		}
		if mean := (&chooser{subject: s}).meanLeader(ctx, n); mean <= worthwhile*leader {
			spacing, leader = fmt.Sprintf("%gmm", gap), mean
		}
	}
	return spacing
}

func (c *chooser) rankedBy() string {
	fields := c.job.Fields
	if len(fields.Bars) > 0 { // they rank by their own lengths
		return fields.Priority
	}
	return cmp.Or(fields.Priority, fields.ValueName(), fields.Shade)
}

// meanLeader estimates the length of a leader, in radii, if there are at most n labels.
func (c *chooser) meanLeader(ctx context.Context, n int) float64 {
	const unknown = 2 // the diameter
	s := c.variant(func(job *config.Job) {
		job.Labels.Max, job.Leaders = n, config.Default().Leaders
		job.Leaders.Effort = string(solver.Fast)
	})
	a, err := s.arrange()
	if err != nil || len(a.plan.Labels) == 0 {
		return unknown
	}
	solution, err := s.problem(a, s.view).Solve(ctx)
	if err != nil {
		return unknown
	}
	return solution.Labeling.Length / float64(len(a.plan.Labels))
}

// sayRanking tells the reader why some rows have labels, if the page does not show that number.
func sayRanking(_ context.Context, c *chooser) {
	field := c.rankedBy()
	if field == "" || c.job.Fields.BothEnds || c.job.Page.Bare || len(c.wanted) <= c.mostOfAll() || c.isChart() && strings.EqualFold(field, c.labels.Field) {
		return
	}
	if slices.ContainsFunc(c.rows[:min(len(c.rows), fewestSpread)], func(r frames.Row) bool { return r.Label == "" }) {
		return // some of the highest have no names, and so no labels
	}
	word := locale.HighestFirst
	if c.job.Fields.Lowest {
		word = locale.LowestFirst
	}
	text := c.locale.Say(word, c.scales.NumberName(field))
	// A saved job has the sentence already, perhaps with another heading for the field.
	if given := c.job.Page.Subtitle + c.job.Page.Note; !strings.Contains(given, text) && !strings.Contains(given, c.locale.Say(word, "")) {
		c.say(text)
	}
}

// sayUnranked keeps the reader from taking the labelled rows for the most important, if they are merely the first that fit.
func sayUnranked(_ context.Context, c *chooser) {
	chosenOtherwise := c.rankedBy() != "" || c.isChart() || c.scales.Highlighted || len(c.job.Edits) > 0 || c.job.Figures.Center != nil
	if chosenOtherwise || c.job.Page.Bare || len(c.wanted) <= c.mostOfAll() || !c.Open("max-labels") {
		return
	}
	if text := c.locale.Say(locale.Unranked); !strings.Contains(c.job.Page.Subtitle+c.job.Page.Note, text) {
		c.say(text)
	}
}

// say puts a sentence in the subtitle, or in the note if the subtitle has something else to tell.
func (c *chooser) say(text string) {
	free, note := c.Open("subtitle") && c.frame.Tile == nil, c.job.Page.Note
	switch {
	case free && !c.isChart():
		c.Choose("subtitle", text)
	case free && note != "" && note != config.None:
		c.Choose("subtitle", page.Join(c.scales.NumberName(c.labels.Field), text))
	default:
		c.Choose("note", text)
	}
}

// closeIn gives labelled rows that lie in a crowd more of the disk: all of it if the others are mere dots, or else an inset.
func closeIn(_ context.Context, c *chooser) {
	if c.frame.Tile != nil || c.job.Figures.Center != nil || c.job.Page.Bare || !c.Open("frame", "inset", "spacing") {
		return
	}
	a, err := c.arrange()
	switch {
	case err != nil: // the figure will fail, and say why
		return
	case !c.scales.Filled && c.job.Figures.Projection != config.ProjectionCompact && huddle(c.view, a.plan.Labels):
		c.Choose("frame", config.FrameLabelled)
	case gainsInset(c, a):
		c.Choose("inset", config.Auto)
	}
	c.restage()
}

// huddle reports whether several labelled rows all lie in a small part of a view.
func huddle(view frames.View, labels []ring.Label) bool {
	const several, small = 5, 0.6 // of the radius
	var dots orb.MultiPoint
	for _, l := range labels {
		dots = append(dots, view.Project(l.Point()))
	}
	box := dots.Bound()
	return len(dots) >= several && max(box.Right()-box.Left(), box.Top()-box.Bottom()) < small
}

// gainsInset reports whether an inset of a crowd is worth the ground that it hides, and the detour that a reader
// must make. On a map of the world it mostly is, as there is ocean to spare. Elsewhere it must hold half the labels.
func gainsInset(c *chooser, a arrangement) bool {
	s := c.variant(func(job *config.Job) { job.Page.Insets = []string{config.Auto} })
	s.restage()
	without, _ := c.stage(a)
	with, warnings := s.stage(a)
	crowd := slices.IndexFunc(with.Insets, func(inset frames.Inset) bool { return inset.Enlarges })
	if crowd < 0 || len(with.Insets) <= len(without.Insets) || len(warnings) > 0 {
		return false
	}
	held := 0
	for _, l := range a.plan.Labels {
		if planar.Distance(with.Insets[crowd].Project(l.Point()), orb.Point{}) < 1 {
			held++
		}
	}
	return c.view.Kind().Interrupted() || 2*held >= len(a.plan.Labels)
}

// restage follows a change of the frame or the insets to a word, which cannot be wrong as a name can.
func (s *setup) restage() { s.staging, _ = frames.NewStaging(&s.job) }

// try returns the ring that the figure would have with other settings. It is empty if the page has no room.
func (c *chooser) try(change func(*config.Job)) ring.Plan {
	a, err := c.variant(change).arrange()
	if err != nil {
		return ring.Plan{}
	}
	return a.plan
}
