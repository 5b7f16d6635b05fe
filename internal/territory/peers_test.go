package territory

import (
	"slices"
	"strings"
	"testing"
)

func TestUncovered(t *testing.T) {
	for _, c := range []struct{ drawn, left, covered string }{
		{"NO-12", "NO-14 NO-42", "NO-12 NO-46 NO-09 NO-30"},
		{"NO-30", "NO-03 NO-46", "NO-01 NO-02 NO-06 NO-12"},
		{"IE-X02~", "IE-D", "IE-L"},
		{"FRA", "GUF REU", "FRA"},
	} {
		p := Lookup(c.drawn)
		left := Uncovered(p.Peers(), map[*Place]bool{p: true})
		for code := range strings.FieldsSeq(c.left + " " + c.covered) {
			if got := slices.Contains(left, Lookup(code)); got != strings.Contains(c.left, code) {
				t.Errorf("beside %s, %s is left: %v", c.drawn, code, got)
			}
		}
	}
}
