package decimal_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/render/internal/decimal"
)

func TestAppend(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", -0.004: "0", 0.05: ".05", -0.5: "-.5", 100: "100", 10.1: "10.1", 9.996: "10", -1234.567: "-1234.57",
	} {
		if got := string(decimal.Append([]byte("0 "), value, 2)); got != "0 "+want {
			t.Errorf("%v gives %q, want %q", value, got, want)
		}
	}
}
