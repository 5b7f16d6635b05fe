package layout_test

import (
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

// otherFills returns the colours of places that no labelled place has.
func otherFills(f *layout.Figure) (fills []color.NRGBA) {
	labelled := fillsUnderDots(f)
	for _, shape := range find[scene.Shape](f, "places") {
		if shape.Fill.A > 0 && !slices.Contains(labelled, shape.Fill) {
			fills = append(fills, shape.Fill)
		}
	}
	return fills
}

func TestACountGivesZeroToAPlaceWithNoRow(t *testing.T) {
	rows := named(strings.Fields(strings.Repeat("Bayern ", 9) + strings.Repeat("Hessen ", 8) + strings.Repeat("Sachsen ", 7))...)

	f := figuretest.Figure(t, rows, byName, "combine: count", "shade: count")
	if legend := printed(f, "legend"); strings.Contains(legend, "No data") {
		t.Errorf("the legend is %q", legend)
	}
	if len(otherFills(f)) == 0 {
		t.Error("0 shares a class with 7, 8 or 9")
	}

	f = figuretest.Figure(t, rows, byName, "combine: count", "shade: count", "style: {shade-breaks: [100]}")
	if fills := otherFills(f); len(fills) > 0 {
		t.Errorf("0 is in the class of 7, 8 and 9, but has the fills %v", fills)
	}

	f = figuretest.Figure(t, rows, byName, "combine: count", "shade: value")
	wantText(t, printed(f, "legend"), "No data") // the mean of no rows is not 0
}

func TestACountIsZeroOnlyWhereNoRowCanHaveBeenLost(t *testing.T) {
	rows := named(strings.Fields("Bayern Bayern Bayern Hessen Hessen Sachsen")...)
	count := []string{byName, "combine: count", "max-labels: 2"}
	for _, c := range []struct{ extra, setting, want, not string }{
		{"Hesssen", "", "No data", "0"},
		{"Hessen", "where: [kind!=closed]", "0", "No data"},
		{"Hessen", "where: [name!=Berlin]", "Other", "0"},
	} {
		legend := printed(figuretest.Figure(t, append(named(c.extra), rows...), append(count, c.setting)...), "legend")
		if !strings.Contains(legend, c.want) || strings.Contains(legend, c.not) {
			t.Errorf("with %s and %q, the key is %q", c.extra, c.setting, legend)
		}
	}
}
