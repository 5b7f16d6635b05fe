package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestABlankCityIsToldWhichFlagToAdd(t *testing.T) {
	f := figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: 11.25, Lat: 43.77}, {Name: "B", Lon: 11.26, Lat: 43.775}})
	if said := fmt.Sprint(f.Warnings); !strings.Contains(said, "--basemap https://tiles.openfreemap.org/planet ") {
		t.Errorf("got %s", said)
	}
}
