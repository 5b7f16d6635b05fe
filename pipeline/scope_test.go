package pipeline

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestAJobsScopeTellsItFromOthers(t *testing.T) {
	for want, job := range map[string]config.Job{
		"":                       {},
		"people; by country":     {Fields: config.Fields{Value: "people"}, Figures: config.Figures{GroupBy: "country"}},
		"zoom 5; where a and b":  {Fields: config.Fields{Where: []string{"a", "b"}}, Figures: config.Figures{Zoom: &config.Zooms{Min: 5, Max: 5}}},
		"for each of stops.json": {Figures: config.Figures{Each: "/home/ada/stops.json"}},
		"within -1, 2, 3, 4.5":   {Fields: config.Fields{BBox: &config.Box{West: -1, South: 2, East: 3, North: 4.5}}},
	} {
		if got := strings.Join(scopeOf(job), "; "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
