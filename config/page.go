package config

// Page says what a figure looks like.
type Page struct {
	// A width, with the height that the figure needs; or A3, A4, A5, letter, or WxH such as 180x240mm, or 1200x675px for a screen.
	Size PageSize `key:"page" placeholder:"SIZE" default:"200mm"`
	// Draw only the disk and its ring, on a transparent square, as for a watch.
	Bare bool `key:"bare"`
	// How far the background runs past the trimmed page.
	Bleed Length `key:"bleed" placeholder:"LENGTH" min:"0" max:"50mm"`
	// The colours; mono survives a photocopier.
	Theme string `key:"theme" choices:"light|dark|mono" default:"light"`
	// The title, in which {id}, {group}, {top} and the fields of --each are filled in; none for no title.
	Title string `key:"title" placeholder:"TEXT"`
	// The line under the title, filled in likewise, which moves the counts to the footer; none for no subtitle.
	Subtitle string `key:"subtitle" placeholder:"TEXT"`
	// The line that names the sources; none for no credit.
	Credit string `key:"credit" placeholder:"TEXT"`
	// A paragraph to print above the footer.
	Note string `key:"note" placeholder:"TEXT"`
	// Auto, the default, lists the first features in the room that a page of fixed height has to spare.
	Ranking string `key:"ranking" choices:"auto|none"`
	// Auto, the default, draws a scale bar unless the map shows the world.
	ScaleBar string `key:"scale-bar" choices:"auto|none"`
	// The unit of the scale bar and of distances; without it, km.
	Units string `key:"units" choices:"km|mi"`
	// The language of numbers, sorting, places' names and the page's own words, such as de or pt-BR.
	Locale string `key:"locale" placeholder:"TAG"`
	// Your text for one of the page's own words, by its key, such as other or labelled.
	Words map[string]string `key:"words" file-only:"" placeholder:"TEXT"`
	// What to call a field in subtitles and legends, as in "pop_2024: Inhabitants".
	Headings map[string]string `key:"headings" file-only:"" placeholder:"TEXT"`
	// Vector tiles for a street map (PMTiles, MBTiles or a URL), or a file of shapes to draw on top; none leaves out the built-in map.
	Basemaps []string `key:"basemap" path:"builtin|none" placeholder:"FILE|URL|builtin|none"`
	// Auto, the default, draws the polygons and lines of the input; none draws a dot for each.
	Shapes string `key:"shapes" choices:"auto|none"`
	// A small second map of a place or a box. Far places get one unless this is none; auto adds one for a crowd of labelled rows.
	Insets []string `key:"inset" placeholder:"auto|none|PLACE|W,S,E,N"`
	// Auto, the default, names streets, waters and places on the map, where there is room.
	MapNames string `key:"map-names" choices:"auto|none"`
	// A font to try before installed ones; a Latin typeface also replaces the embedded one.
	Fonts []string `key:"font" path:"" placeholder:"FILE"`
	// The size of the labels' text; unless it is given, it is fitted to a page that is narrow, wide or in pixels.
	FontSize Length `key:"font-size" placeholder:"LENGTH" default:"8pt" min:"6pt" max:"144pt"`
	// Text in SVG as outlines, which look the same everywhere, or as text that can be edited.
	SVGText string `key:"svg-text" choices:"outline|live" default:"outline"`
	// The resolution of PNG files, unless the page is in pixels.
	DPI int `key:"dpi" placeholder:"N" default:"300" min:"10" max:"2400"`
}
