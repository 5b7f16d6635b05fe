package marks

import (
	"context"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/mapnames"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Names letters the map in the room that the marks before it have left.
func Names(ctx context.Context, f *Figure, v View, covered Footprint) (Drawing, error) {
	if f.Basemap.NameLooks == nil {
		return Drawing{}, nil
	}
	view := underlay.View{View: v.View.View, Disk: v.Disk, Fills: f.fills(v), Graticule: f.graticule(v)}
	var subjects []*territory.Place
	for _, fill := range view.Fills {
		if !slices.Contains(f.Surroundings.Aside, fill.Place) {
			subjects = append(subjects, fill.Place)
		}
	}
	naming, err := f.Basemap.Names(ctx, view, f.Setter.Locale.Language(), subjects)
	if len(naming.List) == 0 {
		return Drawing{}, err
	}
	sheet := mapnames.Sheet{Disk: v.Disk, Closed: naming.Closed, Water: naming.Water, Setter: f.Setter, Looks: naming.Looks}
	sheet.Taken = covered.Strokes()
	for _, sector := range f.Ring.Sectors {
		sheet.Said = append(sheet.Said, sector.Row.Label)
	}
	var tile orb.Ring // on the page; no name crosses its edge
	if f.Frame.Tile != nil {
		corners := v.Outline(*f.Frame.Tile)
		for i, corner := range corners {
			at := v.Disk.FromUnit(corner)
			tile = append(tile, orb.Point{at.X, at.Y})
			sheet.Taken = append(sheet.Taken, scene.Stroke{From: v.Disk.FromUnit(corners[max(0, i-1)]), To: at})
		}
	}
	group := scene.Group{ID: "map-names"}
	texts := sheet.Place(naming.List)
	for _, text := range texts {
		if at := text.Lines[0].Middle; tile != nil && !planar.RingContains(tile, orb.Point{at.X, at.Y}) {
			text = f.Basemap.Veiled(text)
		}
		group.Items = append(group.Items, text)
	}
	if len(group.Items) == 0 {
		return Drawing{}, nil
	}
	d := solid(group)
	d.Credits = naming.Credits(texts)
	return d, nil
}
