package english_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

func TestCount(t *testing.T) {
	for n, want := range map[int]string{
		0: "0 rows", 1: "1 row", 999: "999 rows", 1000: "1,000 rows", 135233: "135,233 rows",
		1234567: "1,234,567 rows", -100: "-100 rows",
	} {
		if got := english.Count(n, "row"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
