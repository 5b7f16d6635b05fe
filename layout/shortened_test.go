package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestNoTextIsShortenedInSilence(t *testing.T) {
	places, words := figuretest.Scatter(1, figuretest.Numbered(6)...), strings.Repeat("some more ", 19)
	edits := "edits:"
	for _, p := range places {
		edits += fmt.Sprintf("\n  %q: {note: %s}", p.Name, words)
	}
	paragraph := strings.Repeat(words, 3)
	for name, tt := range map[string]struct{ group, settings, want string }{
		"a long note":             {"note", "note: " + paragraph + paragraph, "the note was shortened, since a paragraph holds at most 1,000"},
		"the same, in paragraphs": {"note", `note: "` + paragraph + `\n` + paragraph + `"`, ""},
		"a subtitle in a column":  {"title", "page: 400x150mm\nsubtitle: " + paragraph + paragraph, "the subtitle was shortened"},
		"notes in the footer":     {"remarks", "page: 84mm\n" + edits, "the footer is too long and was shortened"},
	} {
		t.Run(name, func(t *testing.T) {
			f := figuretest.Figure(t, places, "basemap: none", tt.settings)
			cut, warnings := strings.Contains(printed(f, tt.group), "…"), strings.Join(f.Warnings, "\n")
			if cut != (tt.want != "") || cut != strings.Contains(warnings, "shortened") || !strings.Contains(warnings, tt.want) {
				t.Errorf("the page says %q, and warns %q", printed(f, tt.group), warnings)
			}
		})
	}
}
