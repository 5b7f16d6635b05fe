// Package mapnames letters a map with the names of its streets, waters and places, in the room that
// the data has left.
//
// Names are taken in order of importance. Each gets the best place that is still free, along its line
// (along.go) or level (level.go), or is left out.
package mapnames

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Sheet is a map that is ready for its names.
type Sheet struct {
	Disk   scene.Disk
	Taken  []scene.Stroke // what names keep clear of
	Closed []orb.Ring     // ground on which no level name stands, in the unit disk; it is filled by the nonzero rule
	Water  []orb.Ring     // likewise; the names of the land keep off it
	Said   []string       // what the page names already
	Setter *lettering.Setter
	Looks  theme.Names
}

// A manner is how one kind of name is set. Lengths are in ems of its own size.
type manner struct {
	size     float64 // in those of the smallest names
	capitals bool
	tracking float64
	apart    float64 // from the names before it
	most     float64 // on a disk of the usual size
	least    float64 // the area that is worth a name, in square ems
	drift    float64 // how far it may move from its anchor
}

var manners = map[basemap.NameKind]manner{
	basemap.CountryName:    {size: 1.2, capitals: true, tracking: 0.18, apart: 1, most: 14, least: 14, drift: 3},
	basemap.RegionName:     {size: 1, capitals: true, tracking: 0.12, apart: 1.5, most: 20, least: 90, drift: 4},
	basemap.CityName:       {size: 1.25, apart: 1.2, most: 10, drift: 1.8},
	basemap.TownName:       {size: 1.1, apart: 2, most: 10, drift: 1.8},
	basemap.VillageName:    {size: 1, apart: 3, most: 10, drift: 1.8},
	basemap.DistrictName:   {size: 1.05, capitals: true, tracking: 0.12, apart: 0.8, most: 10, drift: 3.5},
	basemap.RiverName:      {size: 1.15, tracking: 0.1, apart: 1, most: 5},
	basemap.WaterName:      {size: 1.1, tracking: 0.05, apart: 1, most: 5, least: 6, drift: 4},
	basemap.ParkName:       {size: 1, apart: 0.8, most: 8, least: 9, drift: 3},
	basemap.MainStreetName: {size: 1.05, tracking: 0.02, apart: 0.5, most: 18},
	basemap.StreetName:     {size: 1, tracking: 0.02, apart: 1, most: 20},
	basemap.SideStreetName: {size: 1, tracking: 0.02, apart: 2.4, most: 20},
	basemap.Coordinate:     {size: 1, tracking: 0.02, apart: 0.5, most: 20},
}

// narrowCountry is for a country that has no room for its name in the usual manner.
var narrowCountry = manner{size: 1, capitals: true, tracking: 0.04, apart: 1, least: 10, drift: 3}

// usualRadius is that of the disk on the default page, in ems of the smallest names.
const usualRadius = 36

// Place returns the names for which the sheet has room.
func (s Sheet) Place(names []basemap.Name) (texts []scene.Text) {
	if len(names) == 0 {
		return nil
	}
	p := newPlacer(s)
	said, counts := map[string]bool{}, map[basemap.NameKind]float64{}
	for _, text := range s.Said {
		said[fold(text)] = true
		if name := strings.IndexAny(text, "(,·–:\n"); name > 0 { // as in "Tank Hill (9 min)"
			said[fold(text[:name])] = true
		}
	}
	// A larger disk has more names, though not so many more that it is as dense.
	roominess := math.Pow(s.Disk.Radius/s.Looks.Size/usualRadius, 1.5)
	for _, n := range byImportance(names) {
		if counts[n.Kind] >= roominess*manners[n.Kind].most || slices.ContainsFunc(n.Spellings, func(s string) bool { return said[fold(s)] }) {
			continue
		}
		text, ok := p.place(n, manners[n.Kind])
		if !ok && n.Kind == basemap.CountryName {
			text, ok = p.place(n, narrowCountry)
		}
		if ok {
			texts, said[fold(text.Content)] = append(texts, text), true
			counts[n.Kind]++
		}
	}
	return texts
}

// A measured name knows the length of its lines and the area of its rings, in the unit disk.
type measured struct {
	basemap.Name
	length, area float64
}

func byImportance(names []basemap.Name) []measured {
	all := make([]measured, len(names))
	for i, n := range names {
		all[i].Name, all[i].area = n, n.Area()
		for _, line := range n.Lines {
			all[i].length += planar.Length(line)
		}
	}
	slices.SortStableFunc(all, func(a, b measured) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(b.Weight, a.Weight), cmp.Compare(b.length, a.length), cmp.Compare(b.area, a.area))
	})
	return all
}

// A placer keeps track of the room on a sheet.
type placer struct {
	Sheet
	marks, names  *room
	closed, water spans
}

func newPlacer(s Sheet) *placer {
	p := &placer{Sheet: s, marks: newRoom(s.Disk, s.Taken), names: newRoom(s.Disk, nil)}
	p.closed, p.water = p.spansOf(s.Closed), p.spansOf(s.Water)
	return p
}

// A label is a name and the manner in which it is set.
type label struct {
	measured
	manner
	em float64 // in millimetres
}

func (l label) isWater() bool { return l.Kind == basemap.RiverName || l.Kind == basemap.WaterName }

func (p *placer) place(n measured, m manner) (scene.Text, bool) {
	l := label{n, m, m.size * p.Looks.Size}
	if ems := p.Disk.Radius / l.em; len(n.Areas) > 0 && n.area*ems*ems < l.least || len(n.Lines) > 0 && n.length*ems < 3 {
		return scene.Text{}, false
	}
	content, line, ok := p.spell(n.Spellings, m)
	if !ok {
		return scene.Text{}, false
	}
	settings := p.level
	if len(n.Lines) > 0 {
		settings = p.along
	}
	for lines := range settings(l, line) {
		if !p.isFree(l, lines) {
			continue
		}
		for c := range p.strokesOf(lines) {
			p.names.add(c)
		}
		text := p.Looks.Text(n.Kind, p.wetness(lines) == 1)
		text.Content, text.Lines = content, lines
		return text, true
	}
	return scene.Text{}, false
}

// isFree reports whether a name may stand as the given lines.
func (p *placer) isFree(l label, lines []scene.Line) bool {
	for c := range p.strokesOf(lines) {
		if !p.isClear(l, c) {
			return false
		}
	}
	return l.isWater() || len(l.Lines) > 0 || p.wetness(lines) == 0
}

// isClear reports whether a part of a name keeps its distance from the rim, the marks and the other names.
func (p *placer) isClear(l label, c scene.Stroke) bool {
	air := 0.2 * l.em
	from, to := c.From.Sub(p.Disk.Center), c.To.Sub(p.Disk.Center)
	return math.Sqrt(max(from.Dot(from), to.Dot(to)))+c.Radius+2*air < p.Disk.Radius && !p.marks.meets(c, air) && !p.names.meets(c, l.apart*l.em)
}

// wetness returns the share of some lines that lies on water wide enough to hold a letter.
func (p *placer) wetness(lines []scene.Line) float64 {
	const probes = 5
	wet := 0
	for _, line := range lines {
		for i := range probes {
			at, angle := line.At(line.Width * ((float64(i)+0.5)/probes - 0.5))
			if p.water.holds(scene.Polar(at, 0.3*line.Size, angle+math.Pi/2), canvas.Point{X: line.Size / 4, Y: line.Size / 4}) {
				wet++
			}
		}
	}
	return float64(wet) / float64(probes*len(lines))
}
