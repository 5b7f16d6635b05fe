package config

import (
	"errors"
	"fmt"
	"slices"
)

// Output says which files are written, and where.
type Output struct {
	// The directory to write to.
	Dir string `key:"out" short:"o" path:"" placeholder:"DIR" default:"out"`
	// The files to make of each figure, with commas between them.
	Formats []string `key:"format" commas:"" choices:"svg|pdf|png" default:"svg,pdf"`
	// Also make atlas.pdf, with a page for each figure and an index of names; implies pdf.
	Atlas bool `key:"atlas"`
	// Write PDFs as PDF/X-4, in the inks of this ICC profile, which your print shop names.
	CMYK string `key:"cmyk" path:"" placeholder:"PROFILE.icc"`
	// Add crop marks to PDFs, outside the bleed.
	Marks bool `key:"marks"`
}

func (o Output) checkFormats() error {
	if len(o.Formats) == 0 {
		return errors.New("--format is empty; give svg, pdf or png")
	}
	if format, ok := repeated(o.Formats); ok {
		return fmt.Errorf("--format names %s twice; name it once", format)
	}
	if (o.CMYK != "" || o.Marks) && !o.Atlas && !slices.Contains(o.Formats, FormatPDF) {
		return errors.New("--cmyk and --marks are for PDF files; add pdf to --format")
	}
	return nil
}
