package config

// Length is a length on the page, in millimetres.
type Length float64

// Distance is a distance on the ground, in metres, or in the data's own unit on a planar map.
type Distance float64

// PageSize is the size of the trimmed page. With no Height, the page is as tall as its figure needs.
type PageSize struct{ Width, Height Length }

// Point is a place in degrees, or x and y on a planar map.
type Point struct{ Lon, Lat float64 }

// Box is an area. West is greater than East where it crosses the antimeridian.
type Box struct{ West, South, East, North float64 }

// Zooms is a range of zoom levels, ends included.
type Zooms struct{ Min, Max int }

// Shard is one of Count shares of the figures, numbered from 0.
type Shard struct{ Index, Count int }

// Quota is a number of rows, or a percentage of all rows.
type Quota struct {
	Amount  float64
	Percent bool
}

// Color is an sRGB colour with straight alpha.
type Color struct{ R, G, B, A uint8 }
