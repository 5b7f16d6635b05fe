package frames

import (
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// View returns the window through which a frame's rows are seen.
func View(settings config.Figures, f Frame, rows []Row) projection.View {
	kind := Projection(settings)
	switch {
	case f.Tile != nil:
		return projection.Tile(kind, *f.Tile)
	case settings.Center != nil:
		return Circle(settings, kind)
	}
	points := make([]orb.Point, len(rows))
	for i, r := range rows {
		points[i] = r.Point()
	}
	if settings.Projection == config.Auto && projection.SpansWorld(points) {
		kind = projection.VanDerGrinten
	}
	return projection.FitShapes(kind, points, outlines(rows))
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

// Circle returns the view of --center and --radius, which must be set.
func Circle(settings config.Figures, kind projection.Kind) projection.View {
	return projection.Around(kind, orb.Point{settings.Center.Lon, settings.Center.Lat}, float64(settings.Radius))
}
