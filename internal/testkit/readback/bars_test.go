package readback

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestBarsAreTrue(t *testing.T) {
	t.Parallel()
	checked, ran := map[string]int{}, uint64(0)
	for seed := range *seeds / 3 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			ran++
			readBack(t, barJob(seed), checked)
		})
	}
	for _, topic := range []string{"axis", "bar", "bar number", "bar colour", "gap"} {
		if ran >= usualSeeds/3 && checked[topic] == 0 {
			t.Errorf("no page had any %q to check", topic)
		}
	}
}

// barJob is a seeded job with bars in place of its value.
func barJob(seed uint64) job {
	j, d := newJob(seed), dice{rand.New(rand.NewPCG(seed, 2))}
	for _, flag := range []string{"value", "labels", "show", "other", "text"} {
		delete(j.flags, flag)
	}
	if j.flags["combine"] == "count" {
		j.flags["combine"] = "sum"
	}
	if j.has("shade") {
		j.flags["shade"] = "rate"
	}
	j.flags["bars"], j.flags["text"] = pick(d, "value", "rate", "value,rate", "rate,size,value"), pick(d, "auto", "radial")
	if len(j.barFields()) > 1 && d.oneIn(2) {
		j.flags["stack"] = "true"
	}
	return j
}

func (j job) barFields() []string {
	return strings.FieldsFunc(j.flags["bars"], func(r rune) bool { return r == ',' })
}

// barsOf returns a feature's numbers, and the size by which they rank it.
func (j job) barsOf(f feature) (bars []float64, size float64) {
	var sizes []float64
	for _, field := range j.barFields() {
		bar := map[string]float64{"value": f.value, "rate": f.rate, "size": f.size}[field]
		bars, sizes = append(bars, bar), append(sizes, math.Abs(bar))
	}
	if j.has("stack") {
		return bars, reduce("sum", sizes)
	}
	return bars, reduce("max", sizes)
}

// radii returns the least and the greatest distance of a shape from the disk's centre.
func (r *reading) radii(shape *element) (inner, outer float64) {
	inner = math.Inf(1)
	for _, corner := range slices.Concat(shape.outlines()...) {
		inner, outer = min(inner, corner.minus(r.center).length()), max(outer, corner.minus(r.center).length())
	}
	return inner, outer
}

// axis returns the radius of a number, as a reader finds it from the circles and their captions.
func (r *reading) axis() func(number float64) float64 {
	circles := slices.Concat(r.group("zero").Children, r.group("axis").Children)
	all := r.group("labels").Children
	_, zero := r.radii(all[len(all)-1]) // the ring itself, unless some bar is negative
	if own := r.group("zero").Children; len(own) > 0 {
		zero, _ = r.radii(own[0])
	}
	var farthest, perUnit float64
	for pair := range slices.Chunk(circles, 2) {
		if radius, _ := r.radii(pair[0]); math.Abs(radius-zero) > farthest {
			farthest, perUnit = math.Abs(radius-zero), (radius-zero)/r.numbers(pair[1].words())[0].value
		}
	}
	radiusOf := func(number float64) float64 { return zero + perUnit*number }
	for pair := range slices.Chunk(circles, 2) {
		radius, _ := r.radii(pair[0])
		want := radiusOf(r.numbers(pair[1].words())[0].value)
		r.expect(perUnit > 0 && math.Abs(radius-want) < 2*grain, "axis", "the circle for %s has radius %.2f, want %.2f", pair[1].words(), radius, want)
	}
	return radiusOf
}

// checkBars reads each bar against the axis, the legend and the numbers.
func (r *reading) checkBars() {
	if len(r.labels) == 0 {
		return
	}
	radiusOf := r.axis()
	for i, l := range r.labels {
		direction, span := arc(r.group("lanes").Children[i].outlines()[0], r.center)
		end := l.leader[len(l.leader)-1]
		reaches := math.Abs(direction.turn(end.minus(r.center))) < span
		if last := len(l.shapes) - 1; r.has("ports") && last >= 0 && r.isJoint(l.shapes[last], end) {
			reaches, l.shapes = true, l.shapes[:last]
		}
		r.expect(reaches, "leader", "that of %s does not end at its bars", l.name)
		bars, _ := r.barsOf(r.byName[l.name])
		r.checkBarNumbers(l, bars)
		shapes, reached := l.shapes, map[bool]float64{}
		for k, bar := range bars {
			if !(math.Abs(bar) > 0) {
				continue
			}
			if !r.expect(len(shapes) > 0, "gap", "%s has no bar for %v", l.name, bar) {
				break
			}
			from, to := radiusOf(reached[bar > 0]), radiusOf(reached[bar > 0]+bar)
			if r.has("stack") {
				reached[bar > 0] += bar
			}
			inner, outer := r.radii(shapes[0])
			r.expect(math.Abs(inner-min(from, to)) < 3*grain && math.Abs(outer-max(from, to)) < 3*grain && inner > r.radius,
				"bar", "that of %s for %v runs from %.2f to %.2f, want %.2f to %.2f", l.name, bar, inner, outer, from, to)
			if len(bars) > 1 && !r.has("highlight") && !r.has("bare") {
				name, _, _ := strings.Cut(strings.Join(r.legend("").meanings(shapes[0].Fill), "|"), ",")
				r.expect(strings.EqualFold(name, r.barFields()[k]), "bar colour", "%s has its %s in the colour of %q", l.name, r.barFields()[k], name)
			}
			shapes = shapes[1:]
		}
		r.expect(len(shapes) == 0, "gap", "%s has a bar too many for %v", l.name, bars)
	}
}

// isJoint reports whether a shape leads along the inside of the rim from the end of a leader.
func (r *reading) isJoint(shape *element, end point) bool {
	inner, _ := r.radii(shape)
	return inner < r.radius-grain && slices.ContainsFunc(shape.outlines()[0], func(p point) bool { return p.minus(end).length() < 1 })
}

// checkBarNumbers checks a label's numbers. A stack prints its total, and says if a part of that is missing.
func (r *reading) checkBarNumbers(l label, bars []float64) {
	known := slices.DeleteFunc(slices.Clone(bars), math.IsNaN)
	if r.has("stack") && len(known) > 0 {
		r.expect(strings.Contains(l.text, "?") == (len(known) < len(bars)), "gap", "%v reads %q", bars, l.text)
		known = []float64{reduce("sum", known)}
	}
	r.expect(slices.EqualFunc(r.numbers(l.text), known, func(n printed, v float64) bool {
		return math.Abs(v-n.value) <= n.step*(0.5+math.Abs(n.bound)/2)+1e-9 && (v-n.value)*n.bound >= 0
	}), "bar number", "%v reads %q", bars, l.text)
}
