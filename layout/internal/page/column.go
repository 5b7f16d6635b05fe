package page

import (
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// column is the side of a wide page, in which all text stands so that the ring can have the whole height.
// From the top: the heading, the note and the ranking. From the foot: the footer and the legend.
type column struct {
	reach    float64 // what it leaves the ring
	dense    bool    // it is set to hold as much as it can
	mirrored bool    // it stands at the right, for those who read from there
}

// ampleRing is the share of a wide page's height that its ring should have at least.
const ampleRing = 0.86

// Sheets returns the ways to lay out a page, the best first. The last has its text above and below the ring.
func (s Sheet) Sheets() (sheets []Sheet) {
	const wide = 1.1
	if size := s.settings.Size; s.settings.Bare || size.Height == 0 || size.Width < wide*size.Height {
		return []Sheet{s}
	}
	for _, try := range []struct {
		ring  float64
		dense bool
	}{{0.9, false}, {ampleRing, false}, {ampleRing, true}, {0.78, true}, {0.7, true}, {0.6, true}} {
		if beside, ok := s.withColumn(try.ring, try.dense); ok {
			sheets = append(sheets, beside)
		}
	}
	return append(sheets, s)
}

// Ample reports whether the ring is as large as it need be.
func (p Page) Ample() bool { return p.Reach >= ampleRing*p.Height/2 }

// Beside reports whether text stands beside the ring.
func (s Sheet) Beside() bool { return s.column != nil }

// withColumn gives the sheet a column, if it is wide enough to hold one beside a ring of some share of its height.
func (s Sheet) withColumn(ring float64, dense bool) (_ Sheet, ok bool) {
	const narrowest = 13 // ems
	width, height := float64(s.settings.Size.Width), float64(s.settings.Size.Height)
	free := width - (2+ringMargin)*s.margin
	wanted, widest := 0.36*height, max(0.56*height, 28*s.notesSize)
	if dense {
		wanted, widest = free, free
	}
	c := column{reach: min(max((free-wanted)/2, ring*height/2), height/2-ringMargin*s.margin), dense: dense, mirrored: s.readsFromRight()}
	s.column, s.measure = &c, min(free-2*c.reach, widest)
	if !dense {
		s.titleSize = max(s.titleSize, min(0.047*height, s.measure/8))
		s.subtitleSize, s.gap = max(s.subtitleSize, min(1.25*s.notesSize, 0.6*s.titleSize)), 1.5
	}
	return s, s.measure >= max(narrowest*s.notesSize, height/6)
}

// footerRoom returns the height that a column keeps for the footer's text before that is known.
func (p Page) footerRoom() float64 {
	if p.column.dense {
		return footerLeading * p.smallSize
	}
	return footerLines * footerLeading * p.smallSize
}

// phrases sets a paragraph in some room, in ems. A column breaks it first between the parts that [Join] has joined.
func (s Sheet) phrases(whole typeset.Line, room float64, mostLines int) (lines []typeset.Line, complete bool) {
	if !s.Beside() || whole.Width <= room {
		return s.set.Paragraph(whole, room, mostLines)
	}
	for part := range strings.SplitSeq(whole.Text, separator) {
		more, _ := s.set.Paragraph(s.set.Line(part, whole.Weight), room, endless)
		lines = append(lines, more...)
	}
	return lines, true
}

func (s Sheet) readsFromRight() bool {
	script, _ := s.set.Locale.Tag().Script()
	return slices.Contains([]string{"Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm"}, script.String()) ||
		s.set.Line(s.settings.Title, typeset.Bold).RightToLeft
}

// divideBeside centres the ring in what the column leaves.
func (p Page) divideBeside(n Needs) Page {
	p.Reach = p.column.reach
	p.Spare = p.Height - 2*p.margin - n.Heading - n.Note - n.Legend - n.Footer - 3*p.notesSize - barHeight*p.smallSize - p.footerRoom()
	p.area = canvas.Rect{X0: 2*p.margin + p.measure, Y0: p.Height/2 - p.Reach, X1: p.Width - ringMargin*p.margin, Y1: p.Height/2 + p.Reach}
	if p.column.mirrored {
		p.area.X0, p.area.X1 = p.Width-p.area.X1, p.Width-p.area.X0
	}
	return p.around(p.area.Center())
}

func (p Page) drawBeside(parts Parts, footer Footer) []scene.Item {
	at := func(top float64) canvas.Point { return canvas.Point{X: p.margin, Y: top} }
	top := p.Height - p.margin
	noteTop := top - parts.Heading.Height - 0.6*p.notesSize
	legend := parts.Legend.drawAt(at(footer.top + 1.8*p.notesSize + parts.Legend.Height))
	items := groups(parts.Heading.drawAt(at(top)), append(legend, parts.Ranking.drawAt(at(noteTop-parts.Note.Height))...), parts.Note.drawAt(at(noteTop)), footer)
	if p.column.mirrored {
		mirror(items, p.Width)
	}
	return items
}

// footerBeside stacks the scale bar, the remarks and the credit, flush with the rest of the column.
func (p Page) footerBeside(bar func(y float64) (scene.Group, float64), mapCredits, remarks []string) Footer {
	const mostLines, rounding = 24, 1e-9
	room, leading := p.measure/p.smallSize, footerLeading*p.smallSize
	credit, lines, warnings := p.setCredit(mapCredits, room, mostLines)
	f := Footer{Group: scene.Group{ID: "footer"}, Warnings: warnings, top: p.margin}
	add := func(id, content string, lines []typeset.Line) {
		f.top += leading * float64(len(lines))
		text := textBlock(content, lines, p.smallSize, leading, leading, p.theme.MutedText)
		f.Items = append(f.Items, scene.Group{ID: id, Items: text.drawAt(canvas.Point{X: p.margin, Y: f.top})})
	}
	add("credit", credit, lines)
	said, lines, warnings := p.setRemarks(remarks, room, mostLines)
	if f.Warnings = append(f.Warnings, warnings...); said != "" {
		add("remarks", said, lines)
	}
	f.Excess = max(0, f.top-p.margin-p.footerRoom()-rounding)
	scale, width := bar(f.top + 0.6*p.smallSize)
	if f.Items = slices.Insert(f.Items, 0, scene.Item(scale)); width > 0 {
		f.top += barHeight * p.smallSize
	}
	return f
}

// mirror moves level text and what goes with it to the other side of a page. The letters are not turned round.
func mirror(items []scene.Item, width float64) {
	for i, item := range items {
		switch item := item.(type) {
		case scene.Group:
			mirror(item.Items, width)
		case scene.Shape:
			item.Path = item.Path.Copy().Transform(canvas.Identity.ReflectXAbout(width / 2))
			items[i] = item
		case scene.Circle:
			item.Center.X = width - item.Center.X
			items[i] = item
		case scene.Text:
			for k := range item.Lines {
				item.Lines[k].Middle.X = width - item.Lines[k].Middle.X
			}
		}
	}
}
