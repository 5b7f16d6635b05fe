package layout

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strconv"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/alphabet"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// notes is what stands under the ring: the legend of colours, and the key to numbered sectors.
// Its y counts from its top, so it can be measured before the page is divided.
type notes struct {
	legend []legendEntry
	key    []keyEntry
	height float64
}

type legendEntry struct {
	at       canvas.Point // the start of the baseline
	text     typeset.Line
	category *string // nil for the legend's heading
}

type keyEntry struct {
	at                  canvas.Point
	label               *label
	number, name, value typeset.Line
	indent, width       float64 // of the name, and of the whole entry
}

// In ems of the notes' size.
const (
	notesLeading = 1.55
	swatchWidth  = 1.25
	entryGap     = 1.6
)

func (d *draft) notesSize() float64 { return max(0.9*d.em(), minTextSize) }

func (d *draft) setNotes() (n notes) {
	d.setLegend(&n)
	d.setKey(&n)
	if n.height > 0 {
		n.height += d.notesSize()
	}
	return n
}

// setLegend runs the categories of the figure's labels into lines.
func (d *draft) setLegend(n *notes) {
	if d.job.Fields.ColorBy == "" || len(d.labels) == 0 {
		return
	}
	var categories []string
	for _, l := range d.labels {
		if !slices.Contains(categories, l.Category) {
			categories = append(categories, l.Category)
		}
	}
	alphabet.Sort(categories, func(category string) string { return category })

	size, room := d.notesSize(), d.page.textWidth()
	at := canvas.Point{Y: -n.height - (notesLeading+0.6)*size}
	add := func(text string, weight typeset.Weight, category *string, indent float64) {
		line := d.fonts.Shorten(d.shape(text, weight), room/size-indent)
		width := (indent + line.Width) * size
		if at.X > 0 && at.X+width > room {
			at = canvas.Point{Y: at.Y - notesLeading*size}
		}
		n.legend = append(n.legend, legendEntry{at, line, category})
		at.X += width + entryGap*size
	}
	add(humanize(d.job.Fields.ColorBy), typeset.Bold, nil, 0)
	for _, category := range categories {
		add(cmp.Or(category, "(none)"), typeset.Regular, &category, swatchWidth)
	}
	n.height = -at.Y
}

// setKey lists the numbered labels down as many columns as their names allow.
func (d *draft) setKey(n *notes) {
	var numberWidth, nameWidth, valueWidth float64
	for _, l := range d.labels {
		if l.number > 0 {
			entry := keyEntry{
				label: l, number: d.shape(strconv.Itoa(l.number), typeset.Bold),
				name: d.shape(l.Label, typeset.Regular), value: d.shape(d.valueText(l), typeset.Regular),
			}
			n.key = append(n.key, entry)
			numberWidth, nameWidth, valueWidth = max(numberWidth, entry.number.Width), max(nameWidth, entry.name.Width), max(valueWidth, entry.value.Width)
		}
	}
	if len(n.key) == 0 {
		return
	}
	const gutter, shortestName = 2.5, 9
	size := d.notesSize()
	room, indent := d.page.textWidth()/size, swatchWidth+numberWidth+0.6
	valueWidth = min(valueWidth, room/3)
	width := min(indent+nameWidth+1+valueWidth, room)
	columnsOf := func(width float64) int { return max(1, int((room+gutter)/(width+gutter))) }
	columns := columnsOf(width)
	if height := float64(d.job.Page.Size.Height); height > 0 {
		// On a page that cannot grow, long names give way before the key takes the map's room.
		needed := int(math.Ceil(float64(len(n.key)) * notesLeading * size / (height / 4)))
		columns = max(columns, min(needed, columnsOf(indent+shortestName+valueWidth)))
		width = min(width, (room+gutter)/float64(columns)-gutter)
	}
	rows := (len(n.key)-1)/columns + 1
	for i := range n.key {
		entry := &n.key[i]
		entry.name, entry.value = d.fonts.Shorten(entry.name, width-indent-valueWidth-0.5), d.fonts.Shorten(entry.value, valueWidth)
		entry.at = canvas.Point{X: float64(i/rows) * (width + gutter) * size, Y: -n.height - (0.6+notesLeading*float64(i%rows+1))*size}
		entry.indent, entry.width = indent*size, width*size
	}
	n.height += (0.6 + notesLeading*float64(rows)) * size
}

func (d *draft) drawNotes() scene.Group {
	size, origin := d.notesSize(), canvas.Point{X: d.page.margin, Y: d.page.notesTop}
	swatch := func(at canvas.Point, tint color.NRGBA) scene.Item {
		return d.dot(at.Add(canvas.Point{X: 0.42 * size, Y: 0.34 * size}), 0.42*size, tint)
	}
	group := scene.Group{ID: "legend"}
	for _, entry := range d.notes.legend {
		at := origin.Add(entry.at)
		if entry.category != nil {
			group.Items = append(group.Items, swatch(at, d.frame.data.colors[*entry.category]))
			at.X += swatchWidth * size
		}
		group.Items = append(group.Items, scene.Plain(entry.text, size, at.X, at.Y, d.theme.Text))
	}
	for _, entry := range d.notes.key {
		at := origin.Add(entry.at)
		name := scene.Plain(entry.name, size, at.X+entry.indent, at.Y, d.theme.Text)
		name.Content = typeset.Clean(entry.label.Label)
		group.Items = append(group.Items,
			swatch(at, entry.label.color),
			scene.Plain(entry.number, size, at.X+entry.indent-(0.6+entry.number.Width)*size, at.Y, d.theme.Text),
			name,
			scene.Plain(entry.value, size, at.X+entry.width-entry.value.Width*size, at.Y, d.theme.MutedText))
	}
	return group
}
