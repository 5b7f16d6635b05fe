package gazetteer_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

func TestFindKnowsCounties(t *testing.T) {
	for _, c := range []struct{ text, within, want string }{
		{"Cook County, IL", "", "17031"},
		{"17031", "", "17031"},
		{"Maricopa", "", "04013"},
		{"Cook County", "", "13075 17031 27031"},
		{"Cook County", "Illinois", "17031"},
		{"Washington", "", "US-WA"},
		{"Kent County, MI", "", "26081"},
	} {
		var codes []string
		for _, p := range gazetteer.Find(c.text, gazetteer.Area(c.within)) {
			codes = append(codes, p.Code)
		}
		if got := strings.Join(codes, " "); got != c.want {
			t.Errorf("%q within %q = %s, want %s", c.text, c.within, got, c.want)
		}
	}
}
