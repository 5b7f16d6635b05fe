package pipeline_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/pipeline"
)

// drawChart runs a configuration on a table in dir, and returns a function that reads a file of the output.
func drawChart(t *testing.T, dir, table, settings string) func(name string) string {
	t.Helper()
	for name, text := range map[string]string{"t.csv": table, "job.yaml": "inputs: [t.csv]\nformat: [svg]\nsvg-text: live\neffort: fast\n" + settings} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	job, err := config.Load(filepath.Join(dir, "job.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	job.Output.Dir = filepath.Join(dir, "out")
	if _, err := pipeline.Run(t.Context(), job, pipeline.Options{}); err != nil {
		t.Fatal(err)
	}
	return func(name string) string {
		data, err := os.ReadFile(filepath.Join(job.Output.Dir, name))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
}

func TestBarsInJSON(t *testing.T) {
	got := drawChart(t, t.TempDir(), "name,lon,lat,a,b\nRome,12,42,-9,\nMilan,9,45,0,4\nBari,17,41,3,1\n", "bars: [a, b]\nmax-labels: 2")("figure.json")
	if !strings.Contains(got, `"bars":[-9,null]`) || !strings.Contains(got, `"bars":[0,4]`) || strings.Contains(got, "Bari") {
		t.Errorf("want the bars of Rome and Milan in %s", got)
	}
}

func TestLongerBarRedrawsOtherFigures(t *testing.T) {
	dir, table, settings := t.TempDir(), "name,lon,lat,a,g\nRome,12,42,9,x\nMilan,9,45,4,y\n", "bars: [a]\ngroup-by: g"
	before := drawChart(t, dir, table, settings)("x.svg")
	if drawChart(t, dir, table+"Bari,17,41,90,y\n", settings)("x.svg") == before {
		t.Error("the figure has kept its old axis")
	}
}

func TestLegendOfCategories(t *testing.T) {
	const table = "country,kind\nFrance,low\nEgypt,very_high\nPeru,mid\nJapan,another\n"
	for settings, want := range map[string]string{
		"color-by: kind\nnames: {mid: Middling}\nstyle:\n  colors: {very_high: '#f00', mid: '#fa0', low: '#0a0'}": "Kind|very high|Middling|low|another",
		"color-by: continent\nlocale: de": "Continent|Afrika|Asien|Europa|Südamerika",
	} {
		_, legend, _ := strings.Cut(drawChart(t, t.TempDir(), table, settings)("figure.svg"), `id="legend"`)
		var texts []string
		for _, m := range regexp.MustCompile(`>([^<>]+)</text>`).FindAllStringSubmatch(legend, 5) {
			texts = append(texts, m[1])
		}
		if got := strings.Join(texts, "|"); got != want {
			t.Errorf("the legend reads %q, want %q", got, want)
		}
	}
}
