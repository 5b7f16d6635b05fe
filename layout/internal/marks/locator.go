package marks

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// isLost reports whether nothing on the map tells the reader where a figure is. It is false in a set, whose
// figures are placed by their titles and by each other, and are too many to check.
func (f *Figure) isLost(v View) bool {
	return f.Frame.Alone && v.Within == 0 && v.Scale() < underlay.CloseView &&
		f.Basemap.Featureless(underlay.View{View: v.View.View, Disk: v.Disk, Fills: f.fills(v)})
}

// graticule returns meridians and parallels for a map that has no other lines, unless it has rings of distance.
func (f *Figure) graticule(v View) underlay.Graticule {
	if len(f.Way.Rings) > 0 || !f.isLost(v) {
		return nil
	}
	return underlay.NewGraticule(v.View.View, f.Scales.Locale)
}

// Locator shows where a featureless map is, by a small wider one in a corner beside the ring, and by
// the name of a town. The name goes in the footer if the corner has no room for it.
func Locator(_ context.Context, f *Figure, v View, covered Footprint) (d Drawing, _ error) {
	if asked := f.Scales.Job.Page; asked.Bare || slices.Contains(asked.Insets, config.None) || !f.isLost(v) {
		return d, nil
	}
	// All of the ring stands within its reach, but notes may stand anywhere.
	taken := append(covered.Strokes(), scene.Stroke{From: v.Disk.Center, To: v.Disk.Center, Radius: f.Page.Reach})
	var items []scene.Item
	disk, fits := f.corner(v, taken)
	if fits {
		items, d.Credits = f.Basemap.Locator(v.View.View, disk), []string{basemap.Credit}
	}
	if town, inView := underlay.TownNear(v.View.View); town != nil && f.Basemap.NameLooks != nil {
		in := f.Scales.Locale
		name, country := town.Name, gazetteer.Name(town.Country, in.Language())
		if !inView {
			name = cmp.Or(in.Say(locale.Near, name), name)
		}
		if caption := f.besideLocator(disk, name, country); fits && isClear(caption, taken) {
			items = append(items, caption...)
		} else {
			d.Remarks = []string{in.Say(locale.Comma, name, country)}
		}
		d.Credits = append(d.Credits, town.Credit())
	}
	if fits {
		d.Items = []scene.Item{scene.Group{ID: "locator", Items: items}}
	}
	return d, nil
}

// corner returns the largest disk that is free in the top right corner of the ring's room, if it is of any use.
func (f *Figure) corner(v View, taken []scene.Stroke) (_ scene.Disk, ok bool) {
	area, em := f.Page.RingArea(), f.Setter.Em
	corner := canvas.Point{X: min(area.X1, v.Disk.Center.X+f.Page.Reach), Y: area.Y1}
	for radius := 0.145 * f.Page.Reach; radius > 2.5*em; radius *= 0.95 {
		center := corner.Sub(canvas.Point{X: radius, Y: radius})
		if !slices.ContainsFunc(taken, func(s scene.Stroke) bool { return s.Distance(center) < radius+em/2 }) {
			return scene.Disk{Center: center, Radius: radius}, true
		}
	}
	return scene.Disk{}, false
}

// besideLocator sets two lines to the left of the locator's top, where the ring curves away.
func (f *Figure) besideLocator(disk scene.Disk, first, second string) (texts []scene.Item) {
	size := f.Setter.Size(0.875)
	for i, text := range []string{first, second} {
		line := f.Setter.Shape(text, []typeset.Weight{typeset.Bold, typeset.Regular}[i])
		right, y := disk.Center.X-disk.Radius-size/4, disk.Center.Y+disk.Radius-size*(0.75+1.25*float64(i))
		texts = append(texts, scene.Plain(line, size, right-line.Width*size, y, f.Scales.Theme.MutedText))
	}
	return texts
}

// isClear reports whether level texts keep off some strokes.
func isClear(texts Footprint, taken []scene.Stroke) bool {
	for _, text := range texts.Strokes() {
		half := canvas.Point{X: math.Abs(text.To.X-text.From.X)/2 + text.Radius, Y: text.Radius}
		for _, p := range spine(text.From.Interpolate(text.To, 0.5), half) {
			if slices.ContainsFunc(taken, func(s scene.Stroke) bool { return s.Distance(p) < text.Radius }) {
				return false
			}
		}
	}
	return true
}
