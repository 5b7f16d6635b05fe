package config

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/locale"
)

// Page says what a figure looks like.
type Page struct {
	// A width, with the height that the figure needs; or A3, A4, A5, letter, or WxH such as 180x240mm, or 1200x675px for a screen.
	Size PageSize `key:"page" placeholder:"SIZE" default:"200mm"`
	// Draw only the disk and its ring, on a transparent square, as for a watch.
	Bare bool `key:"bare"`
	// How far the background runs past the trimmed page.
	Bleed Length `key:"bleed" placeholder:"LENGTH" min:"0" max:"50mm"`
	// The colours; mono survives a photocopier.
	Theme string `key:"theme" choices:"light|dark|mono" default:"light"`
	// The title, or none; it may hold {top} for the top label, {id}, {group} or a field of --each.
	Title string `key:"title" placeholder:"TEXT"`
	// The line under the title, or none; it may hold what --title may, and moves the counts to the footer.
	Subtitle string `key:"subtitle" placeholder:"TEXT"`
	// The line that names the sources; none for no credit.
	Credit string `key:"credit" placeholder:"TEXT"`
	// A paragraph to print above the footer.
	Note string `key:"note" placeholder:"TEXT"`
	// Auto, the default, lists the first features in the room that a page of fixed height has to spare.
	Ranking string `key:"ranking" choices:"auto|none"`
	// Auto, the default, draws a scale bar unless the map shows the world.
	ScaleBar string `key:"scale-bar" choices:"auto|none"`
	// The unit of the scale bar and of distances; without it, km.
	Units string `key:"units" choices:"km|mi"`
	// The language of numbers, sorting, places' names and the page's own words, such as de or pt-BR.
	Locale string `key:"locale" placeholder:"TAG"`
	// Your text for one of the page's own words, by its key, such as other or labelled.
	Words map[string]string `key:"words" file-only:"" placeholder:"TEXT"`
	// What to call a field in subtitles and legends, as in "pop_2024: Inhabitants".
	Headings map[string]string `key:"headings" file-only:"" placeholder:"TEXT"`
	// Vector tiles for a street map (PMTiles, MBTiles or a URL), or a file of shapes to draw on top; none leaves out the built-in map.
	Basemaps []string `key:"basemap" path:"builtin|none" placeholder:"FILE|URL|builtin|none"`
	// Auto, the default, draws the polygons and lines of the input; none draws a dot for each.
	Shapes string `key:"shapes" choices:"auto|none"`
	// A small second map of a place or a box. Far places get one unless this is none; auto adds one for a crowd of labelled rows.
	Insets []string `key:"inset" placeholder:"auto|none|PLACE|W,S,E,N"`
	// Auto, the default, names streets, waters and places on the map, where there is room.
	MapNames string `key:"map-names" choices:"auto|none"`
	// A font to try before installed ones; a Latin typeface also replaces the embedded one.
	Fonts []string `key:"font" path:"" placeholder:"FILE"`
	// The size of the labels' text; unless it is given, it is fitted to a page that is narrow, wide or in pixels.
	FontSize Length `key:"font-size" placeholder:"LENGTH" default:"8pt" min:"6pt" max:"144pt"`
	// Text in SVG as outlines, which look the same everywhere, or as text that can be edited.
	SVGText string `key:"svg-text" choices:"outline|live" default:"outline"`
	// The resolution of PNG files, unless the page is in pixels.
	DPI int `key:"dpi" placeholder:"N" default:"300" min:"10" max:"2400"`
}

const (
	minPageSide, maxPageSide Length = 60, 2000
	maxMegapixels                   = 150 // A0 at 300 dpi; a pixel takes 4 bytes while it is drawn
)

func (j Job) checkPage() error {
	// Two lines of text on each side of the disk then leave it at least half the page.
	const minPageInEms = 12
	p := j.Page
	width, height := p.Size.Width, cmp.Or(p.Size.Height, p.Size.Width)
	short, long := min(width, height), max(width, height)
	if p.Size.Pixels {
		p.DPI = pixelsPerInch
	}
	pixels := func(side Length) float64 { return float64(side+2*p.Bleed) / inch * float64(p.DPI) }
	switch megapixels := pixels(width) * pixels(height) / 1e6; {
	case p.Size.Pixels && (short < minPageSide || long > maxPageSide):
		return fmt.Errorf("--page: each side must be from %.0fpx to %.0fpx", math.Ceil(float64(minPageSide/pixel)), math.Floor(float64(maxPageSide/pixel)))
	case !finite(float64(short)) || short < minPageSide || long > maxPageSide:
		return fmt.Errorf("--page: each side must be from %gmm to %gmm", minPageSide, maxPageSide)
	case p.FontSize > short/minPageInEms:
		return fmt.Errorf("--font-size leaves no room for the map; use %.0fpt or less, or a larger --page",
			math.Floor(float64(short)/minPageInEms/point))
	case megapixels > maxMegapixels && slices.Contains(j.Output.Formats, FormatPNG):
		return fmt.Errorf("--dpi %d on this --page gives a PNG of %.0f megapixels, and the limit is %d; use --dpi %.0f or less",
			p.DPI, megapixels, maxMegapixels, math.Floor(float64(p.DPI)*math.Sqrt(maxMegapixels/megapixels)))
	}
	return nil
}

func (j Job) checkBasemaps() error {
	switch builtin := slices.Contains(j.Page.Basemaps, BasemapBuiltin); {
	case builtin && slices.Contains(j.Page.Basemaps, None):
		return errors.New("--basemap is both builtin and none; keep one")
	case builtin && j.Figures.Planar():
		return errors.New("--projection planar has no built-in map; leave out --basemap builtin, or give a file in the same coordinates")
	}
	return nil
}

var placeholder = regexp.MustCompile(`\{[\pL\pN_ -]+\}`)

func (j Job) checkTemplate(flag, template string) error {
	if j.Figures.Each != "" {
		return nil // its fields are known only once it is read
	}
	known := []string{"{id}", "{group}", "{top}"}
	if j.Figures.GroupBy != "" {
		known = append(known, "{name}")
	}
	for _, name := range placeholder.FindAllString(template, -1) {
		if !slices.Contains(known, name) {
			return fmt.Errorf("%s: %s is not one of {id}, {group} and {top}%s", flag, name, english.DidYouMean(name, known))
		}
		if name == "{group}" && j.Figures.GroupBy == "" {
			return fmt.Errorf("%s: {group} needs --group-by FIELD", flag)
		}
	}
	return nil
}

func (j Job) checkLocale() error {
	_, err := locale.New(j.Page.Locale, j.Page.Words, locale.Format(j.Style.Values))
	return err
}
