package render_test

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"log"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// A figure is composed once, and can then be written in any format and at any resolution.
func ExamplePNG() {
	ctx := context.Background()
	composer, err := layout.NewComposer(ctx, config.Default())
	if err != nil {
		log.Fatal(err)
	}
	frames, err := composer.Frames(ctx, []ingest.Feature{{Label: "Rome", Lon: 12.48, Lat: 41.89}, {Label: "Milan", Lon: 9.19, Lat: 45.46}})
	if err != nil {
		log.Fatal(err)
	}
	figure, err := composer.Compose(ctx, frames[0])
	if err != nil {
		log.Fatal(err)
	}
	for _, dpi := range []int{25, 127} {
		var file bytes.Buffer
		if err := render.PNG(&file, figure, render.Options{DPI: dpi}); err != nil {
			log.Fatal(err)
		}
		image, _ := png.DecodeConfig(&file)
		fmt.Println(image.Width, "pixels wide")
	}
	// Output:
	// 197 pixels wide
	// 1000 pixels wide
}
