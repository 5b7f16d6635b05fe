package ring

import (
	"cmp"
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// barChart draws a plan of [Bars]. All bars are equally wide from end to end, so that their areas
// are in proportion too.
type barChart struct {
	Bars
	Ring
	paints      theme.Axis
	width, foot float64    // of a label's bars together, and the radius at which names start
	numbers     []lettered // those at the ends of bars, which the axis keeps clear of
}

// lettered is where some text stands.
type lettered struct{ inner, outer, angle, width float64 }

// Draw implements [Style].
func (b Bars) Draw(r Ring) scene.Group {
	if len(r.Sectors) == 0 {
		return scene.Group{ID: "labels", Items: []scene.Item{r.thinRing(b.Em)}}
	}
	c := &barChart{Bars: b, Ring: r, paints: theme.Axis{Theme: r.Theme}}
	c.width = (thickest + 1.1*float64(b.abreast()-1)) * b.Em
	labels := make([]Label, len(r.Sectors))
	for i, s := range r.Sectors {
		room := s.Span*r.Disk.Radius - laneGap*b.Em
		labels[i], c.width = s.Label, min(c.width, room, max(0.75*room, b.leastWidth()))
	}
	angle, gap := c.captionPlace()
	c.width = min(c.width, max(gap-b.captionWidth(), b.leastWidth()), r.Disk.Radius)
	c.foot = r.Disk.Radius + b.rise(labels)

	lanes, named := scene.Group{ID: "lanes"}, []scene.Item(nil)
	for _, s := range r.Sectors {
		lane := c.strip(s.middle(), -c.width/2, c.width/2, r.Disk.Radius, c.foot-nameGap*b.Em/2)
		lanes.Items = append(lanes.Items, scene.Shape{Path: lane, Paint: c.paints.Lane(), Feature: scene.FeatureAt(s.Index)})
		named = append(named, c.label(s))
	}
	return scene.Group{ID: "labels", Items: slices.Concat([]scene.Item{lanes, c.axis(angle)}, named, []scene.Item{c.zero(angle), r.thinRing(b.Em)})}
}

func (c *barChart) radius(number float64) float64 { return c.Disk.Radius + c.height(number) }

// strip returns the band between two radii whose sides are parallel to a ray, at two offsets from it.
func (c *barChart) strip(angle, left, right, inner, outer float64) *canvas.Path {
	turn := func(offset, radius float64) float64 { return angle + math.Asin(offset/radius) }
	path := scene.Polyline(scene.Polar(c.Disk.Center, outer, turn(left, outer)))
	scene.Arc(path, c.Disk.Center, outer, turn(left, outer), turn(right, outer)-turn(left, outer))
	corner := scene.Polar(c.Disk.Center, inner, turn(right, inner))
	path.LineTo(corner.X, corner.Y)
	scene.Arc(path, c.Disk.Center, inner, turn(right, inner), turn(left, inner)-turn(right, inner))
	path.Close()
	return path
}

// label draws a sector's bars, clockwise or from zero outward, and then its name.
func (c *barChart) label(s Sector) scene.Group {
	group := scene.Group{Title: s.Name(), Feature: scene.FeatureAt(s.Index)}
	name := scene.Text{Content: s.phrase(), Color: c.Theme.Text}
	if s.Look.Quiet {
		name.Color = c.Theme.MutedText
	}
	var below, above float64 // how far the stack has got
	each := c.width / float64(c.abreast())
	for i, bar := range s.Bars {
		from, side, look := 0.0, c.width/2-each*float64(i%c.abreast()), s.Look
		if c.Stacked && bar.Value < 0 {
			from, below = below, below+bar.Value
		} else if c.Stacked && bar.Value > 0 {
			from, above = above, above+bar.Value
		}
		if c.Series != nil {
			look = theme.InSeries(c.Series, i, look)
		}
		if math.Abs(bar.Value) > 0 {
			path := c.strip(s.middle(), side-each, side, c.radius(from), c.radius(from+bar.Value))
			group.Items = append(group.Items, scene.Shape{Path: path, Paint: c.paints.Bar(look)})
		}
		if bar.Text != "" {
			group.Items = append(group.Items, scene.Text{Content: bar.Text, Color: name.Color, Lines: c.placeNumber(bar, s.middle(), side-each/2)})
		}
	}
	if off := math.Remainder(s.Port-s.middle(), 2*math.Pi); math.Abs(off)*c.Disk.Radius > c.width/2 { // a free port must lead to its bars
		joint := scene.Band(c.Disk.Center, c.Disk.Radius-1.5*hairline*c.Em, c.Disk.Radius, s.middle()+min(off, 0), math.Abs(off))
		group.Items = append(group.Items, scene.Shape{Path: joint, Paint: scene.Paint{Fill: c.Theme.Ring}})
	}
	name.Lines = append(s.Ray.Place(c.Disk.Center, c.foot, s.middle()), s.Text.Curve(c.Disk.Center, c.foot+s.Text.Reach(), s.middle())...)
	group.Items = append(group.Items, name)
	return group
}

// placeNumber sets a number in line with its bar, which is at an offset from a ray.
func (c *barChart) placeNumber(bar Bar, angle, offset float64) []scene.Line {
	text, foot := c.number(bar.Text), c.Disk.Radius+c.numberFoot(bar)
	c.numbers = append(c.numbers, lettered{foot - numberGap*c.Em/2, foot + text.Length() + numberGap*c.Em, angle + math.Asin(offset/foot), text.Height()})
	return text.Place(scene.Polar(c.Disk.Center, offset, angle+math.Pi/2), math.Sqrt(foot*foot-offset*offset), angle)
}

// captionPlace returns the angle for the axis's captions, and the distance between the labels on
// either side. Of the gaps that are wide enough it takes the nearest to the top, or else the widest.
func (c *barChart) captionPlace() (angle, gap float64) {
	order, best := around(c.Sectors), math.Inf(-1)
	for k, i := range order {
		from := c.Sectors[i].middle()
		span := 2*math.Pi - math.Mod(from-c.Sectors[order[(k+1)%len(order)]].middle()+4*math.Pi, 2*math.Pi)
		at, score := from+span/2, span*c.Disk.Radius-c.width-c.captionWidth()
		if spare := score / c.Disk.Radius / 2; spare >= 0 {
			at += max(-spare, min(math.Remainder(math.Pi/2-at, 2*math.Pi), spare))
			score = 1 + math.Sin(at)
		}
		if score > best {
			best, angle, gap = score, at, span*c.Disk.Radius
		}
	}
	return angle, gap
}

// axis draws the circles that lie under the bars, with their captions at an angle.
func (c *barChart) axis(angle float64) scene.Group {
	group := scene.Group{ID: "axis"}
	ticks, zero := c.Axis.Ticks, slices.Index(c.Axis.Ticks, 0)
	crowded := len(ticks) > 3 && c.height(ticks[1])-c.height(ticks[0]) < 1.1*c.Size(numberSize)
	var taken []float64 // the radii of captions; the ring may push the lowest into another
	if c.Axis.Low < 0 {
		taken = append(taken, c.captionRadius(zero))
	}
	for i := range slices.Backward(ticks) {
		radius := c.captionRadius(i)
		touches := func(other float64) bool { return math.Abs(other-radius) < 0.95*c.Size(numberSize) }
		if i != zero && (!crowded || (i-zero)%2 == 0) && !slices.ContainsFunc(taken, touches) {
			group.Items, taken = append(c.circle(i, angle), group.Items...), append(taken, radius)
		}
	}
	return group
}

// captionRadius returns where a tick's caption stands: on its circle, but clear of the ring.
func (c *barChart) captionRadius(tick int) float64 {
	text := lettering.Block(c.number(c.Axis.Captions[tick])[0])
	return max(c.radius(c.Axis.Ticks[tick]), c.Disk.Radius+(hairline+0.1)*c.Em+text.Reach())
}

// zero draws the circle on which the bars stand, unless that is the ring itself.
func (c *barChart) zero(angle float64) scene.Group {
	group := scene.Group{ID: "zero"}
	if c.Axis.Low < 0 {
		group.Items = c.circle(slices.Index(c.Axis.Ticks, 0), angle)
	}
	return group
}

// circle draws a tick's circle, which is broken for its caption and for numbers.
func (c *barChart) circle(tick int, angle float64) []scene.Item {
	radius := c.radius(c.Axis.Ticks[tick])
	text := lettering.Block(c.number(c.Axis.Captions[tick])[0])
	breaks := []lettered{{angle: angle, width: text.Width() + 2*numberGap*c.Em}}
	for _, n := range c.numbers {
		if n.inner < radius && radius < n.outer {
			n.angle = angle + math.Mod(n.angle-angle+6*math.Pi, 2*math.Pi)
			breaks = append(breaks, n)
		}
	}
	slices.SortFunc(breaks, func(a, b lettered) int { return cmp.Compare(a.angle, b.angle) })
	breaks = append(breaks, lettered{angle: angle + 2*math.Pi, width: breaks[0].width})
	path := &canvas.Path{}
	for i, next := range breaks[1:] {
		from, to := breaks[i].angle+breaks[i].width/2/radius, next.angle-next.width/2/radius
		if start := scene.Polar(c.Disk.Center, radius, from); (to-from)*radius > laneGap*c.Em {
			path.MoveTo(start.X, start.Y)
			scene.Arc(path, c.Disk.Center, radius, from, to-from)
		}
	}
	return []scene.Item{
		scene.Shape{Path: path, Paint: c.paints.Circle(c.Axis.Ticks[tick] == 0)},
		scene.Text{Content: c.Axis.Captions[tick], Color: c.Theme.MutedText, Lines: text.Curve(c.Disk.Center, c.captionRadius(tick), angle)},
	}
}
