package frames

import (
	"regexp"
	"strings"
	"testing"
)

func TestStemsAreSafeAndDistinct(t *testing.T) {
	values := []string{"1:40", "1/40", "1_40", "it", "IT", "..", "CON", "manifest", "", strings.Repeat("long", 100), "São Paulo", "東京", "-rf", "DE"}
	want := []string{`1-40-#`, `1-40-#`, `1_40`, `it-#`, `it-#`, `group-#`, `con-#`, `manifest-#`, `group-e3b0c442`, `(long){10}-#`, `sao-paulo-#`, `group-#`, `rf-#`, `DE`}
	seen := map[string]bool{}
	for i, stem := range fileStems(values) {
		if !regexp.MustCompile("^"+strings.ReplaceAll(want[i], "#", "[0-9a-f]{8}")+"$").MatchString(stem) || seen[strings.ToLower(stem)] {
			t.Errorf("%q became %q, want a new name like %s", values[i], stem, want[i])
		}
		seen[strings.ToLower(stem)] = true
	}
}

func TestAValueCannotTakeAnothersName(t *testing.T) {
	taken := fileStems([]string{"a b"})[0]
	if stems := fileStems([]string{"a b", taken, strings.ToUpper(taken)}); stems[0] == stems[1] || stems[1] == stems[2] || strings.EqualFold(stems[0], stems[2]) {
		t.Errorf("got %q", stems)
	}
}
