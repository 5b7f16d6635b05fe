package readback

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// reading compares one page with the truth.
type reading struct {
	truth
	page
	language
	id                   string
	features, unlabelled []feature
	byName               map[string]feature
	faults               []string
	checked              map[string]int // how many things of each topic were compared
}

func (r *reading) expect(ok bool, topic, format string, arguments ...any) bool {
	r.checked[topic]++
	if !ok {
		r.faults = append(r.faults, topic+": "+fmt.Sprintf(format, arguments...))
	}
	return ok
}

// expectNumbers holds a text to exactly the given numbers, in their order.
func (r *reading) expectNumbers(topic, text string, facts ...fact) {
	r.expect(slices.EqualFunc(r.numbers(text), facts, printed.states), topic, "%q should state %v", text, facts)
}

// compare returns all that is false on a page, and adds to the counts of what it checked.
func compare(t truth, id string, p page, checked map[string]int) []string {
	r := &reading{truth: t, page: p, language: languages[t.flags["locale"]], id: id, features: t.figures[id], checked: checked}
	switch {
	case !r.checkChoice():
	case r.has("bare"):
		r.checkBare()
	default:
		r.checkLabels()
		r.checkSubtitle()
		r.checkNotes()
		r.checkRanking()
		r.checkFooter()
		r.checkSectors()
		r.checkMap()
	}
	return r.faults
}

func (r *reading) labelOf(name string) *label {
	if i := slices.IndexFunc(r.labels, func(l label) bool { return l.name == name }); i >= 0 {
		return &r.labels[i]
	}
	return nil
}

// checkChoice checks which rows have labels. Of equal rows, any may.
func (r *reading) checkChoice() bool {
	r.byName = map[string]feature{}
	var eligible, highlighted int
	var passedOver *feature
	for _, f := range r.features {
		r.byName[f.name] = f
		labelled := r.labelOf(f.name) != nil
		if !labelled {
			r.unlabelled = append(r.unlabelled, f)
		}
		switch {
		case r.isDonut() && f.value == 0:
			r.expect(!labelled, "choice", "%s is zero, and has a sector", f.name)
			continue
		case r.edits[f.name] == hiding:
			r.expect(!labelled, "hidden", "%s is hidden, and has a label", f.name)
			continue
		case f.highlighted || r.edits[f.name] != "":
			highlighted++
			r.expect(labelled || !r.isDonut() && len(r.labels) >= surelyFit, "choice", "%s is highlighted or shown, and has no label", f.name)
		case labelled:
			r.expect(passedOver == nil || cmp.Compare(passedOver.priority, f.priority) == 0, "choice", "%v is labelled before %v", f, passedOver)
		case passedOver == nil:
			passedOver = &f
		}
		eligible++
	}
	shown, want := len(r.features)-len(r.unlabelled), min(eligible, max(highlighted, int(r.job.number("max-labels"))))
	least := min(want, surelyFit)
	if r.has("bare") && r.isDonut() { // which gives up the labels that would need a key
		least = min(want, 1)
	}
	r.expect(least <= shown && shown <= want, "choice", "%d rows have labels, want %d", shown, want)
	if rest := total(r.unlabelled); r.wantsOther() && rest > 0 {
		r.byName[r.other] = feature{row: row{name: r.other, value: rest}}
		r.expect(r.labelOf(r.other) != nil, "other", "no sector holds the other %v", rest)
		shown++
	}
	return r.expect(len(r.labels) == shown, "choice", "%d labels stand for %d things: %q", len(r.labels), shown, r.group("labels").words())
}

// surelyFit is a number of labels that the page has room for.
const surelyFit = 20

// hasShares reports whether the values are parts of a whole.
func (r *reading) hasShares() bool {
	return r.addsUp() && total(r.features) > 0 && !slices.ContainsFunc(r.features, func(f feature) bool { return f.value < 0 })
}

// labelFacts returns what a label must print.
func (r *reading) labelFacts(f feature) []fact {
	show, part := r.flags["show"], share(f.value, total(r.features))
	switch {
	case show == "both" && r.hasShares():
		return []fact{amount(f.value), part}
	case show == "percent" && r.hasShares():
		return []fact{part}
	case show != "" || r.isDonut():
		return []fact{amount(f.value)}
	case r.has("shade") && !math.IsNaN(f.shade):
		return []fact{amount(f.shade)}
	}
	return nil
}

// textOf returns the words of a label, which are in the key if its sector is too narrow.
func (r *reading) textOf(l label) string {
	i := slices.IndexFunc(r.key, func(k line) bool { return k.name == l.name })
	if i < 0 {
		return l.text
	}
	k := r.key[i]
	r.expect(l.text == "" || l.text == k.mark, "key", "the sector of %v is marked %q", k, l.text)
	r.expect(l.leader == nil || slices.Contains(strings.Fields(r.group("numbers").words()), k.mark), "key", "no dot is marked for %v", k)
	return k.name + " " + k.value
}

func (r *reading) checkLabels() {
	if r.has("bars") {
		return // see checkBarNumbers
	}
	for _, l := range r.labels {
		topic, text := "label", r.textOf(l)
		if l.name == r.other {
			topic = "other"
		}
		r.expect(strings.HasPrefix(text, l.name), topic, "%s reads %q", l.name, text)
		r.expectNumbers(topic, text, r.labelFacts(r.byName[l.name])...)
	}
}

// counts returns what the usual subtitle must state, or else the footer.
func (r *reading) counts() (facts []fact) {
	if parts := slices.DeleteFunc(slices.Clone(r.features), func(f feature) bool { return f.value == 0 }); r.isDonut() && r.addsUp() && len(parts) > 1 {
		facts = []fact{amount(total(parts))}
		r.checked["total"]++
	}
	if shown := len(r.features) - len(r.unlabelled); shown < len(r.features) {
		facts = append(facts, count(shown), count(len(r.features)))
		if all := total(r.features); r.isDonut() && r.hasShares() && shown > 0 {
			facts = append(facts, share(all-total(r.unlabelled), all))
		}
	}
	return facts
}

func (r *reading) checkSubtitle() {
	heading := r.group("title").words()
	if r.has("subtitle") {
		r.expect(strings.HasSuffix(heading, r.flags["subtitle"]), "own subtitle", "the heading is %q", heading)
		return
	}
	r.expectNumbers("subtitle", strings.ReplaceAll(heading, r.id, ""), r.counts()...)
}

func (r *reading) checkRanking() {
	listed := map[string]bool{}
	for i, l := range r.ranking {
		f, known := r.byName[l.name]
		if !r.expect(known && !listed[l.name] && i < len(r.features), "ranking", "%v is no row, or is there twice", l) {
			return
		}
		listed[l.name] = true
		rank := int(decimal(l.mark)) // equal rows may share one
		r.expect(f.priority == r.features[i].priority && rank <= i+1 && r.features[rank-1].priority == f.priority,
			"ranking", "%v stands where %v belongs", l, r.features[i])
		r.expectNumbers("ranking", l.value, amount(r.ranksBy(f)))
	}
}

// checkFooter checks the remarks on rows that are left out, and on shares that do not add up.
func (r *reading) checkFooter() {
	remarks := strings.Split(r.group("remarks").words(), " · ")
	others := slices.DeleteFunc(slices.Clone(remarks), func(s string) bool { return strings.Contains(strings.ToLower(s), r.rounding) })
	r.expect(len(others) < len(remarks) == r.sharesMissHundred(), "rounding", "the footer says %q under %q", remarks, r.group("labels").words())

	rows, value, negative := 0, 0.0, false
	for _, left := range slices.Concat(r.skipped, r.outside) {
		if r.figureOf(left) != r.id || left.lost && r.has("zoom") { // which is in no tile
			continue
		}
		rows++
		if v := r.combine([]row{left}).value; !math.IsNaN(v) {
			value, negative = value+v, negative || v < 0
		}
	}
	topic, facts := "footer", []fact{count(rows)}
	if rows == 0 {
		topic, facts = "empty footer", nil
	} else if r.isDonut() && r.addsUp() && value > 0 && !negative {
		facts = append(facts, share(value, value+total(r.features)))
	}
	if r.has("subtitle") {
		facts = append(r.counts(), facts...)
	}
	if len(r.unlabelled) > mostDots {
		facts = append(facts, count(len(r.group("small-dots").dots())), count(len(r.unlabelled)))
	}
	r.expectNumbers(topic, strings.Join(others, " · "), facts...)
}

// sharesMissHundred reports whether the labels print all the shares of a whole, and those do not add up.
func (r *reading) sharesMissHundred() bool {
	sum := 0.0
	for _, l := range r.labels {
		for _, n := range r.numbers(r.textOf(l)) {
			if n.percent && n.bound == 0 {
				sum += n.value
			} else if n.percent { // it is nearer to none, or to all
				sum += n.value + n.bound*n.step
			}
		}
	}
	return sum > 0 && math.Abs(sum-100) > 0.01 && (r.labelOf(r.other) != nil || total(r.unlabelled) == 0)
}
