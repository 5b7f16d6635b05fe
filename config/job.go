// Package config holds a job's settings: their defaults, the YAML file, and validation.
//
// Each setting is declared once, as a field of [Job]. Its flag, variable, YAML key,
// schema entry and reference entry all follow from the field's tags.
package config

// Job says what to read, what to draw and where to put it. Start from [Default].
type Job struct {
	Inputs  []string
	Fields  Fields
	Figures Figures
	Labels  Labels
	Leaders Leaders
	Page    Page
	Output  Output
	Run     Run
	Style   Style
}

// Fields says how rows are read, and which are kept.
type Fields struct {
	Label     string   `key:"label"`
	Value     string   `key:"value"`
	Priority  string   `key:"priority"`
	ColorBy   string   `key:"color-by"`
	Where     []string `key:"where"`
	BBox      *Box     `key:"bbox"`
	Lon       string   `key:"lon"`
	Lat       string   `key:"lat"`
	Delimiter string   `key:"delimiter"`
	Decimal   string   `key:"decimal"`
	Encoding  string   `key:"encoding"`
}

// Figures says how features are divided among figures, and how each is projected.
type Figures struct {
	Zoom       *Zooms   `key:"zoom"`
	Split      bool     `key:"split"`
	GroupBy    string   `key:"group-by"`
	Center     *Point   `key:"center"`
	Radius     Distance `key:"radius"`
	Projection string   `key:"projection"`
}

// Tiled reports whether the figures are XYZ tiles.
func (f Figures) Tiled() bool { return f.Zoom != nil || f.Split }

// Planar reports whether coordinates are plain x and y, not degrees.
func (f Figures) Planar() bool { return f.Projection == "planar" }

// Labels says what stands in the ring.
type Labels struct {
	Kind  string `key:"labels"`
	Max   int    `key:"max-labels"`
	Sizes string `key:"sizes"`
}

// Leaders says how features are joined to their labels.
type Leaders struct {
	Kind       string `key:"leader"`
	Ports      string `key:"ports"` // empty lets a figure fall back on free ports
	Candidates int    `key:"candidates"`
	Order      string `key:"order"`
	Clearance  Length `key:"clearance"`
	Effort     string `key:"effort"`
}

// Page says what a figure looks like.
type Page struct {
	Size     PageSize `key:"page"`
	Bleed    Length   `key:"bleed"`
	Theme    string   `key:"theme"`
	Title    string   `key:"title"`
	Subtitle string   `key:"subtitle"`
	Credit   string   `key:"credit"`
	Basemaps []string `key:"basemap"`
	Fonts    []string `key:"font"`
	FontSize Length   `key:"font-size"`
	SVGText  string   `key:"svg-text"`
	DPI      int      `key:"dpi"`
}

// Output says which files are written, and where.
type Output struct {
	Dir     string   `key:"out"`
	Formats []string `key:"format"`
	Atlas   bool     `key:"atlas"`
}

// Run says how the work is done. Nothing here changes what a figure looks like.
type Run struct {
	Jobs       int    `key:"jobs"`
	Force      bool   `key:"force"`
	Prune      bool   `key:"prune"`
	DryRun     bool   `key:"dry-run"`
	Strict     bool   `key:"strict"`
	MaxSkipped *Quota `key:"max-skipped"`
	Shard      *Shard `key:"shard"`
	LogFormat  string `key:"log-format"`
	Quiet      bool   `key:"quiet"`
}

// Donut reports whether labels are sectors in proportion to their values.
func (j Job) Donut() bool {
	return j.Labels.Kind == "donut" || j.Labels.Kind == "" && j.Fields.Value != ""
}

// Default returns the job that the command runs when given only its inputs.
func Default() Job {
	return Job{
		Figures: Figures{Projection: "auto"},
		Labels:  Labels{Max: 30, Sizes: "fit"},
		Leaders: Leaders{Kind: "straight", Order: "free", Clearance: 1.2, Effort: "normal"},
		Page:    Page{Size: PageSize{Width: 200}, Theme: "light", FontSize: 8 * 25.4 / 72, SVGText: "outline", DPI: 300},
		Output:  Output{Dir: "out", Formats: []string{"svg", "pdf"}},
		Run:     Run{LogFormat: "text"},
	}
}
