package icc

import (
	"errors"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// transform goes between inks and the profile connection space, in one direction.
type transform struct {
	stages   []stage
	isXYZ    bool    // the connection space, which otherwise is CIELAB
	labScale float64 // lut16Type has 100 and 127 at 0xFF00, and the others at their top
}

func readTransform(tag []byte, inputs, outputs int, isXYZ bool) (transform, error) {
	if tag == nil {
		return transform{}, errors.New("the profile lacks it, and so cannot convert colours")
	}
	r, t := &reader{data: tag}, transform{isXYZ: isXYZ, labScale: 1}
	kind := string(r.bytes(4))
	r.at = 8
	if r.uint8() != inputs || r.uint8() != outputs {
		return t, errDamaged
	}
	switch kind {
	case "mft1":
		t.stages = r.lut(inputs, outputs, 1, isXYZ)
	case "mft2":
		t.stages, t.labScale = r.lut(inputs, outputs, 2, isXYZ), float64(0xff00)/0xffff
	case "mAB ":
		t.stages = r.lutAB(inputs, outputs, isXYZ)
		slices.Reverse(t.stages)
	case "mBA ":
		t.stages = r.lutAB(inputs, outputs, isXYZ)
	}
	if r.short || len(t.stages) == 0 {
		return t, errDamaged
	}
	return t, nil
}

// lut reads the rest of a lut8Type or a lut16Type, whose entries have the given size.
func (r *reader) lut(inputs, outputs, size int, isXYZ bool) (stages []stage) {
	points := r.uint8()
	r.at++
	if m := r.fixed(9); isXYZ && inputs == 3 {
		stages = append(stages, matrix(m))
	}
	inputEntries, outputEntries := 256, 256
	if size == 2 {
		inputEntries, outputEntries = r.uint16(), r.uint16()
	}
	tables := func(count, entries int) stage {
		return curves(count, func() func(float64) float64 { return r.samples(entries, size).curve })
	}
	return append(stages,
		tables(inputs, inputEntries),
		r.grid(slices.Repeat([]int{points}, inputs), outputs, size, isXYZ),
		tables(outputs, outputEntries))
}

// lutAB reads the rest of a lutAToBType or a lutBToAType, and returns its stages from the
// connection space's side: B curves, matrix, M curves, grid and A curves.
func (r *reader) lutAB(inputs, outputs int, isXYZ bool) (stages []stage) {
	readGrid := func() stage {
		start, points := r.at, make([]int, inputs)
		for i := range points {
			points[i] = r.uint8()
		}
		r.at = start + 16
		size := r.uint8()
		r.at = start + 20
		return r.grid(points, outputs, size, isXYZ)
	}
	for i, read := range []func() stage{
		func() stage { return curves(3, r.curve) },
		func() stage { return matrix(r.fixed(12)) },
		func() stage { return curves(3, r.curve) },
		readGrid,
		func() stage { return curves(4, r.curve) },
	} {
		r.at = 12 + 4*i
		r.at = r.uint32()
		if r.at != 0 {
			stages = append(stages, read())
		} else if i == 3 {
			return nil // only a grid can turn three channels into four
		}
	}
	return stages
}

func (t transform) apply(v channels) channels {
	for _, stage := range t.stages {
		v = stage(v)
	}
	return v
}

// xyzScale takes the largest XYZ value that can be encoded to 1.
const xyzScale = float64(0x8000) / 0xffff

func (t transform) separate(c lab) scene.CMYK {
	v, scale := channels{c[0] / 100, (c[1] + 128) / 255, (c[2] + 128) / 255}, t.labScale
	if t.isXYZ {
		xyz := c.xyz()
		v, scale = channels{xyz[0], xyz[1], xyz[2]}, xyzScale
	}
	v = t.apply(channels{v[0] * scale, v[1] * scale, v[2] * scale})
	return scene.CMYK{unit(v[0]), unit(v[1]), unit(v[2]), unit(v[3])}
}

func (t transform) measure(inks scene.CMYK) lab {
	v := t.apply(channels(inks))
	if t.isXYZ {
		return xyz{v[0] / xyzScale, v[1] / xyzScale, v[2] / xyzScale}.lab()
	}
	return lab{v[0] / t.labScale * 100, v[1]/t.labScale*255 - 128, v[2]/t.labScale*255 - 128}
}
