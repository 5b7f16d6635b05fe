package charset

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
)

func TestGuess(t *testing.T) {
	cyrillic := []string{"Название;Широта;Долгота", "name\nТверь\nОмск", "МОСКВА,55.7,37.6\nСАНКТ-ПЕТЕРБУРГ,59.9,30.3"}
	japanese := []string{"名称,緯度,経度", "name\n浅草寺\n金閣寺\n厳島神社", "さっぽろテレビ塔"}
	for name, texts := range map[string][]string{
		"cp949":        {"이름,위도,경도", "name\n해운대\n불국사\n한라산"},
		"gbk":          {"名称,纬度,经度", "name\n故宫博物院\n颐和园\n西湖"},
		"big5":         {"名稱,緯度,經度\n臺北車站"},
		"shift_jis":    japanese,
		"euc-jp":       {japanese[0] + "\n" + japanese[2]},
		"windows-1251": cyrillic,
		"koi8-r":       cyrillic,
		"cp866":        cyrillic,
		"windows-1253": {"Όνομα,Πλάτος\nΑθήνα\nΘεσσαλονίκη"},
		"windows-1252": {"Zürich", "São João, Ação", "Þórshöfn; Ísafjörður", "47°22’N", "à Èze", "L’Haÿ – 5 €"},
		"utf-8":        {"Zürich", "Москва 東京"},
	} {
		enc, err := Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range texts {
			sample, err := enc.codec.(encoding.Encoding).NewEncoder().Bytes([]byte(text))
			got := guess(sample)
			tried := name == "utf-8" || name == "windows-1252"
			if err != nil || tried && got != "" || !tried && !strings.HasSuffix(got, "--encoding "+name) {
				t.Errorf("%q in %s: got %q, %v", text, name, got, err)
			}
		}
	}
}
