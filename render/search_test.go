package render_test

import (
	"fmt"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/render"
)

func TestSearchFindsEveryRay(t *testing.T) {
	var names []string
	for i := range 100 {
		names = append(names, fmt.Sprintf([]string{"Upper Mill %d", "Ford %d", "Saint Anne by the Long Water %d", "Old Harbour %d"}[i%4], 100+i))
	}
	for _, settings := range []string{"text: radial", "value: value"} {
		f := figuretest.Figure(t, figuretest.Scatter(1, names...), "max-labels: 100", "effort: fast", settings)
		wantAll(t, pdfText(t, checkedPDF(t, render.PDF, f, render.Options{})), names...)
	}
}
