package record

import (
	"bytes"
	"fmt"
	"testing"
)

var cases = []struct{ name, html, want string }{
	{"plain text", "Open on Mondays <b>only</b>", "[]"},
	{"headings", `<table><tr><th colspan="2">Attributes</th></tr><tr><th>NAME</th> <td>Fish &amp; Chips</td></tr></table>`, "[{NAME Fish & Chips}]"},
	{"nested, as from ArcGIS", `<table><tr><td><img src="a>b"></td><td>logo</td></tr><tr><td>Title</td><td>
		<table><tr><td>Höhe</td><td> 12 </td></tr><tr><td>Note</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>`, "[{Höhe 12} {Note }]"},
	{"no end tags", "<TABLE><TR><TD><B>Town:</B><TD>Bad<BR>Ems<TR><TD>a<TD>b<TD>c<TR><TD>Code<TD>007", "[{Town Bad Ems} {Code 007}]"},
}

func TestFields(t *testing.T) {
	for _, c := range cases {
		if got := fmt.Sprintf("%s", HTMLFields([]byte(c.html))); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func FuzzHTMLFields(f *testing.F) {
	for _, c := range cases {
		f.Add([]byte(c.html))
	}
	f.Fuzz(func(t *testing.T, description []byte) {
		before := bytes.Clone(description)
		for _, field := range HTMLFields(description) {
			if len(field.Name) == 0 {
				t.Error("a field has no name")
			}
		}
		if !bytes.Equal(before, description) {
			t.Error("the description was changed")
		}
	})
}
