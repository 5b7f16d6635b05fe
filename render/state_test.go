package render_test

import (
	"image/color"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

var cyanInk, magentaInk, blackInk = color.NRGBA{B: 0xff, A: 0xff}, color.NRGBA{R: 0xff, A: 0xff}, color.NRGBA{A: 0xff}

// platesOf separates a cyan page of 30 by 10 mm with some items on it.
func platesOf(t *testing.T, items ...scene.Item) plates {
	t.Helper()
	f := &layout.Figure{Scene: &scene.Scene{
		Width: 30, Height: 10, Background: cyanInk, Items: items,
		Inks: map[color.NRGBA]scene.CMYK{cyanInk: {0: 1}, magentaInk: {1: 1}, blackInk: {3: 1}},
	}}
	return separate(t, save(t, "f.pdf", render.PDF, f, render.Options{CMYK: swop(t)}), 1)
}

func squareAt(x float64, fill color.NRGBA) scene.Shape {
	return scene.Shape{Path: canvas.Rectangle(10, 10).Translate(x, 0), Paint: scene.Paint{Fill: fill}}
}

func lineAt(x, width float64, stroke color.NRGBA) scene.Shape {
	return scene.Shape{Path: scene.Polyline(canvas.Point{X: x}, canvas.Point{X: x, Y: 10}), Paint: scene.Paint{Stroke: stroke, Width: width}}
}

// What lies under an overprinted area shows through it.
func TestBlackAreasKnockOutAndHairlinesOverprint(t *testing.T) {
	p := platesOf(t, lineAt(25.05, 0.3, blackInk), squareAt(0, blackInk), lineAt(15, 2, blackInk))
	wantInks(t, "the hairline", p.at(25.05, 5), inks{100, 0, 0, 100}, 0.5)
	wantInks(t, "the area", p.at(5, 5), solidBlack, 0.5)
	wantInks(t, "the wide line", p.at(15, 5), solidBlack, 0.5)
}

func TestWhatFollowsAClipIsWholeAndInItsOwnColourAndWidth(t *testing.T) {
	clipped := scene.Group{Clip: canvas.Rectangle(5, 10), Items: []scene.Item{squareAt(0, magentaInk), lineAt(2, 2, magentaInk)}}
	p := platesOf(t, clipped, squareAt(10, magentaInk), lineAt(25, 2, magentaInk))
	magenta := inks{1: 100}
	wantInks(t, "inside the clip", p.at(4, 5), magenta, 0.5)
	wantInks(t, "outside the clip", p.at(7, 5), inks{0: 100}, 0.5)
	wantInks(t, "the area after it", p.at(15, 5), magenta, 0.5)
	wantInks(t, "the edge of the line after it", p.at(25.7, 5), magenta, 0.5)
}
