// Package ingest reads tables and GIS files into located, labelled features, and accounts for
// every row that it leaves out.
//
// An input is read in two steps. A streaming scan keeps each row's position and the fields in use,
// packed. Only then are the rows made into features, because some things are known only at the end
// of a file: its decimal mark, its coordinate system, whether its axes are swapped.
package ingest

import (
	"fmt"
	"io"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/spool"
	"github.com/orbitlabel/orbitlabel/internal/survey"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// ErrSettings marks an error for which the settings are at fault, not the input.
var ErrSettings = say.ErrSettings

// Options says how inputs are read, and which rows are kept.
type Options struct {
	Fields   config.Fields
	GroupBy  string
	Planar   bool                 // coordinates are plain x and y
	Shapes   bool                 // a row with polygons or lines of its own gets them as its Place
	Language string               // of places' names, such as "de"; empty for English
	Totalled bool                 // the values will be shown as parts of their total, as in a donut
	Stdin    io.Reader            // read for the path "-"
	Cache    string               // the folder for downloads; empty for the user's cache folder
	Within   func(Feature) bool   // optional: false counts the row as filtered
	Reject   func(Feature) string // optional, asked after all filters: a reason skips the row

	// Centred says that each figure is around a point. A label then keeps {distance} and {minutes} for
	// package layout to fill in, unless the input has such a field.
	Centred bool

	// Sink, if it is set, takes each feature in input order, and Dataset.Features stays empty. That
	// saves most of the memory of a large input. After an error, what it took is to be thrown away.
	Sink func(Feature)
	// LeftOut, if it is set, takes the Lon, Lat, Value and Group of each row of data that is skipped or
	// is not Within. A number that is not known is NaN. It gets no row that fails --where, nor one
	// whose group is in doubt. Its Label is empty, but for the name of a place that was not found.
	LeftOut func(Feature)

	// These are for package pipeline alone. With a Survey, the inputs are read only to fill it in. A Spool
	// keeps standard input and other pipes for the next reading.
	Survey *survey.Table
	Spool  *spool.Spool
}

// Feature is one row that can be drawn.
type Feature struct {
	Lon, Lat        float64 // x and y when planar; otherwise Lon is in [-180, 180]
	Value, Priority float64 // NaN when absent; Priority defaults to Value, or else to Shade
	Label, ID       string  // trimmed and in NFC; either may be empty
	Group, Category string  // the --group-by and --color-by fields
	Shade, Size     float64 // the --shade and --size-by fields: 0 without the flag, NaN for no data
	Highlight       bool    // it passes a test of --highlight

	// Percent marks the numbers that a spreadsheet shows as percentages, as it does 0.074 as 7.4%.
	Percent struct{ Value, Priority, Shade, Size bool }

	// Place is the country, region, county or polygon that the feature stands for, or nil for a plain point.
	Place *territory.Place
	// Site is the town, airport or other point by whose name the feature was located, or nil.
	Site *territory.Place
	// Extra holds the numbers of any flag that has no field above.
	Extra channel.Extra
	// Link is the address that --link makes for the label, or empty.
	Link string
}

// Dataset is all that was read.
type Dataset struct {
	Features []Feature // in input order, without the filtered rows
	Inputs   []Input
	Skipped  []Skip
	Warnings []string
}

// Input says how one file was read. Rows = Located + Skipped, and Located = Filtered + Combined +
// the number of its features.
type Input struct {
	Name      string // with as much of its directory as tells it from the other inputs
	SHA256    string // of the bytes as stored, in hexadecimal; a shapefile's covers its companions
	Format    string // such as "CSV", "GeoJSON" or "Excel workbook"
	Layer     string // the sheet, table or member that was read, if the format has such
	Title     string // what the file calls itself, if that reads as a heading
	Gzip      bool
	Encoding  string
	Delimiter string // of a CSV file

	Fields   []string // all that the file has
	Position string   // where positions come from, in words
	Places   string   // how rows were matched to places, in words; empty for plain points
	Label    string   // a field or a template; empty if it is the name of the place
	ID       string   // a field, or empty

	// PercentFields are the numeric fields in use whose numbers are all texts such as "12%", which is read as 12.
	PercentFields []string

	Rows, Located, Skipped, Filtered int
	Combined                         int // rows that were merged into another
}

// Choices says in one line which fields were chosen.
func (in Input) Choices() string {
	parts := []string{fmt.Sprintf("label %q", in.Label), in.Position}
	if in.Label == "" && in.Places != "" {
		parts = parts[1:]
	}
	if in.ID != "" {
		parts = append(parts, fmt.Sprintf("id %q", in.ID))
	}
	return strings.Join(parts, ", ")
}
