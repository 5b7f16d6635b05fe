package pipeline

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func TestTheAtlasFollowsTheLocale(t *testing.T) {
	var rows strings.Builder
	for i, region := range []string{"Ward 10", "Zug", "Ward 2", "Örebro", "Ward 1", "aalen", "Ward 100"} {
		fmt.Fprintf(&rows, "Town %d,%d,47,%s\n", i, i, region)
	}
	job := newJob(t, rows.String())
	job.Output.Atlas = true
	shards := []string{t.TempDir(), t.TempDir()}
	for _, c := range []struct{ locale, index, want string }{
		{"en", "", "aalen|Örebro|Ward 1|Ward 2|Ward 10|Ward 100|Zug|Index"},
		{"de", "", "aalen|Örebro|Ward 1|Ward 2|Ward 10|Ward 100|Zug|Register"},
		{"sv", "", "aalen|Ward 1|Ward 2|Ward 10|Ward 100|Zug|Örebro|Index"},
		{"sv", "Ortnamn", "aalen|Ward 1|Ward 2|Ward 10|Ward 100|Zug|Örebro|Ortnamn"},
	} {
		job.Page.Locale = c.locale
		if c.index != "" {
			job.Page.Words = map[string]string{"index": c.index}
		}
		runShards(t, job, shards...)
		mustMerge(t, job.Output.Dir, shards...)
		wantFresh(t, job)
		if got := strings.Join(bookmarks(t, filepath.Join(job.Output.Dir, "atlas.pdf")), "|"); got != c.want {
			t.Errorf("%s: the bookmarks are %s, want %s", c.locale, got, c.want)
		}
		if !strings.Contains(readOutput(t, job, "atlas.pdf"), "/Lang("+c.locale+")") {
			t.Errorf("the atlas's language is not %s", c.locale)
		}
	}
}

// bookmarks returns the titles of a PDF's bookmarks, without the figures' IDs.
func bookmarks(t *testing.T, pdf string) (titles []string) {
	var file struct{ Outlines []struct{ Title string } }
	figuretest.Must(t, json.Unmarshal(testenv.Run(t, "qpdf", "--json", "--json-key=outlines", pdf), &file))
	for _, mark := range file.Outlines {
		title, _, _ := strings.Cut(mark.Title, " (")
		titles = append(titles, title)
	}
	return titles
}
