package layout

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"math"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/spread"
)

// draft is a figure in the making.
type draft struct {
	*Composer
	frame  Frame
	rows   []row // by priority
	view   projection.View
	page   page
	labels []*label // by priority, until solveLeaders puts them in the solver's order
	notes  notes
	figure Figure

	missing []rune // characters that no font has
}

// label is a feature with a place in the ring.
type label struct {
	row
	text   block
	size   float64 // its share of the ring, in any unit
	number int     // its line in the key, if its name does not fit in its sector

	spread.Leader     // from the centre of the disk
	dotRadius         float64
	start, span, port float64
	color             color.NRGBA // transparent where the theme's own colours serve
}

// Compose lays out one frame: it chooses labels, solves for their leaders and makes the page.
func (c *Composer) Compose(ctx context.Context, f Frame) (*Figure, error) {
	d := c.newDraft(f)
	d.view = c.view(f, d.rows)
	if err := d.arrange(); err != nil {
		return nil, err
	}
	heading := d.heading()
	if err := d.solveLeaders(ctx); err != nil {
		return nil, err
	}
	d.sizeDots()
	d.colorLabels()
	basemap, credit := d.drawBasemap()
	d.figure.Scene = &scene.Scene{
		Title: d.figure.Title, Width: d.page.width, Height: d.page.height,
		Bleed: float64(c.job.Page.Bleed), Background: c.theme.Background,
		Items: []scene.Item{
			basemap, d.drawSmallDots(), d.drawHalos(), d.drawLeaders(), d.drawDots(), d.drawNumbers(),
			d.drawRing(), heading, d.drawNotes(), d.drawFooter(credit),
		},
	}
	return d.finish(), nil
}

func (c *Composer) newDraft(f Frame) *draft {
	return &draft{Composer: c, frame: f, rows: f.ranked()}
}

func (c *Composer) wantsLabel(f *ingest.Feature) bool {
	return strings.ContainsFunc(f.Label, typeset.Visible) && (!c.job.Donut() || f.Value > 0)
}

// arrange chooses the labels and divides the page. On a page of fixed size each depends on the
// other: the legend and key take room from the ring, and a smaller ring needs a longer key.
func (d *draft) arrange() error {
	var candidates []row
	for _, r := range d.rows {
		if d.wantsLabel(r.Feature) {
			if candidates = append(candidates, r); len(candidates) == d.job.Labels.Max {
				break
			}
		}
	}
	for d.page = d.newPage(0); ; {
		if d.page.radius < minRadius*d.em() {
			return errors.New("the page has no room for the map; use a larger --page, a smaller --font-size or fewer --max-labels")
		}
		switch {
		case d.job.Donut():
			d.labels = d.donutLabels(candidates)
		case d.job.Labels.Sizes == "uniform":
			d.labels = d.uniformLabels(candidates)
		default:
			d.labels = d.fittedLabels(candidates)
		}
		d.notes = d.setNotes()
		before := d.page
		if d.page = d.newPage(max(before.notesHeight, d.notes.height)); d.page.radius == before.radius {
			return nil
		}
	}
}

// shape sets one line, and remembers the characters that no font has.
func (d *draft) shape(text string, weight typeset.Weight) typeset.Line {
	line := d.fonts.Line(text, weight)
	d.missing = append(d.missing, line.Missing...)
	return line
}

func (d *draft) warn(format string, args ...any) {
	d.figure.Warnings = append(d.figure.Warnings, fmt.Sprintf(format, args...))
}

func (d *draft) finish() *Figure {
	f := d.figure
	f.ID, f.Unlabelled = d.frame.ID, len(d.rows)-len(d.labels)
	f.Disk = Disk{CX: d.page.center.X, CY: d.page.height - d.page.center.Y, R: d.page.radius}
	f.Labels = make([]Label, len(d.labels))
	for i, l := range d.labels {
		f.Labels[i] = Label{ID: l.ID, Text: l.Label, Lon: l.Lon, Lat: l.Lat}
		if !math.IsNaN(l.Value) {
			f.Labels[i].Value = new(l.Value)
		}
	}
	if len(d.labels) == 0 {
		f.Warnings = append(f.Warnings, "nothing is labelled: every row has an empty label or a value of zero")
	}
	if len(d.missing) > 0 {
		f.Warnings = append(f.Warnings, typeset.MissingWarning(d.missing))
	}
	return &f
}
