// Package pdf writes scenes as PDF.
//
// Curved text cannot be searched in any reader, so what is seen is glyph outlines, each stored
// once, and what is searched is invisible level text at the same place.
//
// The PDF writer of tdewolff/canvas takes dates from the clock, panics on Noto CJK, and has no bookmarks,
// trim box or CMYK.
package pdf

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

const pointsPerMM = 72 / 25.4

// Document is a PDF being written, a page at a time.
type Document struct {
	*file
	press     *Press // nil unless it is PDF/X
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

// NewDocument starts a PDF, which is PDF/X-4 if there is a press. Errors from w are reported by
// [Document.Close].
func NewDocument(w io.Writer, press *Press) *Document {
	f := newFile(w)
	return &Document{file: f, press: press, tree: f.reserve(), glyphs: map[*typeset.Outline]ref{}, copied: map[[sha256.Size]byte]ref{}}
}

// AddPage draws s on a new page, with or without crop marks.
func (d *Document) AddPage(s *scene.Scene, marks bool) {
	sheet := Sheet{Width: s.Width, Height: s.Height, Bleed: s.Bleed, Marks: marks, Monochrome: s.Monochrome}
	p := d.newPage(s, sheet)
	if marks {
		p.cropMarks(sheet)
	}
	s.Draw(p)
	contents, resources := p.close(), p.resources()
	d.addPage(sheet.boxes(), resources, contents.String(), d.addLinks(s, sheet))
}

func (d *Document) addPage(boxes string, resources ref, contents string, annotations []ref) {
	if len(annotations) > 0 {
		contents += fmt.Sprint("/Annots", annotations)
	}
	d.pages = append(d.pages, d.addf("<</Type/Page/Parent %v%s/Resources %v/Contents %s>>", d.tree, boxes, resources, contents))
}

// Bookmark lists the latest page in the reader's sidebar.
func (d *Document) Bookmark(title string) {
	d.bookmarks = append(d.bookmarks, bookmark{title, d.pages[len(d.pages)-1]})
}

// Info describes a whole document.
type Info struct {
	Title    string
	Language string    // a BCP 47 tag, or ""
	Date     time.Time // the zero time leaves it out, where that is allowed
}

// Close finishes the file.
func (d *Document) Close(info Info) error {
	kids := make([]string, len(d.pages))
	for i, page := range d.pages {
		kids[i] = page.String()
	}
	d.put(d.tree, fmt.Appendf(nil, "<</Type/Pages/Count %d/Kids[%s]>>", len(kids), strings.Join(kids, "\n")))
	entries, dated, standard := d.outline(), "", ""
	if info.Language != "" {
		entries += "/Lang(" + info.Language + ")" // a tag has only letters, digits and hyphens
	}
	if d.press != nil {
		// PDF/X needs a title and dates, and the clock's would change the bytes from run to run.
		info.Title = cmp.Or(info.Title, "Untitled")
		if info.Date.IsZero() {
			info.Date = time.Unix(0, 0)
		}
		entries += d.standardEntries(info)
		standard = "/ModDate" + date(info.Date) + "/Trapped/False/GTS_PDFXVersion(PDF/X-4)"
	}
	if !info.Date.IsZero() {
		dated = "/CreationDate" + date(info.Date)
	}
	catalog := d.addf("<</Type/Catalog/Pages %v/ViewerPreferences<</DisplayDocTitle true>>%s>>", d.tree, entries)
	return d.close(catalog, d.addf("<</Title%s/Producer(orbitlabel)%s%s>>", text(info.Title), dated, standard))
}

func date(t time.Time) string { return t.UTC().Format("(D:20060102150405Z)") }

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
