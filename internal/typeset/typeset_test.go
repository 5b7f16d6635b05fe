package typeset

import (
	"crypto/sha256"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

const (
	notoDir = "/usr/share/fonts/truetype/noto"
	cjkFile = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
)

func load(tb testing.TB, files []string, dirs ...string) *Fonts {
	tb.Helper()
	fonts, err := Load(files, dirs)
	if err != nil {
		tb.Fatal(err)
	}
	return fonts
}

func noto(t *testing.T, family string) string {
	t.Helper()
	return testenv.File(t, filepath.Join(notoDir, family+"-Regular.ttf"))
}

func glyphIDs(line Line) (ids []*Outline) {
	for _, glyph := range line.Glyphs {
		ids = append(ids, glyph.Outline)
	}
	return ids
}

func texts(lines []Line) (all []string) {
	for _, line := range lines {
		all = append(all, line.Text)
	}
	return all
}

func TestEmbeddedFontCoversEurope(t *testing.T) {
	fonts := load(t, nil)
	for _, name := range []string{"Łódź", "Θεσσαλονίκη", "Київ", "Buôn Ma Thuột"} {
		for _, weight := range []Weight{Regular, Bold} {
			if line := fonts.Line(name, weight); len(line.Missing) > 0 || line.Width < 1 {
				t.Errorf("%s: missing %q, width %g", name, line.Missing, line.Width)
			}
		}
	}
}

func TestMissingCharactersAreNamedAndVisible(t *testing.T) {
	line := load(t, nil).Line("a北\u200d", Regular)
	if string(line.Missing) != "北" || len(line.Glyphs) != 2 {
		t.Errorf("missing %q and %d glyphs, want 北 and 2", line.Missing, len(line.Glyphs))
	}
}

func TestInstalledFontsAreChosenByScript(t *testing.T) {
	noto(t, "NotoSansTamil")
	fonts := load(t, nil, notoDir, filepath.Dir(testenv.File(t, cjkFile)))
	for name, family := range map[string]string{
		"القاهرة": "Noto Sans Arabic", "חיפה": "Noto Sans Hebrew", "दिल्ली": "Noto Sans Devanagari",
		"เชียงใหม่": "Noto Sans Thai", "சென்னை": "Noto Sans Tamil", "北京": "Noto Sans CJK SC", "서울": "Noto Sans CJK KR",
	} {
		if line := fonts.Line(name, Regular); !slices.Equal(line.Families, []string{family}) || len(line.Missing) > 0 {
			t.Errorf("%s: set in %q, missing %q; want %s", name, line.Families, line.Missing, family)
		}
	}
}

func TestFontFiles(t *testing.T) {
	t.Run("a Latin typeface replaces the embedded one", func(t *testing.T) {
		if got := load(t, []string{noto(t, "NotoSerif")}).Line("Bern", Regular).Families; got[0] != "Noto Serif" {
			t.Errorf("set in %q", got)
		}
	})
	t.Run("a collection serves only its own script", func(t *testing.T) {
		got := load(t, []string{testenv.File(t, cjkFile)}).Line("Bern 北京", Regular).Families
		if !slices.Equal(got, []string{"Noto Sans", "Noto Sans CJK SC"}) {
			t.Errorf("set in %q", got)
		}
	})
	t.Run("a damaged file is named", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "cut.ttf")
		if err := os.WriteFile(path, regularTTF[:2000], 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := Load([]string{path}, nil); err == nil || !strings.Contains(err.Error(), "cut.ttf") {
			t.Errorf("got %v", err)
		}
	})
}

func TestShapingAndOrder(t *testing.T) {
	fonts := load(t, []string{noto(t, "NotoSansArabic"), noto(t, "NotoSansHebrew"), noto(t, "NotoSansDevanagari")})
	ids := func(pieces ...string) (all []*Outline) {
		for _, piece := range pieces {
			all = append(all, glyphIDs(fonts.Line(piece, Regular))...)
		}
		return all
	}
	for text, fromLeft := range map[string][]string{
		"6 أكتوبر":     {"أكتوبر", "6"},
		"شارع 26 مايو": {"مايو", "2", "6", "شارع"},
		"Haifa (אב)":   {"Haifa", "(", "ב", "א", ")"},
		"אב (Haifa)":   {"(", "Haifa", ")", "ב", "א"},
		"אב (גד) ה":    {"ה", "(", "ד", "ג", ")", "ב", "א"},
	} {
		if got, want := ids(text), ids(fromLeft...); !slices.Equal(got, want) {
			t.Errorf("%s: glyphs %v, want %v", text, got, want)
		}
	}
	if joined, apart := ids("لم"), ids("م", "ل"); slices.Equal(joined, apart) {
		t.Error("Arabic letters are not joined")
	}
	if got := ids("दि"); got[len(got)-1] != ids("द")[0] {
		t.Error("the Devanagari vowel i does not stand before its consonant")
	}
}

func TestVisual(t *testing.T) {
	if got, want := string(Visual("אבג 12 ד")), "ד 12 גבא"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFitWrapsBeforeItShortens(t *testing.T) {
	fonts := load(t, nil)
	line := fonts.Line("Acilia-Castel Fusano-Ostia Antica", Regular)
	for width, want := range map[float64][]string{
		20: {"Acilia-Castel Fusano-Ostia Antica"},
		11: {"Acilia-Castel", "Fusano-Ostia Antica"},
		7:  {"Acilia-Castel", "Fusano-Ostia…"},
	} {
		if got := texts(fonts.Fit(line, width)); !slices.Equal(got, want) {
			t.Errorf("in %g em: %q, want %q", width, got, want)
		}
	}
}

func TestAnyTextFits(t *testing.T) {
	fonts := load(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		width := rapid.Float64Range(3, 30).Draw(t, "width")
		lines := fonts.Fit(fonts.Line(rapid.String().Draw(t, "text"), Regular), width)
		if len(lines) > 2 || Width(lines) > width {
			t.Fatalf("%q is %g em wide", texts(lines), Width(lines))
		}
	})
}

func TestClean(t *testing.T) {
	if got, want := Clean(" a\x00\r\n b\u00a0c\uffff\xff "), "a b\u00a0c\ufffd\ufffd"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOnlyNeededFontsChangeTheHash(t *testing.T) {
	noto(t, "NotoSansThai")
	sum := func(fonts *Fonts, text string) string {
		h := sha256.New()
		fonts.HashFallbacks(h, text)
		return string(h.Sum(nil))
	}
	bare, rich := load(t, nil), load(t, nil, notoDir)
	if sum(bare, "Zürich") != sum(rich, "Zürich") || sum(bare, "ภูเก็ต") == sum(rich, "ภูเก็ต") {
		t.Error("the hash must follow the fonts that the text needs, and no others")
	}
}

func BenchmarkLine(b *testing.B) {
	fonts := load(b, nil)
	for b.Loop() {
		fonts.Line("Reggio Calabria", Regular)
	}
}

func BenchmarkParseFace(b *testing.B) {
	for b.Loop() {
		if _, err := parseGiven(regularTTF); err != nil {
			b.Fatal(err)
		}
	}
}
