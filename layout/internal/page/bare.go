package page

import (
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
)

// A bare page is the largest circle that the sheet holds, as a round display shows nothing else.

// publicDomain is the sources that are credited only as a courtesy.
var publicDomain = []string{basemap.Credit, "US Census Bureau", "OurAirports"}

func (p Page) rim() float64 { return min(p.Width, p.Height) / 2 }

func (p Page) divideBare(n Needs) Page {
	const edge = 0.2 // ems
	p.Reach = p.rim() - edge*p.set.Em - n.Footer
	return p.around(canvas.Point{X: p.Width / 2, Y: p.Height / 2})
}

// Face returns the paper of a bare page. Without it, text outside the ring would stand on an unknown colour.
func (p Page) Face() scene.Item {
	return scene.Group{ID: "face", Items: []scene.Item{
		scene.Circle{Center: p.Disk.Center, Radius: p.rim(), Paint: scene.Paint{Fill: p.theme.Background}},
	}}
}

// footerBare bends the credits that are owed along the foot of the circle, outside the ring.
func (p Page) footerBare(mapCredits, remarks []string) Footer {
	const longest, mostLines = 0.8 * math.Pi, 6 // radians; further round, its ends would be hard to read
	owed := slices.DeleteFunc(slices.Clone(mapCredits), func(credit string) bool { return slices.Contains(publicDomain, credit) })
	content, lines, warnings := p.setCredit(owed, longest*p.rim()/p.smallSize, mostLines)
	f := Footer{Group: scene.Group{ID: "footer"}, Warnings: warnings}
	if said := Join(remarks...); said != "" {
		f.Warnings = append(f.Warnings, "--bare leaves off the footer, which would say: "+said)
	}
	if len(lines) > 0 {
		f.Excess = footerLeading * p.smallSize * float64(len(lines))
		curved := lettering.NewBlock(p.smallSize, lines...).Curve(p.Disk.Center, p.rim()-f.Excess/2-0.15*p.smallSize, -math.Pi/2)
		f.Items = []scene.Item{scene.Group{ID: "credit", Items: []scene.Item{scene.Text{Content: content, Color: p.theme.MutedText, Lines: curved}}}}
	}
	return f
}
