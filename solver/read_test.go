package solver_test

import (
	"bytes"
	"encoding/json"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver"
)

func TestReadInstanceReadsWhatWasWritten(t *testing.T) {
	for i, v := range variants() {
		want := v.solvable(t, seeded(i), 3)
		text, err := json.Marshal(want)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := solver.ReadInstance(bytes.NewReader(append([]byte("\uFEFF"), text...))); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, %v", text, got, err)
		}
	}
}

func TestReadInstanceNamesTheFault(t *testing.T) {
	const good = `{"x": 0, "y": 0, "size": 1}`
	for text, want := range map[string]string{
		``:                     "line 1: not valid JSON",
		`[]`:                   "must be an object",
		`{}`:                   `needs the key "features"`,
		`{"features": []}`:     "features must be a list that is not empty",
		`{"leeder": "x"}`:      `unknown key "leeder"; did you mean "leader"?`,
		`{"margin": NaN}`:      "not valid JSON",
		`{"margin": 1e999}`:    "margin must be a number",
		`{"order": null}`:      "order must be a string",
		`{"features": [{}]}`:   `features[0] needs the key "x"`,
		`{"features": [true]}`: "features[0] must be an object",

		`{"margin": 0, "margin": 1}`:                                      `the key "margin" twice`,
		`{"leader": "bent", "features": [` + good + `]}`:                  `leader: "bent" is not one of straight, orbital-radial`,
		`{"clearance": -1, "features": [` + good + `]}`:                   "clearance: it is -1",
		`{"features": [` + good + ",\n" + `{"x": 1, "y": 1, "size": 1}]}`: "line 2: features[1]: (1, 1) is outside the unit disk",
		`{"features": [{"x": 0, "y": 0, "size": 0}]}`:                     "features[0]: size is 0",
		`{"features": [{"x": 0, "y": 0, "size": 1, "ratio": 2}]}`:         "features[0]: ratio is 2",
		`{"features": [` + strings.Repeat(good+",", 2000) + good + `]}`:   "there are 2001; give from 1 to 2000",
	} {
		if _, err := solver.ReadInstance(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.70s: got %v, want %q", text, err, want)
		}
	}
}

func TestSolveRefusesWhatJSONCannotHold(t *testing.T) {
	one := []solver.Feature{{Size: 1}}
	for want, c := range map[string]struct {
		solver.Instance
		solver.Options
	}{
		"features[1]: x and y": {Instance: solver.Instance{Features: append(one, solver.Feature{X: math.NaN(), Size: 1})}},
		"features[0]: size":    {Instance: solver.Instance{Features: []solver.Feature{{Size: math.Inf(1)}}}},
		"candidates[0]":        {Instance: solver.Instance{Features: one, Candidates: []float64{math.NaN()}}},
		`effort: "max"`:        {solver.Instance{Features: one}, solver.Options{Effort: "max"}},
	} {
		if _, err := solver.Solve(t.Context(), c.Instance, c.Options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
