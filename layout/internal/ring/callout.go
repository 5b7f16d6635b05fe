package ring

import (
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// A callout is the text of a narrow sector, outside the donut and joined to it by a short line.

// setOutside makes room for callouts, and returns the radius that is left for the disk. A smaller
// disk has narrower sectors, and so perhaps more callouts.
func (d Donut) setOutside(labels []Label, narrow []*Label, room Room) (radius float64) {
	const mostRounds = 4
	radius, leastRadius := room.Radius, room.Reach/2
	if d.Slim {
		leastRadius = 0.4 * room.Reach
	}
	radiusFor := func(length float64) float64 {
		return math.Floor(10*(room.Reach-length-(d.thickness()+calloutGap)*d.Em)) / 10
	}
	for range mostRounds {
		smaller := max(radiusFor(d.calloutLength(narrow, room)), leastRadius)
		smaller = min(smaller, max(radiusFor(d.valueLength(narrow)), 0.4*room.Reach)) // a value is never shortened
		if smaller >= radius {
			break
		}
		radius = smaller
		narrow = d.setInside(labels, radius)
	}
	foot := d.foot(radius)
	length := room.Reach - foot
	if length < 4*d.Em {
		d.setInside(labels, room.Radius) // the page is too small for callouts
		return room.Radius
	}

	// Callouts that filled the circle would stand far from their sectors.
	const fullest = 0.85
	pitch := newRayText(d.Setter, *narrow[0], d.Size(calloutSize)).pitch() + calloutPadding*d.Em
	spare := fullest * 2 * math.Pi * foot
	narrow = narrow[:min(len(narrow), int(spare/pitch))]
	spare -= float64(len(narrow)) * pitch
	for _, l := range narrow {
		ray := newRayText(d.Setter, *l, d.Size(calloutSize)).within(length, spare >= 2*pitch)
		if ray.Length() > length*(1+1e-9) {
			continue // its value is too long, and goes in the key
		}
		l.Ray = ray
		spare -= ray.Height() + calloutPadding*d.Em - pitch
	}
	return radius
}

// foot returns the radius at which callouts start.
func (d Donut) foot(radius float64) float64 { return radius + (d.thickness()+calloutGap)*d.Em }

// calloutLength returns the length in which the callouts can be set. Many need one row each.
func (d Donut) calloutLength(narrow []*Label, room Room) float64 {
	crowded := float64(len(narrow))*2.3*d.Size(calloutSize) > 0.5*2*math.Pi*room.Radius
	lengths := make([]float64, len(narrow))
	for i, l := range narrow {
		text := newRayText(d.Setter, *l, d.Size(calloutSize))
		lengths[i] = text.twoRows(5 * d.Em).Length()
		if crowded {
			lengths[i] = text.oneRow().Length()
		}
	}
	slices.Sort(lengths)
	longest := 0.28 * room.Reach
	if d.Slim {
		longest = 0.4 * room.Reach
	}
	// The very longest are set a little smaller before they cost the map more room.
	const rounding = 1 + 1e-9
	smaller := shrunk(d.Setter, d.Size(calloutSize)/rounding, 0.87)
	return min(max(lengths[len(lengths)*4/5], smaller*lengths[len(lengths)-1], 4.1*d.Em), longest)
}

// valueLength returns the length that the longest value needs on a row of its own.
func (d Donut) valueLength(narrow []*Label) (length float64) {
	for _, l := range narrow {
		if text := newRayText(d.Setter, *l, d.Size(calloutSize)); text.value != nil {
			length = max(length, text.value.Width*text.smallest())
		}
	}
	return length
}

// Draw implements [Style].
func (d Donut) Draw(r Ring) scene.Group {
	b := newBand(r, d.Em, d.thickness())
	foot := d.foot(r.Disk.Radius)
	callouts := map[int][]scene.Item{}
	for i, angle := range rayAngles(r.Sectors, Sector.middle, foot, calloutPadding*d.Em) {
		s := r.Sectors[i]
		ink, line := r.Theme.Text, r.Theme.LeaderPaint(s.Look)
		if s.Look.Quiet || s.Other {
			ink = r.Theme.MutedText
		}
		callouts[i] = []scene.Item{
			scene.Text{Content: s.phrase(), Color: ink, Lines: s.Ray.Place(r.Disk.Center, foot, angle)},
			scene.Shape{Path: connector(r.Disk.Center, b.outer, foot-0.3*d.Em, s.middle(), angle), Paint: line},
		}
	}
	return b.draw(callouts)
}

// connector leaves one circle and meets another at right angles. Connectors whose ends are in the
// same order do not cross, since at each radius all have turned by the same share.
func connector(center canvas.Point, inner, outer, from, to float64) *canvas.Path {
	turn := math.Remainder(to-from, 2*math.Pi)
	steps := 1
	if math.Abs(turn)*outer > 0.05 {
		steps = 16 + int(math.Abs(turn)*20)
	}
	points := make([]canvas.Point, steps+1)
	for i := range points {
		t := float64(i) / float64(steps)
		turned := t * t * (3 - 2*t)
		risen := 0.35*t + 0.65*(1.5*t*(1-t)*(1-t)+1.5*t*t*(1-t)+t*t*t)
		points[i] = scene.Polar(center, inner+risen*(outer-inner), from+turned*turn)
	}
	return scene.Polyline(points...)
}
