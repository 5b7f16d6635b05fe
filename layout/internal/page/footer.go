package page

import (
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// Every page has room for so many lines of footer, so far apart in ems.
const footerLines, footerLeading = 3, 1.25

// barHeight is the room that the scale bar takes in a column, in ems.
const barHeight = 2.4

// Footer is the foot of a page.
type Footer struct {
	scene.Group
	Excess   float64 // the height that it takes beyond the usual; see [Needs]
	Warnings []string

	top float64 // in a column
}

// DrawFooter draws the scale bar at the left, and at the right the remarks over the credit.
// A reader needs the remarks, so they are wrapped and the footer grows to hold them.
func (p Page) DrawFooter(view projection.View, disk scene.Disk, mapCredits, remarks []string) Footer {
	const mostRemarkLines = 8
	barAt := func(y float64) (scene.Group, float64) { return p.drawScaleBar(view, disk.Radius, y) }
	creditLines := footerLines
	switch {
	case p.settings.Bare:
		return p.footerBare(mapCredits, remarks)
	case p.Beside():
		return p.footerBeside(barAt, mapCredits, remarks)
	case p.settings.Size.Pixels: // its small print is larger
		creditLines *= 2
	}
	bar, width := barAt(p.margin)
	room := (p.measure-width)/p.smallSize - 2
	credit, lines, warnings := p.setCredit(mapCredits, room, creditLines)
	f := Footer{Group: scene.Group{ID: "footer", Items: []scene.Item{bar, p.flushRight("credit", credit, lines, 0)}}, Warnings: warnings}
	said, above, warnings := p.setRemarks(remarks, room, mostRemarkLines)
	if f.Warnings = append(f.Warnings, warnings...); said != "" {
		f.Items = append(f.Items, p.flushRight("remarks", said, above, len(lines)))
	}
	f.Excess = footerLeading * p.smallSize * float64(max(0, len(above)+len(lines)-footerLines))
	return f
}

// setRemarks sets the remarks as one paragraph. The room is in ems.
func (p Page) setRemarks(remarks []string, room float64, mostLines int) (content string, lines []typeset.Line, warnings []string) {
	whole := p.set.Shape(Join(remarks...), typeset.Regular)
	if whole.Text == "" {
		return "", nil, nil
	}
	lines, complete := p.set.Paragraph(whole, room, mostLines)
	if !complete || whole.Shortened {
		warnings = []string{"the footer is too long and was shortened; use a larger --page, or fewer or shorter notes in edits"}
	}
	return whole.Text, lines, warnings
}

// flushRight draws lines at the right margin, with room for so many others below them.
func (p Page) flushRight(id, content string, lines []typeset.Line, below int) scene.Group {
	if len(lines) == 0 {
		return scene.Group{ID: id}
	}
	text := scene.Text{Content: content, Color: p.theme.MutedText}
	for i, line := range lines {
		y := p.margin + footerLeading*p.smallSize*float64(below+len(lines)-1-i)
		text.Lines = append(text.Lines, scene.Straight(line, p.smallSize, p.Width-p.margin-line.Width*p.smallSize, y))
	}
	return scene.Group{ID: id, Items: []scene.Item{text}}
}

func (p Page) drawScaleBar(view projection.View, radius, y float64) (bar scene.Group, width float64) {
	if view.ShowsWorld() || p.settings.ScaleBar == config.None {
		return scene.Group{ID: "scale"}, 0
	}
	perMillimetre := view.Scale() / radius
	longest := perMillimetre * min(radius/2, p.measure/5)
	if p.Beside() {
		longest = perMillimetre * min(radius, p.measure) / 2
	}
	unit, size := p.unitFor(longest, view)
	count := roundDown(longest / size)
	left, right, tick := p.margin, p.margin+count*size/perMillimetre, 0.45*p.smallSize
	rule := scene.Polyline(
		canvas.Point{X: left, Y: y + tick}, canvas.Point{X: left, Y: y},
		canvas.Point{X: right, Y: y}, canvas.Point{X: right, Y: y + tick})
	words := p.set.Locale.Distance(count, unit)
	if view.ScaleVaries() {
		words = p.set.Locale.Say(locale.AtCentre, words)
	}
	text := p.set.Shape(words, typeset.Regular)
	return scene.Group{ID: "scale", Items: []scene.Item{
		scene.Shape{Path: rule, Paint: scene.Paint{Stroke: p.theme.MutedText, Width: 0.09 * p.smallSize}},
		scene.Plain(text, p.smallSize, left, y+2.2*tick, p.theme.MutedText),
	}}, max(right-left, text.Width*p.smallSize)
}

// Distance words a distance on the ground, to two digits.
func (s Sheet) Distance(distance float64, view projection.View) string {
	unit, size := s.unitFor(distance, view)
	exponent := int(math.Floor(math.Log10(distance/size))) - 1
	return s.set.Locale.Distance(math.Round(distance/size/math.Pow10(exponent))*math.Pow10(exponent), unit)
}

// unitFor returns the unit that suits a distance, and its size in the view's own.
func (s Sheet) unitFor(distance float64, view projection.View) (unit locale.Word, size float64) {
	const foot, mile = 0.3048, 1609.344
	switch imperial := s.settings.Units == config.UnitsMiles; {
	case view.Kind() == projection.Planar:
		return locale.Units, 1
	case imperial && distance >= mile/2:
		return locale.Miles, mile
	case imperial:
		return locale.Feet, foot
	case distance >= 1000:
		return locale.Kilometres, 1000
	}
	return locale.Metres, 1
}

// roundDown returns the largest of 1, 2 or 5 times a power of ten that is at most v.
func roundDown(v float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(v))))
	for _, step := range []float64{5, 2} {
		if step*power <= v {
			return step * power
		}
	}
	return power
}

// setCredit never shortens the map's credit for the sake of the user's: a licence may demand it.
// The room is in ems.
func (p Page) setCredit(mapCredits []string, room float64, mostLines int) (content string, lines []typeset.Line, warnings []string) {
	own, required := p.settings.Credit, ""
	unnamed := slices.DeleteFunc(slices.Clone(mapCredits), func(credit string) bool { return strings.Contains(own, credit) })
	if len(unnamed) > 0 {
		required = p.set.Locale.Say(locale.MapCredit, strings.Join(unnamed, ", "))
	}
	if own == config.None || own+required == "" {
		return "", nil, nil
	}
	whole := p.set.Shape(Join(own, required), typeset.Regular)
	lines = []typeset.Line{whole}
	if whole.Width > room {
		lines = nil
		if required != "" {
			lines, _ = p.set.Paragraph(p.set.Shape(required, typeset.Regular), room, mostLines-1)
		}
		if own != "" {
			given := p.set.Shape(own, typeset.Regular)
			first, complete := p.phrases(given, room, mostLines-len(lines))
			lines, warnings = append(first, lines...), shortened("credit", given, complete)
		}
	}
	return whole.Text, lines, warnings
}
