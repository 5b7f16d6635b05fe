package pipeline_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/pipeline"
)

func ExampleDraw() {
	cities := []ingest.Feature{
		{Label: "Rome", Lon: 12.48, Lat: 41.89, Value: 2_750_000},
		{Label: "Milan", Lon: 9.19, Lat: 45.46, Value: 1_370_000},
		{Label: "Naples", Lon: 14.27, Lat: 40.85, Value: 910_000},
	}
	job := config.Default()
	job.Fields.Value = "population" // a donut of each Value, under this name
	job.Page.Title = "Three cities"

	var svg bytes.Buffer
	drawing, err := pipeline.Draw(context.Background(), &svg, "svg", job, cities)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(drawing.Labelled, "labels in", svg.String()[:5])
	// Output: 3 labels in <?xml
}

func ExampleDrawFile() {
	const unemployment = `state,rate
Ohio,4.1
Indiana,3.6
Michigan,4.9
`
	dir, err := os.MkdirTemp("", "maps")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	job := config.Default()
	job.Inputs = []string{"-"}
	job.Figures.Auto = true // choose what is unset, as the draw command does

	opts := pipeline.Options{Stdin: strings.NewReader(unemployment)}
	summary, err := pipeline.DrawFile(context.Background(), filepath.Join(dir, "states.pdf"), job, opts)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(summary.Labelled, "labels in", summary.Files[0], "with", summary.Chosen[0])
	// Output: 3 labels in states.pdf with --shade=rate
}

func ExampleRun() {
	const cities = `name,country,lon,lat
Milan,IT,9.19,45.46
Naples,IT,14.27,40.85
Bern,CH,7.45,46.95
Lugano,CH,8.95,46.00
`
	dir, err := os.MkdirTemp("", "maps")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	job := config.Default()
	job.Inputs = []string{"-"}
	job.Figures.GroupBy = "country"
	job.Output.Dir = dir

	// The first run writes CH.svg, CH.pdf, IT.svg and IT.pdf. The second finds them current.
	for range 2 {
		summary, err := pipeline.Run(context.Background(), job, pipeline.Options{Stdin: strings.NewReader(cities)})
		if err != nil {
			fmt.Println(err)
			return
		}
		fmt.Printf("%d drawn, %d unchanged, %d labels\n", summary.Drawn, summary.Unchanged, summary.Labelled)
	}
	// Output:
	// 2 drawn, 0 unchanged, 4 labels
	// 0 drawn, 2 unchanged, 4 labels
}
