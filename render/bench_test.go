package render_test

import (
	"io"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/render"
)

func BenchmarkWriters(b *testing.B) {
	f := figuretest.Figure(b, figuretest.Scatter(1, figuretest.Numbered(200)...))
	for name, write := range map[string]writer{"SVG": render.SVG, "PDF": render.PDF, "PNG": render.PNG} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				figuretest.Must(b, write(io.Discard, f, render.Options{}))
			}
		})
	}
}
