package readback

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// ramp returns the legend of --shade, and the numbers at which its classes begin.
func (r *reading) ramp() (l legend, breaks []float64) {
	l = r.legend(strings.Replace(r.flags["shade"], "count", r.count, 1))
	captioned := !slices.ContainsFunc(l.entries, func(e entry) bool { return e.ticked })
	for i, e := range l.entries {
		if numbers := r.numbers(e.text); len(numbers) > 0 && (e.ticked || captioned && i > 0) {
			breaks = append(breaks, numbers[0].value)
		}
	}
	return l, breaks
}

// checkEnds checks that every number lies between the legend's ends, and in what its swatch's caption says.
func (r *reading) checkEnds() {
	l, breaks := r.ramp()
	numbered := slices.DeleteFunc(slices.Clone(l.entries), func(e entry) bool { return r.numbers(e.text) == nil })
	captioned := !slices.ContainsFunc(numbered, func(e entry) bool { return e.ticked })
	for _, f := range r.features {
		if math.IsNaN(f.shade) {
			continue
		}
		topic, first, last := "ends", numbered[0], numbered[len(numbered)-1]
		if captioned {
			topic, first, last = "swatch", numbered[classOf(breaks, f.shade)], numbered[classOf(breaks, f.shade)]
		}
		upper := r.numbers(last.text)
		r.expect(r.numbers(first.text)[0].value <= f.shade && (f.shade <= upper[len(upper)-1].value || strings.HasSuffix(last.text, "+")),
			topic, "%s is %v, and the legend runs from %q to %q", f.name, f.shade, first.text, last.text)
	}
}

// checkDiverging checks that numbers of both signs are blue below zero, and red above it.
func (r *reading) checkDiverging() {
	l, breaks := r.ramp()
	for _, f := range r.features {
		if math.Abs(f.shade) > 0 {
			color := l.entries[0].colors[classOf(breaks, f.shade)]
			rgb, _ := strconv.ParseUint(color[1:], 16, 32)
			r.expect((rgb>>16 > rgb&0xff) == (f.shade > 0), "diverging", "%s is %v, and its class is %s", f.name, f.shade, color)
		}
	}
	for _, e := range l.entries {
		if numbers := r.numbers(e.text); len(numbers) > 0 && numbers[0].value > 0 {
			r.expect(strings.HasPrefix(e.text, "+"), "diverging", "%q has no sign", e.text)
		}
	}
}
