package locale

import (
	"strings"
	"testing"
)

func TestAChangeNearZeroDoesNotLengthenTheOthers(t *testing.T) {
	in, err := New("en", nil, Format{})
	if err != nil {
		t.Fatal(err)
	}
	for want, numbers := range map[string][]float64{
		"-0.04 +1.16 +2.02": {-0.035047, 1.15771, 2.01994},
		"-0.8 +150.3":       {-0.8123, 150.26},
		"-0.012 +0.346":     {-0.01234, 0.34567},
	} {
		form, texts := in.Signed().Values(numbers), []string{}
		for _, n := range numbers {
			texts = append(texts, form.Format(n))
		}
		if got := strings.Join(texts, " "); got != want {
			t.Errorf("%v read %s, want %s", numbers, got, want)
		}
	}
}
