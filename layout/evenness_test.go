package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestAShortNameIsNoLargerThanTheWrappedOnes(t *testing.T) {
	rows := "name,rate,lon,lat\n" + strings.Replace(shop("Ely", 0, 200), ",", ",1,", 1)
	for i := 1; i < 24; i++ {
		rows += strings.Replace(shop(fmt.Sprintf("Northern District %d", i), float64(15*i), 200), ",", ",2,", 1)
	}
	f, _, err := tryPoster(t, "", rows, "shade: rate\n")
	figuretest.Must(t, err)
	sizes, lines := map[float64]bool{}, map[int]bool{}
	for _, s := range sectors(f) {
		sizes[s.text.Lines[0].Size], lines[len(s.text.Lines)] = true, true
	}
	if len(sizes) != 1 || !lines[2] || !lines[3] {
		t.Errorf("got the sizes %v, for labels of %v lines", sizes, lines)
	}
}

func TestAFieldCalledTotalIsNotSaidTwice(t *testing.T) {
	f, _, err := tryPoster(t, "", "name,total,lon,lat\nA,1,10,50\nB,2,11,51\n", "value: total\n")
	figuretest.Must(t, err)
	if got := printed(f, ""); !strings.Contains(got, "|Total: 3") {
		t.Errorf("got %q", got)
	}
}
