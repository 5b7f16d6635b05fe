package typeset

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// divided shows each cut as its mark and a bar.
func divided(s string, cuts []cut) string {
	for _, c := range slices.Backward(cuts) {
		s = s[:c.at] + c.mark + "|" + s[c.at:]
	}
	return s
}

func whole(s string) string { return strings.NewReplacer("-|", "", "|", "").Replace(s) }

func TestThaiIsCutBetweenWords(t *testing.T) {
	for _, want := range []string{"วัน|นี้|อากาศ|ดี", "โรงเรียน|ของ|เรา", "ตลาด|น้ำ |Amphawa"} {
		if got := divided(whole(want), wordCuts(whole(want))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// The syllables are model-labelled.
func TestUnspacedScriptsAreCutOnlyBetweenSyllables(t *testing.T) {
	for _, syllables := range []string{
		"อุท|ยาน|แห่ง|ชาติ|เขา|ใหญ่", "อำ|เภอ|เมือง|เชียง|ราย", "จัง|หวัด|บุ|รี|รัมย์", "ศูนย์|วิ|เคราะห์|ข้อ|มูล", "บ้าน|หนอง|บัว|ลำ|ภู",
		"กรุง|เทพ|มหา|นคร", "จัง|หวัด|นคร|นา|ยก", "จัง|หวัด|ปทุม|ธา|นี",
		"ນະ|ຄອນ|ຫຼວງ|ວຽງ|ຈັນ", "ແຂວງ|ສະ|ຫວັນ|ນະ|ເຂດ", "ເມືອງ|ປາກ|ເຊ",
		"រាជ|ធា|នី|ភ្នំ|ពេញ", "ខេត្ត|ព្រះ|សី|ហ|នុ", "ភូមិ|កំ|ពង់|ឆ្នាំង",
		"ရန်|ကုန်|တိုင်း|ဒေ|သ|ကြီး", "မန္တ|လေး|မြို့", "နေ|ပြည်|တော်",
	} {
		s := whole(syllables)
		cuts := slices.Concat(wordCuts(s), syllableCuts(s), letterCuts(s))
		if len(cuts) == 0 {
			t.Errorf("%s cannot be wrapped", s)
		}
		for _, c := range cuts {
			if c.mark != "" || !slices.Contains(heads(syllables), s[:c.at]) {
				t.Errorf("%s is cut as %s", syllables, divided(s, []cut{c}))
			}
		}
	}
}

func TestThaiIsShortenedAfterASyllable(t *testing.T) {
	fonts := load(t, []string{noto(t, "NotoSansThai")})
	const syllables = "อำ|เภอ|เมือง|เชียง|ราย"
	line := fonts.Line(whole(syllables), Regular)
	for width := 3.0; width < line.Width; width += 0.25 {
		if got := fonts.Shorten(line, width).Text; !slices.Contains(heads(syllables), strings.TrimSuffix(got, "…")) {
			t.Errorf("in %g em: %s", width, got)
		}
	}
}

func heads(syllables string) (all []string) {
	for i, r := range syllables {
		if r == '|' {
			all = append(all, whole(syllables[:i]))
		}
	}
	return all
}

func TestAlphabetsAreHyphenatedBetweenSyllables(t *testing.T) {
	for _, want := range []string{"Ol-|den-|burg", "Mün-|chen", "Re-|gens-|burg", "Man-|chester", "Вол-|гог-|рад", "Κα-|λα-|μάτα", "Bern", "1234567"} {
		if got := divided(whole(want), syllableCuts(whole(want))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAWordIsDividedOnlyAtNeed(t *testing.T) {
	fonts := load(t, nil)
	for text, want := range map[string][]string{
		"Wolfenbüttel":       {"Wolfen-", "büttel"},
		"Bad Wolfen":         {"Bad", "Wolfen"},
		"Am Wolfenberg":      {"Am Wol-", "fenberg"},
		"Wolf\u00adenbüttel": {"Wolf-", "enbüttel"},
	} {
		if got := texts(fonts.Fit(fonts.Line(text, Regular), 4.3)); !slices.Equal(got, want) {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestADividedWordAlwaysHasAHyphen(t *testing.T) {
	fonts := load(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`[a-zéßя0-9]{1,30}( [a-zA-Z]{1,30}){0,3}`).Draw(t, "text")
		width := rapid.Float64Range(3, 12).Draw(t, "width")
		lines, _ := fonts.Paragraph(fonts.Line(text, Regular), width, 200)
		if got := strings.ReplaceAll(strings.Join(texts(lines), " "), "- ", ""); got != text || Width(lines) > width {
			t.Fatalf("%q, in %g em", texts(lines), Width(lines))
		}
	})
}
