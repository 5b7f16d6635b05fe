package locale

import (
	"strings"
	"testing"
)

func TestFractionsAsPercentages(t *testing.T) {
	values, breaks := []float64{0.07, 0.125, 0.09999}, []float64{0.075, 0.1}
	for want, l := range map[string]*Locale{
		"7.000%|12.500%|9.999%|7.5%|10.0%":      must(t, "", nil, Format{}),
		"7_%|12_%|<10_%|7,5_%|10,0_%":           must(t, "de", nil, Format{Decimals: new(0)}),
		"7.0 %|12.5 %|<10.0 %|7.5 %|10.0 %":     must(t, "", nil, Format{Decimals: new(1), Unit: " %"}),
		"0.07 t|0.12 t|<0.10 t|0.075 t|0.100 t": must(t, "", nil, Format{Decimals: new(2), Unit: " t"}),
	} {
		l = l.Percentages()
		var texts []string
		for _, v := range values {
			texts = append(texts, l.Values(values).Classed(breaks, values).Format(v))
		}
		if got := strings.Join(append(texts, l.Breaks(breaks)...), "|"); plain(got) != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
