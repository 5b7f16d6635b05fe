package readback

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// grain is what the rounding of a page's coordinates can add to a distance, in millimetres.
const grain = 0.05

func (r *reading) checkSectors() {
	if r.has("bars") {
		r.checkBars()
		return
	}
	whole := 0.0
	for _, l := range r.labels {
		whole += r.byName[l.name].value
	}
	for _, l := range r.labels {
		direction, span := arc(l.sector.outlines()[0], r.center)
		if want := 2 * math.Pi * r.byName[l.name].value / whole; r.isDonut() {
			r.expect(math.Abs(span-want)*r.radius < grain, "angle", "%s spans %.2f°, want %.2f°", l.name, span/degree, want/degree)
		}
		if l.name != r.other {
			reaches := l.leader != nil && (math.Abs(direction.turn(l.leader[len(l.leader)-1].minus(r.center)))-span/2)*r.radius < grain
			r.expect(reaches, "leader", "that of %s does not end on its label", l.name)
		}
	}
}

// view puts a longitude and a latitude on the page.
type view func(point) point

// view returns the map's projection. A frame that the program chose is found from the scale bar, and
// from the centre that most marks agree on.
func (r *reading) view() view {
	bar := r.group("scale").Children[0].outlines()[0]
	perKM := (bar[len(bar)-1].x - bar[0].x) / r.numbers(r.group("scale").words())[0].value
	if strings.HasSuffix(r.group("scale").words(), " m") {
		perKM *= 1000
	}
	around := func(center point) view {
		return func(at point) point { return r.center.plus(azimuthal(center, at).times(perKM)) }
	}
	switch {
	case r.has("zoom"):
		tile := mercator(r.job.number("zoom"), r.features[0].at)
		tile = point{math.Floor(tile.x) + 0.5, math.Floor(tile.y) + 0.5}
		return func(at point) point {
			return r.center.plus(mercator(r.job.number("zoom"), at).minus(tile).times(math.Sqrt2 * r.radius))
		}
	case r.has("radius"):
		want := r.radius / r.job.number("radius")
		r.expect(math.Abs(perKM/want-1) < 0.002, "scale", "the bar has %v mm to a kilometre, want %v", perKM, want)
		perKM = want
		return around(r.job.center())
	}
	center, small := middle, r.group("small-dots").dots()
	for round := range 12 {
		var offsets []point
		for _, f := range r.features {
			at := around(center)(f.at)
			if l := r.labelOf(f.name); l != nil {
				offsets = append(offsets, at.minus(l.leader[0]))
			} else if round > 5 && len(small) == len(r.unlabelled) {
				offsets = append(offsets, at.minus(small[nearest(small, at)].at))
			}
		}
		off := median(offsets).times(1 / (perKM * earthRadius * degree))
		center = center.plus(point{off.x / math.Cos(center.y*degree), -off.y})
	}
	return around(center)
}

// nearest returns the index of the topmost of the nearest dots, or -1 if there are none.
func nearest(dots []dot, to point) int {
	best := -1
	for i, d := range dots {
		if best < 0 || d.at.minus(to).length() <= dots[best].at.minus(to).length() {
			best = i
		}
	}
	return best
}

func (r *reading) checkMap() {
	if len(r.labels) == 0 && !r.has("zoom") && !r.has("radius") {
		return // nothing tells which mark is which
	}
	onPage := r.view()
	r.checkClasses()
	r.checkDots(onPage)
	if r.source != points {
		r.checkFills(onPage)
	}
}

// checkDots finds each feature's dot. Only dots that say nothing but where a row is may be left out.
func (r *reading) checkDots(onPage view) {
	large, small := r.group("dots").dots(), r.group("small-dots").dots()
	small = slices.DeleteFunc(small, func(d dot) bool { return d.fill == "none" }) // the ring round a highlighted one
	highlights := slices.ContainsFunc(r.unlabelled, func(f feature) bool { return f.highlighted })
	carryData := r.has("size-by") || r.source == points && (r.has("shade") || r.has("color-by") || highlights)
	if carryData && len(r.unlabelled) > mostDots {
		r.checkSample(small)
		carryData = false
	}
	r.expect(len(small) == len(r.unlabelled) || len(small) < len(r.unlabelled) && !carryData,
		"number of dots", "%d stand for %d unlabelled rows", len(small), len(r.unlabelled))
	for _, f := range r.features {
		var d dot
		at := onPage(f.at)
		if l := r.labelOf(f.name); l != nil {
			d = large[nearest(large, l.leader[0])]
			r.expect(d.at.minus(l.leader[0]).length() < grain, "leader", "that of %s starts at no dot", f.name)
		} else if carryData && len(small) == len(r.unlabelled) {
			d = small[nearest(small, at)]
		} else {
			continue
		}
		r.checkSize(f, d)
		if r.source != points {
			r.expect(r.fillAt(d.at) == r.fillAt(at), "position", "the dot of %s is outside its place", f.name)
			continue
		}
		off := d.at.minus(at).length()
		r.expect(off <= 1+2*grain, "position", "the dot of %s is %.2f mm from its place", f.name, off)
		r.checkShade(f, d.fill)
		r.checkCategory(f, cmp.Or(d.edge, d.fill))
	}
}

// mostDots is the manual's limit, beyond which dots that carry data are a sample.
const mostDots = 10000

// checkSample checks that each class of --shade has its share of the dots.
func (r *reading) checkSample(dots []dot) {
	l, breaks := r.ramp()
	surplus := map[int]float64{}
	for _, d := range dots {
		surplus[slices.Index(l.entries[0].colors, d.fill)]++
	}
	for _, f := range r.unlabelled {
		class := -1
		if !math.IsNaN(f.shade) {
			class = classOf(breaks, f.shade)
		}
		surplus[class] -= float64(len(dots)) / float64(len(r.unlabelled))
	}
	for class, n := range surplus {
		r.expect(math.Abs(n) < 2, "sample", "class %d has %.0f dots too many", class, n)
	}
}

func (r *reading) checkFills(onPage view) {
	for _, f := range r.features {
		place := r.fillAt(onPage(f.at))
		if !r.expect(place != nil, "fill", "%s has none", f.name) {
			continue
		}
		r.checkShade(f, place.color)
		switch {
		case r.has("shade"):
		case r.has("color-by"):
			r.checkCategory(f, place.color)
		case r.isDonut() && f.value == 0:
			r.expectSwatch("zero", f.name, place.color, r.legend(""), "0")
		case r.isDonut() && r.labelOf(f.name) == nil:
			r.expectSwatch("fill", f.name, place.color, r.legend(""), r.other)
		case r.isDonut():
			r.expect(r.legend("").meanings(place.color) == nil, "fill", "%s has a sector, and a fill from the key", f.name)
		}
	}
	r.checkAbsent(onPage)
}

// checkAbsent checks the places that have no row in a shaded figure. They count 0, or else have no data,
// unless a filter or another group may have taken their rows.
func (r *reading) checkAbsent(onPage view) {
	l, _ := r.ramp()
	misnamed := func(lost row) bool { // it may be a row of any place
		return lost.lost && r.source != pointsInside && (!r.has("group-by") || r.figureOf(lost) == r.id)
	}
	for _, site := range r.sites {
		place, hasRow := r.fillAt(onPage(site.at)), func(other row) bool { return other.name == site.name }
		if _, drawn := r.byName[site.name]; drawn || place == nil || !r.has("shade") || r.has("zoom") {
			continue
		}
		meanings, counts, elsewhere := l.meanings(place.color), r.flags["shade"] == "count", slices.ContainsFunc(r.kept, hasRow)
		switch {
		case slices.ContainsFunc(r.outside, hasRow) || elsewhere && !counts:
			r.expect(meanings == nil, "absent", "%s is in another figure or out of range, and here reads as %q", site.name, meanings)
		case meanings == nil && (elsewhere || r.has("where") || r.has("radius")):
		case counts && !slices.ContainsFunc(r.skipped, misnamed):
			r.checkShade(feature{row: site}, place.color)
		default:
			r.expectSwatch("absent", site.name, place.color, l, r.noData)
		}
	}
}

// checkSize reads a dot's area against the largest in the legend. Small numbers get a dot that can be seen.
func (r *reading) checkSize(f feature, d dot) {
	const least = 0.35 // millimetres
	samples := r.legend("size").entries
	if !r.has("size-by") || len(samples) == 0 && !(f.size > 0) || !r.expect(len(samples) > 0, "size", "there is no legend") {
		return
	}
	largest := samples[len(samples)-1]
	agrees := func(radius, size float64) bool {
		want := largest.radius * math.Sqrt(size/r.numbers(largest.text)[0].value)
		return math.Abs(radius-want) < 2*grain || !(want > least) && radius < least+grain
	}
	for _, e := range samples {
		r.expect(agrees(e.radius, r.numbers(e.text)[0].value), "size", "the legend's dot for %s has radius %v", e.text, e.radius)
	}
	r.expect(agrees(d.radius, f.size), "size", "%s is %v, and has radius %v where %s has %v", f.name, f.size, d.radius, largest.text, largest.radius)
}

func (r *reading) checkCategory(f feature, color string) {
	if r.has("color-by") {
		r.expectSwatch("category", f.name, color, r.legend("kind"), cmp.Or(f.kind, r.none))
	}
}

// expectSwatch checks that a colour is that of one entry in a legend, and of no other.
func (r *reading) expectSwatch(topic, name, color string, l legend, want string) {
	meanings := l.meanings(color)
	r.expect(slices.Equal(meanings, []string{want}), topic, "%s is %s, which the legend calls %q, want %q", name, color, meanings, want)
}

func classOf(breaks []float64, v float64) (class int) {
	for class < len(breaks) && breaks[class] <= v {
		class++
	}
	return class
}

func (r *reading) checkShade(f feature, color string) {
	switch l, breaks := r.ramp(); {
	case !r.has("shade"):
	case math.IsNaN(f.shade):
		r.expectSwatch("no data", f.name, color, l, r.noData)
	default:
		r.expect(len(breaks) > 0 && slices.Index(l.entries[0].colors, color) == classOf(breaks, f.shade), "shade",
			"%s is %v and %s, in the legend %v", f.name, f.shade, color, l)
	}
}

// checkClasses checks the legend of --shade, and that labels which print the number agree with it.
func (r *reading) checkClasses() {
	if !r.has("shade") {
		return
	}
	_, breaks := r.ramp()
	r.expect(slices.IsSorted(breaks) && len(slices.Compact(slices.Clone(breaks))) == len(breaks), "classes", "%v do not rise", breaks)
	r.checkEnds()
	negative := slices.ContainsFunc(r.features, func(f feature) bool { return f.shade < 0 })
	if negative && slices.ContainsFunc(r.features, func(f feature) bool { return f.shade > 0 }) {
		r.expect(slices.Contains(breaks, 0), "classes around zero", "one of those parted at %v spans it", breaks)
		r.checkDiverging()
	}
	if r.flags["shade"] == "count" {
		r.expect(!slices.ContainsFunc(breaks, func(b float64) bool { return b != math.Round(b) }), "classes", "counts are parted at %v", breaks)
	}
	agrees := func(name, text string) {
		f, numbers := r.byName[name], r.numbers(text)
		if name != r.other && len(numbers) > 0 && !numbers[0].percent {
			read := numbers[0].value + numbers[0].bound*numbers[0].step/100
			r.expect(classOf(breaks, read) == classOf(breaks, f.shade), "printed class", "%s is %v and reads %q, with breaks %v", name, f.shade, text, breaks)
		}
	}
	for _, l := range r.labels {
		if r.flags["shade"] != "rate" || !r.isDonut() && !r.has("show") && cmp.Or(r.flags["bars"], "rate") == "rate" {
			agrees(l.name, r.textOf(l))
		}
	}
	for _, l := range r.ranking {
		if !r.has("priority") && (r.flags["shade"] != "rate" || !r.hasValues()) && cmp.Or(r.flags["bars"], "rate") == "rate" {
			agrees(l.name, l.value)
		}
	}
}
