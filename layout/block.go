package layout

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// block is lines of text, centred on each other, from top to bottom.
type block []sizedLine

type sizedLine struct {
	typeset.Line
	size float64
}

func newBlock(size float64, lines ...typeset.Line) block {
	b := make(block, len(lines))
	for i, line := range lines {
		b[i] = sizedLine{line, size}
	}
	return b
}

func (b block) width() float64 {
	width := 0.0
	for _, line := range b {
		width = max(width, line.Width*line.size)
	}
	return width
}

// baselines returns the height of each baseline above the block's middle. The middle goes by the
// height of letters and not by their ink, so that neighbours share a baseline.
func (b block) baselines() []float64 {
	const letterHeight, leading, leastGap = 0.66, 1.15, 0.08
	if len(b) == 0 {
		return nil
	}
	heights := make([]float64, len(b))
	for i := 1; i < len(b); i++ {
		above, line := b[i-1], b[i]
		heights[i] = heights[i-1] - max(leading*(above.size+line.size)/2, (line.Top+leastGap)*line.size-above.Bottom*above.size)
	}
	middle := (letterHeight*b[0].size + heights[len(b)-1]) / 2
	for i := range heights {
		heights[i] -= middle
	}
	return heights
}

// reach returns how far the ink gets from the block's middle, up or down.
func (b block) reach() float64 {
	reach := 0.0
	for i, baseline := range b.baselines() {
		reach = max(reach, baseline+b[i].Top*b[i].size, -baseline-b[i].Bottom*b[i].size)
	}
	return reach
}

// curve bends the block along a circle, with its middle at angle. In the lower half it is turned
// over as a whole, so that it is upright and still reads from its first line down.
func (b block) curve(center canvas.Point, radius, angle float64) []scene.Line {
	const level = -0.02 // so that labels at 3 and at 9 o'clock both count as upper
	up := 1.0
	if math.Sin(angle) < level {
		up = -1
	}
	lines := make([]scene.Line, len(b))
	for i, baseline := range b.baselines() {
		r := radius + up*baseline
		lines[i] = scene.Line{
			Line: b[i].Line, Size: b[i].size,
			Middle: scene.Polar(center, r, angle), Angle: angle - up*math.Pi/2, Radius: up * r,
		}
	}
	return lines
}
