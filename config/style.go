package config

// Style overrides the theme. It is set in the configuration file only; nil keeps the theme's choice.
type Style struct {
	Background *Color `key:"background"`
	Text       *Color `key:"text"`
	MutedText  *Color `key:"muted-text"`
	Sea        *Color `key:"sea"`
	Land       *Color `key:"land"`
	Coast      *Color `key:"coast"`
	Border     *Color `key:"border"`
	River      *Color `key:"river"`
	Ring       *Color `key:"ring"`
	RingText   *Color `key:"ring-text"`
	Leader     *Color `key:"leader"`
	Dot        *Color `key:"dot"`
	SmallDot   *Color `key:"small-dot"`

	Palette []Color          `key:"palette"`
	Colors  map[string]Color `key:"colors"`

	LeaderWidth    *Length `key:"leader-width"`
	CoastWidth     *Length `key:"coast-width"`
	BorderWidth    *Length `key:"border-width"`
	RiverWidth     *Length `key:"river-width"`
	DotRadius      *Length `key:"dot-radius"`
	SmallDotRadius *Length `key:"small-dot-radius"`

	Values ValueFormat `key:"values"`

	// Layers styles the user's basemap files, by base name. It beats their simplestyle properties.
	Layers map[string]LayerStyle `key:"layers"`
}

// ValueFormat says how values are written. With nothing set, large values are shortened, as in 415k.
type ValueFormat struct {
	Prefix    string  `key:"prefix"`
	Unit      string  `key:"unit"`
	Decimals  *int    `key:"decimals"`
	Thousands *string `key:"thousands-separator"`
	Decimal   *string `key:"decimal-separator"`
}

// LayerStyle is the look of one basemap file.
type LayerStyle struct {
	Fill        *Color  `key:"fill"`
	Stroke      *Color  `key:"stroke"`
	StrokeWidth *Length `key:"stroke-width"`
}
