package scales

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// The radii of sized dots, in radii of a usual dot.
const smallestDot, largestDot = 0.3, 4.4

// size gives each dot an area in proportion to --size-by.
type size struct {
	*Set
	full  float64        // the number that the largest dot stands for
	whole bool           // no number has a fraction
	in    *locale.Locale // of the legend
}

func trainSize(s *Set, _ []frames.Frame) Scale {
	field, largest, whole := s.Job.Fields.SizeBy, 0.0, true
	if field == "" {
		return nil
	}
	for r := range s.Rows.All() {
		if r.Size > largest {
			largest = r.Size
		}
		whole = whole && !(math.Mod(r.Size, 1) > 0)
	}
	if s.Sized = largest > 0; !s.Sized {
		return nil
	}
	return size{s, roundUp(largest), whole, s.localeOf(Column{field, SizeOf}, s.Locale.Bare())}
}

// roundUp returns the least number of one digit and then zeros that is at least v. New data seldom
// changes that, and so seldom redraws every figure.
func roundUp(v float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(v))))
	if power == 0 {
		return v
	}
	return min(math.Ceil(v/power)*power, math.MaxFloat64)
}

func (s size) radius(number float64) float64 {
	if !(number > 0) {
		return smallestDot * s.Theme.DotRadius
	}
	return max(smallestDot*s.Theme.DotRadius, s.largest()*math.Sqrt(number/s.full))
}

// largest returns the radius of the largest dot. A small page keeps the size of its text, but dots must shrink with its map.
func (s size) largest() float64 {
	const most = 0.025 // of the page
	usual, page := largestDot*s.Theme.DotRadius, s.Job.Page.Size
	if s.Job.Style.DotRadius != nil {
		return usual
	}
	return min(usual, most*float64(min(page.Width, cmp.Or(page.Height, page.Width))))
}

func (s size) Apply(r frames.Row, look theme.Look) theme.Look {
	look.Radius = s.radius(r.Size)
	return look
}

func (s size) Legend(sheet page.Sheet, _ Shown) page.Block {
	middle := math.Pow10(int(math.Floor(math.Log10(s.full / 2))))
	samples := []float64{middle / 10, middle, s.full}
	if s.whole { // there is no tenth of a shop
		samples = slices.DeleteFunc(samples, func(number float64) bool { return number < 1 })
	}
	format, entries := s.in.Values(samples), []page.Entry(nil)
	for _, number := range samples {
		entries = append(entries, page.Entry{Text: format.Format(number), Look: theme.Look{Quiet: true}, Radius: s.radius(number)})
	}
	return sheet.Legend(s.NumberName(s.Job.Fields.SizeBy), entries)
}

func (s size) Hash(record []byte) []byte {
	return fmt.Appendf(record, "size %v %v %q", s.full, s.whole, s.in.Values(nil).Key())
}
