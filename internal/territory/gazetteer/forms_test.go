package gazetteer

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func TestSouthIsNoParticle(t *testing.T) {
	for text, code := range map[string]string{
		"El Sudán": "SDN", "Sudán (el)": "SDN", "S. Sudan": "SSD", "S. Yemen": "", "People's Republic of Bangladesh": "BGD",
	} {
		if got := Countries().byName(newTerm(text)); got != territory.Lookup(code) {
			t.Errorf("%q is not taken for %q", text, code)
		}
	}
}
