package layout_test

import (
	"reflect"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

// Each pair of jobs has the same rows in the same first frame, and yet two pictures.
func TestSettingsThatLeaveTheRowsAloneAreInTheFingerprint(t *testing.T) {
	states := named("Ohio", "Indiana", "Kentucky", "Illinois", "Michigan")
	corners := figuretest.Scatter(1, figuretest.Numbered(20)...)
	for i := range corners {
		corners[i].Lon, corners[i].Lat = 2+float64(i%5)*4, 42+float64(i/5)*3
	}
	for name, test := range map[string]struct {
		places        []figuretest.Place
		common, added string
	}{
		"a test that all rows pass": {states, byName + "\nshade: value", `where: ["value>-1"]`},
		"a box that holds all rows": {states, byName + "\nshade: value", "bbox: [-91, 36, -80, 47]"},
		"split tiles":               {corners, "auto: true\nzoom: 4", "split: true"},
	} {
		t.Run(name, func(t *testing.T) {
			draw := func(settings ...string) (string, []scene.Item, [32]byte) {
				batch, err := figuretest.Plan(t, test.places, append(settings, "effort: fast")...)
				figuretest.Must(t, err)
				f, err := batch.Compose(t.Context(), batch.Frames[0])
				figuretest.Must(t, err)
				sum, err := batch.FingerprintContext(t.Context(), batch.Frames[0])
				figuretest.Must(t, err)
				return f.ID, f.Scene.Items, sum
			}
			id, picture, sum := draw(test.common)
			otherID, otherPicture, otherSum := draw(test.common, test.added)
			if id != otherID || reflect.DeepEqual(picture, otherPicture) {
				t.Fatalf("%s and %s should be two pictures of one figure", id, otherID)
			}
			if sum == otherSum {
				t.Error("the picture changed, and its fingerprint did not")
			}
		})
	}
}

func TestAChosenJobHasTheFingerprintOfItsFlags(t *testing.T) {
	places := figuretest.Scatter(1, "A", "B")
	chosen, err := figuretest.Plan(t, places, "auto: true", "locale: ja", "effort: best", "frame: all", "inset: [none]")
	figuretest.Must(t, err)
	frame, flags, err := chosen.Choose(t.Context(), chosen.Frames[0])
	figuretest.Must(t, err)
	typed, err := figuretest.Plan(t, places, "locale: ja", "effort: best", "frame: all", "inset: [none]")
	figuretest.Must(t, err)
	if len(flags) > 0 || chosen.ShardFingerprint(frame) != typed.ShardFingerprint(typed.Frames[0]) {
		t.Errorf("the fingerprints differ, and the flags are %q", flags)
	}
}
