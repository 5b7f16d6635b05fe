package ingest_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestLinks(t *testing.T) {
	const refused = `not an http, https, mailto or relative address in 1 row (`
	for _, c := range []struct{ template, cell, want, warning string }{
		{"https://example.org/{link}?q={label}", "a b/ü&#%", "https://example.org/a%20b%2F%C3%BC%26%23%25?q=Ulm", ""},
		{"{link}.html", "javascript:x", "javascript%3Ax.html", ""},
		{"{link}", "HTTPS://example.org/ü b?c=%20&d#e", "HTTPS://example.org/%C3%BC%20b?c=%20&d#e", ""},
		{"link", "mailto:a@example.org", "mailto:a@example.org", ""},
		{"link", `../a:b"<`, "../a:b%22%3C", ""},
		{"link", "", "", ""},
		{"link", "www.example.org", "www.example.org", "looks like a web site"},
		{"/{link}/{label}", "", "", `for "Ulm" on line 1`},
		{"/x/{label}/{link}", "", "", "has an empty field"},
		{"link", "  JaVaScRiPt:alert(1)", "", refused + `"JaVaScRiPt:alert(1)" for "Ulm" on line 1`},
		{"link", "java\tscript:alert(1)", "", refused},
		{"link", "\x01javascript:alert(1)", "", refused},
		{"link", "data:text/html,x", "", refused},
		{"link", "//host/share", "", refused},
		{"{link}:{label}", "file", "", refused},
	} {
		set, err := ingest.FromFeatures(t.Context(), []ingest.Feature{{Lon: 10, Lat: 48, Label: "Ulm", Link: c.cell}}, ingest.Options{Fields: config.Fields{Link: c.template}})
		if err != nil {
			t.Fatal(err)
		}
		warnings := strings.Join(set.Warnings, "\n")
		if got := set.Features[0].Link; got != c.want || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%s of %q is %q, with the warnings %q; want %q and %q", c.template, c.cell, got, warnings, c.want, c.warning)
		}
	}
}

func TestALinkMustNameKnownFields(t *testing.T) {
	for template, want := range map[string]string{"/{lnik}": `no field "lnik"`, "https://example.org": "names no field", "/{label": "braces"} {
		_, err := ingest.FromFeatures(t.Context(), []ingest.Feature{{Lon: 10, Lat: 48, Label: "Ulm"}}, ingest.Options{Fields: config.Fields{Link: template}})
		if !errors.Is(err, ingest.ErrSettings) || !strings.Contains(err.Error(), "--link") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", template, err, want)
		}
	}
}

func TestCombinedRowsKeepALinkOnlyIfTheyAgree(t *testing.T) {
	var rows []ingest.Feature
	for _, row := range [][2]string{{"Ulm", ""}, {"Ulm", "a"}, {"Ulm", "a"}, {"Bern", "b"}, {"Bern", "c"}} {
		rows = append(rows, ingest.Feature{Lon: 10, Lat: 48, Label: row[0], Link: row[1]})
	}
	set, err := ingest.FromFeatures(t.Context(), rows, ingest.Options{Fields: config.Fields{Link: "link", Combine: config.CombineCount}})
	if err != nil {
		t.Fatal(err)
	}
	if f := set.Features; f[0].Link != "a" || f[1].Link != "" || !strings.Contains(strings.Join(set.Warnings, ""), `("Bern"), the rows differ in --link`) {
		t.Errorf("got %q and %q, with the warnings %q", f[0].Link, f[1].Link, set.Warnings)
	}
}
