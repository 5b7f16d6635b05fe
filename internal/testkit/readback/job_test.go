package readback

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// row is a line of a table, or several combined. A missing number is NaN.
type row struct {
	name, kind, team  string
	year              int
	at                point // longitude and latitude
	lost              bool  // it has no coordinates, or names no known place
	value, rate, size float64
}

// What the rows of a table are.
const (
	points       = "points"
	cells        = "cells"           // named polygons of a grid
	pointsInside = "points in cells" // joined to those polygons
	countries    = "countries"
)

// job is a table and the flags that it is drawn with.
type job struct {
	source string
	sites  []row // the places or points that rows are at
	rows   []row
	flags  map[string]string
	edits  map[string]string // by name

	shape    string // the kind of WKT that rows have in place of coordinates
	shift    point  // of the rows and the stop, from the middle
	settings string // more YAML, beside the edits
	renamed  bool   // words on the page need not be the table's
}

func (j job) has(flag string) bool { return j.flags[flag] != "" }

func (j job) number(flag string) float64 { return decimal(strings.TrimSuffix(j.flags[flag], "km")) }

// dice makes the seeded choices.
type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

const cellSize = 0.8 // degrees

var (
	middle = point{11.03, 47.21}
	inland = []row{ // a point well inside each country
		{name: "FRA", at: point{2.5, 47}}, {name: "DEU", at: point{10, 51}}, {name: "ESP", at: point{-3.7, 40}},
		{name: "POL", at: point{19, 52}}, {name: "ROU", at: point{25, 46}}, {name: "HUN", at: point{19.3, 47}},
		{name: "CZE", at: point{15, 49.8}}, {name: "BLR", at: point{28, 53.5}}, {name: "BGR", at: point{25, 42.7}},
	}
)

func newJob(seed uint64) job {
	d := dice{rand.New(rand.NewPCG(seed, 1))}
	j := job{source: pick(d, points, points, points, points, cells, cells, cells, pointsInside, pointsInside, countries)}
	j.sites = d.sites(j.source)
	j.flags = d.flags(j.source)
	j.rows = d.rows(j)
	return j
}

func (d dice) sites(source string) (sites []row) {
	if source == countries {
		return inland
	}
	columns, lines := 3+d.IntN(3), 3+d.IntN(3)
	count := columns * lines
	if source == points {
		count = pick(d, 7, 12, 25, 60, 200)
	}
	for len(sites) < count {
		i := len(sites)
		at := point{float64(i%columns - columns/2), float64(i/columns - lines/2)}.times(cellSize)
		if source == points {
			reach := pick(d, 4, 4, 4, 0.15) // a quarter are in a crowd
			at = point{d.Float64() - 0.5, d.Float64() - 0.5}.times(reach)
		}
		at = middle.plus(at)
		if !slices.ContainsFunc(sites, func(s row) bool { return s.at.minus(at).length() < 0.008 }) { // so that its dot can be told
			sites = append(sites, row{name: nameOf(i), at: at})
		}
	}
	return sites
}

// nameOf returns a short name with no digit in it, so that all digits on a page are the program's.
func nameOf(i int) string {
	name := fmt.Sprintf("%c%c%cu", "BDFGKLMPRT"[i%10], "aeiou"[i/10%5], "lmrv"[i/50%4])
	for i /= 200; i > 0; i /= 26 {
		name += string(rune('a' + i%26))
	}
	return name
}

func (d dice) flags(source string) map[string]string {
	f := map[string]string{"max-labels": pick(d, "2", "3", "5", "8", "12"), "locale": pick(d, "en", "en", "de", "fr"), "frame": "all"}
	maybe := func(n int, flag string, choices ...string) {
		if d.oneIn(n) {
			f[flag] = pick(d, choices...)
		}
	}
	if source == pointsInside || d.oneIn(3) {
		f["combine"] = pick(d, "sum", "count", "mean", "min", "max")
	}
	maybe(3, "shade", "rate")
	if f["combine"] == "count" {
		maybe(2, "shade", "count")
	} else if f["combine"] != "" || !d.oneIn(4) {
		f["value"] = "value"
		maybe(6, "shade", "value")
	}
	if f["value"]+f["combine"] != "" {
		maybe(4, "labels", "text")
		maybe(2, "show", "value", "percent", "both", "both")
		if f["labels"] == "" {
			maybe(2, "other", "true", "true", "false")
		}
	}
	maybe(3, "color-by", "kind")
	maybe(4, "size-by", "size")
	maybe(6, "priority", "size")
	maybe(5, "highlight", "kind=east", "size>90")
	maybe(4, "where", "year=2020", "year<2021", "kind!=west")
	maybe(3, "page", "A4")    // which has room for a ranking
	maybe(3, "text", "along") // which sends narrow sectors to a key
	switch choice := d.IntN(7); {
	case source == countries:
		f["center"], f["radius"] = "12,48", "2400km"
	case choice == 0:
		f["group-by"] = "team"
	case choice == 1:
		f["zoom"] = "6"
	case choice <= 3:
		f["center"], f["radius"] = "11.2,47.3", pick(d, "130km", "160km")
	}
	return f
}

// numbers returns a source of numbers of one awkward kind.
func (d dice) numbers() func() float64 {
	whole := func(n int) float64 { return float64(d.IntN(n)) }
	return pick(d,
		func() float64 { return 1 + whole(900) },
		func() float64 { return whole(5) },                                // ties and zeros
		func() float64 { return math.Round(math.Pow(10, 8*d.Float64())) }, // a few dwarf the rest
		func() float64 { return 10000 + whole(40) },                       // close
		func() float64 { return (99900 + whole(200)) / 10000 },            // close to a round number
		func() float64 { return (whole(4000) - 500) / 100 },               // some negative
		func() float64 { return (whole(900) - 400) / 10 },                 // many negative
		func() float64 { return 20000 + whole(3000000) },
		func() float64 { return (1 + whole(999)) / 10000 },
	)
}

func (d dice) rows(j job) (rows []row) {
	value, rate, flawed := d.numbers(), d.numbers(), d.oneIn(2)
	flaw := func() bool { return flawed && d.oneIn(12) }
	orMissing := func(v float64) float64 {
		if flaw() {
			return math.NaN()
		}
		return v
	}
	for _, site := range j.sites {
		repeats := pick(d, 1, 1, 1, 1, 1, 1, 1, 0)
		if j.has("combine") {
			repeats = d.IntN(6)
		}
		kind := pick(d, "north", "east", "west")
		for range repeats {
			r := row{
				name: site.name, at: site.at, kind: kind, team: pick(d, "red", "blue"), year: pick(d, 2019, 2020, 2020, 2020, 2021),
				lost: flaw(), value: orMissing(value()), rate: orMissing(rate()), size: orMissing(float64(d.IntN(100))),
			}
			if flaw() {
				r.kind = pick(d, "", "north")
			}
			rows = append(rows, r)
		}
	}
	d.Shuffle(len(rows), func(a, b int) { rows[a], rows[b] = rows[b], rows[a] })
	return rows
}

// files returns the job's inputs by name.
func (j job) files() map[string]string {
	var table strings.Builder
	located := j.source == points || j.source == pointsInside
	columns := map[bool]string{true: "lon,lat", false: "place"}[located]
	if j.shape != "" {
		columns = "wkt"
	}
	if j.renamed { // so that edits still find their rows
		columns += ",id"
	}
	table.WriteString("name,kind,team,year,value,rate,size," + columns + "\n")
	for _, r := range j.rows {
		where := r.name
		switch {
		case j.shape != "" && r.lost:
			where = ""
		case j.shape != "":
			where = j.outline(r)
		case located && r.lost:
			where = ","
		case located:
			where = text(r.at.x) + "," + text(r.at.y)
		case r.lost:
			where = "Atlantis"
		}
		if j.renamed {
			where += "," + r.name
		}
		fmt.Fprintf(&table, "%s,%s,%s,%d,%s,%s,%s,%s\n", r.name, r.kind, r.team, r.year, text(r.value), text(r.rate), text(r.size), where)
	}
	var polygons []string
	for _, s := range j.sites {
		polygons = append(polygons, fmt.Sprintf(`{"type":"Feature","properties":{"name":%[1]q},"geometry":{"type":"Polygon","coordinates":`+
			`[[[%.2[2]f,%.2[3]f],[%.2[4]f,%.2[3]f],[%.2[4]f,%.2[5]f],[%.2[2]f,%.2[5]f],[%.2[2]f,%.2[3]f]]]}}`,
			s.name, s.at.x-cellSize/2, s.at.y-cellSize/2, s.at.x+cellSize/2, s.at.y+cellSize/2))
	}
	return map[string]string{
		"table.csv":    table.String(),
		"stops.csv":    fmt.Sprintf("name,facing,lon,lat\nCentral Station,135,%v,%v\n", j.stop().x, j.stop().y),
		"edits.yaml":   j.editsFile() + j.settings,
		"grid.geojson": `{"type":"FeatureCollection","features":[` + strings.Join(polygons, ",\n") + "]}",
	}
}

// arguments returns the command line. Live text is what a reader sees, and can be read without glyphs.
func (j job) arguments() []string {
	arguments := strings.Fields("render table.csv --format svg --effort fast --decimal . " + map[string]string{
		cells: "--places grid.geojson --place place", pointsInside: "--places grid.geojson", countries: "--places countries --place place --label name",
	}[j.source])
	all := map[string]string{"svg-text": "live", "basemap": "none"}
	maps.Copy(all, j.flags)
	var flags []string
	for flag, value := range all {
		if flag != "bars" {
			flags = append(flags, "--"+flag+"="+value)
		}
	}
	slices.Sort(flags)
	for _, field := range j.barFields() {
		flags = append(flags, "--bars="+field)
	}
	return append(arguments, flags...)
}

func text(v float64) string {
	return strings.TrimPrefix(strconv.FormatFloat(v, 'f', -1, 64), "NaN")
}

// decimal returns the number in s, or 0.
func decimal(s string) float64 {
	v, _ := strconv.ParseFloat(s, 64)
	return v
}
