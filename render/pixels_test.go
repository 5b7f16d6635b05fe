package render_test

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/render"
)

func pictureOf(t *testing.T, settings ...string) image.Image {
	t.Helper()
	var file bytes.Buffer
	figuretest.Must(t, render.PNG(&file, figuretest.Figure(t, figuretest.Scatter(1, "Aa", "Bb"), settings...), render.Options{DPI: 50}))
	picture, err := png.Decode(&file)
	figuretest.Must(t, err)
	return picture
}

func TestAPageInPixelsHasThatSize(t *testing.T) {
	const page = "page: 601x337px"
	if got := pictureOf(t, page).Bounds().Size(); got != image.Pt(601, 337) {
		t.Errorf("the PNG is %v", got)
	}
	var svg strings.Builder
	figuretest.Must(t, render.SVG(&svg, figuretest.Figure(t, figuretest.Scatter(1, "Aa", "Bb"), page), render.Options{}))
	if !strings.Contains(svg.String(), ` width="601px" height="337px" `) {
		t.Errorf("the SVG starts %.250s", svg.String())
	}
}

func TestCornersCanBeTransparent(t *testing.T) {
	for settings, want := range map[string]uint32{"bare: true": 0, "style: {background: none}": 0, "theme: dark": 0xffff} {
		picture := pictureOf(t, "page: 400x400px", settings)
		_, _, _, corner := picture.At(398, 1).RGBA()
		if _, _, _, middle := picture.At(200, 200).RGBA(); corner != want || middle != 0xffff {
			t.Errorf("with %s a corner's alpha is %d, and the middle's %d", settings, corner, middle)
		}
	}
}
