package layout_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

// townsOf returns a town for each value.
func townsOf(values ...float64) []figuretest.Place {
	places := figuretest.Scatter(3, figuretest.Numbered(len(values))...)
	for i, v := range values {
		places[i].Value = v
	}
	return places
}

// remarksOf returns the footer's remarks, however they are wrapped.
func remarksOf(f *layout.Figure) string {
	return strings.NewReplacer("|", " ", "\u00a0", " ").Replace(printed(f, "remarks"))
}

// valueTexts returns what is printed with each name, by priority.
func valueTexts(f *layout.Figure) string {
	var texts []string
	for label := range strings.SplitSeq(f.Scene.Description, "; ") {
		texts = append(texts, label[strings.LastIndex(label, ": ")+2:])
	}
	return strings.ReplaceAll(strings.Join(texts, "|"), "\u00a0", " ")
}

func TestTheFooterOwnsUpToRowsLeftOut(t *testing.T) {
	near := func(name string, value float64) figuretest.Place {
		return figuretest.Place{Name: name, Lon: 8 + value/1000, Lat: 47, Value: value, Kind: "a"}
	}
	var (
		far      = figuretest.Place{Name: "Far", Lon: 20, Lat: 47, Value: 100}
		nowhere  = figuretest.Place{Name: "Nowhere", Lon: 8, Lat: math.NaN(), Value: 25}
		blank    = figuretest.Place{Name: "Blank", Lon: 8, Lat: 47, Value: math.NaN()}
		negative = near("Debt", -5)
	)
	const donut, circle = "value: value\n", "center: 8,47\nradius: 50km\n"
	for _, test := range []struct {
		settings string
		more     []figuretest.Place
		want     string
	}{
		{donut, nil, ""},
		{"", []figuretest.Place{nowhere}, "Rows left out: 1"},
		{donut, []figuretest.Place{nowhere}, "Rows left out: 1 (20% of the full total)"},
		{donut + circle, []figuretest.Place{far, nowhere}, "Rows left out: 2 (56% of the full total)"},
		{donut, []figuretest.Place{blank}, "Rows left out: 1"},
		{donut, []figuretest.Place{nowhere, negative}, "Rows left out: 2"},
		{donut + "combine: sum", []figuretest.Place{negative, near("Debt", 1)}, "Rows left out: 2"},
		{donut + "combine: mean", []figuretest.Place{nowhere}, "Rows left out: 1"},
		{"combine: count", []figuretest.Place{nowhere}, "Rows left out: 1 (33% of the full total)"},
		{donut + circle + "where: [kind=a]", []figuretest.Place{far, nowhere}, ""},
		{donut + "locale: de", []figuretest.Place{nowhere}, "Ausgelassene Zeilen: 1 (20 % der Gesamtsumme)"},
		{donut + "credit: none\nwords: {left-out: '{n} lost', left-out-share: ''}", []figuretest.Place{nowhere}, "1 lost"},
		{donut + "words: {left-out: ''}", []figuretest.Place{nowhere}, ""},
	} {
		f := figuretest.Figure(t, append([]figuretest.Place{near("A", 60), near("B", 40)}, test.more...), test.settings)
		if got := remarksOf(f); got != test.want {
			t.Errorf("%q with %v: got %q, want %q", test.settings, test.more, got, test.want)
		}
	}
}

func TestARowIsLeftOutOfItsOwnFiguresAlone(t *testing.T) {
	places := []figuretest.Place{
		{Name: "A", Lon: 8, Lat: 47, Value: 30, Kind: "east"}, {Name: "B", Lon: -8, Lat: 40, Value: 20, Kind: "west"},
	}
	blank := figuretest.Place{Name: "C", Lon: 9, Lat: 47, Value: math.NaN(), Kind: "east"}
	nowhere := figuretest.Place{Name: "D", Lon: 9, Lat: math.NaN(), Value: 10, Kind: "east"}
	for division, want := range map[string]map[string]string{
		"group-by: kind": {"east": "Rows left out: 2 (25% of the full total)"},
		"zoom: 0-1":      {"0/0/0": "Rows left out: 1", "1/1/0": "Rows left out: 1"},
	} {
		before, err := figuretest.Plan(t, places, "value: value", division)
		figuretest.Must(t, err)
		after, err := figuretest.Plan(t, append(places, blank, nowhere), "value: value", division)
		figuretest.Must(t, err)
		got := map[string]string{}
		for i, frame := range after.Frames {
			f, err := after.Compose(t.Context(), frame)
			figuretest.Must(t, err)
			if remarksOf(f) != "" {
				got[f.ID] = remarksOf(f)
			}
			if changed := after.Fingerprint(frame) != before.Fingerprint(before.Frames[i]); changed != (want[f.ID] != "") {
				t.Errorf("%s: whether the fingerprint changed is %t", f.ID, changed)
			}
		}
		if !maps.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", division, got, want)
		}
	}
}

func TestLongRemarksGetRoomOfTheirOwn(t *testing.T) {
	places := townsOf(5, 4, math.NaN())
	settings := "value: value\npage: 84mm\nnote: A note\n"
	brief := figuretest.Figure(t, places, settings)
	long := figuretest.Figure(t, places, settings+"words: {left-out: '"+strings.Repeat("many words ", 20)+"{n}'}")
	if !strings.HasSuffix(remarksOf(long), "words 1") || long.Scene.Height <= brief.Scene.Height || long.Disk.R != brief.Disk.R {
		t.Errorf("%q is on a page of %g mm, and a brief remark on one of %g", remarksOf(long), long.Scene.Height, brief.Scene.Height)
	}
}

func TestMeansAndExtremesHaveNoTotal(t *testing.T) {
	for _, how := range []string{"mean", "min", "max"} {
		f := figuretest.Figure(t, townsOf(9, 7, 3, 2), "value: value", "combine: "+how, "max-labels: 2", "other: true", "show: both")
		if f.Other != nil || valueTexts(f) != "9|7" || strings.Contains(printed(f, "title"), "total") {
			t.Errorf("%s: the figure says %q", how, f.Scene.Description)
		}
		wantText(t, strings.Join(f.Warnings, "\n"), `--shade "value"`)
	}
}

func TestShares(t *testing.T) {
	const rounded = "Rounded shares do not add up to 100%"
	for _, test := range []struct {
		values                           []float64
		settings, want, remark, subtitle string
	}{
		{[]float64{1, 1, 1}, "", "33%|33%|33%", rounded, ""},
		{[]float64{2, 1, 1}, "", "50%|25%|25%", "", ""},
		{[]float64{12, 11, 5, 5}, "max-labels: 2\nother: true", "36%|33%|30%", rounded, "70% of"},
		{[]float64{12, 11, 5, 5}, "max-labels: 2", "36%|33%", "", "70% of"},
		{[]float64{997, 3}, "max-labels: 1", ">99%", "", "over 99% of"},
		{[]float64{1e20, 1}, "", ">99.9%|<0.1%", "", ""},
		{[]float64{1e20, 1}, "max-labels: 1", ">99%", "", "over 99% of"},
		{[]float64{7, 0}, "", "100%", "", "100% of"},
		{[]float64{70, 30, -40}, "labels: text\nmax-labels: 2", "70|30", "", ""},
	} {
		f := figuretest.Figure(t, townsOf(test.values...), "value: value", "show: percent", test.settings)
		if got := valueTexts(f); got != test.want || remarksOf(f) != test.remark {
			t.Errorf("%v: got %s and %q, want %s and %q", test.values, got, remarksOf(f), test.want, test.remark)
		}
		wantText(t, printed(f, "title"), test.subtitle)
		if warned := strings.Contains(fmt.Sprint(f.Warnings), "negative"); warned != (slices.Min(test.values) < 0) {
			t.Errorf("%v: the warnings are %q", test.values, f.Warnings)
		}
	}
}

func TestOtherIsAllThatHasNoLabel(t *testing.T) {
	places := townsOf(50, 40, 9, 3, 2)
	places[0].Name = ""
	f := figuretest.Figure(t, places, "value: value", "label: name", "max-labels: 2", "other: true")
	if want := (layout.Other{Value: 55, Count: 3}); *f.Other != want {
		t.Errorf("got %+v, want %+v", *f.Other, want)
	}
}

func TestShadedNumbersAgreeWithTheirLegend(t *testing.T) {
	for _, test := range []struct {
		values                 []float64
		settings, want, legend string
	}{
		{[]float64{20_041, 20_032, 20_018, 20_003}, "", "20,041|20,032|20,018|20,003", "20,003|20,010|20,020|20,030|20,040|20,041"},
		{[]float64{5, 4.998, 2.5}, "style: {shade-breaks: [5]}", "5.000|4.998|2.500", "2|5"},
		{[]float64{5, 4.8}, "style: {shade-breaks: [5], values: {decimals: 0}}", "5|<5", "4.8|5"},
		{[]float64{3e6, 1_999_000}, "style: {shade-breaks: [2000000]}", "3M|1.999M", "1.999M|2M|3M"},
		{[]float64{2.0 / 3, 2.0 / 3}, "", "0.667|0.667", "0.666"},
		{[]float64{2011, 1989, 1972, 1961}, "", "2011|1989|1972|1961", "1961|1970|1980|1990|2000|2010|2011"},
		{[]float64{3, 2, 1, 1}, "", "3|2|1|1", "1|2|3"},
	} {
		f := figuretest.Figure(t, townsOf(test.values...), "shade: value", test.settings)
		legend := strings.TrimSuffix(printed(f, "legend"), "|Each class includes its lower limit")
		if got := valueTexts(f); got != test.want || legend != "Value|"+test.legend {
			t.Errorf("%v: got %s and %s, want %s and %s", test.values, got, legend, test.want, test.legend)
		}
	}
}

func TestAmountsAreNotYears(t *testing.T) {
	if got := valueTexts(figuretest.Figure(t, townsOf(2000, 1500), "value: value")); got != "2,000|1,500" {
		t.Errorf("got %s", got)
	}
}

func TestIndianEnglishCountsInLakhsAndCrores(t *testing.T) {
	places := townsOf(3.2e12, 4.1e9, 72e6, 3.1e6, 56e3)
	if got := valueTexts(figuretest.Figure(t, places, "value: value", "locale: en-IN")); got != "3.2 lakh crore|410 crore|7.2 crore|31 lakh|56k" {
		t.Errorf("got %s", got)
	}
}

func TestARunHasOneFormOfNumber(t *testing.T) {
	for want, values := range map[string][]float64{
		"712,400 · 65.6%|373,100 · 34.4% 298,000 · 98.6%|4,100 · 1.4%": {712_400, 373_100, 298_000, 4100},
		"3M · 75%|1M · 25% 6k · 60%|4k · 40%":                          {3e6, 1e6, 6000, 4000},
		"7.5 · 75%|2.5 · 25% 6.0 · 60%|4.0 · 40%":                      {7.5, 2.5, 6, 4},
	} {
		places := townsOf(values...)
		places[0].Kind, places[1].Kind, places[2].Kind, places[3].Kind = "a", "a", "b", "b"
		figures := figuretest.Figures(t, places, "value: value", "group-by: kind", "show: both")
		if got := valueTexts(figures[0]) + " " + valueTexts(figures[1]); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestARankingHasTheFormOfTheLabels(t *testing.T) {
	f := figuretest.Figure(t, townsOf(415_000, 120_000, 4000, 3000, 2000), "value: value", "max-labels: 2", "page: A4")
	wantText(t, valueTexts(f), "415k|120k")
	wantText(t, printed(f, "legend"), "415k", "4k")
}

func TestAFormThatAnotherGroupDecidesIsInTheFingerprint(t *testing.T) {
	fingerprint := func(other float64) [32]byte {
		places := townsOf(5000, other)
		places[0].Kind, places[1].Kind = "a", "b"
		batch, err := figuretest.Plan(t, places, "value: value", "group-by: kind")
		figuretest.Must(t, err)
		return batch.Fingerprint(batch.Frames[0])
	}
	if fingerprint(7) != fingerprint(900_000) || fingerprint(7) == fingerprint(2e6) {
		t.Error("the fingerprint should change when 5,000 becomes 5k, and only then")
	}
}

func TestWarningsOfTiesAndBraces(t *testing.T) {
	for settings, want := range map[string]string{
		"max-labels: 2":              "a label for Town 2, and none for Town 3, Town 4; use --max-labels 1 or 4",
		"max-labels: 1":              "",
		"max-labels: 4":              "",
		"note: '{idd}'":              "--note: nothing fills in {idd}",
		"note: '{top}'":              "--note: nothing fills in {top}",
		"note: '{group}'":            "empty without --group-by",
		"subtitle: '{top} in {a.b}'": "--subtitle: nothing fills in {a.b}",
		"title: '{id} {top}'":        "",
	} {
		got := strings.Join(figuretest.Figure(t, townsOf(8, 3, 3, 3, 1), "value: value", settings).Warnings, "\n")
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", settings, got, want)
		}
	}
}
