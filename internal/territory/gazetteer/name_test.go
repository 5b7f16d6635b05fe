package gazetteer_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

func TestNamesFollowTheLanguage(t *testing.T) {
	for _, c := range [][3]string{
		{"US-CA", "de-AT", "Kalifornien"}, {"US-NY", "fr", "New York"}, {"CH-ZH", "de", "Zürich"}, {"IT-25", "it", "Lombardia"},
		{"GB-SCT", "fr", "Écosse"}, {"RU-MOS", "ru", "Московская область"}, {"CN-GD", "zh-TW", "廣東省"}, {"CN-GD", "zh", "广东省"},
		{"US-DC", "de", "District of Columbia"}, {"US-WA", "ru", "Вашингтон"}, {"DE-BY", "", "Bavaria"}, {"DE-BY", "fi", "Bavaria"},
		{"RU-ALT", "de", "Altai Krai"}, {"RU-ALT", "ru", "Алтайский край"}, {"UA-32", "", "Kyiv Oblast"},
		{"KOR", "de_DE.UTF-8", "Südkorea"}, {"US-PR", "ru", "Пуэрто-Рико"}, {"POL", "pt-PT", "Polónia"}, {"POL", "pt-BR", "Polônia"},
	} {
		if got := gazetteer.Name(territory.Lookup(c[0]), c[1]); got != c[2] {
			t.Errorf("%s in %q is %q, want %q", c[0], c[1], got, c[2])
		}
	}
}
