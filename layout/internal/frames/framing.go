package frames

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/steady"
)

// A framing chooses the view of a frame.
type framing interface {
	view(f Frame, rows []Row) View
}

// framingFor returns the framing of frames that have no extent of their own.
func framingFor(settings config.Figures) framing {
	if c := settings.Center; c != nil {
		return fixed(projection.Around(Projection(settings), orb.Point{c.Lon, c.Lat}, float64(settings.Radius)))
	}
	return &fitted{settings}
}

// fixed is a view that the user chose.
type fixed projection.View

func (v fixed) view(Frame, []Row) View { return View{View: projection.View(v)} }

// aroundTile is the circle through a tile's corners, in some projection.
type aroundTile projection.Kind

func (kind aroundTile) view(f Frame, _ []Row) View {
	return View{View: projection.Tile(projection.Kind(kind), *f.Tile)}
}

// fitted is the smallest view that holds the rows, but for a few far ones.
type fitted struct{ settings config.Figures }

func (by *fitted) view(f Frame, rows []Row) View {
	near := rows
	if keyword(by.settings.Frame) != config.FrameAll {
		near = nearRows(rows, by.settings.Planar())
	}
	if keyword(by.settings.Frame) == config.FrameLabelled {
		f.Previous = nil // its frame was that of its labels, which are not yet chosen
	}
	v := fit(by.settings, withCountry(near), rows, f.Previous)
	if len(near) < len(rows) {
		v.pointAt(f.Rows())
	}
	return v
}

// fit returns the smallest view that holds the near ones of some rows, unless the previous figure's will do.
func fit(settings config.Figures, near, rows []Row, previous *steady.Figure) (v View) {
	if settings.Projection == config.Auto && projection.SpansWorld(points(near)) {
		v.View = worldView(near)
	} else {
		v.View = fitRows(Projection(settings), near)
		if isWalk(v.View, near) {
			v.View = v.Widened(1.15)
		}
	}
	if previous != nil {
		v.View = keepOr(v.View, previous.Frame, near)
	}
	v.Fitted = new(v.Window())
	v.NoAntarctica = (v.Kind() == projection.VanDerGrinten || v.Kind() == projection.Compact) && !slices.ContainsFunc(rows, isAntarctic)
	return v
}

// isWalk reports whether a close view holds only lines. The names of the towns at their ends then need room.
func isWalk(v projection.View, rows []Row) bool {
	const closeView = 25e3 // metres
	return v.Kind() != projection.Planar && v.Scale() < closeView && !slices.ContainsFunc(rows, func(r Row) bool { return !hasShape(r) || hasArea(r) })
}

// Projection returns the projection that the settings ask for.
func Projection(settings config.Figures) projection.Kind {
	switch {
	case settings.Projection != config.Auto:
		return projection.Kind(settings.Projection)
	case settings.Tiled():
		return projection.Mercator
	}
	return projection.Azimuthal
}

// Circle returns the view whose unit disk is the ground within --radius of a point.
func Circle(settings config.Figures, center orb.Point) projection.View {
	return projection.Around(projection.Equidistant(settings.Planar()), center, float64(settings.Radius))
}
