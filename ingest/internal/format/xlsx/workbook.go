package xlsx

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// parts are the XML files of a package (ECMA-376, part 2).
type parts struct {
	ctx     context.Context
	archive fs.FS
}

func (p parts) withFile(name string, use func(*source.File) error) error {
	r, err := p.archive.Open(name)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, fs.ErrInvalid) {
		return damaged("its part %q is missing", name)
	} else if err != nil {
		return err
	}
	defer r.Close()
	part, err := source.Open(p.ctx, r, p.archive, name, charset.Encoding{})
	if err != nil {
		return err
	}
	return use(part)
}

func (p parts) with(name string, use func(*xmlscan.Scanner) error) error {
	return p.withFile(name, func(part *source.File) error {
		xml, err := xmlscan.Open(part)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return use(xml)
	})
}

// each calls visit for each child of a part's root.
func (p parts) each(name string, visit func(xml *xmlscan.Scanner, element string)) error {
	return p.with(name, func(xml *xmlscan.Scanner) error {
		for range xml.Children() {
			for element := range xml.Children() {
				visit(xml, string(element))
			}
		}
		if err := xml.Close(); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	})
}

// link is a relationship from one part to another.
type link struct{ kind, part string }

// links lists the relationships of a part by their id, and also by their kind.
func (p parts) links(from string) (map[string]link, error) {
	dir, file := path.Split(from)
	links := map[string]link{}
	err := p.each(dir+"_rels/"+file+".rels", func(xml *xmlscan.Scanner, _ string) {
		target, absolute := strings.CutPrefix(string(xml.Attr("Target")), "/")
		if !absolute {
			target = path.Join(dir, target)
		}
		l := link{path.Base(string(xml.Attr("Type"))), target}
		links[string(xml.Attr("Id"))], links[l.kind] = l, l
		if len(links) > 2*limit.Layers {
			xml.Fail(limit.ErrLayers)
		}
	})
	return links, err
}

type workbook struct {
	parts
	sheets   []sheet
	strings  sharedStrings
	styles   []style // of each cell style
	from1904 bool    // dates count from 1904, as on early Macs
}

type sheet struct {
	name, part string
	hidden     bool
}

func openWorkbook(p parts) (*workbook, error) {
	root, err := p.links("")
	if err != nil {
		return nil, err
	}
	main := root["officeDocument"].part
	links, err := p.links(main)
	if err != nil {
		return nil, err
	}
	b := &workbook{parts: p}
	err = p.each(main, func(xml *xmlscan.Scanner, element string) {
		switch element {
		case "workbookPr":
			flag := string(xml.Attr("date1904"))
			b.from1904 = b.from1904 || flag == "1" || flag == "true"
		case "sheets":
			b.listSheets(xml, links)
		}
	})
	if err == nil && len(b.sheets) == 0 {
		err = errors.New("this Office document has no worksheets")
	}
	if l, ok := links["styles"]; ok && err == nil {
		err = b.readStyles(l.part)
	}
	if l, ok := links["sharedStrings"]; ok && err == nil {
		err = b.strings.read(p, l.part)
	}
	return b, err
}

func (b *workbook) listSheets(xml *xmlscan.Scanner, links map[string]link) {
	for range xml.Children() {
		name, state := string(xml.Attr("name")), string(xml.Attr("state"))
		switch l, ok := links[string(xml.Attr("id"))]; {
		case len(b.sheets) == limit.Layers:
			xml.Fail(limit.ErrLayers)
		case l.kind == "worksheet":
			b.sheets = append(b.sheets, sheet{name, l.part, state == "hidden" || state == "veryHidden"})
		case !ok && state != "veryHidden": // old macro modules are very hidden, and have no part
			xml.Fail(damaged("the sheet %q has no part", name))
		}
	}
}
