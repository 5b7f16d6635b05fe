package layout

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

// edits is the user's changes to single labels, matched to a job's rows.
type edits struct {
	ofRow   map[int32]config.Edit
	applied map[string]bool // has each key that names a row; false if other keys took all its rows
}

// matchEdits gives each row the edit for its id or code, else for its text, else for its country or region by any name.
func matchEdits(given map[string]config.Edit, rows *frames.Table) edits {
	if len(given) == 0 {
		return edits{}
	}
	keys, byText := slices.Sorted(maps.Keys(given)), map[string]string{}
	for _, key := range keys {
		byText[norm.NFC.String(strings.TrimSpace(key))] = key
	}
	e := edits{map[int32]config.Edit{}, map[string]bool{}}
	byPlace := placeKeys{keys, map[*territory.Place]bool{}, map[*territory.Place]string{}}
	for r := range rows.All() {
		e.take(r, given, byText[r.ID], byText[r.Label], byPlace.keyOf(r.Place))
	}
	return e
}

// placeKeys looks keys up as countries, or as one country's regions, once a row is such a place.
type placeKeys struct {
	keys     []string
	searched map[*territory.Place]bool // by country; nil stands for the world
	found    map[*territory.Place]string
}

// keyOf returns the key that is a name or a code of a place, or "".
func (k placeKeys) keyOf(p *territory.Place) string {
	if p == nil || p.Kind > territory.Subregion {
		return ""
	}
	var within *territory.Place
	if p.Kind != territory.Country {
		within = p.Country
	}
	if !k.searched[within] {
		k.searched[within] = true
		for _, key := range k.keys {
			if within == nil {
				k.found[gazetteer.Country(key)] = key
			} else if places := gazetteer.Find(key, within); len(places) == 1 && places[0].Country == within {
				k.found[places[0]] = key
			}
		}
	}
	return k.found[p]
}

// take gives a row the edit of the first key that is not empty.
func (e edits) take(r frames.Row, given map[string]config.Edit, keys ...string) {
	first := cmp.Or(keys...)
	for _, key := range keys {
		if key != "" {
			e.ofRow[r.Index], e.applied[key] = given[first], e.applied[key] || key == first
		}
	}
}

// shows reports whether an edit asks for a row's label.
func (e edits) shows(r frames.Row) bool {
	edit := e.ofRow[r.Index]
	return edit.Show || edit.At != nil || edit.Note != ""
}

// forces reports whether a row is labelled before all others, wherever its label must stand.
func (e edits) forces(r frames.Row) bool { return r.Highlight || e.shows(r) }

// text returns a row's label on one line.
func (e edits) text(r frames.Row) string {
	return cmp.Or(typeset.Clean(e.ofRow[r.Index].Text), r.Label)
}

// wanting returns the test for rows that can have a label in a kind of ring.
func (e edits) wanting(kind ringKind) func(frames.Row) bool {
	return func(r frames.Row) bool {
		edit, edited := e.ofRow[r.Index]
		if edited {
			r.Feature = new(*r.Feature)
			r.Label = e.text(r)
		}
		return !edit.Hide && kind.wantsLabel(r)
	}
}

// candidate returns a row's label, before it is set.
func (e edits) candidate(r frames.Row) ring.Label {
	edit := e.ofRow[r.Index]
	l := ring.Label{Row: r, Forced: e.forces(r), Note: strings.TrimSpace(edit.Note)}
	// Lines whose placeholders have since been filled in are wrapped as any label is.
	if lines := slices.Collect(strings.Lines(strings.TrimSpace(edit.Text))); len(lines) > 1 && r.Label == e.text(r) {
		l.Lines = lines
	}
	return l
}

// pin returns the angle on the page at which a row's label must stand, if there is one.
func (e edits) pin(r frames.Row) (angle float64, pinned bool) {
	if at := e.ofRow[r.Index].At; at != nil {
		return math.Pi/2 - *at*degree, true
	}
	return 0, false
}

// pinWish holds a label harder than any other wish does.
func pinWish(angle float64) solver.Wish { return solver.Wish{Port: angle, Pull: 30} }

// missedPins returns a warning for each label that is not where it was pinned, and how far they are off in all.
// A label stands where its middle is, unless the user has chosen where the ports are.
func (e edits) missedPins(labels []ring.Label, solution leaders.Solution, byPort bool) (warnings []string, total float64) {
	const unnoticed = 2 * degree
	for i, l := range labels {
		leader := solution.Leaders[i]
		at := leader.Start + leader.Span/2
		if byPort {
			at = leader.PortAngle
		}
		angle, pinned := e.pin(l.Row)
		if off := math.Abs(math.Remainder(at-angle, 2*math.Pi)); pinned && off > unnoticed {
			total += off
			warnings = append(warnings, fmt.Sprintf("edits: the label of %q stands %.0f° from its pin at %g°, since no nearer place was found "+
				"that is clear of other labels and crosses no leader; try fewer --max-labels or another --leader", l.Label, off/degree, *e.ofRow[l.Index].At))
		}
	}
	return warnings, total
}

// solve solves a problem, and again with free ports if the user left that open and it brings labels much nearer to their pins.
func (e edits) solve(ctx context.Context, p leaders.Problem, labels []ring.Label) (_ leaders.Solution, warnings []string, _ error) {
	solution, err := p.Solve(ctx)
	if err != nil {
		return solution, nil, err
	}
	byPort := p.Settings.Ports != "" || p.Settings.Candidates > 0
	warnings, off := e.missedPins(labels, solution, byPort)
	if off == 0 || byPort || solution.Instance.Leader != solver.Leader(p.Settings.Kind) {
		return solution, warnings, nil
	}
	p.Settings.Ports = config.PortsFree
	freed, err := p.Solve(ctx)
	if err != nil { // unless the run was stopped, the first solution stands
		return solution, warnings, ctx.Err()
	}
	if fewer, less := e.missedPins(labels, freed, false); less < off/2 {
		freed.Fallback = cmp.Or(freed.Fallback, "free ports")
		return freed, fewer, nil
	}
	return solution, warnings, nil
}

// unshown warns of rows that an edit asks for, and that the ring cannot show.
func unshown(s *subject, _ ring.Plan) string {
	var names []string
	for _, r := range s.rows {
		if s.edits.shows(r) && !s.wantsLabel(r) {
			names = append(names, cmp.Or(r.Label, r.ID))
		}
	}
	if names == nil {
		return ""
	}
	return "edits: there is no label for " + someOf(names) + ", since a label needs text, and in a donut a value above zero"
}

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
