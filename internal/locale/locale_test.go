package locale

import (
	"slices"
	"strings"
	"testing"
)

func must(t *testing.T, name string, words map[string]string, format Format) *Locale {
	t.Helper()
	l, err := New(name, words, format)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// plain makes no-break spaces visible in a test's table.
var plain = strings.NewReplacer("\u00a0", "_", "\u202f", "_").Replace

func TestAFiguresValuesHaveOneForm(t *testing.T) {
	for _, test := range []struct {
		locale string
		format Format
		values []float64
		want   string
	}{
		{"", Format{}, []float64{0.4, 732.44, 9999.4, 0}, "0.4|732.4|9,999|0"},
		{"", Format{}, []float64{10_300, 4981}, "10,300|4,981"},
		{"", Format{}, []float64{414_513, 10_300, 0}, "415k|10.3k|0"},
		{"", Format{}, []float64{2_318_895, 999_600, 4981, 512}, "2.32M|1M|4.98k|512"},
		{"", Format{Prefix: "$"}, []float64{7.5e9, -2e12}, "$7.5bn|-$2tn"},
		{"", Format{Prefix: "US$"}, []float64{-2.5, 3}, "-US$2.5|US$3.0"},
		{"", Format{Prefix: "pH "}, []float64{-2}, "pH -2"},
		{"", Format{}, []float64{3e-9, 2e15}, "3e-09|2e+15"},
		{"", Format{Decimals: new(0)}, []float64{-123456, 0.3, -0.3, 0, 0.6}, "-123,456|<1|>-1|0|1"},
		{"", Format{Decimals: new(2), Prefix: "$"}, []float64{0.001, 5}, "<$0.01|$5.00"},
		{"", Format{Thousands: new(" ")}, []float64{1234567}, "1 234 567"},
		{"", Format{Thousands: new("."), Decimals: new(2), Unit: " €"}, []float64{1234.5}, "1.234,50 €"},
		{"", Format{Decimal: new(",")}, []float64{1.5, 1500}, "1,5|1.500"},
		{"de", Format{}, []float64{10_300, 4981, 2.5}, "10.300|4.981|2,5"},
		{"de_DE.UTF-8", Format{}, []float64{2_318_895, 414_513, 7.5e9}, "2,32_Mio.|415_Tsd.|7,5_Mrd."},
		{"de", Format{Decimal: new(".")}, []float64{1.5, 1500}, "1.5|1,500"},
		{"de-CH", Format{}, []float64{4981, 2.5}, "4’981|2.5"},
		{"", Format{}, []float64{11.09, 12, 248.71}, "11.1|12.0|248.7"},
		{"", Format{}, []float64{9.084121, 4.5, 0}, "9.08|4.50|0.00"},
		{"", Format{}, []float64{315, 39}, "315|39"},
		{"fr", Format{}, []float64{4981, 2.5}, "4_981|2,5"},
		{"ja", Format{}, []float64{23_188_950, 1.2e8, 99_990_000}, "2,320万|1.2億|1億"},
		{"hi", Format{Decimals: new(0)}, []float64{12_345_678}, "1,23,45,678"},
		{"hi", Format{}, []float64{12_345_678, 250_000}, "1.23_करोड़|2.5_लाख"},
		{"ar", Format{}, []float64{4981.0, 2.5}, "4,981|2.5"},
		{"pt", Format{}, []float64{7.5e9}, "7,5_bi"},
		{"pt-PT", Format{}, []float64{7.5e9, 2e4}, "7,5_mM|20_mil"},
		{"sv", Format{}, []float64{7.5e9}, "7_500_000_000"},
	} {
		values := must(t, test.locale, nil, test.format).Values(test.values)
		var texts []string
		for _, v := range test.values {
			texts = append(texts, values.Format(v))
		}
		if got := plain(strings.Join(texts, "|")); got != test.want {
			t.Errorf("%v in %q are %s, want %s", test.values, test.locale, got, test.want)
		}
	}
}

func TestPhrases(t *testing.T) {
	english, german := must(t, "", nil, Format{}), must(t, "de", nil, Format{Prefix: "€", Decimals: new(2)})
	own := must(t, "sv", map[string]string{"labelled": "{total}: {n}", "million": "{n} mn"}, Format{})
	for _, pair := range [][2]string{
		{english.Share(0.001), "under 1%"},
		{english.Share(0.164), "16%"},
		{english.Share(0.999), "over 99%"},
		{english.Share(1), "100%"},
		{english.Percent(0.001, 0), "<1%"},
		{english.Percent(0.9999, 1), ">99.9%"},
		{english.Percent(0, 0), "0%"},
		{german.Percent(0.045, 1), "4,5_%"},
		{german.Share(0.001), "unter 1_%"},
		{must(t, "tr", nil, Format{}).Percent(0.32, 0), "%32"},
		{must(t, "ar", nil, Format{}).Percent(0.32, 0), "32%"},
		{english.Distance(1, Units), "1 unit"},
		{english.Distance(5e6, Units), "5M units"},
		{german.Distance(10_000, Kilometres), "10.000 km"},
		{german.Say(Labelled, german.Count(30), german.Count(1191)), "30 von 1.191 beschriftet"},
		{must(t, "ja", nil, Format{}).Say(Labelled, "30", "191"), "191件中30件を表示"},
		{must(t, "zh-TW", nil, Format{}).Say(NoData), "無資料"},
		{must(t, "en-US", nil, Format{}).Say(AtCentre, "5 mi"), "5 mi at the center"},
		{english.Say(Comma, "{second}", "b"), "{second}, b"},
		{own.Say(Labelled, "3", "9"), "9: 3"},
		{own.Say(Other), "Other"},
		{own.Values([]float64{2.5e6}).Format(2.5e6), "2,5 mn"},
	} {
		if plain(pair[0]) != pair[1] {
			t.Errorf("got %q, want %q", pair[0], pair[1])
		}
	}
}

func TestEveryLanguageHasEveryWord(t *testing.T) {
	international := []Word{Comma, Metres, Kilometres, Feet, Miles}
	for word, entry := range vocabulary {
		word := Word(word)
		for lang, text := range entry.phrases {
			if text == "" && (lang == enUS || lang == enIN || lang == ptPT || word.isScale() || slices.Contains(international, word)) {
				continue
			}
			got, want := slices.Sorted(slices.Values(placeholdersIn(text))), slices.Sorted(slices.Values(word.placeholders()))
			if text == "" || !slices.Equal(got, want) {
				t.Errorf("%s in language %d is %q, want a phrase with %v", entry.key, lang, text, want)
			}
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for _, test := range []struct{ locale, key, text, want string }{
		{"german", "other", "x", `"german" is not a language`},
		{"und", "other", "x", "is not a language"},
		{"de", "othr", "x", `"other"`},
		{"de", "labelled", "{count} von {total}", "nothing fills in {count}; this word has {n} and {total}"},
		{"de", "million", "Mio.", `"{n} Mio."`},
	} {
		_, err := New(test.locale, map[string]string{test.key: test.text}, Format{})
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%+v: got %v", test, err)
		}
	}
	if must(t, "sv", nil, Format{}).Warning() == "" || must(t, "de-AT", nil, Format{}).Warning() != "" || must(t, "", nil, Format{}).Warning() != "" {
		t.Error("only a language that has no words should warn")
	}
}

func TestSortFollowsTheLanguage(t *testing.T) {
	for name, want := range map[string]string{
		"":   "apple|Örebro|Oslo|Ward 2|Ward 10|Zürich",
		"sv": "apple|Oslo|Ward 2|Ward 10|Zürich|Örebro",
	} {
		names := []string{"Ward 10", "Zürich", "Örebro", "Ward 2", "Oslo", "apple"}
		Sort(must(t, name, nil, Format{}), names, func(s string) string { return s })
		if got := strings.Join(names, "|"); got != want {
			t.Errorf("%q: got %s, want %s", name, got, want)
		}
	}
}

func TestSortTakesNumbersByTheirValues(t *testing.T) {
	for _, want := range []string{
		"|-10|-2|0|0.25|0.5|3|1e3", "0|1|1a|2|10|B", "Zone 0|Zone 0a|Zone 1|Zone 02|Zone 10|Zone 100", "1|Inf|NaN",
		"0-4|5-9|10-14|100+",
	} {
		names := strings.Split(want, "|")
		slices.Reverse(names)
		Sort(must(t, "", nil, Format{}), names, func(name string) string { return name })
		if got := strings.Join(names, "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestCountryForLanguage(t *testing.T) {
	for name, want := range map[string]string{"jp": "ja-JP", "CN": "zh-CN", "xx": "de, pt-BR or zh-Hant"} {
		if _, err := New(name, nil, Format{}); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("%s: got %v, want a hint at %s", name, err, want)
		}
	}
}
