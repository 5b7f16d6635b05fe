package layout_test

import (
	"context"
	"fmt"
	"log"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout"
)

// A program that draws for itself takes the labels and leaders from each figure.
func ExampleComposer() {
	ctx, job := context.Background(), config.Default()
	job.Figures.GroupBy = "country"
	composer, err := layout.NewComposer(ctx, job)
	if err != nil {
		log.Fatal(err)
	}
	frames, err := composer.Frames(ctx, []ingest.Feature{
		{Label: "Milan", Lon: 9.19, Lat: 45.46, Group: "IT"},
		{Label: "Naples", Lon: 14.27, Lat: 40.85, Group: "IT"},
		{Label: "Bern", Lon: 7.45, Lat: 46.95, Group: "CH"},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, frame := range frames {
		figure, err := composer.Compose(ctx, frame)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(figure.ID, figure.Labels[0].Text, len(figure.Labeling.Labels))
	}
	// Output:
	// CH Bern 1
	// IT Milan 2
}
