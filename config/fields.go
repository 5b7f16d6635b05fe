package config

import "errors"

// Fields says how rows are read, and which are kept.
type Fields struct {
	// The column that holds the label, or a template such as "{name} ({iata})"; without it, render takes one
	// called name, label or title.
	Label string `key:"label" placeholder:"FIELD"`
	// Make each label a link, in SVG and PDF: a field that holds an address, or a template such as
	// "https://example.org/{id}".
	Link string `key:"link" placeholder:"TEMPLATE"`
	// Make a donut of the numbers in this column, unless --labels is text.
	Value string `key:"value" placeholder:"FIELD"`
	// Give each label a bar for this column, on one scale from zero; give it again for bars side by side.
	Bars []string `key:"bars" placeholder:"FIELD"`
	// Stack each label's bars.
	Stack bool `key:"stack"`
	// Label the rows that are highest in this column; without it, render goes by --value, --bars or --shade, or
	// takes the first rows.
	Priority string `key:"priority" placeholder:"FIELD"`
	// Label the rows that are lowest, in place of the highest.
	Lowest bool `key:"lowest"`
	// Label the features whose --shade is farthest from --shade-mid, or from 0, on either side.
	BothEnds bool `key:"both-ends" json:",omitzero"`
	// Give each value of this column a colour; for countries and regions, continent works without such a column.
	ColorBy string `key:"color-by" placeholder:"FIELD"`
	// What the legend calls a value of that field, as in "bus_stop: Bus stops".
	Names map[string]string `key:"names" file-only:"" placeholder:"TEXT"`
	// Colour each place or dot by this column, on a scale from light to dark; for rates and prices, which do not add up.
	Shade string `key:"shade" placeholder:"FIELD"`
	// The number around which shades diverge, in two colours; without it, 0 if the field has both signs and is no elevation or magnitude.
	ShadeMid *float64 `key:"shade-mid" placeholder:"N"`
	// Make the area of each dot follow this column, and add a legend.
	SizeBy string `key:"size-by" placeholder:"FIELD"`
	// Always label the rows that pass a test such as name=Rome, and make them stand out.
	Highlight []string `key:"highlight" placeholder:"TEST"`
	// Keep only the rows that pass a test such as country=IT; also !=, < and >.
	Where []string `key:"where" placeholder:"TEST"`
	// Keep only the rows in this box; a west above its east crosses the antimeridian.
	BBox *Box `key:"bbox" commas:"" placeholder:"W,S,E,N"`
	// Locate each row by the country, region, county, town or airport in this field, or in a template such as
	// "{county}, {state}"; without it, such a field is looked for in a table that has no coordinates.
	Place string `key:"place" placeholder:"FIELD"`
	// The places that rows stand for: countries, regions, counties (of the US), towns, airports, or a file of polygons
	// or points; a row with coordinates goes to the area in which it lies.
	Places string `key:"places" path:"countries|regions|counties|towns|airports" placeholder:"FILE|KIND"`
	// The field or template that identifies each place of that file; without it, its name or id.
	PlaceKey string `key:"place-key" placeholder:"FIELD"`
	// The country in which the places lie, such as US; for counties, towns and airports also a region, such as US-TX.
	Within string `key:"within" placeholder:"COUNTRY"`
	// The code of the place that a name stands for, as in "Holland: NLD"; for a town also its fuller name, or LON,LAT.
	Aliases map[string]string `key:"aliases" file-only:"" placeholder:"CODE"`
	// Join the rows that share a place, or else a label, into one; count needs no --value, and makes a donut.
	Combine string `key:"combine" choices:"sum|count|mean|min|max"`
	// The column of longitudes or x, in place of the one detected.
	Lon string `key:"lon" placeholder:"FIELD"`
	// The column of latitudes or y, in place of the one detected.
	Lat string `key:"lat" placeholder:"FIELD"`
	// The coordinate system of files that name none, such as EPSG:27700; x is the easting.
	CRS string `key:"crs" placeholder:"CODE"`
	// The sheet, table, folder or object to read, in a file that has several; FILE#NAME says it for one file.
	Layer string `key:"layer" placeholder:"NAME"`
	// The SELECT that gives the rows of a postgres:// input, in place of a table.
	Query string `key:"query" placeholder:"SQL"`
	// The character between cells, or tab, in place of the one detected.
	Delimiter string `key:"delimiter" placeholder:"CHAR"`
	// The decimal mark in numbers, a point or a comma, in place of the one detected.
	Decimal string `key:"decimal" placeholder:"CHAR"`
	// The text encoding, such as windows-1251, in place of the one detected.
	Encoding string `key:"encoding" placeholder:"NAME"`
}

// checkNumbers checks the settings that need a field of numbers.
func (f Fields) checkNumbers() error {
	switch {
	case f.ShadeMid != nil && f.Shade == "":
		return errors.New("--shade-mid needs --shade FIELD")
	case f.ShadeMid != nil && !finite(*f.ShadeMid):
		return errors.New("--shade-mid must be a finite number")
	case f.BothEnds && f.Shade == "":
		return errors.New("--both-ends needs --shade FIELD")
	case f.BothEnds && (f.Lowest || f.Priority+f.ValueName() != "" || len(f.Bars) > 0):
		return errors.New("--both-ends goes by --shade alone; leave it out, or leave out --lowest, --priority, --value and --bars")
	case f.Lowest && f.Priority+f.ValueName()+f.Shade == "" && len(f.Bars) == 0:
		return errors.New("--lowest needs numbers to go by; add --priority, --value, --bars or --shade")
	}
	return nil
}
