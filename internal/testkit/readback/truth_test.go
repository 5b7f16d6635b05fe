package readback

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
)

// feature is what one dot or fill stands for.
type feature struct {
	row
	shade, priority float64
	highlighted     bool
}

// truth is what the manual says that a job's figures hold.
type truth struct {
	job
	figures                map[string][]feature // by id, and the first in priority first
	kept, skipped, outside []row
}

func (j job) hasValues() bool { return j.has("value") || j.flags["combine"] == "count" }
func (j job) isDonut() bool   { return j.hasValues() && j.flags["labels"] != "text" }

// addsUp reports whether the values have a total.
func (j job) addsUp() bool {
	return j.hasValues() && !slices.Contains([]string{"mean", "min", "max"}, j.flags["combine"])
}

func (j job) wantsOther() bool {
	return j.isDonut() && j.addsUp() && cmp.Or(j.flags["other"], strconv.FormatBool(j.source != points)) == "true"
}

func workOut(j job) truth {
	t := truth{job: j, figures: map[string][]feature{}}
	piles := map[[2]string][]row{} // by figure and name
	for _, r := range j.rows {
		switch {
		case j.has("where") && !r.passes(j.flags["where"]):
		case r.lost:
			t.skipped = append(t.skipped, r)
		case j.has("radius") && azimuthal(j.center(), r.at).length() > j.number("radius"):
			t.outside = append(t.outside, r)
		case j.has("value") && math.IsNaN(r.value):
			t.skipped = append(t.skipped, r)
		default:
			key := [2]string{j.figureOf(r), r.name}
			piles[key] = append(piles[key], r)
		}
	}
	for key, rows := range piles {
		if f := j.combine(rows); j.isDonut() && f.value < 0 {
			t.skipped = append(t.skipped, rows...)
		} else {
			t.figures[key[0]], t.kept = append(t.figures[key[0]], f), append(t.kept, rows...)
		}
	}
	for features := range maps.Values(t.figures) {
		slices.SortFunc(features, func(a, b feature) int {
			return cmp.Or(cmp.Compare(b.priority, a.priority), cmp.Compare(a.name, b.name))
		})
	}
	return t
}

func (j job) figureOf(r row) string {
	switch {
	case j.has("group-by"):
		return r.team
	case j.has("zoom"):
		tile := mercator(j.number("zoom"), r.at)
		return fmt.Sprintf("%s/%d/%d", j.flags["zoom"], int(tile.x), int(tile.y))
	}
	return "figure"
}

var rowTest = regexp.MustCompile(`(\w+)(!=|[=<>])(\w+)`)

// passes applies a test of --where or --highlight.
func (r row) passes(test string) bool {
	m := rowTest.FindStringSubmatch(test)
	cell := map[string]string{"kind": r.kind, "year": strconv.Itoa(r.year), "size": text(r.size)}[m[1]]
	return map[string]bool{
		"=": cell == m[3], "!=": cell != m[3],
		"<": cell != "" && decimal(cell) < decimal(m[3]), ">": cell != "" && decimal(cell) > decimal(m[3]),
	}[m[2]]
}

// combine makes one feature of rows. Only a value is counted, and a rate is never summed.
func (j job) combine(rows []row) feature {
	f, how := feature{row: rows[0]}, j.flags["combine"]
	var values, rates, sizes []float64
	for _, r := range rows {
		values, rates, sizes = append(values, r.value), append(rates, r.rate), append(sizes, r.size)
		f.highlighted = f.highlighted || j.has("highlight") && r.passes(j.flags["highlight"])
		if r.kind != f.kind {
			f.kind = ""
		}
	}
	f.value, f.rate, f.size = reduce(how, values), reduce(how, rates), reduce(how, sizes)
	switch how {
	case "count":
		f.value, how = float64(len(rows)), "mean"
	case "sum":
		how = "mean"
	}
	f.shade = f.value
	if j.flags["shade"] == "rate" {
		f.shade = reduce(how, rates)
	}
	if slices.Contains(j.barFields(), "rate") {
		f.shade = f.rate
	}
	switch {
	case j.has("priority"):
		f.priority = f.size
	case j.has("bars"):
		_, f.priority = j.barsOf(f)
	case j.hasValues():
		f.priority = f.value
	case j.has("shade"):
		f.priority = f.shade
	}
	if j.has("lowest") {
		f.priority = -j.lowestOf(f)
	}
	return f
}

func reduce(how string, numbers []float64) float64 {
	numbers = slices.DeleteFunc(slices.Clone(numbers), math.IsNaN)
	sum := 0.0
	for _, n := range numbers {
		sum += n
	}
	switch {
	case len(numbers) == 0:
		return math.NaN()
	case how == "min":
		return slices.Min(numbers)
	case how == "max":
		return slices.Max(numbers)
	case how == "mean":
		sum /= float64(len(numbers))
	}
	return decimal(strconv.FormatFloat(sum, 'g', 14, 64)) // as exact arithmetic would give it
}

func total(features []feature) (sum float64) {
	for _, f := range features {
		sum += f.value
	}
	return sum
}
