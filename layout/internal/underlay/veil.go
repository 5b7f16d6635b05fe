package underlay

import (
	"image/color"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// veilShare is how much of the paper's colour is mixed into the map outside a tile.
const veilShare = 0.45

// veil pales what lies outside a tile, since the features there are in other figures. Some presses
// turn a page with a translucent sheet into a bitmap, so the map is cut along the tile's edge, and
// the outer part gets paler colours.
func (m Map) veil(p *painter, square orb.Ring) {
	t, bound := m.Theme, square.Bound()
	low, high := p.disk.FromUnit(bound.Min), p.disk.FromUnit(bound.Max)
	cut := tileCut{box: canvas.Rect{X0: low.X, Y0: low.Y, X1: high.X, Y1: high.Y}, fillsBox: len(square) == 5, paper: t.Paper, share: veilShare}
	cut.holds = cut.box.ContainsPoint
	inside, outside := cut.divide(p.items)

	hole := square.Clone()
	surround := orb.Bound{Min: orb.Point{-2, -2}, Max: orb.Point{2, 2}}.ToRing()
	if hole.Orientation() == surround.Orientation() {
		hole.Reverse()
	}
	p.items = []scene.Item{
		scene.Group{Clip: trace(p.disk, []orb.Ring{surround, hole}, true), Items: outside},
		scene.Group{Clip: trace(p.disk, []orb.Ring{square}, true), Items: inside},
	}
	edge := scene.Paint{Stroke: theme.Over(theme.Faded(t.MutedText, 0.3), t.Paper), Width: t.CoastWidth}
	p.shapes(basemap.Shapes{Lines: []orb.LineString{orb.LineString(square)}}, edge)
	p.items = append(p.items, cut.names...)
}

// tileCut shares out a map's items between the two sides of a tile's edge. Each side gets only the
// vertices that can show there, so that the files grow little.
type tileCut struct {
	box      canvas.Rect // the tile's bounds
	fillsBox bool        // as it does in Web Mercator
	holds    func(canvas.Point) bool
	paper    color.NRGBA
	share    float64      // of the paper in the colours outside
	names    []scene.Item // text, which is not cut
}

func (c *tileCut) divide(items []scene.Item) (inside, outside []scene.Item) {
	for _, item := range items {
		switch item := item.(type) {
		case scene.Group:
			in, out := c.divide(item.Items)
			item.Items = in
			inside, outside = append(inside, item), append(outside, scene.Group{Clip: item.Clip, Items: out})
		case scene.Circle:
			inside, outside = append(inside, item), append(outside, scene.Circle{Center: item.Center, Radius: item.Radius, Paint: c.paled(item.Paint)})
		case scene.Shape:
			const safety = 0.5 // mm: a pixel or two on a screen
			reach := item.Width/2 + safety
			within := item
			// A feature that shows is kept whole, since an SVG draws its outline again under the pointer.
			if culled := cull(item.Path, blind{box: c.box.Expand(reach)}); item.Feature == 0 || culled.Empty() {
				within.Path = culled
			}
			inside = append(inside, within)
			if c.fillsBox {
				item.Path = cull(item.Path, blind{box: c.box.Expand(-reach), within: true})
			}
			outside = append(outside, scene.Shape{Path: item.Path, Paint: c.paled(item.Paint)})
		case scene.Text:
			if len(item.Lines) > 0 && !c.holds(item.Lines[0].Middle) {
				item.Color = c.pale(item.Color)
			}
			c.names = append(c.names, item)
		}
	}
	return inside, outside
}

func (c *tileCut) paled(paint scene.Paint) scene.Paint {
	paint.Fill, paint.Stroke = c.pale(paint.Fill), c.pale(paint.Stroke)
	return paint
}

// pale keeps a colour's opacity.
func (c *tileCut) pale(ink color.NRGBA) color.NRGBA {
	paler := theme.Over(theme.Faded(c.paper, c.share), ink)
	paler.A = ink.A
	return paler
}
