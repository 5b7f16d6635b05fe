package locale

import (
	"math"
	"slices"
	"sort"
	"strconv"
)

// Breaks writes the boundaries between the classes of a scale, with the user's prefix and unit.
// Unlike values they are never rounded: the legend would then put some rows in the wrong class.
func (l *Locale) Breaks(numbers []float64) []string {
	exact := *l
	exact.format.Decimals = nil
	format := exact.Values(numbers).fitting(numbers)
	texts := make([]string, len(numbers))
	for i, v := range numbers {
		shown := l.scaled(v)
		switch size := math.Abs(shown); {
		case format.read(v) == shown:
			texts[i] = format.Format(v)
		case size >= hugeValue || size < tinyValue:
			texts[i] = l.around(l.marks.punctuate(strconv.FormatFloat(shown, 'g', -1, 64)))
		default:
			texts[i] = l.around(l.decimal(shown))
		}
	}
	return texts
}

// fitting returns the form with as many digits as the breaks have. Below a million, it would rather
// write them in full than as 10.02k.
func (f Values) fitting(breaks []float64) Values {
	exact := func(f Values) bool {
		return !slices.ContainsFunc(breaks, func(b float64) bool { return f.read(b) != f.locale.scaled(b) })
	}
	if f.short && !exact(f) && max(-breaks[0], breaks[len(breaks)-1]) < 1e6 {
		f.short = false
	}
	return f.refined(exact)
}

// Classed returns the form for values that are coloured by the classes between some rising breaks.
// It has enough digits for each value to read as one of its own class. Where the user has set the
// decimals, or a few more would not do, a value gets a bound instead, as in <10.
func (f Values) Classed(breaks, values []float64) Values {
	if len(breaks) == 0 {
		return f
	}
	f = f.fitting(breaks)
	f.breaks = nil
	for _, b := range breaks {
		f.breaks = append(f.breaks, f.locale.scaled(b))
	}
	return f.refined(func(f Values) bool {
		return !slices.ContainsFunc(values, func(v float64) bool { return f.classBound(v) != "" })
	})
}

// refined returns the first form that is good, of f and those with a few more digits, or else f.
func (f Values) refined(good func(Values) bool) Values {
	const mostExtra = 4
	for finer := f; finer.extra <= mostExtra && f.locale.format.Decimals == nil; finer.extra++ {
		if good(finer) {
			return finer
		}
	}
	return f
}

// classBound returns < or > if rounding takes v into another class.
func (f Values) classBound(v float64) string {
	class := func(v float64) int { return sort.Search(len(f.breaks), func(i int) bool { return f.breaks[i] > v }) }
	switch own, read := class(f.locale.scaled(v)), class(f.read(v)); {
	case own < read:
		return "<"
	case own > read:
		return ">"
	}
	return ""
}
