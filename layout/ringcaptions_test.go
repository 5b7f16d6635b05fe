package layout_test

import (
	"strings"
	"testing"
)

func TestARingsCaptionWithNoRoomIsLeftOutAndWarnedOf(t *testing.T) {
	for rings, want := range map[string]struct{ printed, missing string }{
		"[100m, 300m]":    {"100 m|300 m", ""},
		"[2m, 300m]":      {"300 m", "2 m"},
		"[12m, 13m, 14m]": {"12 m|13 m", "14 m"},
	} {
		f := poster(t, shop("Bakery", 100, 200), aroundStation+"rings: "+rings)
		plain := strings.NewReplacer("\u00a0", " ").Replace
		got, warnings := plain(printed(f, "ring-captions")), plain(strings.Join(f.Warnings, "\n"))
		if got != want.printed || strings.Contains(warnings, "--rings") != (want.missing != "") || !strings.Contains(warnings, want.missing) {
			t.Errorf("%s: the captions are %q, with the warnings %q", rings, got, warnings)
		}
	}
}
