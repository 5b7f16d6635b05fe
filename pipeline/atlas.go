package pipeline

import (
	"context"
	"encoding/json"
	"fmt"
	"io"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/version"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
	"github.com/orbitlabel/orbitlabel/render"
)

// updateAtlas binds the figures' PDF files into one, unless it is current, and lists it in m.
func (b *batch) updateAtlas(ctx context.Context, meta metadata, results []*result, m *manifest.Manifest) error {
	// A page's key covers its names, the fonts, the language and the date.
	fingerprint := fmt.Appendf(nil, "%s %q", version.BuildID(), meta.Title)
	var pages []render.AtlasPage
	for _, r := range results {
		if r.Status != manifest.OK {
			continue
		}
		pdf := r.file(config.FormatPDF)
		fingerprint = append(fingerprint, pdf.Key...)
		pages = append(pages, render.AtlasPage{ID: r.ID, Title: r.Title, Names: r.labels(), PDF: func() ([]byte, error) {
			return b.dir.ReadChecked(pdf.Path, pdf.SHA256)
		}})
	}
	if len(pages) == 0 {
		return nil
	}

	key := outdir.Sum(fingerprint)
	claim, state := b.lookup(manifest.AtlasName, key)
	if state != outdir.Current {
		var err error
		claim, err = b.dir.Stream(manifest.AtlasName, key, func(w io.Writer) (_ []byte, err error) {
			defer guard.Catch(&err)
			warnings, err := render.Atlas(ctx, w, pages, render.AtlasOptions{
				Title: meta.Title, Fonts: meta.Fonts, Date: meta.Date, Locale: meta.Locale, Words: meta.Words,
			})
			if err != nil {
				return nil, err
			}
			return json.Marshal(warnings)
		})
		if err != nil {
			return err
		}
	}
	var warnings []string
	err := json.Unmarshal(claim.Note, &warnings)
	b.warnings.add("", warnings...)
	m.Warnings = append(m.Warnings, warnings...)
	m.Add("atlas", claim.Path, claim.SHA256)
	return err
}
