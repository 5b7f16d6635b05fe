package layout_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/solver"
)

// everyRing has the settings for each way to set labels.
var everyRing = map[string]string{
	"names": "priority: value", "uniform": "priority: value\nsizes: uniform", "rays": "priority: value\ntext: radial",
	"donut": "value: value", "callouts": "value: value\ntext: radial", "bars": "bars: [value]", "bars with rays": "bars: [value]\ntext: radial",
}

func eachRing(t *testing.T, test func(t *testing.T, setting string)) {
	for name, setting := range everyRing {
		t.Run(name, func(t *testing.T) { test(t, setting+"\nbasemap: [none]\neffort: fast") })
	}
}

// ladder returns towns called T1, T2 and so on, whose values are their numbers.
func ladder(seed uint64, n int) []figuretest.Place {
	places := figuretest.Scatter(seed, make([]string, n)...)
	for i := range places {
		places[i].Name, places[i].Value = fmt.Sprint("T", i+1), float64(i+1)
	}
	return places
}

func wantLabelled(t *testing.T, f *layout.Figure, want ...string) {
	t.Helper()
	if got := slices.Sorted(slices.Values(labelTexts(f))); !slices.Equal(got, want) {
		t.Errorf("the labels are %q, want %q", got, want)
	}
}

func TestLowest(t *testing.T) {
	eachRing(t, func(t *testing.T, setting string) {
		wantLabelled(t, figuretest.Figure(t, ladder(1, 9), setting, "lowest: true", "max-labels: 3"), "T1", "T2", "T3")
	})
	places := ladder(1, 9)
	places[7].Value = -80
	wantLabelled(t, figuretest.Figure(t, places, "bars: [value]", "lowest: true", "max-labels: 2"), "T1", "T8")
	f := figuretest.Figure(t, places, "priority: value", "lowest: true", "max-labels: 2", "page: A4")
	wantText(t, strings.ReplaceAll(printed(f, "legend"), "−", "-"), "T8|-80", "T1|1")
}

func TestEditsChooseAndRename(t *testing.T) {
	eachRing(t, func(t *testing.T, setting string) {
		f := figuretest.Figure(t, ladder(2, 9), setting, "max-labels: 3", `edits: {T9: {hide: true}, T1: {show: true}, T8: {text: "A\nlong way"}}`)
		wantLabelled(t, f, "A long way", "T1", "T7")
		wantText(t, printed(f, "labels"), "A|long way")
		if len(f.Warnings) > 0 {
			t.Error(f.Warnings)
		}
	})
}

func TestBrokenNamesKeepApartInAFullRing(t *testing.T) {
	edits := "edits:"
	for i := 300; i > 280; i-- {
		edits += fmt.Sprintf("\n  T%d: {text: \"Upper\\nLower\\nLowest\"}", i)
	}
	f := figuretest.Figure(t, ladder(3, 300), "priority: value", "text: radial", "max-labels: 300", "effort: fast", "page: 120mm", "leader: orbital-radial", edits)
	wantText(t, printed(f, "labels"), "Upper|Lower|Lowest")
	checkRaysApart(t, f)
}

func TestAnEditRedrawsItsFigure(t *testing.T) {
	seen := map[[32]byte]bool{}
	for _, setting := range []string{"", "lowest: true", "scale-bar: none", "edits: {T1: {at: 0}}", "edits: {T1: {show: true}}", "edits: {T1: {note: a}}"} {
		batch, err := figuretest.Plan(t, ladder(1, 4), "priority: value", setting)
		figuretest.Must(t, err)
		sum, err := batch.FingerprintContext(t.Context(), batch.Frames[0])
		if figuretest.Must(t, err); seen[sum] {
			t.Errorf("%q has an earlier fingerprint", setting)
		}
		seen[sum] = true
	}
}

func TestAPinIsMetOrMeasured(t *testing.T) {
	f := figuretest.Figure(t, ladder(4, 6), "edits: {T2: {at: 330}}")
	port := f.Labeling.Labels[slices.Index(labelTexts(f), "T2")].Port
	wantNear(t, "the port", math.Remainder(port-120*math.Pi/180, 2*math.Pi), 0, 0.02)

	// Two halves of a donut face each other, so they cannot both be at the top.
	halves := []figuretest.Place{{Name: "West", Lon: -1, Value: 1}, {Name: "East", Lon: 1, Value: 1}}
	f = figuretest.Figure(t, halves, "value: value", "edits: {West: {at: 0}, East: {at: 0}}")
	total := 0
	for _, warning := range f.Warnings {
		var name string
		var off int
		if _, err := fmt.Sscanf(warning, "edits: the label of %q stands %d°", &name, &off); err == nil {
			total += off
		}
	}
	wantNear(t, "the sum of the misses", float64(total), 180, 3)
}

func TestAFullRingMakesWayForAPin(t *testing.T) {
	thinned := 0
	for seed := range uint64(4) {
		places := ladder(seed, 40)
		for i := range places {
			places[i].Name += " upon the river"
		}
		f := figuretest.Figure(t, places, "priority: value", "page: 140mm", "effort: fast", "basemap: [none]",
			"edits: {T40 upon the river: {at: 0}, T39 upon the river: {at: 100}}")
		if warnings := strings.Join(f.Warnings, "\n"); strings.Contains(warnings, "left out to make room") {
			thinned++
			port := f.Labeling.Labels[slices.Index(labelTexts(f), "T40 upon the river")].Port
			wantNear(t, "the port", port, math.Pi/2, 0.1)
		}
	}
	if thinned == 0 {
		t.Error("no ring made way")
	}
}

func TestNotesKeepClear(t *testing.T) {
	const edits = `edits: {T1: {note: The smallest of them all by far}, T9: {note: Middling}, T12: {note: "Two\nlines"}, T20: {note: It grew fastest since 1990}}`
	eachRing(t, func(t *testing.T, setting string) {
		beside := 0
		for seed, size := range []string{"200mm", "A5", "110mm"} {
			f := figuretest.Figure(t, ladder(uint64(seed), 24), setting, "page: "+size, "max-labels: 16", "note: A paragraph", edits)
			notes := find[scene.Text](f, "annotations")
			if moved := strings.Count(strings.Join(f.Warnings, ""), "is in the footer"); len(notes)+moved != 4 || moved > 0 && !strings.Contains(remarksOf(f), ": ") {
				t.Errorf("%s: %d notes are beside the ring, and the warnings are %q", size, len(notes), f.Warnings)
			}
			for _, note := range notes {
				checkNoteIsClear(t, f, note)
			}
			beside += len(notes)
		}
		if beside < 9 {
			t.Errorf("only %d of 12 notes are beside the ring", beside)
		}
	})
}

func checkNoteIsClear(t *testing.T, f *layout.Figure, note scene.Text) {
	t.Helper()
	var ink []canvas.Point
	for _, text := range find[scene.Text](f, "") {
		for _, line := range text.Lines {
			if text.Content != note.Content {
				ink = append(ink, line.Path().Coords()...)
			}
		}
	}
	for _, shape := range slices.Concat(find[scene.Shape](f, "labels"), find[scene.Shape](f, "annotations")) {
		ink = append(ink, shape.Path.Flatten(0.01).Coords()...)
	}
	for _, line := range note.Lines {
		box := line.Path().FastBounds()
		if box.X0 < 0 || box.Y0 < 0 || box.X1 > f.Scene.Width || box.Y1 > f.Scene.Height || box.Center().Sub(center(f)).Length() < f.Disk.R {
			t.Errorf("%q is off the page or on the map: %v", line.Text, box)
		}
		if slices.ContainsFunc(ink, func(p canvas.Point) bool { return box.X0 < p.X && p.X < box.X1 && box.Y0 < p.Y && p.Y < box.Y1 }) {
			t.Errorf("%q lies on something else", line.Text)
		}
	}
}

func TestANoteWithNoRoomGoesToTheFooter(t *testing.T) {
	note := strings.Repeat("m", 40)
	f := figuretest.Figure(t, ladder(1, 3), "edits: {T1: {note: "+note+"}}")
	wantText(t, remarksOf(f), "T1: "+note)
	wantText(t, strings.Join(f.Warnings, "\n"), `the note for "T1"`)
}

func TestADonutCannotShowZero(t *testing.T) {
	places := ladder(1, 3)
	places[0].Value = 0
	f := figuretest.Figure(t, places, "value: value", "edits: {T1: {show: true}}")
	wantText(t, strings.Join(f.Warnings, "\n"), "no label for T1")
}

func TestUnusedKeys(t *testing.T) {
	places := figuretest.Scatter(1, "Lugano", "Bern")
	places[0].Kind, places[1].Kind = "south", "north"
	for setting, want := range map[string]string{
		"group-by: kind\nedits: {Lugano: {hide: true}, Bern: {at: 1}}":                           "",
		"color-by: kind\nnames: {south: S}\nheadings: {Kind: K}\nstyle: {colors: {north: red}}":  "",
		"value: value\nedits: {Bern: {text: Berne}}\nstyle: {colors: {Berne: red, Lugano: red}}": "",
		"bars: [value, lon]\nstyle: {colors: {lon: red}}":                                        "",
		"edits: {Lugarno: {hide: true}}":                                                         `edits: "Lugarno" is the id, code or text of no row that is drawn; did you mean "Lugano"?`,
		"color-by: kind\nnames: {suth: S}":                                                       `names: "suth" is no value of --color-by; did you mean "south"?`,
		"value: value\nheadings: {valu: V}":                                                      `headings: "valu" is no field that the page names; did you mean "value"?`,
		"color-by: kind\nstyle: {colors: {North: red}}":                                          `style.colors: "North" is no value of --color-by; did you mean "north"?`,
	} {
		batch, err := figuretest.Plan(t, places, setting)
		figuretest.Must(t, err)
		if got := strings.Join(batch.Unused(batch.Frames), "\n"); got != want {
			t.Errorf("%q warns %q, want %q", setting, got, want)
		}
	}
}

func TestEditsFindPlacesByCodeAndByAnyName(t *testing.T) {
	places := named("France", "Germany", "Viet Nam", "Spain")
	batch, err := figuretest.Plan(t, places, "place: name", "edits: {FRA: {text: a}, France: {text: lost}, DE: {text: b}, Viet Nam: {text: c}}")
	figuretest.Must(t, err)
	f, err := batch.Compose(t.Context(), batch.Frames[0])
	figuretest.Must(t, err)
	wantLabelled(t, f, "Spain", "a", "b", "c")
	wantText(t, strings.Join(batch.Unused(batch.Frames), "\n"), `"France" is passed over`)
}

func TestAGivenSubtitleStandsAlone(t *testing.T) {
	f := figuretest.Figure(t, ladder(1, 4), "value: value", "max-labels: 2", "title: none", "subtitle: Led by {top}", "scale-bar: none")
	if got := printed(f, "title"); got != "Led by T4" {
		t.Errorf("the subtitle is %q", got)
	}
	wantText(t, remarksOf(f), "10", "2 of 4 labelled, 70% of the total")
	wantText(t, f.Scene.Description, "2 of 4 labelled")
	if bar := find[scene.Item](f, "scale"); len(bar) > 0 {
		t.Errorf("the scale bar has %d parts", len(bar))
	}
}

func TestAnOrderTriesWhatIsLeftOpen(t *testing.T) {
	rescued, failed := 0, 0
	for seed := range uint64(12) {
		batch, err := figuretest.Plan(t, ladder(seed, 4+int(seed)), "value: value", "order: value", "basemap: [none]", "effort: fast")
		figuretest.Must(t, err)
		switch f, err := batch.Compose(t.Context(), batch.Frames[0]); {
		case err != nil:
			failed++
			wantError(t, err, "--order value", "ranking", "--page A4")
		case f.Instance.Order != solver.OrderLocked:
			t.Errorf("seed %d: the order was given up", seed)
		case f.Fallback != "":
			rescued++
		}
	}
	if rescued == 0 || failed == 0 {
		t.Errorf("%d figures were rescued and %d failed, want some of each", rescued, failed)
	}
}
