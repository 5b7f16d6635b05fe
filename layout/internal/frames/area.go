package frames

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Area is the ground that --frame or --inset names.
type Area struct {
	Name      string // for a caption; a box has none
	outline   []orb.Point
	continent *territory.Continent // if it is one
}

// FindArea returns the box, continent, country or region that a text stands for.
func FindArea(text string, job *config.Job) (Area, error) {
	text = strings.TrimSpace(text)
	if box := new(config.Box); box.UnmarshalText([]byte(text)) == nil {
		return Area{outline: edgeOf(*box)}, nil
	}
	if c := gazetteer.Continent(text); c != nil {
		if strings.EqualFold(text, c.Name) {
			text = c.Name
		}
		return Area{Name: text, outline: c.Extremes, continent: c}, nil
	}
	places := gazetteer.Find(text, gazetteer.Area(job.Fields.Within))
	if len(places) == 1 {
		return Area{Name: gazetteer.Name(places[0], job.Page.Locale), outline: places[0].Extremes()}, nil
	}
	var codes []string
	for _, p := range places {
		codes = append(codes, fmt.Sprintf("%s (%s)", p.Code, cmp.Or(p.PartOf, p.Country).Name))
	}
	if len(codes) > 0 {
		return Area{}, fmt.Errorf("%q is the name of several places; give one of the codes %s", text, strings.Join(codes, ", "))
	}
	hint := "give a name, a code such as FRA or US-TX, or a box W,S,E,N"
	if nearest := gazetteer.Countries().Nearest(text); nearest != "" {
		hint = fmt.Sprintf("did you mean %q?", nearest)
	}
	return Area{}, fmt.Errorf("%q is no continent, country or region that is built in; %s", text, hint)
}

// edgeOf returns points along the sides of a box, which most projections bend.
func edgeOf(b config.Box) (edge []orb.Point) {
	const steps = 16
	if b.West > b.East {
		b.East += 360
	}
	for i := range steps + 1 {
		x, y := b.West+(b.East-b.West)*float64(i)/steps, b.South+(b.North-b.South)*float64(i)/steps
		edge = append(edge, orb.Point{x, b.South}, orb.Point{x, b.North}, orb.Point{b.West, y}, orb.Point{b.East, y})
	}
	return edge
}

// view returns the smallest view that holds the area.
func (a Area) view(settings config.Figures) projection.View {
	if settings.Projection == config.Auto && projection.SpansWorld(a.outline) {
		return projection.Fit(projection.VanDerGrinten, a.outline)
	}
	return projection.Fit(Projection(settings), a.outline)
}
