package pipeline

import (
	"cmp"
	"fmt"
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestAutoReadsHeadingsAsAnEditorWould(t *testing.T) {
	counted := func(header string) string {
		return scattered(header, 60, func(i int) string { return fmt.Sprintf("%s,%d,%d", invented(i), 11+i*5%80, 100+i*37%500) })
	}
	for name, c := range map[string]struct{ file, rows, with, without string }{
		"a compound": {rows: counted("name,vorwahl,Einwohnerzahl"), with: "--priority=Einwohnerzahl"},
		"Korean":     {rows: counted("name,구분,인구수"), with: "--priority=인구수"},
		"the toll":   {rows: counted("name,students,killed"), with: "--priority=killed"},
		"years under any heading": {
			rows: byCountry("country,vuosi,arvo", func(i int, c string) string { return fmt.Sprintf("%s,2021,%d.5\n%[1]s,2022,%[2]d.25", c, 3*i) }),
			with: "--where=vuosi=2022 --shade=arvo",
		},
		"a column for each year": {
			rows: byCountry("country,2020,2022,2021,2023", func(i int, c string) string { return fmt.Sprintf("%s,%d.1,%[2]d.2,%[2]d.3,", c, 3*i) }),
			with: "--shade=2022",
		},
		"events": {
			rows: scattered("kind,on", 40, func(i int) string { return fmt.Sprintf("Landslide,20%02d-03-14", i) }),
			with: "--label=on",
		},
		"what the file lists": {
			file: "lighthouses.csv", with: "--label=lighthouse",
			rows: scattered("keeper,city,lighthouse", 40, func(i int) string { return invented(i+100) + "," + invented(i%32) + "," + invented(i+200) }),
		},
	} {
		t.Run(name, func(t *testing.T) {
			job := autoJob(t, fixture.Write(t, t.TempDir(), cmp.Or(c.file, "input.csv"), c.rows))
			job.Run.DryRun = true
			wantChosen(t, runAuto(t, job, Options{}).Chosen, c.with, c.without)
		})
	}
}
