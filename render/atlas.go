package render

import (
	"cmp"
	"context"
	"fmt"
	"image/color"
	"io"
	"strconv"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/render/internal/pdf"
)

// AtlasPage is one figure of an atlas.
type AtlasPage struct {
	ID, Title string
	Names     []string               // for the index
	PDF       func() ([]byte, error) // the figure, as [PDF] wrote it
}

// AtlasOptions describes an atlas as a whole.
type AtlasOptions struct {
	Title string
	Fonts []string  // font files for the index
	Date  time.Time // the zero time leaves it out

	// Locale and Words are as in config.Page. They give the index its heading and its order.
	Locale string
	Words  map[string]string
}

// Atlas joins figures into one PDF with a bookmark for each, page numbers, and an index of names.
// It holds one figure in memory at a time, and draws none again. If the figures are PDF/X-4 or have
// crop marks, so does the atlas.
func Atlas(ctx context.Context, w io.Writer, pages []AtlasPage, opts AtlasOptions) (warnings []string, err error) {
	ctx = guard.Context(ctx)
	if err := checkAtlas(w, pages); err != nil {
		return nil, err
	}
	words, err := locale.New(opts.Locale, opts.Words, locale.Format{})
	if err != nil {
		return nil, err
	}
	fonts, err := typeset.Load(opts.Fonts, typeset.SystemDirs())
	if err != nil {
		return nil, fmt.Errorf("--font: %w", err)
	}
	doc := pdf.NewDocument(w, nil)
	index := newIndex(pages, fonts, words)
	for i, page := range pages {
		data, err := page.PDF()
		if err == nil {
			err = doc.ImportPage(data, func(sheet pdf.Sheet) scene.Text {
				index.Sheet = sheet
				return folio(fonts, i+1, sheet)
			})
		}
		if err := cmp.Or(ctx.Err(), err); err != nil {
			return nil, fmt.Errorf("figure %s: %w", page.ID, err)
		}
		doc.Bookmark(bookmarkTitle(page))
	}
	number := len(pages)
	for sheet := range index.sheets {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		number++
		sheet.Items = append(sheet.Items, folio(fonts, number, index.Sheet))
		doc.AddPage(sheet, index.Marks)
		if number == len(pages)+1 {
			doc.Bookmark(index.title)
		}
	}
	if len(index.missing) > 0 {
		warnings = append(warnings, "in the atlas's index, "+typeset.MissingWarning(index.missing))
	}
	title := typeset.Clean(cmp.Or(opts.Title, words.Say(locale.Atlas)))
	return warnings, doc.Close(pdf.Info{Title: title, Language: words.Language(), Date: opts.Date})
}

func bookmarkTitle(page AtlasPage) string {
	if page.Title == "" || page.Title == page.ID {
		return page.ID
	}
	return typeset.Clean(page.Title) + " (" + page.ID + ")"
}

// folio returns a page number, in a grey that shows on light and dark paper alike.
func folio(fonts *typeset.Fonts, number int, sheet pdf.Sheet) scene.Text {
	short := min(sheet.Width, sheet.Height)
	line := scene.Line{Line: fonts.Line(strconv.Itoa(number), typeset.Regular), Size: max(2.12, short/75)}
	line.Middle.X, line.Middle.Y = sheet.Width/2, short/45
	return scene.Text{Color: grey(0x76), Lines: []scene.Line{line}}
}

// grey gives the atlas's own marks their colours, which then suit every theme and print in black alone.
func grey(level uint8) color.NRGBA { return color.NRGBA{R: level, G: level, B: level, A: 0xff} }
