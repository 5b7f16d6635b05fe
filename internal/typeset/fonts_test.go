package typeset

import (
	"math"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func TestVariableFontsHaveBothWeights(t *testing.T) {
	for _, file := range []string{"testdata/glyf.ttf", "testdata/cff2.otf"} {
		fonts := load(t, []string{file})
		for weight, want := range map[Weight]float64{Regular: 400, Bold: 700} {
			line := fonts.Line("a", weight)
			if stem := line.Glyphs[0].Outline.Bounds.W(); math.Abs(stem-want/10) > 1 || math.Abs(1000*line.Width-want) > 1 {
				t.Errorf("%s at weight %g: the stem is %g wide, and the advance %g", file, want, stem, line.Width)
			}
		}
	}
}

func TestAFigureHasOneLanguagesHanForms(t *testing.T) {
	installed, given := load(t, nil, filepath.Dir(testenv.File(t, cjkFile))), load(t, []string{cjkFile})
	for _, c := range []struct {
		locale string
		texts  []string
		family string
	}{
		{"und", []string{"直島", "直江津のえき", "北京"}, "JP"},
		{"de", []string{"直島", "横浜駅", "渋谷"}, "JP"},
		{"und", []string{"直隶", "长沙"}, "SC"},
		{"und", []string{"直潭", "臺灣", "新竹縣"}, "TC"},
		{"zh", []string{"直島", "さいたま"}, "SC"},
		{"ja", []string{"直隶", "长沙"}, "JP"},
		{"zh-HK", []string{"直"}, "HK"},
		{"ko", []string{"直"}, "KR"},
	} {
		for _, fonts := range []*Fonts{installed, given} {
			fonts = fonts.For(language.MustParse(c.locale), slices.Values(c.texts))
			for _, text := range c.texts {
				if got := fonts.Line(text, Regular).Families; !slices.Equal(got, []string{"Noto Sans CJK " + c.family}) {
					t.Errorf("%s, among %q in %s, is set in %q; want %s", text, c.texts, c.locale, got, c.family)
				}
			}
		}
	}
	form := func(tag language.Tag) string {
		return given.For(tag, nil).Line("直", Regular).Glyphs[0].Outline.Path.String()
	}
	if form(language.Japanese) == form(language.Chinese) {
		t.Error("直 has one form in Japanese and Chinese")
	}
}

func TestWindowsFontFolders(t *testing.T) {
	variables := map[string]string{"SystemRoot": `D:\Windows`, "LOCALAPPDATA": `D:\Users\me\AppData\Local`}
	got := windowsDirs(func(name string) string { return variables[name] })
	if !slices.Equal(got, []string{`D:\Windows\Fonts`, `D:\Users\me\AppData\Local\Microsoft\Windows\Fonts`}) {
		t.Errorf("got %q", got)
	}
}
