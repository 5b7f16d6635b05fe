package ingest_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func ExampleRead() {
	const towns = "name;lat;lon\nBern;46,95;7,45\nLugano;46,00;8,95\nAtlantis;;\n"
	data, err := ingest.Read(context.Background(), []string{"-"}, ingest.Options{Stdin: strings.NewReader(towns)})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range data.Features {
		fmt.Println(f.Label, f.Lon, f.Lat)
	}
	for _, skip := range data.Skipped {
		fmt.Printf("line %d: %s\n", skip.Line, skip.Reason)
	}
	// Output:
	// Bern 7.45 46.95
	// Lugano 8.95 46
	// line 4: no coordinates
}

// Rows need no coordinates if they name places.
func ExampleRead_places() {
	const sales = "country,sales\nFrance,10\nDeutschland,7\nFRA,5\nItaly,3\n"
	data, err := ingest.Read(context.Background(), []string{"-"}, ingest.Options{
		Fields: config.Fields{Value: "sales", Combine: config.CombineSum},
		Stdin:  strings.NewReader(sales),
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range data.Features {
		fmt.Println(f.ID, f.Label, f.Value)
	}
	// Output:
	// FRA France 15
	// DEU Germany 7
	// ITA Italy 3
}
