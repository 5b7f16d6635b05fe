package svg

import (
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// hover ties together the items of each feature, which lie in several layers. Those of a labelled
// feature share a class, by which a style sheet lights them all. Those of any other get a title.
//
// All that is drawn only for a pointer is in one last group, which editors see as hidden.
type hover struct {
	*writer
	scene.Pointing
	numbers map[scene.Feature]int    // indexes of Labels, since a file may not hold a Feature
	links   map[scene.Feature]string // of the labels that are yet to be written
	parts   []parts                  // parallel to Labels
	dotted  []scene.Shape            // those that are many dots in one path

	open []openGroup
	last scene.Shape
}

// parts is what has been written of a labelled feature.
type parts struct {
	labelled      bool
	lines, ground []span  // path data: its leader, and its shapes on the map
	width         float64 // of the widest of those that are lines
}

// span is a stretch of the output.
type span struct{ from, to int }

type openGroup struct{ ground, linked bool }

// A browser searches the whole figure for each label's rule whenever the pointer moves on, and again
// in each frame of a fade. These numbers of labels keep that under about half a second.
const mostFaded, mostLit = 100, 400

func newHover(w *writer, p scene.Pointing) *hover {
	h := &hover{writer: w, Pointing: p, numbers: map[scene.Feature]int{}, links: map[scene.Feature]string{}, open: []openGroup{{}}}
	for _, label := range p.Labels {
		if label.Link != "" {
			h.links[label.Feature] = label.Link
		}
	}
	if len(h.Labels) > mostLit {
		h.Labels = nil // so all have titles
	}
	h.parts = make([]parts, len(h.Labels))
	for i, label := range h.Labels {
		h.numbers[label.Feature] = i
	}
	return h
}

func (h *hover) onGround() bool { return h.open[len(h.open)-1].ground }

// class writes the class of a label's items. Those that fade and light up have the stem as a class
// too. Those on the ground do not, since their colours are read against the legend.
func (h *hover) class(number int, lights bool) *writer {
	if h.raw(` class="`); lights {
		h.stem().raw(" ")
	}
	return h.id(number).raw(`"`)
}

// Begin makes a label's group a stop for the keyboard, or else puts it in its link.
func (h *hover) Begin(g scene.Group) {
	number, ours := h.numbers[g.Feature]
	isLabel := ours && !h.parts[number].labelled
	link, linked := h.links[g.Feature]
	delete(h.links, g.Feature)
	h.open = append(h.open, openGroup{g.Ground || h.onGround(), linked})
	if isLabel {
		h.parts[number].labelled = true
	}
	if linked { // without a target, a figure in an object element would open the page in its own frame
		h.raw(`<a xlink:href="`).text(link).raw(`" target="_top"`)
		if ours {
			h.class(number, true)
		}
		h.raw(">")
	}
	switch h.openGroup(g); {
	case linked:
	case isLabel:
		h.class(number, true).raw(` tabindex="0"`)
	case ours:
		h.class(number, true)
	case g.Title != "" && g.Feature == 0 && len(h.Labels) > 0: // a donut's sector for all the rest
		h.raw(` class="`).stem().raw(`"`)
	}
	if h.raw(">"); g.Title != "" {
		h.raw("<title>").text(g.Title).raw("</title>")
	}
	h.raw("\n")
}

func (h *hover) End() {
	last := len(h.open) - 1
	if h.raw("</g>"); h.open[last].linked {
		h.raw("</a>")
	}
	h.raw("\n")
	h.open = h.open[:last]
}

func (h *hover) Shape(s scene.Shape) {
	from := len(h.raw("<path").paint(s.Paint).raw(` d="`).out)
	data := span{from, len(h.path(s.Path).out)}
	h.raw(`"`)
	if len(s.Dots) > 0 {
		h.dotted = append(h.dotted, s)
	}
	// A place that the rim cuts is a fill and then an edge, and the fill serves for both.
	isEdge := h.onGround() && !s.Filled() && h.last.Feature == s.Feature && !h.last.Stroked() && h.last.Fill != s.Stroke
	if h.last = s; isEdge {
		s.Feature = 0
	}
	switch number, ours := h.numbers[s.Feature]; {
	case ours && h.onGround():
		h.parts[number].ground = append(h.parts[number].ground, data)
		if !s.Filled() {
			h.parts[number].width = max(h.parts[number].width, s.Width)
		}
	case ours && !s.Filled():
		h.parts[number].lines = append(h.parts[number].lines, data)
	}
	h.finish("path", s.Feature)
}

func (h *hover) Circle(c scene.Circle) {
	h.openCircle(c.Center, c.Radius).paint(c.Paint)
	h.finish("circle", c.Feature)
}

// finish ends an element whose tag is open, with its feature's class or title.
func (h *hover) finish(tag string, f scene.Feature) {
	if number, ours := h.numbers[f]; ours {
		h.class(number, !h.onGround())
	} else if lines := h.linesOf(f); len(lines) > 0 {
		h.raw("><title>")
		for i, line := range lines {
			if i > 0 {
				h.raw("\n")
			}
			h.text(line)
		}
		h.raw("</title></").raw(tag).raw(">\n")
		return
	}
	h.raw("/>\n")
}

// linesOf returns a feature's name, if it has one, and its values.
func (h *hover) linesOf(f scene.Feature) []string {
	if f == 0 || h.Describe == nil {
		return nil
	}
	tip := h.Describe(f)
	if tip.Name == "" {
		return tip.Values
	}
	return append([]string{tip.Name}, tip.Values...)
}

// layer writes targets that are easier to hit than a hairline or a speck, and then what is shown of each labelled feature.
func (h *hover) layer(s *scene.Scene) {
	if h.Describe == nil {
		return
	}
	h.raw(`<g id="hover" display="none" visibility="hidden" aria-hidden="true" fill="none"`).color("stroke", h.Ink).length("stroke-width", 7*h.LineWidth).raw(">\n")
	for number, p := range h.parts {
		for _, data := range p.lines {
			h.raw("<path")
			h.class(number, false)
			h.again(data)
		}
	}
	for _, shape := range h.dotted {
		h.dots(shape)
	}
	for number, label := range h.Labels {
		h.openCircle(label.Dot, h.ringRadius(label))
		h.class(number, true).raw("/>\n")
	}
	for number, label := range h.Labels {
		h.raw(`<g display="none"`)
		h.class(number, true).raw(">")
		h.outline(h.parts[number])
		h.card(s, label)
		h.raw("</g>\n")
	}
	h.raw("</g>\n")
}

func (h *hover) ringRadius(label scene.Label) float64 { return label.DotRadius + 4*h.LineWidth }

// dots writes a target for each dot of a path.
func (h *hover) dots(shape scene.Shape) {
	features := shape.Dots
	for command, at := range scene.Segments(shape.Path) {
		if command == canvas.MoveToCmd {
			h.raw(`<circle cx="`).numbers(1, at[0]).raw(`" cy="`).numbers(1, h.height-at[1]).raw(`" r="`).numbers(1, shape.Width).raw(`"`)
			h.finish("circle", features[0])
			features = features[1:]
		}
	}
}

// outline draws a feature's shapes again, since their neighbours hide half of their own edges.
// A route is drawn wider than it was, or it would seem to fade.
func (h *hover) outline(p parts) {
	if len(p.ground) == 0 {
		return
	}
	id, width := h.ids.next(), max(2.5*h.LineWidth, 1.3*p.width)
	h.raw("<g").color("stroke", h.Paper).length("stroke-width", width+2.5*h.LineWidth).raw(`><g id="`).id(id).raw(`">`)
	for _, data := range p.ground {
		h.raw("<path")
		h.again(data)
	}
	if h.raw(`</g></g><use xlink:href="#`).id(id).raw(`"`); p.width > 0 {
		h.length("stroke-width", width)
	}
	h.raw("/>")
}

// again ends a path's open tag with data that has been written before.
func (h *hover) again(data span) {
	h.out = append(h.raw(` d="`).out, h.out[data.from:data.to]...)
	h.raw(`"/>`)
}
