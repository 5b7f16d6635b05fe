package theme

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestGreyBarsMatchTheLegendBehindAHighlight(t *testing.T) {
	for _, name := range names {
		for _, grey := range []bool{true, false} {
			theme := New(name, config.Style{}, 1)
			series := theme.Tints().Series([]string{"imports", "exports"}, grey)
			for i, legend := range series {
				same := theme.SectorPaint(InSeries(series, i, Look{Quiet: true})).Fill == theme.SectorPaint(legend).Fill
				if want := grey || name == "mono"; same != want {
					t.Errorf("%s, grey %t: bar %d has the legend's colour: %t, want %t", name, grey, i, same, want)
				}
			}
		}
	}
}
