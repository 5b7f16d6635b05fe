package frames

import (
	"context"
	"iter"
	"math"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// eachSubject makes a frame for each feature of the file that --each names. A row may be in several, or in none.
type eachSubject Division

func (d eachSubject) divide(ctx context.Context, whole Frame) ([]Frame, error) {
	if len(d.Subjects) > d.Most {
		return nil, ErrTooMany
	}
	keys := make([]string, len(d.Subjects))
	for i, s := range d.Subjects {
		keys[i] = s.Key
	}
	index, framing := newRowIndex(whole, d.Planar()), &aroundSubject{d.Figures}
	frames := make([]Frame, len(keys))
	for i, stem := range fileStems(keys) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s := d.Subjects[i]
		frames[i] = Frame{ID: stem, Group: s.Key, Subject: s, framing: framing, features: whole.features, members: d.membersOf(s, index)}
	}
	return frames, nil
}

func (d eachSubject) membersOf(s *Subject, index *rowIndex) []int32 {
	switch {
	case s.Point != nil:
		return d.along(orb.MultiLineString{{*s.Point, *s.Point}}, index)
	case s.Area == nil:
		return d.along(s.Lines, index)
	}
	var boxes []orb.Bound
	for _, polygon := range s.Area.Shape() {
		box := polygon.Bound()
		if !d.Planar() && box.Max[0]-box.Min[0] > 180 { // it may cross the antimeridian
			box.Min[0], box.Max[0] = -180, 180
		}
		boxes = append(boxes, box)
	}
	inside := territory.Enclose([]*territory.Place{s.Area}, d.Planar())
	return index.gather(func(search func(orb.Bound, func(orb.Point) bool)) {
		for _, box := range boxes {
			search(box, inside.Holds)
		}
	})
}

// along returns the rows within --radius of some lines.
func (d eachSubject) along(lines orb.MultiLineString, index *rowIndex) []int32 {
	const rounding = 1e-12
	return index.gather(func(search func(orb.Bound, func(orb.Point) bool)) {
		for a, b := range pieces(lines, d.Planar()) {
			circle := Circle(d.Figures, a)
			end := circle.Project(b)
			search(circle.Bound().Union(Circle(d.Figures, b).Bound()), func(p orb.Point) bool {
				return planar.DistanceFromSegment(orb.Point{}, end, circle.Project(p)) <= 1+rounding
			})
		}
	})
}

// pieces yields the ends of each edge of some lines. On the Earth an edge takes the short way round, and
// is cut so short that it is straight in any view around it.
func pieces(lines orb.MultiLineString, isPlanar bool) iter.Seq2[orb.Point, orb.Point] {
	const longest = 0.05 // degrees
	return func(yield func(a, b orb.Point) bool) {
		for _, line := range lines {
			for i, b := range line[1:] {
				a, n := line[i], 1.0
				dx, dy := b[0]-a[0], b[1]-a[1]
				if !isPlanar {
					dx = math.Remainder(dx, 360)
					n = max(1, math.Ceil(math.Hypot(dx, dy)/longest))
				}
				at := func(k float64) orb.Point { return orb.Point{a[0] + dx*k/n, a[1] + dy*k/n} }
				for k := 0.0; k < n; k++ {
					if !yield(at(k), at(k+1)) {
						return
					}
				}
			}
		}
	}
}

// eachPlace makes a frame for each built-in country or region that has rows.
type eachPlace Division

func (d eachPlace) divide(_ context.Context, whole Frame) ([]Frame, error) {
	kind := territory.Country
	if d.Each == config.PlacesRegions {
		kind = territory.Region
	}
	find := finder(kind, d.chosenCountry(whole))
	members := map[*territory.Place][]int32{}
	for row := range whole.Rows() {
		if place := placeOf(row, kind, find); place != nil {
			members[place] = append(members[place], row.Index)
		}
	}
	if len(members) > d.Most {
		return nil, ErrTooMany
	}
	var frames []Frame
	for place, rows := range members {
		s := placeSubject(place, d.Language)
		frames = append(frames, Frame{
			ID: fileStems([]string{s.Key})[0], Group: s.Name, Subject: s, framing: &aroundSubject{d.Figures}, features: whole.features, members: rows,
		})
	}
	return frames, nil
}

// chosenCountry returns the country that a test such as country=DE names, if the rows lie in it, or nil.
func (d eachPlace) chosenCountry(whole Frame) *territory.Place {
	for _, test := range d.Where {
		field, value, _ := strings.Cut(test, "=")
		if strings.ContainsAny(field, "!<>") {
			continue
		}
		if country := gazetteer.Country(strings.TrimSpace(value)); whole.liesIn(country) {
			return country
		}
	}
	return nil
}

// finder returns a function that finds the place of a point. If all points are known to be in one country,
// those that its coarse border cuts off go to its nearest part, and do not give a neighbour a figure.
func finder(kind territory.Kind, country *territory.Place) func(orb.Point) *territory.Place {
	enclosure := territory.EncloseCountries()
	switch {
	case country != nil && kind == territory.Region:
		return territory.Enclose(territory.Regions(country), false).Nearby
	case country != nil:
		return territory.Enclose([]*territory.Place{country}, false).Nearby
	case kind == territory.Region:
		enclosure = territory.EncloseRegions(nil)
	}
	return func(p orb.Point) *territory.Place {
		place, _, _ := enclosure.Find(p)
		return place
	}
}

// placeOf returns the country or region of a row, or nil. A row that stands for a built-in place goes
// by what that is part of, so a country lies in none of its regions.
func placeOf(row Row, kind territory.Kind, find func(orb.Point) *territory.Place) *territory.Place {
	own := row.Place
	if own == nil || own.Kind == territory.Custom {
		return find(row.Point())
	}
	for _, place := range [...]*territory.Place{own, own.Country, own.PartOf} {
		if place != nil && place.Kind == kind {
			return place
		}
	}
	return nil
}

// NearBorders checks some rows of each frame of a built-in place, and counts those that may belong in another.
func NearBorders(frames []Frame) (near, checked int) {
	const most = 5000
	places, rows := make([]*territory.Place, len(frames)), 0
	for i, f := range frames {
		places[i], rows = f.Subject.Area, rows+f.Len()
	}
	enclosure := territory.Enclose(places, false)
	for _, f := range frames {
		for r := range f.spread(1 + f.Len()*most/rows) {
			if r.Place != nil {
				continue
			}
			if checked++; enclosure.NearBorder(r.Point(), f.Subject.Area) {
				near++
			}
		}
	}
	return near, checked
}

// Overlap counts the rows that are not in exactly one frame.
type Overlap struct {
	InNone, InSeveral int
	Repeats           int // how often rows appear after their first time
}

// OverlapOf counts how frames share out their job's rows.
func OverlapOf(frames []Frame) (o Overlap) {
	if len(frames) == 0 {
		return o
	}
	times := make([]int32, frames[0].features.Len())
	for _, f := range frames {
		for _, row := range f.members {
			times[row]++
		}
	}
	for _, n := range times {
		if n == 0 {
			o.InNone++
		} else if n > 1 {
			o.InSeveral, o.Repeats = o.InSeveral+1, o.Repeats+int(n)-1
		}
	}
	return o
}
