package valueformat

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestFormat(t *testing.T) {
	type format = config.ValueFormat
	for _, test := range []struct {
		value  float64
		format format
		want   string
	}{
		{0.4, format{}, "0.4"},
		{732.44, format{}, "732.4"},
		{9999.4, format{}, "9,999"},
		{414_513, format{}, "415k"},
		{999_600, format{}, "1M"},
		{2_318_895, format{}, "2.32M"},
		{7.5e9, format{Prefix: "$"}, "$7.5bn"},
		{3e-9, format{}, "3e-09"},
		{-123456, format{Decimals: new(0)}, "-123,456"},
		{1234567, format{Thousands: new(" ")}, "1 234 567"},
		{1234.5, format{Thousands: new("."), Decimals: new(2), Unit: " €"}, "1.234,50 €"},
		{1.5, format{Decimal: new(",")}, "1,5"},
	} {
		if got := Format(test.value, test.format); got != test.want {
			t.Errorf("%g is %q, want %q", test.value, got, test.want)
		}
	}
}

func TestAPartIsNeverNoneOrAll(t *testing.T) {
	for share, want := range map[float64]string{0.001: "under 1%", 0.164: "16%", 0.999: "over 99%", 1: "100%"} {
		if got := Share(share); got != want {
			t.Errorf("%g is %q, want %q", share, got, want)
		}
	}
}
