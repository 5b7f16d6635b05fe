package config

// Style overrides the theme. It is set in the configuration file only; nil keeps the theme's choice.
type Style struct {
	Background *Color `key:"background" placeholder:"COLOR" usage:"the page"`
	Text       *Color `key:"text" placeholder:"COLOR" usage:"the title and other main text"`
	MutedText  *Color `key:"muted-text" placeholder:"COLOR" usage:"the subtitle, scale bar and credit"`
	Sea        *Color `key:"sea" placeholder:"COLOR" usage:"seas and lakes"`
	Land       *Color `key:"land" placeholder:"COLOR" usage:"land"`
	Coast      *Color `key:"coast" placeholder:"COLOR" usage:"coasts and shores"`
	Border     *Color `key:"border" placeholder:"COLOR" usage:"borders between countries"`
	River      *Color `key:"river" placeholder:"COLOR" usage:"rivers"`
	Ring       *Color `key:"ring" placeholder:"COLOR" usage:"the ring behind text labels"`
	RingText   *Color `key:"ring-text" placeholder:"COLOR" usage:"the text in the ring"`
	Leader     *Color `key:"leader" placeholder:"COLOR" usage:"leaders"`
	Dot        *Color `key:"dot" placeholder:"COLOR" usage:"the dots of labelled features"`
	SmallDot   *Color `key:"small-dot" placeholder:"COLOR" usage:"the dots of unlabelled features"`

	Palette []Color          `key:"palette" placeholder:"COLOR" usage:"the colours that donuts and color-by draw on"`
	Colors  map[string]Color `key:"colors" placeholder:"COLOR" usage:"the colour of one value of the color-by field"`

	LeaderWidth    *Length `key:"leader-width" placeholder:"LENGTH" min:"0.01mm" max:"10mm" usage:"the width of leaders"`
	CoastWidth     *Length `key:"coast-width" placeholder:"LENGTH" min:"0" max:"10mm" usage:"the width of coasts and shores"`
	BorderWidth    *Length `key:"border-width" placeholder:"LENGTH" min:"0" max:"10mm" usage:"the width of borders"`
	RiverWidth     *Length `key:"river-width" placeholder:"LENGTH" min:"0" max:"10mm" usage:"the width of rivers"`
	DotRadius      *Length `key:"dot-radius" placeholder:"LENGTH" min:"0.05mm" max:"10mm" usage:"the radius of labelled features' dots"`
	SmallDotRadius *Length `key:"small-dot-radius" placeholder:"LENGTH" min:"0.05mm" max:"10mm" usage:"the radius of unlabelled features' dots"`

	Values ValueFormat `key:"values" usage:"how values are written; with nothing set, large ones are shortened, as in 415k"`

	// Layers styles the user's basemap files, by base name. It beats their simplestyle properties.
	Layers map[string]LayerStyle `key:"layers" usage:"the look of a basemap file, by its base name; beats its simplestyle properties"`
}

// ValueFormat says how values are written. With nothing set, large values are shortened, as in 415k.
type ValueFormat struct {
	Prefix    string  `key:"prefix" placeholder:"TEXT" usage:"text before each value, such as $"`
	Unit      string  `key:"unit" placeholder:"TEXT" usage:"text after each value, such as %"`
	Decimals  *int    `key:"decimals" placeholder:"N" min:"0" max:"12" usage:"the number of decimal places"`
	Thousands *string `key:"thousands-separator" placeholder:"TEXT" usage:"the mark between groups of three digits"`
	Decimal   *string `key:"decimal-separator" placeholder:"TEXT" usage:"the mark before the decimals"`
}

// LayerStyle is the look of one basemap file.
type LayerStyle struct {
	Fill        *Color  `key:"fill" placeholder:"COLOR" usage:"the inside of the file's polygons"`
	Stroke      *Color  `key:"stroke" placeholder:"COLOR" usage:"the file's lines and the edges of its polygons"`
	StrokeWidth *Length `key:"stroke-width" placeholder:"LENGTH" min:"0" max:"10mm" usage:"the width of those lines and edges"`
}
