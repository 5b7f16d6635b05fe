package icc

import "math"

// channels are up to four values from 0 to 1.
type channels [4]float64

// A stage is one step of a transform.
type stage func(channels) channels

func unit(v float64) float64 {
	if !(v > 0) { // or NaN, from a curve with senseless parameters
		return 0
	}
	return min(v, 1)
}

// curves reads a curve for each of so many channels, and applies them.
func curves(count int, read func() func(float64) float64) stage {
	each := make([]func(float64) float64, count)
	for i := range each {
		each[i] = read()
	}
	return func(v channels) channels {
		for i, curve := range each {
			v[i] = unit(curve(unit(v[i])))
		}
		return v
	}
}

// cell returns the interval of n evenly spaced samples in which v lies, and how far along it.
func cell(v float64, n int) (index int, along float64) {
	position := unit(v) * float64(n-1)
	index = min(int(position), n-2)
	return index, position - float64(index)
}

func (s samples) curve(v float64) float64 {
	i, along := cell(v, len(s.data)/s.size)
	return s.at(i)*(1-along) + s.at(i+1)*along
}

// curve reads a curveType or a parametricCurveType.
func (r *reader) curve() func(float64) float64 {
	defer func() { r.at += -r.at & 3 }()
	kind := string(r.bytes(4))
	r.at += 4
	if kind == "para" {
		return r.parametricCurve()
	}
	r.short = r.short || kind != "curv"
	switch n := r.uint32(); n {
	case 0:
		return unit
	case 1:
		gamma := float64(r.uint16()) / (1 << 8)
		return func(v float64) float64 { return math.Pow(v, gamma) }
	default:
		return r.samples(n, 2).curve
	}
}

// parametricCurve reads any of the five functions as a case of the last.
func (r *reader) parametricCurve() func(float64) float64 {
	counts := []int{1, 3, 4, 5, 7}
	function := r.uint16()
	r.at += 2
	if function >= len(counts) {
		r.short = true
		return nil
	}
	p := [7]float64{1: 1}
	copy(p[:], r.fixed(counts[function]))
	g, a, b, c, d, e, f := p[0], p[1], p[2], p[3], p[4], p[5], p[6]
	if function == 1 || function == 2 {
		c, d, e, f = 0, -b/a, c, c
	}
	return func(v float64) float64 {
		if v < d {
			return c*v + f
		}
		return math.Pow(a*v+b, g) + e
	}
}

// matrix multiplies by the first nine numbers, and adds the next three if there are any.
func matrix(m []float64) stage {
	return func(v channels) (out channels) {
		copy(out[:], m[9:])
		for i := range 3 {
			out[i] += m[3*i]*v[0] + m[3*i+1]*v[1] + m[3*i+2]*v[2]
		}
		return out
	}
}
