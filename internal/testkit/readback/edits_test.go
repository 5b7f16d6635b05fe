package readback

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestEditedPagesAreTrue(t *testing.T) {
	t.Parallel()
	checked, ran := map[string]int{}, uint64(0)
	for seed := range *seeds / 3 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			ran++
			readBack(t, editedJob(seed), checked)
		})
	}
	for _, topic := range []string{"hidden", "annotation", "own subtitle", "ranking", "bar"} {
		if ran >= usualSeeds/3 && checked[topic] == 0 {
			t.Errorf("no page had any %q to check", topic)
		}
	}
}

// What an edit does.
const (
	hiding   = "hide: true"
	showing  = "show: true"
	annotate = "note: " + noteText
	noteText = "Worth a look"
)

// editedJob is a seeded job that an editor has had a word on.
func editedJob(seed uint64) job {
	j, d := newJob(seed), dice{rand.New(rand.NewPCG(seed, 3))}
	if d.oneIn(3) {
		j = barJob(seed)
	}
	if (j.hasValues() || j.has("priority") || j.has("shade") || j.has("bars")) && d.oneIn(2) {
		j.flags["lowest"] = "true"
	}
	if d.oneIn(2) {
		j.flags["subtitle"] = "Mine"
	}
	j.flags["config"], j.edits = "edits.yaml", map[string]string{}
	for _, edit := range []string{hiding, hiding, showing, annotate} {
		j.edits[pick(d, j.sites...).name] = edit
	}
	return j
}

func (j job) editsFile() string {
	file := "edits:\n"
	for name, edit := range j.edits {
		file += fmt.Sprintf("  %s: {%s}\n", name, edit)
	}
	return file
}

// lowestOf returns the number by which --lowest ranks a feature, given the one that would rank it otherwise.
func (j job) lowestOf(f feature) float64 {
	bars, _ := j.barsOf(f)
	switch {
	case j.has("priority") || len(bars) == 0:
		return f.priority
	case j.has("stack"):
		return reduce("sum", bars)
	}
	return reduce("min", bars)
}

// ranksBy returns the number that a ranking prints for a feature.
func (j job) ranksBy(f feature) float64 {
	if bars, _ := j.barsOf(f); len(bars) > 0 && !j.has("priority") {
		return bars[0] // with its sign
	}
	if j.has("lowest") {
		return -f.priority
	}
	return f.priority
}

// checkNotes checks that a label's note is on the page, and that its line starts in the label's direction.
func (r *reading) checkNotes() {
	for _, l := range r.labels {
		if r.edits[l.name] != annotate || strings.Contains(r.group("remarks").words(), l.name+": "+noteText) {
			continue
		}
		notes := r.group("annotations").Children
		if !r.expect(len(notes) == 1 && notes[0].words() == noteText, "annotation", "%s has no note", l.name) {
			continue
		}
		start := notes[0].find((*element).isShape)[0].outlines()[0][0].minus(r.center)
		middle, span := l.leader[len(l.leader)-1].minus(r.center), 0.0
		if !r.has("bars") {
			middle, span = arc(l.sector.outlines()[0], r.center)
		}
		const fanned = 0.35 // radians by which a callout may stand aside
		r.expect(math.Abs(middle.turn(start)) < span/2+fanned, "annotation", "the note of %s starts elsewhere", l.name)
	}
}
