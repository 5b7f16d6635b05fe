package layout

import (
	"math"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/valueformat"
)

// drawFooter draws the scale bar at the left and the credit at the right.
func (d *draft) drawFooter(mapCredit string) scene.Group {
	bar, width := d.drawScaleBar()
	return scene.Group{ID: "footer", Items: []scene.Item{bar, d.drawCredit(mapCredit, d.page.textWidth()-width-2*d.page.smallSize)}}
}

func (d *draft) drawScaleBar() (bar scene.Group, width float64) {
	p := d.page
	perMillimetre := d.view.Scale() / p.radius
	distance := roundDown(perMillimetre * min(p.radius/2, p.textWidth()/5))
	left, right, tick := p.margin, p.margin+distance/perMillimetre, 0.45*p.smallSize
	rule := scene.Polyline(
		canvas.Point{X: left, Y: p.footerY + tick}, canvas.Point{X: left, Y: p.footerY},
		canvas.Point{X: right, Y: p.footerY}, canvas.Point{X: right, Y: p.footerY + tick})
	text := d.shape(d.distanceText(distance), typeset.Regular)
	return scene.Group{ID: "scale", Items: []scene.Item{
		scene.Shape{Path: rule, Paint: scene.Paint{Stroke: d.theme.MutedText, Width: 0.09 * p.smallSize}},
		scene.Plain(text, p.smallSize, left, p.footerY+2.2*tick, d.theme.MutedText),
	}}, max(right-left, text.Width*p.smallSize)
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

func (d *draft) distanceText(distance float64) string {
	format := d.job.Style.Values
	format.Prefix, format.Decimals, format.Unit = "", nil, " m"
	switch {
	case d.view.Kind() == projection.Planar && distance == 1:
		format.Unit = " unit"
	case d.view.Kind() == projection.Planar:
		format.Unit = " units"
	case distance >= 1000:
		distance, format.Unit = distance/1000, " km"
	}
	text := valueformat.Format(distance, format)
	if d.scaleVaries() {
		text += " at the centre"
	}
	return text
}

// scaleVaries reports whether the bar is off by a tenth or more somewhere in the disk.
func (d *draft) scaleVaries() bool {
	angle := d.view.Scale() / projection.EarthRadius
	switch d.view.Kind() {
	case projection.Azimuthal:
		return angle > 0.75 // where angle/sin(angle) reaches 1.1
	case projection.Mercator:
		return angle*(math.Abs(math.Tan(d.view.Center().Lat()*math.Pi/180))+angle/2) > 0.1
	case projection.Planar:
	}
	return false
}

func (d *draft) drawCredit(mapCredit string, room float64) scene.Group {
	group := scene.Group{ID: "credit"}
	credit := d.job.Page.Credit
	if mapCredit != "" && !strings.Contains(credit, mapCredit) && credit != none {
		credit = join(credit, "Map: "+mapCredit)
	}
	if credit == "" || credit == none {
		return group
	}
	p := d.page
	whole := d.shape(credit, typeset.Regular)
	lines := d.fonts.Fit(whole, room/p.smallSize)
	if last := lines[len(lines)-1]; !strings.HasSuffix(whole.Text, last.Text) {
		d.warn("the credit is too long for the page and was shortened; change --credit or use a wider --page")
	}
	text := scene.Text{Content: whole.Text, Color: d.theme.MutedText}
	for i, line := range lines {
		y := p.footerY + 1.3*p.smallSize*float64(len(lines)-1-i)
		text.Lines = append(text.Lines, scene.Straight(line, p.smallSize, p.width-p.margin-line.Width*p.smallSize, y))
	}
	group.Items = []scene.Item{text}
	return group
}
