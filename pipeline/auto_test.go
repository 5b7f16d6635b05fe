package pipeline

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// scattered returns a header, and n rows in central Europe whose other cells come from row.
func scattered(header string, n int, row func(i int) string) string {
	random, text := rand.New(rand.NewPCG(2, 6)), new(strings.Builder)
	fmt.Fprintf(text, "lon,lat,%s\n", header)
	for i := range n {
		fmt.Fprintf(text, "%.4f,%.4f,%s\n", 5+12*random.Float64(), 44+8*random.Float64(), row(i))
	}
	return text.String()
}

func invented(i int) string {
	syllables := []string{"ba", "del", "fi", "gor", "lu", "mon", "ri", "sa", "tor", "ve"}
	return "K" + syllables[i%10] + syllables[i/10%10] + syllables[i/100%10]
}

func plants(n int) string {
	return scattered("plant_id,site,fuel,opened,capacity_mw", n, func(i int) string {
		return fmt.Sprintf("%d,%s,%s,%d,%d", 9000-7*i, invented(i), []string{"Wind", "Solar", "Gas"}[i%3], 1990+i%30, 1+i*37%500)
	})
}

var someCountries = strings.Fields("France Germany Italy Spain Poland Austria Belgium Portugal Sweden Norway Finland Denmark")

func byCountry(header string, rows func(i int, country string) string) string {
	text := header + "\n"
	for i, country := range someCountries {
		text += rows(i, country) + "\n"
	}
	return text
}

func autoInput(t *testing.T, rows string) string {
	t.Helper()
	return fixture.Write(t, t.TempDir(), "input.csv", rows)
}

// autoJob returns a job with --auto, and flags as the command would set them.
func autoJob(t *testing.T, input string, flags ...string) config.Job {
	t.Helper()
	job := config.Default()
	job.Inputs, job.Output.Dir, job.Output.Formats, job.Run.Cache = []string{input}, t.TempDir(), []string{config.FormatSVG}, t.TempDir()
	job.Figures.Auto = true
	settings.ChoicesFor(&job).Adopt(append(flags, "--effort=fast"))
	return job
}

func runAuto(t *testing.T, job config.Job, opts Options) Summary {
	t.Helper()
	summary, err := Run(t.Context(), job, opts)
	if err != nil {
		t.Fatal(err)
	}
	return summary
}

func wantChosen(t *testing.T, chosen []string, with, without string) {
	t.Helper()
	for flag := range strings.FieldsSeq(with) {
		if !slices.ContainsFunc(chosen, func(c string) bool { return c == flag || strings.HasPrefix(c, flag+"=") }) {
			t.Errorf("chose %q, without %s", chosen, flag)
		}
	}
	for flag := range strings.FieldsSeq(without) {
		if slices.ContainsFunc(chosen, func(c string) bool { return strings.HasPrefix(c, flag+"=") }) {
			t.Errorf("chose %q, with %s", chosen, flag)
		}
	}
}

func TestAutoChoosesFlagsThatMakeTheSameFigure(t *testing.T) {
	years := byCountry("country,year,rate", func(i int, c string) string {
		rows := fmt.Sprintf("%s,2021,%d.5\n%[1]s,2022,%[3]d.5", c, i, 30-2*i)
		if i < 2 { // too few have reported
			rows += "\n" + c + ",2023,1.5"
		}
		return rows
	})
	tied := scattered("name,sales", 40, func(i int) string { // the 11th to the 15th are equal
		if 10 <= i && i < 15 {
			return invented(i) + ",850"
		}
		return fmt.Sprintf("%s,%d", invented(i), 1000-12*i)
	})
	for name, c := range map[string]struct {
		rows, given, with, without string
		labelled                   int
	}{
		"points": {rows: plants(200), with: "--label=site --priority=capacity_mw --color-by=fuel --labels=text --spacing --subtitle --max-labels", without: "--lowest"},
		"ranks":  {rows: scattered("name,rank", 80, func(i int) string { return fmt.Sprintf("%s,%d", invented(i), i+1) }), with: "--priority=rank --lowest=true"},
		"codes": {
			rows: scattered("name,storenum,zip,phone,built,dial", 80, func(i int) string {
				return fmt.Sprintf("%s,%d,%d,%d,%d,%d", invented(i), 3*i, 10115+91*i, 5550100+13*i, 1950+i*7%60, 11+i*5%80)
			}),
			with: "--spacing=auto", without: "--label --priority --shade",
		},
		"prose": {
			rows: scattered("ref,remarks,was", 20, func(i int) string {
				return fmt.Sprintf("A%03d,%s,%s", i, strings.Repeat("seen from the road ", 4)+invented(i), invented(i))
			}),
			with: "--label=was", labelled: 20,
		},
		"long names": {
			rows: scattered("name", 28, func(i int) string { return invented(i) + " International Regional Airfield" }),
			with: "--text=radial", labelled: 28,
		},
		"long names with numbers": {
			rows: scattered("name,passengers", 34, func(i int) string { return fmt.Sprintf("%s International Regional Airfield,%d", invented(i), 90*i) }),
			with: "--shade=passengers --max-labels", without: "--text",
		},
		"crowd": {
			rows: scattered("name,sales", 30, func(i int) string { return fmt.Sprintf("%s,%d", invented(i), 1+i) }) +
				"9.1,48.1,Ka,90\n9.3,48.2,Kb,91\n9.5,48.1,Kc,92\n9.2,48.4,Kd,93\n9.4,48.5,Ke,94\n",
			given: "--value=sales --max-labels=5", with: "--frame=labelled", labelled: 5,
		},
		"years":   {rows: years, with: "--where=year=2022 --subtitle=2022 --shade=rate", without: "--value", labelled: 12},
		"own sub": {rows: years, given: "--subtitle=Rates", with: "--where=year=2022 --note=2022"},
		"shops": {
			rows: byCountry("shop,country", func(i int, c string) string { return strings.Repeat("\nCorner,"+c, 1+i%4)[1:] }),
			with: "--combine=count --shade=count --labels=text", labelled: 12,
		},
		"prices": {
			rows: byCountry("country,pop,local_price,dollar_price", func(i int, c string) string { return fmt.Sprintf("%s,%d,%d.5,%d.25", c, 900*i+7, 50*i, 2*i) }),
			with: "--shade=dollar_price",
		},
		"bars": {
			rows:  scattered("name,beer,wine", 60, func(i int) string { return fmt.Sprintf("%s,%d,%d", invented(i), 7*i, 3*i) }),
			given: "--bars=beer", with: "--max-labels=16", without: "--spacing --note",
		},
		"points in countries": {rows: plants(60), given: "--places=countries", with: "--combine=count --shade=count"},
		"tie":                 {rows: tied, given: "--value=sales", with: "--max-labels=10", without: "--spacing --shade --priority", labelled: 10},
		"defaults":            {rows: plants(200), given: "--max-labels=30 --color-by= --spacing=0", with: "--priority", without: "--max-labels --color-by --spacing"},
	} {
		t.Run(name, func(t *testing.T) {
			input, given := autoInput(t, c.rows), strings.Fields(c.given)
			job := autoJob(t, input, given...)
			summary := runAuto(t, job, Options{})
			wantChosen(t, summary.Chosen, c.with, c.without)
			if c.labelled > 0 && summary.Labelled != c.labelled {
				t.Errorf("%d labels, want %d", summary.Labelled, c.labelled)
			}

			again := autoJob(t, input, slices.Concat(given, summary.Chosen)...)
			again.Figures.Auto = false
			if chosen := runAuto(t, again, Options{}).Chosen; chosen != nil {
				t.Errorf("chose %q without --auto", chosen)
			}
			got, want := fixture.Hashes(t, again.Output.Dir), fixture.Hashes(t, job.Output.Dir)
			for _, file := range []string{"figure.svg", "figure.json"} {
				if got[file] != want[file] || want[file] == "" {
					t.Errorf("%q make another %s", summary.Chosen, file)
				}
			}
		})
	}
}

func TestAutoLeavesDoubtfulRepeatsToTheUser(t *testing.T) {
	for name, c := range map[string]struct{ rows, given string }{
		"statistics by sex": {rows: byCountry("country,sex,deaths", func(i int, c string) string { return fmt.Sprintf("%s,f,%d\n%[1]s,m,%[3]d", c, 3*i, 5*i) })},
		"years by sex": {rows: byCountry("country,year,sex,deaths", func(i int, c string) string {
			return fmt.Sprintf("%s,2020,f,%d\n%[1]s,2020,m,4\n%[1]s,2021,f,%[2]d\n%[1]s,2021,m,9", c, 3*i)
		})},
		"one place twice": {rows: byCountry("country", func(_ int, c string) string { return c }) + "France\n"},
		"no room for the year": {
			rows:  byCountry("country,year,rate", func(i int, c string) string { return fmt.Sprintf("%s,2021,%d.5\n%[1]s,2022,2.5", c, i) }),
			given: "--subtitle=none --note=none",
		},
	} {
		_, err := Run(t.Context(), autoJob(t, autoInput(t, c.rows), strings.Fields(c.given)...), Options{})
		if err == nil || !strings.Contains(err.Error(), "more than one row") {
			t.Errorf("%s: got %v, want a refusal", name, err)
		}
	}
}

func TestAutoKeepsADefaultThatAFileGives(t *testing.T) {
	input := autoInput(t, plants(8))
	for yaml, want := range map[string]bool{"auto: true\n": true, "auto: true\neffort: normal\n": false} {
		job, err := config.Load(fixture.Write(t, t.TempDir(), "job.yaml", yaml))
		if err != nil {
			t.Fatal(err)
		}
		job.Inputs, job.Output.Dir, job.Run.DryRun = []string{input}, t.TempDir(), true
		if chosen := runAuto(t, job, Options{}).Chosen; slices.Contains(chosen, "--effort=best") != want {
			t.Errorf("with %q it chose %q", yaml, chosen)
		}
	}
}

func TestAutoReadsStandardInputOfAnyLength(t *testing.T) {
	for _, rows := range []int{60, 45_000} { // the second is too long to be kept in memory
		padding := strings.Repeat("x", 200)
		text := scattered("site,population,remarks", rows, func(i int) string { return fmt.Sprintf("%s,%d,%s", invented(i), i*37%5000, padding) })
		job := autoJob(t, "-")
		job.Run.DryRun = true
		summary := runAuto(t, job, Options{Stdin: strings.NewReader(text)})
		if wantChosen(t, summary.Chosen, "--label=site --priority=population", ""); summary.Rows != rows {
			t.Errorf("read %d rows, want %d", summary.Rows, rows)
		}
	}
}

func TestAutoSurveysAFewRowsAtTheEndOfALongInput(t *testing.T) {
	const rows = 60_000
	unused := strings.Repeat(",", 60) // the more fields there are, the fewer rows are surveyed
	input := autoInput(t, scattered("site,lot,seats"+unused, rows, func(i int) string {
		return fmt.Sprintf("%s,%t,%d%s", invented(i), i >= rows-5, i*37%5000, unused)
	}))
	job := autoJob(t, input, "--where=lot=true")
	job.Run.DryRun = true
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--label=site --shade=seats", "")
}

func TestAutoReadsOnceIfNoFieldIsOpen(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		requests.Add(1)
		fmt.Fprint(w, plants(40))
	}))
	defer server.Close()
	runAuto(t, autoJob(t, server.URL+"/plants.csv", "--label=site", "--priority=opened"), Options{})
	if n := requests.Load(); n != 1 {
		t.Errorf("%d requests, want 1", n)
	}
	wantChosen(t, runAuto(t, autoJob(t, server.URL+"/plants.csv"), Options{}).Chosen, "--label=site", "")
}

func TestAutoDecidesForEachFigureOfASet(t *testing.T) {
	input := autoInput(t, scattered("name,set,sales", 70, func(i int) string {
		switch {
		case i < 15:
			return fmt.Sprintf("%s,few,%d", invented(i), 100+i)
		case i < 28:
			return invented(i) + ",tied,500"
		case i < 45:
			return fmt.Sprintf("%s,tied,%d", invented(i), 300+i)
		}
		return fmt.Sprintf("%s,many,%d", invented(i), 300+i)
	}))
	flags := []string{"--group-by=set", "--value=sales"}
	job := autoJob(t, input, flags...)
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "", "--max-labels")
	want := map[string]int{"few": 15, "many": 12, "tied": 13}
	for _, figure := range fixture.Manifest(t, job.Output.Dir).Figures {
		if figure.Labelled != want[figure.ID] {
			t.Errorf("%s has %d labels, want %d", figure.ID, figure.Labelled, want[figure.ID])
		}
	}

	sharded := t.TempDir()
	for i := range 2 {
		shard := autoJob(t, input, append(flags, fmt.Sprintf("--shard=%d/2", i))...)
		shard.Output.Dir = sharded
		runAuto(t, shard, Options{})
	}
	for id := range want {
		whole, _ := os.ReadFile(filepath.Join(job.Output.Dir, id+".svg"))
		if part, err := os.ReadFile(filepath.Join(sharded, id+".svg")); err != nil || !bytes.Equal(part, whole) {
			t.Errorf("a shard drew %s otherwise: %v", id, err)
		}
	}

	job.Given = append(job.Given, "max-labels")
	if summary := runAuto(t, job, Options{}); summary.Drawn != len(want) {
		t.Errorf("giving --max-labels 30 redrew %d figures, want %d", summary.Drawn, len(want))
	}
}

func TestAutoLabelsTheLongestOfSeveralBars(t *testing.T) {
	job := autoJob(t, autoInput(t, scattered("name,beer,wine", 60, func(i int) string { return fmt.Sprintf("%s,%d,%d", invented(i), 7*i, 3*i) })))
	job.Fields.Bars, job.Run.DryRun = []string{"beer", "wine"}, true
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--max-labels=16", "--spacing")
}

func TestAutoInMemory(t *testing.T) {
	var features []ingest.Feature
	for i := range 100 {
		features = append(features, ingest.Feature{Label: invented(i), Lon: float64(i % 10), Lat: float64(40 + i/10), Priority: float64(i * 37 % 101)})
	}
	job := config.Default()
	job.Figures.Auto, job.Leaders.Effort = true, "fast"
	drawing, err := Draw(t.Context(), new(bytes.Buffer), config.FormatSVG, job, features)
	if err != nil || drawing.Labelled < 14 || drawing.Labelled > 24 {
		t.Errorf("%d labels, want from 14 to 24; %v", drawing.Labelled, err)
	}
}
