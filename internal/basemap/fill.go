package basemap

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// The runs of a sheet's rings fix the winding number everywhere in the disk, up
// to a constant. One look at the sheet itself settles that, and with it how the
// runs are joined along the rim. Nothing here needs the polygons to be valid,
// or cares whether they hold a pole or the antipode.

// A reference is an angle on the rim, and the winding number just inside it.
type reference struct {
	angle   float64
	winding int
}

// reference takes the winding number of one place from the sheet, and corrects it for
// each run between there and the rim to the east. The runs must not have been simplified yet.
func (v View) reference(s *sheet.Sheet, runs []run) reference {
	p := v.probe(runs)
	a := reference{angle: math.Asin(p[1] / v.rim)}
	if v.OnEarth(p) {
		a.winding = s.Winding(v.Unproject(p))
	}
	for _, r := range runs {
		for _, part := range r.parts {
			if r.ring {
				a.winding -= sheet.Crossings(part.points, p)
			}
		}
	}
	return a
}

// probe returns a point well clear of the runs, so that it is on the same side
// of them in the disk as on the ground.
func (v View) probe(runs []run) (best orb.Point) {
	const (
		tries       = 32
		goldenAngle = 2.399963229728653
	)
	widest := -1.0
	for i := 1.0; i <= tries && widest < 4*v.tolerance; i++ {
		p := polar(0.7*v.rim*math.Sqrt(i/tries), i*goldenAngle)
		if d := clearance(runs, p); d > widest {
			best, widest = p, d
		}
	}
	return best
}

// clearance returns the distance from p to the nearest run of a ring.
func clearance(runs []run, p orb.Point) float64 {
	squared := math.Inf(1)
	for _, r := range runs {
		if !r.ring {
			continue
		}
		for _, part := range r.parts {
			for i, b := range part.points[1:] {
				if d := planar.DistanceFromSegmentSquared(part.points[i], b, p); d < squared {
					squared = d
				}
			}
		}
	}
	return math.Sqrt(squared)
}

// areas closes the runs of rings along the rim.
func (v View) areas(runs []run, at reference) (rings []orb.Ring) {
	var cut []run
	for _, r := range runs {
		switch {
		case r.whole:
			rings = append(rings, r.appendTo(nil))
		case r.ring:
			cut = append(cut, r)
		}
	}
	if len(cut) > 0 {
		return append(rings, v.join(cut, at)...)
	}
	for range max(at.winding, -at.winding) {
		ring := v.circle()
		if at.winding < 0 {
			ring.Reverse()
		}
		rings = append(rings, ring)
	}
	return rings
}

// A crossing is where a run meets the rim, at an angle anticlockwise from the reference.
type crossing struct {
	angle float64
	run   int
}

// join leads each run from its exit along the rim to an entry. Counted from the
// reference, exit i goes to entry i+w, so that exactly w arcs pass the reference.
func (v View) join(cut []run, at reference) (rings []orb.Ring) {
	type arc struct {
		from, sweep float64
		next        int
	}
	entries, exits := crossings(cut, at, (*run).first), crossings(cut, at, (*run).last)
	arcs := make([]arc, len(cut))
	for i, exit := range exits {
		laps := math.Floor(float64(i+at.winding) / float64(len(cut)))
		entry := entries[i+at.winding-int(laps)*len(cut)]
		arcs[exit.run] = arc{at.angle + exit.angle, entry.angle + 2*math.Pi*laps - exit.angle, entry.run}
	}
	used := make([]bool, len(cut))
	for start := range cut {
		var ring orb.Ring
		for i := start; !used[i]; i = arcs[i].next {
			used[i] = true
			ring = v.appendArc(cut[i].appendTo(ring), arcs[i].from, arcs[i].sweep)
		}
		if ring != nil {
			rings = append(rings, append(ring, ring[0]))
		}
	}
	return rings
}

func crossings(cut []run, at reference, end func(*run) orb.Point) []crossing {
	all := make([]crossing, len(cut))
	for i := range cut {
		p := end(&cut[i])
		all[i] = crossing{math.Mod(math.Atan2(p[1], p[0])-at.angle+4*math.Pi, 2*math.Pi), i}
	}
	slices.SortStableFunc(all, func(a, b crossing) int { return cmp.Compare(a.angle, b.angle) })
	return all
}

func (r *run) appendTo(ring orb.Ring) orb.Ring {
	ring = append(ring, r.first())
	for _, p := range r.parts {
		ring = append(ring, p.points[1:]...)
	}
	return ring
}

// appendArc appends the vertices between the two ends of an arc of the rim.
func (v View) appendArc(ring orb.Ring, from, sweep float64) orb.Ring {
	steps := math.Ceil(math.Abs(sweep) / math.Sqrt(4*v.tolerance)) // chords sag by half the tolerance
	for step := 1.0; step < steps; step++ {
		ring = append(ring, polar(v.rim, from+sweep*step/steps))
	}
	return ring
}

// circle returns the whole rim, anticlockwise.
func (v View) circle() orb.Ring {
	start := orb.Point{v.rim, 0}
	return append(v.appendArc(orb.Ring{start}, 0, 2*math.Pi), start)
}
