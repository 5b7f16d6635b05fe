// Package config holds a job's settings: their defaults, the YAML file, and validation.
//
// Each setting is declared once, as a field of [Job]. Its flag, variable, YAML key,
// schema entry and reference entry all follow from the field's tags.
package config

import "github.com/orbitlabel/orbitlabel/internal/settings"

// Job says what to read, what to draw and where to put it. Start from [Default] or [Load].
type Job struct {
	Inputs  []string `key:"inputs" file-only:"" path:"-" placeholder:"FILE" usage:"the CSV or GeoJSON files to read, unless the command line names some"`
	Fields  Fields   `group:"Fields"`
	Figures Figures  `group:"Figures"`
	Labels  Labels   `group:"Labels"`
	Leaders Leaders  `group:"Leaders"`
	Page    Page     `group:"Page"`
	Output  Output   `group:"Output"`
	Run     Run      `group:"Run"`
	Style   Style    `key:"style" file-only:"" usage:"changes to the theme"`
}

// Fields says how rows are read, and which are kept.
type Fields struct {
	Label     string   `key:"label" placeholder:"FIELD" usage:"the field that holds the label, or a template such as \"{name} ({iata})\"; without it, a field called name, label or title"`
	Value     string   `key:"value" placeholder:"FIELD" usage:"the field that holds each feature's value; makes a donut, unless labels is text"`
	Priority  string   `key:"priority" placeholder:"FIELD" usage:"label the features that are highest in this field; without it, by value, else in input order"`
	ColorBy   string   `key:"color-by" placeholder:"FIELD" usage:"give each value of this field a colour, and add a legend"`
	Where     []string `key:"where" placeholder:"TEST" usage:"keep only the rows that pass a test such as country=IT; also !=, < and >"`
	BBox      *Box     `key:"bbox" commas:"" placeholder:"W,S,E,N" usage:"keep only the rows in this box; a west above its east crosses the antimeridian"`
	Lon       string   `key:"lon" placeholder:"FIELD" usage:"the column of longitudes or x, in place of the one detected"`
	Lat       string   `key:"lat" placeholder:"FIELD" usage:"the column of latitudes or y, in place of the one detected"`
	Delimiter string   `key:"delimiter" placeholder:"CHAR" usage:"the character between cells, or tab, in place of the one detected"`
	Decimal   string   `key:"decimal" placeholder:"CHAR" usage:"the decimal mark in numbers, a point or a comma, in place of the one detected"`
	Encoding  string   `key:"encoding" placeholder:"NAME" usage:"the text encoding, such as windows-1251, in place of the one detected"`
}

// Figures says how features are divided among figures, and how each is projected.
type Figures struct {
	Zoom       *Zooms   `key:"zoom" placeholder:"Z" usage:"make a figure of each XYZ tile that has features, at a zoom such as 6 or zooms such as 4-6"`
	Split      bool     `key:"split" usage:"quarter tiles until every feature is labelled, starting from zoom, or 0"`
	GroupBy    string   `key:"group-by" placeholder:"FIELD" usage:"make a figure for each value of this field"`
	Center     *Point   `key:"center" commas:"" placeholder:"LON,LAT" usage:"make one figure, of the circle around this place; needs radius"`
	Radius     Distance `key:"radius" placeholder:"DISTANCE" usage:"the radius of that circle, such as 5km"`
	Projection string   `key:"projection" choices:"auto|azimuthal|mercator|planar" default:"auto" usage:"auto is Web Mercator for tiles, else azimuthal equidistant; planar takes x and y as they are"`
}

// Tiled reports whether the figures are XYZ tiles.
func (f Figures) Tiled() bool { return f.Zoom != nil || f.Split }

// Planar reports whether coordinates are plain x and y, not degrees.
func (f Figures) Planar() bool { return f.Projection == "planar" }

// Labels says what stands in the ring.
type Labels struct {
	Kind  string `key:"labels" choices:"text|donut" usage:"what stands in the ring; without it, a donut if value is set, else text"`
	Max   int    `key:"max-labels" placeholder:"N" default:"30" min:"1" max:"2000" usage:"the most labels in a figure; other features are small dots"`
	Sizes string `key:"sizes" choices:"fit|uniform" default:"fit" usage:"fit each text label to its width, or make all the same size"`
}

// Leaders says how features are joined to their labels.
type Leaders struct {
	Kind       string `key:"leader" choices:"straight|orbital-radial" default:"straight" usage:"one straight line, or an arc and then a line outward"`
	Ports      string `key:"ports" choices:"center|free|shared" usage:"where a leader meets its label: in the middle, anywhere, or at the same place on all; without it, in the middle where that can be had, and free with candidates"`
	Candidates int    `key:"candidates" placeholder:"N" min:"0" max:"10000" usage:"let leaders end only at this many evenly spaced places; 0 is anywhere"`
	Order      string `key:"order" choices:"free|input|label|value" default:"free" usage:"the order of labels around the ring; free gives the shortest leaders"`
	Clearance  Length `key:"clearance" placeholder:"LENGTH" default:"1.2mm" min:"0" max:"20mm" usage:"how far leaders try to keep from other dots"`
	Effort     string `key:"effort" choices:"fast|normal|best" default:"normal" usage:"how much work to spend on shorter leaders and on proofs"`
}

// Page says what a figure looks like.
type Page struct {
	Size     PageSize `key:"page" placeholder:"SIZE" default:"200mm" usage:"a width, with the height that the figure needs; or A3, A4, A5, letter, or WxH such as 180x240mm"`
	Bleed    Length   `key:"bleed" placeholder:"LENGTH" min:"0" max:"50mm" usage:"how far the background runs past the trimmed page"`
	Theme    string   `key:"theme" choices:"light|dark|mono" default:"light" usage:"the colours; mono survives a photocopier"`
	Title    string   `key:"title" placeholder:"TEXT" usage:"the title, in which {id}, {group} and {top} are filled in; none for no title"`
	Subtitle string   `key:"subtitle" placeholder:"TEXT" usage:"the line under the title, filled in likewise; none for no subtitle"`
	Credit   string   `key:"credit" placeholder:"TEXT" usage:"the line that names the sources; none for no credit"`
	Basemaps []string `key:"basemap" path:"builtin|none" placeholder:"FILE|builtin|none" usage:"a GeoJSON file to draw over the built-in map; none leaves the built-in map out"`
	Fonts    []string `key:"font" path:"" placeholder:"FILE" usage:"a font to try before installed ones; a Latin typeface also replaces the embedded one"`
	FontSize Length   `key:"font-size" placeholder:"LENGTH" default:"8pt" min:"6pt" max:"144pt" usage:"the size of the labels' text"`
	SVGText  string   `key:"svg-text" choices:"outline|live" default:"outline" usage:"text in SVG as outlines, which look the same everywhere, or as text that can be edited"`
	DPI      int      `key:"dpi" placeholder:"N" default:"300" min:"10" max:"2400" usage:"the resolution of PNG files"`
}

// Output says which files are written, and where.
type Output struct {
	Dir     string   `key:"out" short:"o" path:"" placeholder:"DIR" default:"out" usage:"the directory to write to"`
	Formats []string `key:"format" commas:"" choices:"svg|pdf|png" default:"svg,pdf" usage:"the files to make of each figure, with commas between them"`
	Atlas   bool     `key:"atlas" usage:"also make atlas.pdf, with a page for each figure and an index of names; implies pdf"`
}

// Run says how the work is done. Nothing here changes what a figure looks like.
type Run struct {
	Jobs       int    `key:"jobs" placeholder:"N" min:"0" max:"1024" usage:"how many figures to make at once; 0, the default, is one for each core"`
	Force      bool   `key:"force" usage:"redraw every figure, changed or not"`
	Prune      bool   `key:"prune" usage:"remove the figures of earlier runs that no longer exist"`
	DryRun     bool   `key:"dry-run" usage:"say what would happen, and write nothing"`
	Strict     bool   `key:"strict" usage:"fail, before writing anything, if a row is skipped"`
	MaxSkipped *Quota `key:"max-skipped" placeholder:"N|N%" usage:"fail, before writing anything, if more rows than this are skipped"`
	Shard      *Shard `key:"shard" placeholder:"I/N" usage:"make only share I of N, counting from 0; merge joins the shares"`
	LogFormat  string `key:"log-format" choices:"text|json" default:"text" usage:"the form of the messages on standard error"`
	Quiet      bool   `key:"quiet" short:"q" usage:"print only warnings and errors"`
}

// Donut reports whether labels are sectors in proportion to their values.
func (j Job) Donut() bool {
	return j.Labels.Kind == "donut" || j.Labels.Kind == "" && j.Fields.Value != ""
}

// Default returns the job that the command runs when given only its inputs.
func Default() Job {
	var job Job
	settings.SetDefaults(&job)
	return job
}

// Load returns the default job with the settings of a YAML file over it. Paths in the file are taken
// as relative to it. The job is not validated, since the caller may yet complete it.
func Load(path string) (Job, error) {
	job := Default()
	if err := settings.LoadYAML(path, &job); err != nil {
		return Job{}, err
	}
	return job, nil
}
