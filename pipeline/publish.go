package pipeline

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/gallery"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// publish writes the files that describe the whole run. The manifest comes last, so whoever sees a
// new one can rely on all that it lists. An atlas that fails does not hold back the others.
func (b *batch) publish(ctx context.Context, meta metadata) error {
	m := &manifest.Manifest{
		Format: manifest.FormatFor(meta.Inputs, meta.Each), Inputs: meta.Inputs, Each: meta.Each, Scales: meta.Scales,
		Warnings: slices.Clone(meta.Warnings), Listing: manifest.NewListing(),
	}
	language, err := locale.New(meta.Locale, nil, locale.Format{})
	if err != nil {
		return err
	}
	inOrder := inReadingOrder(b.results, language)

	var atlasErr error
	if meta.Atlas {
		atlasErr = b.updateAtlas(ctx, meta, inOrder, m)
	}
	if ctx.Err() != nil || outdir.DiskFull(atlasErr) {
		return cmp.Or(ctx.Err(), atlasErr)
	}

	page, err := gallery.Write(galleryPage(meta, b.summary, inOrder, m), func(path string, data []byte) error {
		part := outdir.NewFile(path, "", data)
		m.Add(stem(path), path, part.SHA256)
		return cmp.Or(b.dir.Put(part), ctx.Err())
	})
	if err != nil {
		return err
	}
	index := outdir.NewFile(manifest.GalleryName, "", page)
	skipped := outdir.NewFile(manifest.SkippedName, "", meta.Skipped)
	m.Add("gallery", index.Path, index.SHA256)
	m.Add("skipped", skipped.Path, skipped.SHA256)
	data, err := m.Encode(len(b.results), func(i int) manifest.Figure { return b.results[i].listed() })
	if err != nil {
		return err
	}
	if err := b.dir.Put(skipped, index, outdir.NewFile(manifest.Name, "", data)); err != nil {
		return err
	}
	b.summary.Files = mainFiles(meta, b.results, m)
	return errors.Join(atlasErr, b.dir.DropSetAside())
}

// inReadingOrder returns the figures as the gallery and the atlas have them. Groups go by their values
// as the language sorts them, so that Ward 2 comes before Ward 10.
func inReadingOrder(results []result, language *locale.Locale) []*result {
	inOrder := make([]*result, len(results))
	for i := range results {
		inOrder[i] = &results[i]
	}
	slices.SortFunc(inOrder, func(a, b *result) int { return readingOrder(a.ID, b.ID) })
	if slices.ContainsFunc(inOrder, func(r *result) bool { return r.Group != "" }) {
		locale.Sort(language, inOrder, func(r *result) string { return r.Group })
	}
	return inOrder
}

// readingOrder compares IDs: 6/9/20 before 6/10/20, and a before B.
func readingOrder(a, b string) int {
	for restA, restB := a, b; restA != "" || restB != ""; {
		var partA, partB string
		partA, restA, _ = strings.Cut(restA, "/")
		partB, restB, _ = strings.Cut(restB, "/")
		if order := comparePart(partA, partB); order != 0 {
			return order
		}
	}
	return strings.Compare(a, b)
}

// comparePart puts numbers first, by their values.
func comparePart(a, b string) int {
	const notNumber = 1<<64 - 1
	value := func(part string) uint64 {
		if n, err := strconv.ParseUint(part, 10, 64); err == nil {
			return n
		}
		return notNumber
	}
	return cmp.Or(cmp.Compare(value(a), value(b)), strings.Compare(strings.ToLower(a), strings.ToLower(b)))
}

func galleryPage(meta metadata, summary Summary, results []*result, m *manifest.Manifest) gallery.Page {
	return gallery.Page{
		Title:    meta.Title,
		Scope:    meta.Scope,
		Rows:     summary.Rows,
		Skipped:  summary.Skipped,
		Filtered: summary.Filtered,
		InNone:   summary.InNone,
		Atlas:    m.Files["atlas"] != "",
		Warnings: m.Warnings,
		Formats:  meta.Formats,
		Count:    len(results),
		Figures: func(yield func(gallery.Figure) bool) {
			for _, r := range results {
				labels := r.labels()
				figure := gallery.Figure{
					ID: r.ID, Title: r.Title, Subject: r.Subject, Group: r.Group, Labels: labels,
					Unlabelled: r.Labelled + r.Unlabelled - len(labels), Warnings: r.Warnings, Error: r.Error,
				}
				if !yield(figure) {
					return
				}
			}
		},
	}
}

// mainFiles returns the files that a person would open first.
func mainFiles(meta metadata, results []result, m *manifest.Manifest) (files []string) {
	if len(results) == 1 {
		for _, format := range meta.Formats {
			if file := results[0].file(format).Path; file != "" && format != geometryFormat {
				files = append(files, file)
			}
		}
	}
	if atlas, ok := m.Files["atlas"]; ok {
		files = append(files, atlas)
	}
	files = append(files, manifest.GalleryName)
	if slices.ContainsFunc(m.Inputs, func(in manifest.Input) bool { return in.Skipped > 0 }) {
		files = append(files, manifest.SkippedName)
	}
	return files
}
