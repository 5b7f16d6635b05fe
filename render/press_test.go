package render_test

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

const swopFile = "/usr/share/color/icc/ghostscript/default_cmyk.icc"

func swop(t *testing.T) *render.Profile {
	t.Helper()
	profile, err := render.ReadProfile(bytes.NewReader(read(t, testenv.File(t, swopFile))))
	figuretest.Must(t, err)
	return profile
}

// atlasOf binds the figures in some PDF files, and returns the path of the atlas.
func atlasOf(t *testing.T, files ...string) string {
	t.Helper()
	var pages []render.AtlasPage
	for i, file := range files {
		pages = append(pages, render.AtlasPage{ID: fmt.Sprint(i), Names: towns, PDF: func() ([]byte, error) { return read(t, file), nil }})
	}
	return checkedPDF(t, func(w io.Writer, _ *layout.Figure, _ render.Options) error {
		_, err := render.Atlas(t.Context(), w, pages, render.AtlasOptions{})
		return err
	}, nil, render.Options{})
}

// ghostscript returns the file that a device makes of a PDF, of which Ghostscript must have no complaint.
func ghostscript(t *testing.T, pdf, device string, flags ...string) string {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out")
	flags = append(flags, "-q", "-dPDFSTOPONWARNING", "-sDEVICE="+device, "-o", out, pdf)
	said, err := exec.CommandContext(t.Context(), testenv.Program(t, "gs"), flags...).CombinedOutput()
	if err != nil || len(said) > 0 {
		t.Fatalf("Ghostscript: %v\n%s", err, said)
	}
	return out
}

// inks are the coverage of C, M, Y and K, in per cent.
type inks [4]float64

// plates are a page's separations, at ten dots to the millimetre.
type plates struct {
	width, height int
	dots          []byte
}

func separate(t *testing.T, pdf string, page int) (p plates) {
	t.Helper()
	header, dots, _ := bytes.Cut(read(t, ghostscript(t, pdf, "pamcmyk32", "-r254", fmt.Sprint("-sPageList=", page))), []byte("ENDHDR\n"))
	_, err := fmt.Sscanf(string(header), "P7\nWIDTH %d\nHEIGHT %d", &p.width, &p.height)
	figuretest.Must(t, err)
	p.dots = dots
	return p
}

// at takes millimetres from the bottom left of the medium.
func (p plates) at(x, y float64) inks {
	return toInks(p.dots[4*((p.height-1-int(10*y))*p.width+int(10*x)):])
}

func toInks(dot []byte) (i inks) {
	for plate := range i {
		i[plate] = float64(dot[plate]) / 2.55
	}
	return i
}

// most returns the heaviest coverage of each plate between two heights.
func (p plates) most(bottom, top float64) inks {
	var most [4]byte
	for i, ink := range p.dots[4*p.width*max(0, p.height-int(10*top)) : 4*p.width*(p.height-int(10*bottom))] {
		most[i%4] = max(most[i%4], ink)
	}
	return toInks(most[:])
}

func wantInks(t *testing.T, what string, got, want inks, tolerance float64) {
	t.Helper()
	for plate := range got {
		if math.Abs(got[plate]-want[plate]) > tolerance {
			t.Errorf("%s: the inks are %.1f, want %.1f", what, got, want)
			return
		}
	}
}

var solidBlack = inks{3: 100}

func TestPlatesHaveTheProfilesInksAndTheStylesOwn(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, "Ulm"), page, "basemap: none", `style: {background: "#e19f24", dot: "cmyk(0,80,100,10)"}`)
	p := separate(t, save(t, "f.pdf", render.PDF, f, render.Options{CMYK: swop(t)}), 1)

	transicc := exec.CommandContext(t.Context(), testenv.Program(t, "transicc"), "-n", "-t1", "-b", "-i*sRGB", "-o"+swopFile)
	transicc.Stdin = strings.NewReader("225 159 36\n")
	out, err := transicc.Output()
	figuretest.Must(t, err)
	var ochre inks
	_, err = fmt.Sscan(string(out), &ochre[0], &ochre[1], &ochre[2], &ochre[3])
	figuretest.Must(t, err)
	wantInks(t, "the background", p.at(1, 1), ochre, 2)

	dot := f.Instance.Features[0]
	wantInks(t, "the dot", p.at(f.Disk.CX+dot.X*f.Disk.R, f.Scene.Height-f.Disk.CY+dot.Y*f.Disk.R), inks{0, 80, 100, 10}, 0.5)

	// Black that knocked out the background would have a white fringe if the plates shifted.
	overprinted := false
	for x := 0.0; x < 40; x += 0.1 {
		for y := f.Scene.Height - 20; y < f.Scene.Height-1; y++ {
			if got := p.at(x, y); got[3] > 99 {
				overprinted = true
				wantInks(t, "the title", got, inks{ochre[0], ochre[1], ochre[2], 100}, 2)
			}
		}
	}
	if !overprinted {
		t.Error("the title has no solid black")
	}
}

func TestDarkTextAndNeutralHairlinesAreBlackAlone(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, towns...), page)
	line := func(y, width float64) scene.Item {
		grey := f.Scene.Background
		grey.R, grey.G, grey.B = 0x80, 0x80, 0x80
		return scene.Shape{Path: scene.Polyline(canvas.Point{Y: y}, canvas.Point{X: 9, Y: y}), Paint: scene.Paint{Stroke: grey, Width: width}}
	}
	f.Scene.Items = append(f.Scene.Items, line(1, 0.3), line(3, 1))
	figure := save(t, "f.pdf", render.PDF, f, render.Options{CMYK: swop(t)})
	p := separate(t, figure, 1)
	wantInks(t, "the heading", p.most(f.Scene.Height-f.Disk.CY+f.Disk.R+12, f.Scene.Height), solidBlack, 0)
	wantInks(t, "a hairline", p.at(5, 1), inks{3: p.at(5, 1)[3]}, 0)
	if p.at(5, 1)[3] < 50 || p.at(5, 3)[0] < 30 {
		t.Errorf("a grey hairline is %.0f and a thick line %.0f", p.at(5, 1), p.at(5, 3))
	}
	wantInks(t, "the index", separate(t, atlasOf(t, figure), 2).most(0, f.Scene.Height), solidBlack, 0)
}

// looks are settings that between them use every part of a theme.
var looks = [][]string{
	{"zoom: 5", "color-by: name", "max-labels: 4"},
	{"value: value", "max-labels: 5", "highlight: name=Ulm"},
	{"shade: value", "size-by: value", "max-labels: 5", "note: A note."},
	{"places: countries", "combine: sum", "value: value"},
	{"places: countries", "combine: mean", "shade: value"},
	{"zoom: 15", "basemap: {streets}"},
}

func eachLook(t *testing.T, theme string, use func(*layout.Figure)) {
	streets, err := filepath.Abs("../examples/sanfrancisco/streets.mbtiles")
	figuretest.Must(t, err)
	for _, look := range looks {
		places, settings := figuretest.Scatter(1, towns...), strings.Join(look, "\n")
		if strings.Contains(settings, "{streets}") {
			places = []figuretest.Place{{Name: "Haight", Lon: -122.448, Lat: 37.766}}
		}
		use(figuretest.Figure(t, places, "page: 100mm", "theme: "+theme, strings.Replace(settings, "{streets}", streets, 1)))
	}
}

func TestMonoIsBlackInkAloneInEveryPDF(t *testing.T) {
	for _, opts := range []render.Options{{Marks: true}, {Marks: true, CMYK: swop(t)}} {
		var files []string
		eachLook(t, "mono", func(f *layout.Figure) { files = append(files, save(t, "f.pdf", render.PDF, f, opts)) })
		pages := regexp.MustCompile(`(?s)P7\n.*?ENDHDR\n`).Split(string(read(t, ghostscript(t, atlasOf(t, files...), "pamcmyk32", "-r50"))), -1)[1:]
		if len(pages) <= len(files) {
			t.Fatalf("the atlas has %d pages", len(pages))
		}
		for i, dots := range pages {
			wantInks(t, fmt.Sprint("page ", i+1), plates{len(dots) / 4, 1, []byte(dots)}.most(0, 1), solidBlack, 0)
		}
	}
}

func TestNoBuiltInLookTurnsIntoABitmapInPDF13(t *testing.T) {
	bitmaps := func(files ...string) int {
		old := ghostscript(t, atlasOf(t, files...), "pdfwrite", "-dCompatibilityLevel=1.3", "-r20")
		return bytes.Count(testenv.Run(t, "pdfimages", "-list", old), []byte("\n")) - 2 // of headings
	}
	var files []string
	for _, theme := range []string{"light", "dark", "mono"} {
		eachLook(t, theme, func(f *layout.Figure) {
			files = append(files, save(t, "f.pdf", render.PDF, f, render.Options{}))
			if bytes.Contains(read(t, save(t, "f.svg", render.SVG, f, render.Options{})), []byte(`opacity="`)) {
				t.Errorf("%s, in the %s theme, has a translucent colour", f.Title, theme)
			}
		})
	}
	own := figuretest.Figure(t, figuretest.Scatter(1, towns...), page, `style: {ring: "#213f5a80"}`)
	if builtIn, translucent := bitmaps(files...), bitmaps(save(t, "f.pdf", render.PDF, own, render.Options{})); builtIn > 0 || translucent == 0 {
		t.Errorf("the themes make %d bitmaps, and a translucent ring %d", builtIn, translucent)
	}
}

func TestCropMarksStandOutsideTheBleedOnEveryPage(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, towns...), page, "bleed: 4mm", "theme: dark")
	atlas := atlasOf(t, save(t, "f.pdf", render.PDF, f, render.Options{CMYK: swop(t), Marks: true}))
	info := strings.Join(strings.Fields(string(testenv.Run(t, "pdfinfo", "-box", "-l", "2", atlas))), " ")
	for page := 1; page <= 2; page++ {
		wantAll(t, info, fmt.Sprint("Page ", page, " BleedBox: 14.17 14.17 396.85 468.85"), fmt.Sprint("Page ", page, " TrimBox: 25.51 25.51 385.51 457.51"))
		p := separate(t, atlas, page)
		wantInks(t, "a mark", p.at(9, 2), inks{100, 100, 100, 100}, 0)
		wantInks(t, "beside a mark", p.at(10, 2), inks{}, 0)
		wantInks(t, "in the bleed, in line with a mark", p.at(9, 6), p.at(20, 6), 0)
	}
}
