package basemap

import (
	"context"
	"hash"
	"io"
)

// BuiltinSource is the map that is embedded in the program.
type BuiltinSource struct{}

// Content implements [Source].
func (BuiltinSource) Content(_ context.Context, view View) (Content, error) {
	w := view.world()
	if w.Coarse {
		return Content{Ground: Land}, nil
	}
	if ground, flat := w.flat(); flat {
		return Content{Ground: ground}, nil
	}
	content := Content{Credit: Credit, Features: []Feature{
		{Class: Sea, Shapes: Shapes{Areas: w.Globe}},
		{Class: Land, Shapes: Shapes{Areas: w.Land.Areas}},
		{Class: River, Shapes: Shapes{Lines: w.Rivers}},
		{Class: Region, Shapes: Shapes{Lines: w.Regions}},
		{Class: Lake, Shapes: w.Lakes},
		{Class: Border, Shapes: Shapes{Lines: w.Borders}},
		{Class: Coast, Shapes: Shapes{Lines: w.Land.Lines}},
	}}
	if w.Globe == nil {
		content.Ground = Sea
	}
	return content, nil
}

// flat reports whether the map is all of one colour, in which case the figure needs no credit for it.
func (w World) flat() (ground Class, flat bool) {
	ground = Sea
	if len(w.Land.Areas) > 0 && len(w.Lakes.Areas) == 0 {
		ground = Land
	}
	return ground, len(w.Globe)+len(w.Land.Lines)+len(w.Lakes.Lines)+len(w.Borders)+len(w.Regions)+len(w.Rivers) == 0
}

// Fingerprint implements [Source].
func (BuiltinSource) Fingerprint(_ context.Context, h hash.Hash, _ func() View) error {
	_, err := io.WriteString(h, "builtin\n")
	return err
}

// Blank is a plain disk in the colour of land.
type Blank struct{}

// Content implements [Source].
func (Blank) Content(context.Context, View) (Content, error) { return Content{Ground: Land}, nil }

// Fingerprint implements [Source].
func (Blank) Fingerprint(context.Context, hash.Hash, func() View) error { return nil }
