package render_test

import (
	"bytes"
	"image"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// At 192 dpi, twice that of CSS, this page is 960 by 1,152 pixels in every reader.
const page = "page: 127x152.4mm"

var towns = []string{"Zürich", "Genève", "Kraków", "Αθήνα", "Київ", "Hà Nội", "Reggio nell'Emilia", "Saint-Étienne", "Ulm", "Plzeň"}

// scripts has each of its names twice, so that with equal sizes some are in each half of the ring.
var scripts = []string{
	"شارع 26 يوليو", "תל אביב (יפו)", "नई दिल्ली", "กรุงเทพมหานคร", "长沙大学",
	"شارع 26 يوليو", "תל אביב (יפו)", "नई दिल्ली", "กรุงเทพมหานคร", "长沙大学",
}

var hostile = []string{
	"</text><script>alert(1)</script>", `a) Tj (b\`, "bell\a and\x00null\x1b[31m", `"><svg onload='x'>`, "]]> &amp; <!--",
	"endstream endobj", strings.Repeat("Llanfair ", 21) + "gogogoch 200",
}

type writer func(io.Writer, *layout.Figure, render.Options) error

// save writes a figure to a temporary file, and returns its path.
func save(t *testing.T, name string, write writer, f *layout.Figure, opts render.Options) string {
	t.Helper()
	var out strings.Builder
	figuretest.Must(t, write(&out, f, opts))
	return figuretest.Write(t, name, out.String())
}

func decode(t *testing.T, data []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(data))
	figuretest.Must(t, err)
	return picture
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	figuretest.Must(t, err)
	return data
}

func byRsvg(t *testing.T, svg string) image.Image {
	return decode(t, testenv.Run(t, "rsvg-convert", "--dpi-x", "192", "--dpi-y", "192", svg))
}

// byPoppler draws at three times the size, since it snaps thin lines to whole pixels.
func byPoppler(t *testing.T, pdf string) image.Image {
	return decode(t, testenv.Run(t, "pdftoppm", "-png", "-r", "576", "-singlefile", pdf))
}

func byChromium(t *testing.T, svg string) image.Image {
	shot := filepath.Join(t.TempDir(), "shot.png")
	testenv.Run(t, "chromium", append(testenv.ChromiumFlags(t),
		"--hide-scrollbars", "--force-device-scale-factor=2", "--window-size=600,900", "--screenshot="+shot, "file://"+svg)...)
	return decode(t, read(t, shot)).(interface {
		SubImage(image.Rectangle) image.Image
	}).SubImage(image.Rect(0, 0, 960, 1152))
}

// difference returns the most that two pictures of the page differ in any channel of any square
// millimetre or so, from 0 to 1. Readers smooth edges each in its own way, so pixels say little.
func difference(a, b image.Image) (worst float64) {
	first, second := coarse(a), coarse(b)
	for i := range first {
		worst = max(worst, first[i]-second[i], second[i]-first[i])
	}
	return worst
}

func coarse(picture image.Image) []float64 {
	const columns, rows = 120, 144
	side := picture.Bounds().Dx() / columns
	cells, weight := make([]float64, 3*columns*rows), 1/float64(0xffff*side*side)
	for y := range rows * side {
		for x := range columns * side {
			r, g, b, _ := picture.(image.RGBA64Image).RGBA64At(x, y).RGBA()
			cell := cells[3*(y/side*columns+x/side):]
			cell[0], cell[1], cell[2] = cell[0]+weight*float64(r), cell[1]+weight*float64(g), cell[2]+weight*float64(b)
		}
	}
	return cells
}

// pdfText returns the text that poppler finds, with single spaces and no marks of direction.
func pdfText(t *testing.T, pdf string, flags ...string) string {
	text := string(testenv.Run(t, "pdftotext", append(flags, pdf, "-")...))
	return strings.Join(strings.Fields(strings.NewReplacer("\u202a", "", "\u202b", "", "\u202c", "").Replace(text)), " ")
}

func wantAll(t *testing.T, got string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in %.1500q", want, got)
		}
	}
}
