//go:build unix

package gallery_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/render"
)

func TestPointingLightsOneFeatureOfOneFigureInAPage(t *testing.T) {
	places := figuretest.Scatter(1, "Ulm", "<b>Bern", "Graz")
	places[0].Value, places[1].Value, places[2].Value = 3456789, 2000, 1000
	var page strings.Builder
	page.WriteString(`<!doctype html><meta charset="utf-8"><div style="width:380px">`)
	for _, setting := range []string{"theme: dark", "link: '#to-{name}'"} {
		f := figuretest.Figure(t, places, "priority: value", "max-labels: 2", "basemap: none", setting)
		figuretest.Must(t, render.SVG(&page, f, render.Options{}))
	}
	b := newBrowser(t)
	b.call("Emulation.setFocusEmulationEnabled", params{"enabled": true})
	b.open(figuretest.Write(t, "page.html", page.String()))
	const cards = `[...document.querySelectorAll("#hover text")].filter(e => e.getBoundingClientRect().width).map(e => e.textContent).join("|")`
	const opacities = `[...document.querySelectorAll("#leaders path")].map(e => getComputedStyle(e).opacity)`
	b.want(`[...document.querySelectorAll("svg")].map(e => e.getBoundingClientRect().width)`, "380,380")
	b.want(cards, "")
	pointAt := func(selector string) {
		at := b.evaluate(fmt.Sprintf(`(r => [r.x + r.width/2, r.y + r.height/2])(document.querySelector(%q).getBoundingClientRect())`, selector)).([]any)
		b.call("Input.dispatchMouseEvent", params{"type": "mouseMoved", "x": at[0], "y": at[1]})
	}
	for _, part := range []string{"#dots circle", "#leaders path", "#labels g g"} {
		pointAt(part)
		b.want(cards, "Ulm|Value: 3,456,789")
		b.want(opacities, "1,0.3,1,1")
		pointAt("#small-dots path")
		b.want(cards, "")
	}
	b.want(`document.querySelector("circle:hover").textContent`, "Graz\nValue: 1,000")

	press := func(key string, code int) {
		b.call("Input.dispatchKeyEvent", params{"type": "keyDown", "key": key, "windowsVirtualKeyCode": code})
	}
	for range 4 {
		press("Tab", 9)
	}
	b.want(cards, "<b>Bern|Value: 2,000")
	b.want(opacities, "1,1,0.3,1")
	press("Enter", 13)
	b.want("location.hash", "#to-%3Cb%3EBern")
}
