package readback

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
)

// element is a node of an SVG.
type element struct {
	XMLName     xml.Name
	ID          string     `xml:"id,attr"`
	Role        string     `xml:"role,attr"`
	Fill        string     `xml:"fill,attr"`
	Stroke      string     `xml:"stroke,attr"`
	StrokeWidth float64    `xml:"stroke-width,attr"`
	Weight      string     `xml:"font-weight,attr"`
	Path        string     `xml:"d,attr"`
	X           float64    `xml:"cx,attr"`
	Y           float64    `xml:"cy,attr"`
	Radius      float64    `xml:"r,attr"`
	Left        float64    `xml:"x,attr"`
	Top         float64    `xml:"y,attr"`
	Href        string     `xml:"href,attr"`
	Label       string     `xml:"aria-label,attr"`
	Transform   string     `xml:"transform,attr"`
	Width       string     `xml:"width,attr"`
	ViewBox     string     `xml:"viewBox,attr"`
	Text        string     `xml:",chardata"`
	Children    []*element `xml:",any"`
}

// find returns the outermost elements below e that pass a test.
func (e *element) find(wanted func(*element) bool) (found []*element) {
	for _, child := range e.Children {
		if wanted(child) {
			found = append(found, child)
		} else {
			found = append(found, child.find(wanted)...)
		}
	}
	return found
}

// group returns the group with an id, or an empty one.
func (e *element) group(id string) *element {
	return append(e.find(func(e *element) bool { return e.ID == id }), &element{})[0]
}

func (e *element) is(tag string) bool { return e.XMLName.Local == tag }
func (e *element) isText() bool       { return e.Role == "img" }
func (e *element) isShape() bool      { return e.is("circle") || e.is("path") && e.ID == "" }
func (e *element) isFilled() bool     { return e.isShape() && e.Fill != "none" }
func (e *element) isBold() bool {
	return e.isText() && slices.ContainsFunc(e.lines(), func(line *element) bool { return line.Weight == "bold" })
}

func (e *element) lines() []*element { return e.find(func(e *element) bool { return e.is("text") }) }

// words returns all the text that is seen in e.
func (e *element) words() string {
	var lines []string
	for _, line := range e.lines() {
		if len(line.Children) > 0 { // it is on a curve
			line = line.Children[0]
		}
		lines = append(lines, line.Text)
	}
	return strings.Join(lines, " ")
}

var pathToken = regexp.MustCompile(`[mlqcz]|-?(\d+(\.\d+)?|\.\d+)`)

// outlines returns the corners of each subpath. A curve is reduced to its ends.
func (e *element) outlines() (all [][]point) {
	var at point
	var numbers []float64
	command := ""
	for _, token := range pathToken.FindAllString(e.Path, -1) {
		switch token {
		case "z":
			at = all[len(all)-1][0]
		case "m":
			all, command = append(all, nil), "l"
		case "l", "q", "c":
			command = token
		default:
			numbers = append(numbers, decimal(token))
			if n := len(numbers); n == 2+2*strings.Index("lqc", command) {
				at, numbers = at.plus(point{numbers[n-2], numbers[n-1]}), nil
				all[len(all)-1] = append(all[len(all)-1], at)
			}
		}
	}
	return all
}

const paper = "#ffffff"

// dot is a mark on the map.
type dot struct {
	at         point
	radius     float64 // with its edge
	fill, edge string
}

func (e *element) dots() (dots []dot) {
	for _, shape := range e.find((*element).isShape) {
		switch {
		case shape.is("circle") && shape.Stroke == paper: // which only parts it from other dots
			dots = append(dots, dot{point{shape.X, shape.Y}, shape.Radius, shape.Fill, ""})
		case shape.is("circle"):
			dots = append(dots, dot{point{shape.X, shape.Y}, shape.Radius + shape.StrokeWidth/2, shape.Fill, shape.Stroke})
		}
		for _, stub := range shape.outlines() { // a very short line with round ends
			dots = append(dots, dot{median(stub), shape.StrokeWidth / 2, shape.Stroke, ""})
		}
	}
	return dots
}

// label is a name in the ring.
type label struct {
	name, text string
	link       string
	sector     *element
	shapes     []*element // its bars
	leader     []point    // from its dot; "Other" has none
}

// entry is a text of a legend, and the shapes just before it.
type entry struct {
	text   string
	colors []string
	radius float64
	ticked bool // a line leads to it
}

// legend is a heading and what follows it.
type legend struct {
	heading string
	entries []entry
}

// line is a row of the key or of the ranking.
type line struct{ mark, name, value string }

// page is what a reader sees of a figure.
type page struct {
	*element
	center       point
	radius       float64
	labels       []label
	legends      []legend
	key, ranking []line
	fills        []fill // the topmost first
}

// fill is the shape of a place.
type fill struct {
	color string
	rings [][]point
}

func readPage(svg string) (p page, err error) {
	if err := xml.Unmarshal([]byte(svg), &p.element); err != nil {
		return p, err
	}
	// There is no circle if the edge of the world runs through the disk.
	if disks := p.group("basemap").find(func(e *element) bool { return e.is("circle") }); len(disks) > 0 {
		p.center, p.radius = point{disks[0].X, disks[0].Y}, disks[0].Radius
	}
	leaders := p.group("leaders").Children
	for i, g := range slices.DeleteFunc(slices.Clone(p.group("labels").Children), func(e *element) bool { return e.isShape() || e.ID != "" }) {
		link := g.Href
		if g.is("a") {
			g = g.Children[0]
		}
		l := label{name: g.Children[0].Text, text: g.words(), link: link, sector: g.Children[1], shapes: g.find((*element).isShape)}
		if i < len(leaders) {
			l.leader = leaders[i].outlines()[0]
		}
		p.labels = append(p.labels, l)
	}
	for _, shape := range slices.Backward(p.group("places").Children) {
		if shape.isFilled() {
			p.fills = append(p.fills, fill{shape.Fill, shape.outlines()})
		}
	}
	p.readLegends(p.group("legend").Children)
	return p, nil
}

// readLegends goes by bold texts: a number starts a row of the ranking, a small letter one of the key,
// and any other a legend.
func (p *page) readLegends(items []*element) {
	var next entry
	p.legends = []legend{{}} // the key to a donut's fills comes first, and has no heading
	for i := 0; i < len(items); i++ {
		e, words, last := items[i], items[i].words(), len(p.legends)-1
		switch {
		case e.isBold() && decimal(words) > 0:
			p.ranking, i = append(p.ranking, line{words, items[i+1].words(), items[i+2].words()}), i+2
		case e.isBold() && words == strings.ToLower(words):
			p.key, i = append(p.key, line{words, items[i+1].words(), items[i+2].words()}), i+2
		case e.isBold():
			p.legends = append(p.legends, legend{heading: words})
		case e.isText():
			next.text = words
			p.legends[last].entries = append(p.legends[last].entries, next)
		case e.isFilled():
			next.colors, next.radius = append(next.colors, e.Fill), e.Radius+e.StrokeWidth/2
		default:
			next.ticked = true
		}
		if e.isText() {
			next = entry{}
		}
	}
}

// meanings returns what a legend says of a colour.
func (l legend) meanings(color string) (texts []string) {
	for _, e := range l.entries {
		if slices.Contains(e.colors, color) {
			texts = append(texts, e.text)
		}
	}
	return texts
}

// legend returns the legend of a field, or an empty one.
func (p page) legend(heading string) legend {
	for _, l := range p.legends {
		if name, _, _ := strings.Cut(l.heading, ","); strings.EqualFold(name, heading) && len(l.entries) > 0 {
			return l
		}
	}
	return legend{}
}

// fillAt returns the place that is seen at a point, or nil.
func (p page) fillAt(at point) *fill {
	for i, f := range p.fills {
		if encloses(f.rings, at) {
			return &p.fills[i]
		}
	}
	return nil
}
