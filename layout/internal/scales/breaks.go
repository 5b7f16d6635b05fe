package scales

import (
	"math"
	"slices"
	"sort"
	"strconv"
)

// Breaks are the rising numbers at which each class but the first begins.
type Breaks []float64

// Classes returns the number of classes.
func (b Breaks) Classes() int { return len(b) + 1 }

// Of returns the class of a number, from 0. A number on a break is in the class above it.
func (b Breaks) Of(v float64) int { return sort.Search(len(b), func(i int) bool { return b[i] > v }) }

// Round returns round breaks for at most so many classes of finite values, which it sorts. They are
// equal intervals, unless half the values would share one; then they lie near the quantiles.
// Being round, they seldom move when the data does. Whole numbers get whole breaks, and no class
// holds values on both sides of zero.
func Round(values []float64, most int) Breaks {
	if len(values) == 0 {
		return nil
	}
	slices.Sort(values)
	least, greatest := values[0], values[len(values)-1]
	if !apart(least, greatest) {
		return Breaks{roundDown(least)}
	}
	b := divide(values, most)
	if least < 0 && greatest > 0 && !slices.Contains(b, 0) {
		if b.Classes() == most {
			b = divide(values, most-1)
		}
		if at, found := slices.BinarySearch(b, 0); !found {
			b = slices.Insert(b, at, 0)
		}
	}
	return b
}

func divide(sorted []float64, most int) Breaks {
	if b := equalIntervals(sorted, most); len(b) > 0 && 2*b.fullest(sorted) <= len(sorted) {
		return b
	}
	return quantiles(sorted, most)
}

// apart reports whether high is above low by more than the error of a sum or a mean.
func apart(low, high float64) bool { return high > low+1e-13*math.Abs(low) }

// roundDown drops the decimals of v beyond three digits, and never rounds up.
func roundDown(v float64) float64 {
	step := min(1, powerBelow(math.Abs(v))/100)
	if down := tidy(math.Floor(tidy(v/step)) * step); down <= v { // false of NaN
		return down
	} else if down = tidy(down - step); down <= v {
		return down
	}
	return v
}

// equalIntervals leaves the outermost values to the two open classes.
func equalIntervals(sorted []float64, most int) Breaks {
	outliers := len(sorted) / 40
	low, high := sorted[outliers], sorted[len(sorted)-1-outliers]
	power := powerBelow((high - low) / float64(most))
	whole := !slices.ContainsFunc(sorted, func(v float64) bool { return v != math.Trunc(v) })
	for _, multiple := range []float64{1, 2, 2.5, 5, 10, 20} {
		step := multiple * power
		first, last := math.Floor(low/step)+1, math.Ceil(high/step)-1
		if whole && step != math.Trunc(step) {
			continue
		} else if whole && step == 1 && high-low < float64(most) {
			last = high // each number can have a class of its own
		}
		if count := last - first + 1; count < float64(most) { // false of NaN
			var b Breaks
			for i := range int(count) {
				b = append(b, tidy((first+float64(i))*step))
			}
			return slices.Compact(b)
		}
	}
	return nil
}

// fullest returns the number of values in the class that has most.
func (b Breaks) fullest(values []float64) int {
	counts := make([]int, b.Classes())
	for _, v := range values {
		counts[b.Of(v)]++
	}
	return slices.Max(counts)
}

// quantiles lets each break stray by two fifths of a class, to be round. Values that tie with the
// least are a class of their own, so that many zeros leave the other classes to the rest.
func quantiles(sorted []float64, classes int) (b Breaks) {
	const stray = 0.4
	if ties := sort.Search(len(sorted), func(i int) bool { return apart(sorted[0], sorted[i]) }); ties*classes > len(sorted) {
		b, sorted, classes = Breaks{roundest(sorted[ties-1], sorted[ties])}, sorted[ties:], classes-1
	}
	least := sorted[0] // of the last class so far
	for class := 1.0; class < float64(classes); class++ {
		rank := func(offset float64) float64 { return (class + offset) / float64(classes) * float64(len(sorted)-1) }
		low, high := sorted[int(rank(-stray))], sorted[int(math.Ceil(rank(stray)))]
		if apart(least, high) { // or the class below would be empty
			if low = max(low, least); !apart(low, high) {
				low = max(least, sorted[sort.Search(len(sorted), func(i int) bool { return !apart(sorted[i], high) })-1])
			}
			b = append(b, roundest(low, high))
			least = sorted[sort.SearchFloat64s(sorted, b[len(b)-1])]
		}
	}
	return b
}

// roundest returns the number with the fewest digits that is above low and at most high, or else high.
func roundest(low, high float64) float64 {
	if low < 0 && high >= 0 {
		return 0
	}
	power := powerBelow(max(math.Abs(low), math.Abs(high)))
	for range 15 {
		for _, step := range []float64{5 * power, power} {
			for _, count := range []float64{math.Round((low/2 + high/2) / step), math.Floor(high / step)} {
				if v := tidy(count * step); low < v && v <= high {
					return v
				}
			}
		}
		power /= 10
	}
	return high
}

func powerBelow(v float64) float64 { return math.Pow(10, math.Floor(math.Log10(v))) }

// tidy removes the error of a product such as 3 × 0.1, so that a break equals the number it is printed as.
func tidy(v float64) float64 {
	v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64)
	return v
}
