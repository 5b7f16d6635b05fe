package pdf

import "fmt"

// Sheet is the size of a page, in millimetres.
type Sheet struct {
	Width, Height float64 // once trimmed
	Bleed         float64
	Marks         bool
	Monochrome    bool // so that its marks, too, are in black alone
}

// Crop marks, in millimetres. They keep clear of the trimmed page even where there is no bleed.
const (
	markOffset = 3
	markLength = 5
	markWidth  = 0.25 / pointsPerMM
)

// margin returns how far the medium reaches past the trimmed page.
func (s Sheet) margin() float64 {
	if s.Marks {
		return max(s.Bleed, markOffset) + markLength
	}
	return s.Bleed
}

func (s Sheet) boxes() string {
	box := func(reach float64) []byte {
		low := s.margin() - reach
		far := func(side float64) float64 { return (low + side + 2*reach) * pointsPerMM }
		return appendNumbers(nil, 3, low*pointsPerMM, low*pointsPerMM, far(s.Width), far(s.Height))
	}
	return fmt.Sprintf("/MediaBox[%s]/BleedBox[%s]/TrimBox[%s]", box(s.margin()), box(s.Bleed), box(0))
}

// registration is the colour space that marks every plate.
const registration = "/ColorSpace<</All[/Separation/All/DeviceCMYK<</FunctionType 2/Domain[0 1]/C0[0 0 0 0]/C1[1 1 1 1]/N 1>>]>>"

// cropMarks draws two lines at each corner, in line with the trimmed edges and outside the bleed.
func (p *page) cropMarks(s Sheet) {
	p.registers = p.doc.press != nil && !s.Monochrome
	if p.registers {
		p.op(0, "q/All CS 1 SCN")
	} else {
		p.op(0, "q 0 G")
	}
	p.op(1, "w 0 J", markWidth*unitsPerMM)
	line := func(x0, y0, x1, y1 float64) {
		p.op(0, "m", x0*unitsPerMM, y0*unitsPerMM)
		p.op(0, "l", x1*unitsPerMM, y1*unitsPerMM)
	}
	near, far := s.margin()-markLength, s.margin()
	for _, y := range []float64{0, s.Height} {
		line(-near, y, -far, y)
		line(s.Width+near, y, s.Width+far, y)
	}
	for _, x := range []float64{0, s.Width} {
		line(x, -near, x, -far)
		line(x, s.Height+near, x, s.Height+far)
	}
	p.op(0, "S Q")

	// The figure is clipped to its bleed, so that nothing is drawn over the marks.
	p.op(0, "re W n", -s.Bleed*unitsPerMM, -s.Bleed*unitsPerMM, (s.Width+2*s.Bleed)*unitsPerMM, (s.Height+2*s.Bleed)*unitsPerMM)
}
