package layout

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/marks"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// What a label may say of its row's way from the centre. Ingest leaves these as they stand.
const distanceField, minutesField = "{distance}", "{minutes}"

var oneMinute = config.Ring{N: 1, Unit: config.UnitMinutes}

// isPoster reports whether a frame is for a reader who stands at its centre.
func isPoster(f frames.Frame) bool { return isCentred(f) && !f.Subject.FromCenter }

func isCentred(f frames.Frame) bool { return f.Subject != nil && f.Subject.Point != nil }

// ground returns the view whose unit circle lies at a distance from a frame's centre.
func ground(job *config.Job, f frames.Frame, distance float64) projection.View {
	return projection.Around(projection.Equidistant(job.Figures.Planar()), *f.Subject.Point, distance)
}

// measurer returns a function that gives a row's distance from a frame's centre.
func measurer(job *config.Job, f frames.Frame) func(frames.Row) float64 {
	unit := ground(job, f, 1)
	return func(r frames.Row) float64 { return planar.Distance(unit.Project(r.Point()), orb.Point{}) }
}

// findTheWay suits a figure's view, rows and settings to its centre, if it has one.
func findTheWay(s *subject) {
	if !isCentred(s.frame) {
		return
	}
	degrees, _ := s.job.Wayfinding.UpBearing() // 0 for a field
	s.view.View = s.view.Turned(cmp.Or(s.frame.Subject.Up, degrees))
	if isPoster(s.frame) {
		makePoster(s)
	}
}

// makePoster sets aside the rows that are the subject itself, and puts the nearest of the others first.
func makePoster(s *subject) {
	own, distance, rows := *s.setup, measurer(&s.job, s.frame), len(s.rows)
	own.job.Labels.Spacing.Auto = spacesPosters(&s.job)
	s.setup, s.barred = &own, map[int32]bool{}
	s.rows = slices.DeleteFunc(s.rows, func(r frames.Row) bool {
		itself := isSubject(&s.job, s.frame.Subject, r, distance(r))
		if itself && r.Value > 0 {
			s.omitted = min(s.omitted+r.Value, math.MaxFloat64)
		}
		return itself
	})
	s.itself = rows - len(s.rows)
	if s.job.Fields.Priority != "" || s.job.Fields.Lowest || s.job.Fields.BothEnds || s.job.Donut() {
		return
	}
	for _, r := range s.rows {
		r.Priority = -distance(r)
	}
	slices.SortFunc(s.rows, frames.ByPriority)
	unranked := *s.trained
	unranked.ranked = scales.Notation{}
	s.trained = &unranked
}

func spacesPosters(job *config.Job) bool {
	return job.Labels.Spacing.Auto || job.Labels.Spacing.Length == 0 && !slices.Contains(job.Given, "spacing")
}

// isSubject reports whether a row is at the subject's very place, or is near and has its name.
func isSubject(job *config.Job, of *frames.Subject, r frames.Row, distance float64) bool {
	const samePlace, near = 2, 100 // metres
	radius := float64(job.Figures.Radius)
	if distance > min(near, radius/4) {
		return false
	}
	name := strings.NewReplacer(distanceField, "", minutesField, "").Replace(r.Label)
	for _, fixed := range placeholder.Split(job.Fields.Label, -1) {
		if at := strings.LastIndex(name, strings.TrimSpace(fixed)); at >= 0 && fixed != job.Fields.Label {
			name = name[:at] + name[at+len(strings.TrimSpace(fixed)):]
		}
	}
	return distance <= min(samePlace, radius/200) || strings.EqualFold(strings.TrimSpace(name), of.Name)
}

// asksFor reports whether --label has a placeholder, and not its text in doubled braces.
func asksFor(job *config.Job, field string) bool {
	return strings.Contains(strings.ReplaceAll(job.Fields.Label, "{{", ""), field)
}

// wordDistances fills in the rows' labels. Minutes are rounded up, so that they agree with the rings.
func wordDistances(s *subject) {
	const rounding = 1e-9
	if !isCentred(s.frame) {
		return
	}
	distances, minutes, distance := asksFor(&s.job, distanceField), asksFor(&s.job, minutesField), measurer(&s.job, s.frame)
	for _, r := range s.rows {
		if distances && strings.Contains(r.Label, distanceField) {
			r.Label, s.measured.distances = strings.ReplaceAll(r.Label, distanceField, wordDistance(s, distance(r))), true
		}
		if minutes && strings.Contains(r.Label, minutesField) {
			n := max(1, math.Ceil(distance(r)/s.job.Wayfinding.Reach(oneMinute)-rounding))
			r.Label, s.measured.minutes = strings.ReplaceAll(r.Label, minutesField, s.locale.Count(int(n))), true
		}
	}
}

// measured says what a figure's labels tell of their distances.
type measured struct{ distances, minutes bool }

func wordDistance(s *subject, distance float64) string {
	const least = 1e-6 // which has digits to round to
	if !s.job.Figures.Planar() {
		distance = max(1, math.Round(distance))
	}
	sheet := page.NewSheet(s.job.Page, s.setter(s.fonts), &s.theme)
	return sheet.Distance(max(distance, least), s.view.View)
}

// caption words a ring in the unit in which it was given, if the page has that.
func caption(s *setup, r config.Ring) string {
	unit, known := map[string]locale.Word{config.UnitMinutes: locale.Minutes, "km": locale.Kilometres, "ft": locale.Feet, "mi": locale.Miles}[r.Unit]
	switch {
	case s.job.Figures.Planar() && r.Unit != config.UnitMinutes:
		return s.locale.Distance(s.job.Wayfinding.Reach(r), locale.Units)
	case known:
		return s.locale.Distance(r.N, unit)
	}
	return s.locale.Distance(s.job.Wayfinding.Reach(r), locale.Metres)
}

// appendWay appends, for a fingerprint, what [findTheWay] uses and the hash of the settings leaves out.
func appendWay(record []byte, job *config.Job, of *frames.Subject) []byte {
	return appendTexts(record, fmt.Sprint(of.Up, spacesPosters(job)), job.Fields.Label)
}

// wayOf returns what the marks draw around a figure's centre.
func wayOf(s *subject) marks.Way {
	asked := s.job.Wayfinding
	way := marks.Way{Here: isPoster(s.frame), Turned: asked.Up != ""}
	for _, r := range asked.Rings {
		way.Rings = append(way.Rings, marks.Circle{Ground: ground(&s.job, s.frame, asked.Reach(r)), Caption: caption(s.setup, r)})
	}
	return way
}

// straightLineRemark is for a reader who would take a ring or a label for the way through the streets.
func straightLineRemark(s *subject, _ ring.Plan) string {
	asked := s.job.Wayfinding
	switch {
	case s.measured.minutes || slices.ContainsFunc(asked.Rings, func(r config.Ring) bool { return r.Unit == config.UnitMinutes }):
		minute := config.Ring{N: asked.Reach(oneMinute), Unit: "m"}
		if s.job.Page.Units == config.UnitsMiles && !s.job.Figures.Planar() {
			minute = config.Ring{N: math.Round(minute.N / asked.Reach(config.Ring{N: 1, Unit: "ft"})), Unit: "ft"}
		}
		return s.locale.Say(locale.StraightMinutes, caption(s.setup, minute))
	case s.measured.distances || len(asked.Rings) > 0:
		return s.locale.Say(locale.Straight)
	}
	return ""
}

// checkCentres refuses rings and turns unless every figure has a point at its centre.
func (c coverage) checkCentres(job *config.Job, staging frames.Staging) error {
	switch i := slices.IndexFunc(c.subjects, isNoPoint); {
	case len(job.Wayfinding.Rings) == 0 && job.Wayfinding.Up == "":
	case i >= 0:
		return fmt.Errorf("--each %s: %q is not a point, so it has no centre for --rings or --up; leave them out", address.Shown(job.Figures.Each), c.subjects[i].Name)
	case staging.Crops():
		return fmt.Errorf("--frame %s moves the subject of --each off the centre, where --rings and --up need it; keep one or the other", job.Figures.Frame)
	}
	return nil
}

func isNoPoint(s *frames.Subject) bool { return s.Point == nil }

// Centred reports whether every figure is around a point, as [ingest.Options.Centred] asks.
func (c *Composer) Centred() bool {
	subjects := c.each.subjects
	return c.job.Figures.Center != nil || len(subjects) > 0 && !slices.ContainsFunc(subjects, isNoPoint)
}

// readUp gives each subject the bearing that --up puts at its top. One whose field is empty has north there.
func (c coverage) readUp(job *config.Job) error {
	up := job.Wayfinding.Up
	if _, fixed := job.Wayfinding.UpBearing(); fixed || up == "" {
		return nil
	}
	at := slices.Index(c.fields, up)
	if at < 0 {
		at = slices.IndexFunc(c.fields, func(field string) bool { return strings.EqualFold(field, up) })
	}
	if at < 0 {
		return fmt.Errorf("--up %q is neither degrees nor a field of %s%s", up, address.Shown(job.Figures.Each),
			cmp.Or(english.DidYouMean(up, c.fields), "; it has "+strings.Join(c.fields, ", ")))
	}
	for _, s := range c.subjects {
		text := cmp.Or(s.Fields[c.fields[at]], "0")
		degrees, ok := config.Wayfinding{Up: strings.Replace(text, ",", ".", 1)}.UpBearing()
		if !ok || math.Abs(degrees) > 360 {
			return fmt.Errorf("--up %s: %q in %s has %q; give degrees clockwise from north, from 0 to 360", up, s.Name, address.Shown(job.Figures.Each), text)
		}
		s.Up = degrees
	}
	return nil
}
