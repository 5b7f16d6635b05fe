package layout

import (
	"cmp"
	"fmt"
	"image/color"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/valueformat"
)

// none is the value that turns off a title, subtitle, credit or basemap.
const none = "none"

const separator = " · "

// heading draws the title and subtitle. It needs the labels still in order of priority.
func (d *draft) heading() scene.Group {
	top := ""
	if len(d.labels) > 0 {
		top = d.labels[0].Label
	}
	expand := strings.NewReplacer("{id}", d.frame.ID, "{group}", d.frame.Group, "{top}", top).Replace
	settings, p := d.job.Page, d.page
	group := scene.Group{ID: "title"}

	d.figure.Title = typeset.Clean(d.defaultTitle(top))
	if settings.Title != none {
		d.figure.Title = cmp.Or(typeset.Clean(expand(settings.Title)), d.figure.Title)
		group.Items = append(group.Items, d.headline("title", d.figure.Title, typeset.Bold, p.titleSize, p.titleY, d.theme.Text))
	}
	if subtitle := join(cmp.Or(expand(settings.Subtitle), d.defaultSubtitle()), d.tally()); settings.Subtitle != none && subtitle != "" {
		group.Items = append(group.Items, d.headline("subtitle", subtitle, typeset.Regular, p.subtitleSize, p.subtitleY, d.theme.MutedText))
	}
	return group
}

// headline sets one line across the page: smaller if it must, and only then shorter.
func (d *draft) headline(what, text string, weight typeset.Weight, size, y float64, ink color.NRGBA) scene.Text {
	whole, room := d.shape(text, weight), d.page.textWidth()
	size = max(min(size, room/whole.Width), 0.6*size, minTextSize)
	line := d.fonts.Shorten(whole, room/size*(1+1e-9))
	if line.Text != whole.Text {
		d.warn("the %s is too long for the page and was shortened; change --%[1]s or use a wider --page", what)
	}
	set := scene.Plain(line, size, d.page.margin, y, ink)
	set.Content = whole.Text
	return set
}

func (d *draft) defaultTitle(top string) string {
	switch name := d.dataName(d.frame); {
	case d.job.Figures.GroupBy != "":
		return cmp.Or(typeset.Clean(d.frame.Group), "No "+d.job.Figures.GroupBy)
	case name != "":
		return name
	case top != "":
		return "Around " + top
	}
	return "Unnamed places"
}

// dataName returns the title that the input's file name suggests for a job with one figure.
// Other jobs do not use it, so that an input with the date in its name redraws no tile.
func (c *Composer) dataName(f Frame) string {
	if inputs := c.job.Inputs; len(inputs) == 1 && inputs[0] != "-" && f.tile == nil && c.job.Figures.GroupBy == "" &&
		(c.job.Page.Title == "" || c.job.Page.Title == none) {
		name := strings.TrimSuffix(filepath.Base(inputs[0]), ".gz")
		return humanize(strings.TrimSuffix(name, filepath.Ext(name)))
	}
	return ""
}

func (d *draft) defaultSubtitle() string {
	var tile, value string
	if d.frame.tile != nil {
		tile = "Tile " + d.frame.ID
	}
	if d.job.Donut() {
		value = humanize(d.job.Fields.Value)
	}
	return join(tile, value)
}

// tally tells the reader what is not labelled.
func (d *draft) tally() string {
	if len(d.labels) == len(d.rows) {
		return ""
	}
	format := d.job.Style.Values
	tally := fmt.Sprintf("%s of %s labelled", valueformat.Count(len(d.labels), format), valueformat.Count(len(d.rows), format))
	if d.job.Donut() && len(d.labels) > 0 {
		tally += ", " + valueformat.Share(d.labelledShare()) + " of the total"
	}
	return tally
}

func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// humanize makes a heading of a file's or a field's name: us-busiest_airports is "US busiest airports".
func humanize(name string) string {
	var text strings.Builder
	for i, r := range name {
		inDate := i > 0 && isDigit(name[i-1]) && i+1 < len(name) && isDigit(name[i+1])
		if r == '_' || r == '-' && !inDate {
			r = ' '
		}
		text.WriteRune(r)
	}
	words := strings.Fields(text.String())
	for i, word := range words {
		if slices.Contains([]string{"us", "usa", "uk", "eu", "gdp"}, word) {
			words[i] = strings.ToUpper(word)
		} else if first, size := utf8.DecodeRuneInString(word); i == 0 {
			words[i] = string(unicode.ToTitle(first)) + word[size:]
		}
	}
	return strings.Join(words, " ")
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
