// Package render writes figures as SVG, PDF and PNG. The same figure and options always give the
// same bytes, and every function is safe for concurrent use.
package render

import (
	"cmp"
	"errors"
	"io"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render/internal/pdf"
	"github.com/orbitlabel/orbitlabel/render/internal/raster"
	"github.com/orbitlabel/orbitlabel/render/internal/svg"
)

// Options holds the settings that belong to a file format rather than to the figure.
type Options struct {
	LiveText bool      // SVG text is editable, and needs its fonts installed
	DPI      int       // of a PNG; 0 means 300, and a page in pixels always has 96
	Date     time.Time // a PDF's creation date; the zero time leaves it out, or in PDF/X gives 1970
	CMYK     *Profile  // if not nil, a PDF is PDF/X-4 in this profile's inks
	Marks    bool      // a PDF has crop marks outside its bleed
}

// SVG writes f with its size in millimetres or pixels, and its parts in named groups.
func SVG(w io.Writer, f *layout.Figure, opts Options) error {
	if err := checkArguments(w, f); err != nil {
		return err
	}
	return svg.Write(w, f.Scene, opts.LiveText)
}

// PDF writes f as one searchable vector page, with trim and bleed boxes.
func PDF(w io.Writer, f *layout.Figure, opts Options) error {
	if err := checkArguments(w, f); err != nil {
		return err
	}
	var press *pdf.Press
	if opts.CMYK != nil {
		press = opts.CMYK.press
		if press == nil {
			return errors.New("the CMYK profile is empty; get one from ReadProfile")
		}
	}
	doc := pdf.NewDocument(w, press)
	doc.AddPage(f.Scene, opts.Marks)
	return doc.Close(pdf.Info{Title: f.Scene.Title, Language: f.Scene.Language, Date: opts.Date})
}

// PNG writes f as an image that records its resolution.
func PNG(w io.Writer, f *layout.Figure, opts Options) error {
	if err := checkArguments(w, f); err != nil {
		return err
	}
	dpi := cmp.Or(opts.DPI, 300)
	if f.Scene.Pixels {
		dpi = scene.PixelsPerInch
	}
	if err := checkResolution(f.Scene, dpi); err != nil {
		return err
	}
	return raster.WritePNG(w, f.Scene, dpi)
}
