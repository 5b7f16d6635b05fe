package render_test

import (
	"image/color"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

func TestHalosAreAlikeInEveryFormatAndNamesAreFound(t *testing.T) {
	fonts, err := typeset.Load(nil, nil)
	figuretest.Must(t, err)
	white := color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	figure := func(halo float64) *layout.Figure {
		name := func(text string, x, angle, radius float64) scene.Item {
			line := scene.Line{Line: fonts.Line(text, typeset.Regular), Size: 4, Middle: canvas.Point{X: x, Y: 20}, Angle: angle, Radius: radius}
			return scene.Text{Content: text, Color: blackInk, Halo: white, HaloWidth: halo, Lines: []scene.Line{line}}
		}
		return &layout.Figure{Scene: &scene.Scene{
			Width: 127, Height: 152.4, Background: color.NRGBA{R: 170, G: 170, B: 170, A: 255},
			Items: []scene.Item{name("Via Romana", 20, 0.8, 0), name("Fiume Arno", 55, -0.4, 30)},
		}}
	}
	f := figure(0.6)
	wantOnePicture(t, f)
	if difference(byRsvg(t, save(t, "f.svg", render.SVG, f, render.Options{})), byRsvg(t, save(t, "f.svg", render.SVG, figure(0), render.Options{}))) <= tolerance {
		t.Error("the halo does not show")
	}
	wantAll(t, pdfText(t, save(t, "f.pdf", render.PDF, f, render.Options{})), "Via Romana", "Fiume Arno")
}
