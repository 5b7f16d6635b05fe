// Package pdf writes scenes as PDF.
//
// Curved text cannot be searched in any reader, so what is seen is glyph outlines, each stored
// once, and what is searched is invisible level text at the same place.
package pdf

import (
	"crypto/sha256"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/render/internal/decimal"
)

const pointsPerMM = 72 / 25.4

// Document is a PDF being written, a page at a time.
type Document struct {
	*file
	tree      ref
	pages     []ref
	bookmarks []bookmark
	glyphs    map[*typeset.Outline]ref
	fontFile  ref                       // the descriptor of the invisible font, once written
	copied    map[[sha256.Size]byte]ref // imported objects, by content
}

type bookmark struct {
	title string
	page  ref
}

// NewDocument starts a PDF. Errors from w are reported by [Document.Close].
func NewDocument(w io.Writer) *Document {
	f := newFile(w)
	return &Document{file: f, tree: f.reserve(), glyphs: map[*typeset.Outline]ref{}, copied: map[[sha256.Size]byte]ref{}}
}

// AddPage draws s on a new page.
func (d *Document) AddPage(s *scene.Scene) {
	p := d.newPage(s.Bleed)
	s.Draw(p)
	contents, resources := p.close(), p.resources()
	media := box(0, s.Width+2*s.Bleed, s.Height+2*s.Bleed)
	d.addPage(fmt.Sprintf("/MediaBox%s/BleedBox%[1]s/TrimBox%s", media, box(s.Bleed, s.Width, s.Height)), resources, contents.String())
}

func (d *Document) addPage(boxes string, resources ref, contents string) {
	d.pages = append(d.pages, d.addf("<</Type/Page/Parent %v%s/Resources %v/Contents %s>>", d.tree, boxes, resources, contents))
}

func box(inset, width, height float64) string {
	return "[" + string(appendNumbers(nil, 3, inset*pointsPerMM, inset*pointsPerMM, (inset+width)*pointsPerMM, (inset+height)*pointsPerMM)) + "]"
}

// appendNumbers appends each value and a space.
func appendNumbers(b []byte, places int, values ...float64) []byte {
	for _, value := range values {
		b = append(decimal.Append(b, value, places), ' ')
	}
	return b
}

// Bookmark lists the latest page in the reader's sidebar.
func (d *Document) Bookmark(title string) {
	d.bookmarks = append(d.bookmarks, bookmark{title, d.pages[len(d.pages)-1]})
}

// Close finishes the file. A zero date is left out.
func (d *Document) Close(title string, date time.Time) error {
	kids := make([]string, len(d.pages))
	for i, page := range d.pages {
		kids[i] = page.String()
	}
	d.put(d.tree, fmt.Appendf(nil, "<</Type/Pages/Count %d/Kids[%s]>>", len(kids), strings.Join(kids, "\n")))
	catalog := d.addf("<</Type/Catalog/Pages %v/ViewerPreferences<</DisplayDocTitle true>>%s>>", d.tree, d.outline())
	created := ""
	if !date.IsZero() {
		created = date.UTC().Format("/CreationDate(D:20060102150405Z)")
	}
	return d.close(catalog, d.addf("<</Title%s/Producer(orbitlabel)%s>>", text(title), created))
}

// outline writes the bookmarks, and returns the catalog's entries for them.
func (d *Document) outline() string {
	if len(d.bookmarks) == 0 {
		return ""
	}
	root := d.reserve()
	first, last := root+1, root+ref(len(d.bookmarks))
	for _, mark := range d.bookmarks {
		item := d.reserve()
		body := fmt.Appendf(nil, "<</Title%s/Parent %v/Dest[%v/Fit]", text(mark.title), root, mark.page)
		if item > first {
			body = fmt.Appendf(body, "/Prev %v", item-1)
		}
		if item < last {
			body = fmt.Appendf(body, "/Next %v", item+1)
		}
		d.put(item, append(body, ">>"...))
	}
	d.put(root, fmt.Appendf(nil, "<</Type/Outlines/First %v/Last %v/Count %d>>", first, last, len(d.bookmarks)))
	return fmt.Sprintf("/Outlines %v/PageMode/UseOutlines", root)
}
