package config

// MapNameStyle is the look of the names on the map.
type MapNameStyle struct {
	// The names of streets and places.
	Text *Color `key:"text" placeholder:"COLOR"`
	// The names of rivers, lakes and seas.
	Water *Color `key:"water" placeholder:"COLOR"`
	// The names of parks.
	Park *Color `key:"park" placeholder:"COLOR"`
	// The edge that parts each name from the map; without it, the colour of the ground.
	Halo *Color `key:"halo" placeholder:"COLOR"`
	// How far that edge reaches past the letters.
	HaloWidth *Length `key:"halo-width" placeholder:"LENGTH" min:"0" max:"10mm"`
	// The size of the smallest names; without it, three quarters of font-size, and at least 6pt.
	Size *Length `key:"size" placeholder:"LENGTH" min:"4pt" max:"144pt"`
}
