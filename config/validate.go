package config

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

const (
	halfEquator = 20_037_509 // metres; no place is further from another

	minPageSide, maxPageSide Length = 60, 2000
	maxMegapixels                   = 150 // A0 at 300 dpi; a pixel takes 4 bytes while it is drawn
)

// Validate returns the first thing wrong with the job, naming the flag and the remedy. It opens no
// file, so it cannot tell whether the inputs exist or have the fields that the job names.
func (j Job) Validate() error {
	return cmp.Or(
		settings.Check(&j),
		j.checkInputs(),
		j.Figures.checkDivision(),
		j.Figures.checkEach(),
		j.Figures.checkCircle(),
		j.Fields.BBox.check("--bbox", j.Figures.Planar()),
		j.checkFraming(),
		j.Fields.CheckPlaces(j.Figures.Planar()),
		j.checkWayfinding(),
		j.checkRing(),
		j.checkLabels(),
		j.checkEdits(),
		j.checkPage(),
		j.checkBasemaps(),
		j.checkTemplate("--title", j.Page.Title),
		j.checkTemplate("--subtitle", j.Page.Subtitle),
		j.checkFormats(),
		settings.CheckFolder("--out", j.Output.Dir),
		settings.CheckFolder("--cache", j.Run.Cache),
		settings.CheckLocal("--previous", j.Run.Previous),
		settings.CheckLocal("--changes", j.Run.Changes),
		settings.CheckLocal("--cmyk", j.Output.CMYK),
		settings.CheckLocal("--font", j.Page.Fonts...),
		j.Style.Values.check(),
		j.Style.checkInks(),
		j.Style.checkShades(),
		j.checkLocale(),
		checkIfSet("--zoom", j.Figures.Zoom),
		checkIfSet("--shard", j.Run.Shard),
		checkIfSet("--min-rows", j.Run.MinRows),
		checkIfSet("--max-skipped", j.Run.MaxSkipped),
	)
}

func checkIfSet[T interface{ check() error }](flag string, value *T) error {
	if value == nil {
		return nil
	}
	if err := (*value).check(); err != nil {
		return fmt.Errorf("%s: %w", flag, err)
	}
	return nil
}

func (j Job) checkInputs() error {
	if len(j.Inputs) == 0 {
		return errors.New("no input; name a table or a GIS file, or - for standard input")
	}
	if input, ok := repeated(j.Inputs); ok {
		return fmt.Errorf("the input %q is named twice; name it once", address.Shown(input))
	}
	return nil
}

func (f Figures) checkDivision() error {
	var ways []string
	if f.Split {
		ways = append(ways, "--split")
	} else if f.Zoom != nil {
		ways = append(ways, "--zoom")
	}
	if f.GroupBy != "" {
		ways = append(ways, "--group-by")
	}
	if f.Each != "" {
		ways = append(ways, "--each")
	}
	if f.Center != nil {
		ways = append(ways, "--center")
	}
	switch {
	case len(ways) > 1:
		return fmt.Errorf("%s and %s are different ways to make figures; keep one", ways[0], ways[1])
	case f.Tiled() && f.Planar():
		return fmt.Errorf("%s makes tiles of the Earth, which --projection planar does not have; use --group-by or --center", ways[0])
	case f.Projection == ProjectionCompact && (f.Tiled() || f.Center != nil):
		return fmt.Errorf("--projection compact always shows the whole world, and %s shows a part; choose another projection", ways[0])
	case f.Split && f.Zoom != nil && f.Zoom.Min != f.Zoom.Max:
		return fmt.Errorf("--split starts from one zoom, not a range; use --zoom %d", f.Zoom.Min)
	}
	return nil
}

func (f Figures) checkEach() error {
	switch builtin := f.Each != "" && f.EachFile() == ""; {
	case f.EachKey != "" && f.EachFile() == "":
		return errors.New("--each-key needs --each FILE; the figures of countries and regions are named by their codes")
	case f.Each == "-":
		return errors.New("--each cannot read standard input; name a file")
	case builtin && f.Planar():
		return fmt.Errorf("--projection planar has no %s; give polygons in the same coordinates with --each FILE", f.Each)
	case builtin && f.Radius != 0:
		return fmt.Errorf("--each %s takes the rows inside each; leave out --radius", f.Each)
	case f.Each != "" && (!finite(float64(f.Radius)) || f.Radius < 0 || f.Radius > halfEquator && !f.Planar()):
		return errors.New("--radius must be above 0, and at most 20037km")
	}
	return nil
}

func (f Figures) checkCircle() error {
	switch c := f.Center; {
	case c == nil && (f.Radius == 0 || f.Each != ""):
		return nil
	case c == nil:
		return errors.New("--radius needs --center LON,LAT or --each FILE")
	case !finite(c.Lon, c.Lat, float64(f.Radius)):
		return errors.New("--center and --radius must be finite numbers")
	case f.Radius <= 0:
		return errors.New("--center needs a --radius above 0, such as 5km")
	case f.Planar():
		return nil
	case !onEarth(c.Lon, c.Lat):
		return errors.New("--center is LON,LAT: a longitude from -180 to 180, then a latitude from -90 to 90; for plain x and y, add --projection planar")
	case f.Radius > halfEquator:
		return errors.New("--radius is more than half way round the Earth; 20037km takes in all of it")
	case f.Projection == ProjectionMercator && math.Abs(c.Lat) > projection.MaxMercatorLat:
		return errors.New("--center is beyond Web Mercator's limit of 85.05°; use --projection azimuthal")
	}
	return nil
}

func (b *Box) check(flag string, planar bool) error {
	switch {
	case b == nil:
		return nil
	case !finite(b.West, b.South, b.East, b.North):
		return fmt.Errorf("%s must be four finite numbers", flag)
	case !planar && (!onEarth(b.West, b.South) || !onEarth(b.East, b.North)):
		return fmt.Errorf("%s is W,S,E,N, with longitudes from -180 to 180 and latitudes from -90 to 90; for plain x and y, add --projection planar", flag)
	case b.South > b.North:
		return fmt.Errorf("%s is W,S,E,N, but its south is above its north", flag)
	case planar && b.West > b.East:
		return fmt.Errorf("%s is W,S,E,N, but its west is above its east, and --projection planar does not wrap round", flag)
	}
	return nil
}

func onEarth(lon, lat float64) bool { return math.Abs(lon) <= 180 && math.Abs(lat) <= 90 }

func (j Job) checkRing() error {
	switch {
	case j.Donut() && j.Fields.ValueName() == "":
		return errors.New("--labels donut needs --value FIELD, to size its sectors")
	case j.Donut() && j.Labels.Sizes == SizesUniform:
		return errors.New("--sizes uniform does not suit a donut, whose sectors follow their values; leave it out, or add --labels text")
	case j.Leaders.Order == OrderValue && j.Fields.ValueName() == "" && len(j.Fields.Bars) > 0:
		return errors.New("--order value does not go with --bars; for a ranking of one field beside the map, leave it out and use a tall page such as --page A4")
	case j.Leaders.Order == OrderValue && j.Fields.ValueName() == "":
		return errors.New("--order value needs --value FIELD")
	case j.Leaders.Candidates == 1 && j.Labels.Max > 1:
		return errors.New("--candidates 1 leaves room for one leader only; give at least as many as a figure has labels")
	}
	return nil
}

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

func (j Job) checkFormats() error {
	if len(j.Output.Formats) == 0 {
		return errors.New("--format is empty; give svg, pdf or png")
	}
	if format, ok := repeated(j.Output.Formats); ok {
		return fmt.Errorf("--format names %s twice; name it once", format)
	}
	if out := j.Output; (out.CMYK != "" || out.Marks) && !out.Atlas && !slices.Contains(out.Formats, FormatPDF) {
		return errors.New("--cmyk and --marks are for PDF files; add pdf to --format")
	}
	return nil
}

func (j Job) checkLocale() error {
	_, err := locale.New(j.Page.Locale, j.Page.Words, locale.Format(j.Style.Values))
	return err
}

func (v ValueFormat) check() error {
	if v.Decimal != nil && (*v.Decimal == "" || v.Thousands != nil && *v.Thousands == *v.Decimal) {
		return errors.New("style.values.decimal-separator must not be empty, nor the same as thousands-separator")
	}
	return nil
}

// repeated returns an item that the list holds more than once.
func repeated(list []string) (string, bool) {
	sorted := slices.Sorted(slices.Values(list))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return sorted[i], true
		}
	}
	return "", false
}
