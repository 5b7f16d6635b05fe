package number_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
)

func TestParse(t *testing.T) {
	for mark, cases := range map[number.Mark]map[string]float64{
		number.Point: {
			"0": 0, "-1.5": -1.5, "+2": 2, ".5": 0.5, "-.5": -0.5, "5.": 5, "1.5E+3": 1500, "0.1234567890123456789": 0.1234567890123456789,
			"1,234": 1234, "12,34,567.5": 1234567.5, "1'234'567": 1234567, "1 234": 1234, "$1,200.50": 1200.5, "-$5": -5, "$-5": -5,
			"($1,200)": -1200, "−3": -3, "3-": -3, "１２": 12, "12.5 %": 12.5, "CHF 1’200": 1200, "Fr.5": 5, "US$3": 3,
		},
		number.Comma:   {"1,234": 1.234, "1.234": 1234, "1.234.567,8": 1234567.8, "1\u202f234,5\u00a0€": 1234.5, "1,5E3": 1500, "12 zł": 12},
		number.Unknown: {"12": 12, "1.5": 1.5, "1,5": 1.5, "0,123": 0.123, "1234.567": 1234.567, "1.234.567": 1234567},
	} {
		for text, want := range cases {
			if got, ok := number.Parse([]byte(text), mark); !ok || got != want {
				t.Errorf("Parse(%q, %q) = %v, %t; want %v", text, mark, got, ok, want)
			}
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for mark, texts := range map[number.Mark][]string{
		number.Point: {
			"", "-", ".", "NaN", "Inf", "1e999", "0x10", "1_000", "1,5", "1,23", "1,2345", "1234,567", "0,123", "1,234 567", "1.2.3",
			"1.2M", "5k", "<5", "5-10", "5.-", "--5", "(-5)", "2024-01-02", "1/2", "10:30", "5 min",
		},
		number.Comma:   {"1.5", "1,234.5", "1,2,3"},
		number.Unknown: {"1,234", "1.234"},
	} {
		for _, text := range texts {
			if got, ok := number.Parse([]byte(text), mark); ok {
				t.Errorf("Parse(%q, %q) = %v", text, mark, got)
			}
		}
	}
}
