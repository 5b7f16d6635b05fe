package layout_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestALongValueStaysWithinThePage(t *testing.T) {
	const unit = " visitors from abroad a year"
	for name, settings := range map[string]string{
		"callouts": "value: value\ntext: radial",
		"rays":     "value: value\nlabels: text\nshow: value\ntext: radial",
		"bars":     "bars: value\ntext: radial",
	} {
		t.Run(name, func(t *testing.T) {
			places := figuretest.Scatter(1, figuretest.Numbered(12)...)
			f := figuretest.Figure(t, places, "basemap: none", "page: 130mm", `style: {values: {unit: "`+unit+`"}}`, settings)
			wantText(t, printed(f, "labels")+printed(f, "legend"), unit)
			for _, text := range find[scene.Text](f, "labels") {
				for _, line := range text.Lines {
					if end := line.Middle.Sub(center(f)).Length() + line.Width*line.Size/2; line.Radius == 0 && end > 62 {
						t.Errorf("%q ends %.1f mm from the centre", line.Text, end)
					}
				}
			}
		})
	}
}

func TestARampWithLongNumbersStaysLegible(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(30)...),
		"basemap: none", "page: 90mm", "shade: value", `style: {values: {unit: " visitors a year"}}`)
	wantText(t, printed(f, "legend"), "visitors")
	for _, text := range find[scene.Text](f, "legend") {
		if points := text.Lines[0].Size * 72 / 25.4; points < 6-1e-9 {
			t.Errorf("%q is set in %.1f pt", text.Content, points)
		}
	}
}

func TestAPageThatItsNoteFillsSaysSo(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, "a", "b"), "page: 600x240px", "size-by: value", "note: "+strings.Repeat("some more ", 99))
	figuretest.Must(t, err)
	_, err = batch.Compose(t.Context(), batch.Frames[0])
	wantError(t, err, "no room for the map", "shorten --note")
}
