package ingest_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// gazetteer formats 100,000 made-up towns: id, name, population, latitude and longitude.
func gazetteer(format string) []string {
	names := []string{"Vilanova", "San Martino", "Kirchberg", "Sant Julià", "Newport", "Łęczna", "Bellevue", "Alto Paraíso"}
	rng := rand.New(rand.NewPCG(1, 2))
	rows := make([]string, 100_000)
	for i := range rows {
		rows[i] = fmt.Sprintf(format, 3_000_000+i, names[rng.IntN(len(names))], rng.IntN(50_000), 140*rng.Float64()-70, 360*rng.Float64()-180)
	}
	return rows
}

func benchmarkRead(b *testing.B, text string) {
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := read(b, text, ingest.Options{Fields: config.Fields{Priority: "population"}}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkCSV(b *testing.B) {
	benchmarkRead(b, "id,name,country,admin,population,lat,lon\n"+strings.Join(gazetteer("%d,%s,IT,09,%d,%.5f,%.5f\n"), ""))
}

func BenchmarkGeoJSON(b *testing.B) {
	benchmarkRead(b, collection(gazetteer(feature(`"id":%d,"name":%q,"country":"IT","population":%d`, "Point", "[%.5[5]f,%.5[4]f]"))...))
}
