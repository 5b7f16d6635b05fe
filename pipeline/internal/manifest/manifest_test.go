package manifest

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for text, want := range map[string]string{
		`{"format": 1, "added later": true}`: "",
		`{"format": 2}`:                      "",
		`{"format": 4, "figures": {}}`:       "newer orbitlabel",
		`{"name": "some web app"}`:           "no format",
		`{"format": 1, "figu`:                "not a manifest",
	} {
		_, err := Decode([]byte(text))
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestUnaccounted(t *testing.T) {
	for name, test := range map[string]struct {
		rows    int
		figures map[string]int
		want    string
	}{
		"groups":             {10, map[string]int{"a": 2, "b": 4}, ""},
		"a range of zooms":   {10, map[string]int{"1/0/0": 6, "2/0/0": 1, "2/0/1": 5}, ""},
		"split tiles":        {10, map[string]int{"1/0/0": 2, "2/3/3": 4}, ""},
		"a lost row":         {11, map[string]int{"a": 6}, "11 rows, but 9 located and 1 skipped"},
		"a lost group":       {10, map[string]int{"a": 2}, "hold 2 rows, not the 6"},
		"a tile lost in one": {10, map[string]int{"1/0/0": 6, "2/0/1": 5}, "zoom 2 hold 5 rows"},
	} {
		m := Manifest{Inputs: []Input{{Rows: test.rows, Located: 9, Skipped: 1, Filtered: 3}}}
		for id, n := range test.figures {
			m.Figures = append(m.Figures, Figure{ID: id, Labelled: 1, Unlabelled: n - 1})
		}
		if got := strings.Join(m.Unaccounted(), "\n"); !strings.Contains(got, test.want) || (got == "") != (test.want == "") {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestOnlyCombinedRowsRaiseTheFormat(t *testing.T) {
	m := Manifest{Inputs: []Input{{Rows: 2, Located: 2}, {Rows: 9, Located: 9, Filtered: 3}}, Figures: []Figure{{ID: "a", Labelled: 4}}}
	if format := FormatFor(m.Inputs, nil); format != 1 || len(m.Unaccounted()) == 0 {
		t.Errorf("with four rows lost: format %d, problems %q", format, m.Unaccounted())
	}
	m.Inputs[1].Combined = 4
	if format := FormatFor(m.Inputs, nil); format != 2 || len(m.Unaccounted()) > 0 {
		t.Errorf("with four rows combined: format %d, problems %q", format, m.Unaccounted())
	}
}
