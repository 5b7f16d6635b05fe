package layout

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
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
