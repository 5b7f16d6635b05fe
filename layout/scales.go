package layout

import (
	"math"

	"github.com/orbitlabel/orbitlabel/layout/internal/classify"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// scales turn values into looks. They come from all features, so all figures of a job agree.
type scales struct {
	categories  map[string]theme.Look
	fullSize    float64 // the value of the largest dot; 0 unless dots are sized
	highlighted bool    // some feature is
	placed      bool    // some feature stands for a place
	manyFigures bool
	notations   notations
	breaks      classify.Breaks // nil unless rows are shaded
	grouped     placeSet        // a group's figure sets aside the places of the others
	tiledPlaces []frames.Row    // a tile draws the places of other tiles too
}

func (c *Composer) newScales(features *frames.Table) *scales {
	s := &scales{breaks: c.shadeBreaks(features), tiledPlaces: c.tiledPlaces(features), grouped: c.groupedPlaces(features)}
	for f := range features.All() {
		s.highlighted = s.highlighted || f.Highlight
		s.placed = s.placed || f.Place != nil
		if c.job.Fields.SizeBy != "" && f.Size > s.fullSize {
			s.fullSize = f.Size
		}
	}
	s.notations = c.notationsOf(features, s.breaks)
	if s.fullSize > 0 {
		s.fullSize = roundUp(s.fullSize) // so that new data seldom redraws every figure
	}
	return s
}

// roundUp returns the least number of one digit and then zeros that is at least v.
func roundUp(v float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(v))))
	if power == 0 {
		return v
	}
	return min(math.Ceil(v/power)*power, math.MaxFloat64)
}

// colorCategories gives each value of --color-by its look.
func (c *Composer) colorCategories(features *frames.Table, parts []frames.Frame) map[string]theme.Look {
	if c.job.Fields.ColorBy == "" {
		return nil
	}
	categories := map[string]theme.Category{}
	for f := range features.All() {
		categories[f.Category] = theme.Category{Rows: categories[f.Category].Rows + 1}
	}
	// While the palette lasts every value has a colour of its own, wherever it occurs.
	if len(categories) > len(c.theme.Palette) {
		for figure, part := range parts {
			for row := range part.Rows() {
				category := categories[row.Category]
				if n := len(category.Figures); n == 0 || category.Figures[n-1] != figure {
					category.Figures = append(category.Figures, figure)
					categories[row.Category] = category
				}
			}
		}
	}
	return c.theme.Categories(categories)
}

// The radii of sized dots, in radii of a usual dot.
const smallestDot, largestDot = 0.3, 4.4

// dotRadius returns the radius of a labelled row's dot.
func (s *scales) dotRadius(size float64, t *theme.Theme) float64 {
	if s.fullSize == 0 {
		return t.DotRadius
	}
	if !(size > 0) {
		return smallestDot * t.DotRadius
	}
	return t.DotRadius * max(smallestDot, largestDot*math.Sqrt(size/s.fullSize))
}

// sizeSamples returns round values for the legend of sizes, from the smallest.
func (s *scales) sizeSamples() []float64 {
	middle := math.Pow10(int(math.Floor(math.Log10(s.fullSize / 2))))
	return []float64{middle / 10, middle, s.fullSize}
}
