package layout

import (
	"image/color"
	"slices"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// mapTolerance is how far a simplified line may stray, in millimetres: less than its own width.
const mapTolerance = 0.1

func (c *Composer) usesBuiltinMap() bool {
	return !c.job.Figures.Planar() && !slices.Contains(c.job.Page.Basemaps, none)
}

// drawBasemap returns the map, and the credit that it is owed.
func (d *draft) drawBasemap() (group scene.Group, credit string) {
	t := &d.theme
	m, tolerance := mapPainter{page: d.page}, mapTolerance/d.page.radius
	world := basemap.World{Coarse: true}
	if d.usesBuiltinMap() {
		world = basemap.Builtin(d.view, tolerance)
	}
	switch {
	case world.Coarse:
		m.disk(t.Land)
	case world.Globe != nil:
		m.fill(world.Globe, t.Sea)
	default:
		m.disk(t.Sea)
	}
	m.fill(world.Land.Areas, t.Land)
	m.stroke(world.Rivers, t.River, t.RiverWidth)
	m.fill(world.Lakes.Areas, t.Sea)
	m.stroke(world.Lakes.Lines, t.Coast, t.CoastWidth)
	m.stroke(world.Borders, t.Border, t.BorderWidth)
	m.stroke(world.Land.Lines, t.Coast, t.CoastWidth)
	if !world.Coarse {
		credit = basemap.Credit
	}

	lens := basemap.NewLens(d.view, tolerance)
	for _, layer := range d.layers {
		for _, feature := range layer.features {
			shapes := feature.geometry.In(lens)
			m.fill(shapes.Areas, feature.paint.Fill)
			m.stroke(shapes.Lines, feature.paint.Stroke, feature.paint.Width)
		}
	}
	if d.frame.tile != nil {
		// What lies outside the tile is veiled, since its features are in other figures.
		square := d.view.Outline(*d.frame.tile)
		hole := square.Clone()
		hole.Reverse()
		veil := scene.Circle{Center: d.page.center, Radius: d.page.radius}.Shape().Path
		m.add(veil.Append(m.area([]orb.Ring{hole})), scene.Paint{Fill: theme.Faded(t.Paper, 0.45)})
		m.stroke([]orb.LineString{orb.LineString(square)}, theme.Over(theme.Faded(t.MutedText, 0.3), t.Paper), t.CoastWidth)
	}
	return scene.Group{ID: "basemap", Items: m.items}, credit
}

// mapPainter collects geometry of the unit disk as shapes on the page.
type mapPainter struct {
	page  page
	items []scene.Item
}

func (m *mapPainter) disk(fill color.NRGBA) {
	m.items = append(m.items, scene.Circle{Center: m.page.center, Radius: m.page.radius, Paint: scene.Paint{Fill: fill}})
}

func (m *mapPainter) fill(rings []orb.Ring, fill color.NRGBA) {
	if len(rings) > 0 && fill.A > 0 {
		m.add(m.area(rings), scene.Paint{Fill: fill})
	}
}

func (m *mapPainter) stroke(lines []orb.LineString, ink color.NRGBA, width float64) {
	if len(lines) > 0 && ink.A > 0 && width > 0 {
		m.add(trace(m.page, lines, false), scene.Paint{Stroke: ink, Width: width})
	}
}

func (m *mapPainter) area(rings []orb.Ring) *canvas.Path { return trace(m.page, rings, true) }

func (m *mapPainter) add(path *canvas.Path, paint scene.Paint) {
	m.items = append(m.items, scene.Shape{Path: path, Paint: paint})
}

// trace writes a path's data directly. Path.LineTo would test every vertex for collinearity, which
// simplified lines do not need and cannot afford.
func trace[Line ~[]orb.Point](p page, lines []Line, closed bool) *canvas.Path {
	vertices := len(lines)
	for _, line := range lines {
		vertices += len(line)
	}
	data := make([]float64, 0, 4*vertices)
	add := func(command float64, vertex orb.Point) {
		at := p.fromDisk(vertex)
		data = append(data, command, at.X, at.Y, command)
	}
	for _, line := range lines {
		if len(line) < 2 {
			continue
		}
		add(canvas.MoveToCmd, line[0])
		for _, vertex := range line[1:] {
			add(canvas.LineToCmd, vertex)
		}
		if closed {
			add(canvas.CloseCmd, line[0])
		}
	}
	return canvas.NewPathFromData(data)
}
