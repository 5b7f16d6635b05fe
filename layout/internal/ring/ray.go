package ring

import (
	"math"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
)

// rayText is a label's name and value, ready to be set outside the ring.
type rayText struct {
	set   *lettering.Setter
	name  typeset.Line
	own   []typeset.Line // the name as the user has broken it, which is never set otherwise
	value *typeset.Line
	size  float64
}

func newRayText(set *lettering.Setter, l Label, size float64) rayText {
	t := rayText{set: set, name: set.Line(l.Label, nameWeight(l)), size: size}
	t.own = l.ownLines(set, t.name.Weight, math.Inf(1))
	if l.ValueText != "" {
		t.value = new(set.Shape(l.ValueText, typeset.Regular))
	}
	return t
}

// rows sets lines of the name, with the value after the last or on a row of its own.
func (t rayText) rows(size float64, valueBelow bool, names ...typeset.Line) (ray lettering.Ray) {
	for _, line := range names {
		ray = append(ray, []lettering.SizedLine{{Line: line, Size: size}})
	}
	if t.value == nil {
		return ray
	}
	if valueBelow {
		ray = append(ray, nil)
	}
	ray[len(ray)-1] = append(ray[len(ray)-1], lettering.SizedLine{Line: *t.value, Size: size})
	return ray
}

// oneRow has more rows only if the user has broken the name.
func (t rayText) oneRow() lettering.Ray {
	if t.own != nil {
		return t.rows(t.size, false, t.own...)
	}
	return t.rows(t.size, false, t.name)
}

// pitch returns the height of one row.
func (t rayText) pitch() float64 { return t.rows(t.size, false, t.name).Height() }

// ownRoom returns the height beyond one row that the user's line breaks need.
func (t rayText) ownRoom() float64 {
	if t.own == nil {
		return 0
	}
	return (float64(len(t.own)) - 0.6) * t.pitch()
}

// twoRows puts the value under the name, and wraps the name only if it is longer than length.
func (t rayText) twoRows(length float64) lettering.Ray {
	if t.own != nil {
		return t.oneRow()
	}
	stacked := t.rows(t.size, true, t.name)
	if stacked.Length() <= length {
		return stacked
	}
	wrapped := t.rows(t.size, false, t.set.Wrap(t.name)...)
	if wrapped.Length() < stacked.Length() {
		return wrapped
	}
	return stacked
}

// smallest returns the least size at which the text is set.
func (t rayText) smallest() float64 { return max(0.8*t.size, t.set.Least) }

// leastLength returns the length that the value needs, since it is never shortened, with the start of the name before it.
func (t rayText) leastLength() float64 {
	const start = 2 // ems
	if t.value == nil {
		return 0
	}
	return t.rows(t.smallest(), false, t.name).Length() - max(0, t.name.Width-start)*t.smallest()
}

// shrunk returns a share of the size of some text, or as near to that as can be read.
func shrunk(set *lettering.Setter, size, share float64) float64 { return max(share, set.Least/size) }

// within sets the text in a length, on one row if it can and on two if it may. Text that is still
// too long is set smaller, and only then shortened.
func (t rayText) within(length float64, mayWrap bool) lettering.Ray {
	t.set.Use(t.name)
	ray := t.oneRow()
	if ray.Length() > length && mayWrap {
		ray = t.twoRows(length)
	}
	if ray.Length() <= length {
		return ray
	}
	t.size = max(t.size*length/ray.Length()*(1-1e-9), t.smallest())
	room := length / t.size
	if t.own != nil {
		ray = t.oneRow()
		for _, row := range ray {
			beside := lettering.Ray{row}.Length()/t.size - row[0].Width
			row[0].Line = t.set.Shorten(row[0].Line, room-beside)
		}
		return ray
	}
	if !mayWrap {
		besideName := t.oneRow().Length()/t.size - t.name.Width
		return t.rows(t.size, false, t.set.Shorten(t.name, room-besideName))
	}
	if smaller := t.twoRows(length); smaller.Length() <= length {
		return smaller
	}
	return t.rows(t.size, true, t.set.Fit(t.name, room)...)
}
