// Package xlsx reads Excel workbooks (ECMA-376, SpreadsheetML), a row at a time.
//
// The row iterator of excelize drops the XML decoder's errors, so a damaged sheet would pass for a short one.
package xlsx

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Read gives sink one sheet of the workbook whose parts are in archive.
func Read(ctx context.Context, archive fs.FS, opts record.Options, sink record.Sink) (record.Info, error) {
	info := record.Info{Format: "Excel workbook", Encoding: "UTF-8"}
	book, err := openWorkbook(parts{ctx, archive})
	if err != nil {
		return info, err
	}
	chosen, err := book.choose(opts, sink)
	if err != nil {
		return info, err
	}
	info.Layer = chosen.name
	if chosen.hidden && opts.Layer == "" {
		info.Warnings = append(info.Warnings, fmt.Sprintf("no visible sheet can be mapped, so the hidden sheet %q is read; if that is right, name it with --layer", chosen.name))
	}
	err = book.withRows(chosen, func(rows *rows) error {
		err := book.withFile(chosen.part, func(part *source.File) (err error) {
			rows.merges, err = readMerges(part)
			return err
		})
		if err == nil {
			err = sink.AddTable(record.Sheet(rows.next))
		}
		if info.Caveat = rows.formulas.caveat(); info.Caveat != "" {
			info.Warnings = append(info.Warnings, info.Caveat)
		}
		return err
	})
	return info, err
}

// choose passes over hidden sheets, which mostly hold lists and workings, unless one is named or
// nothing else can be mapped.
func (b *workbook) choose(opts record.Options, sink record.Sink) (sheet, error) {
	var names []string
	for _, s := range b.sheets {
		names = append(names, s.name)
	}
	mappable := make([]bool, len(names))
	if opts.Layer == "" && len(names) > 1 {
		filled, err := b.survey(sink, mappable)
		if err != nil {
			return sheet{}, err
		}
		if len(filled) == 1 {
			return filled[0], nil // if it cannot be mapped, reading it gives the better error
		}
	}
	i, err := opts.Choose(names, func(i int) bool { return mappable[i] })
	return b.sheets[i], err
}

// survey marks the sheets that can be mapped, and returns those that are not empty.
func (b *workbook) survey(sink record.Sink, mappable []bool) (filled []sheet, err error) {
	found := false
	for _, hidden := range []bool{false, true} {
		if found {
			break
		}
		for i, s := range b.sheets {
			if s.hidden != hidden {
				continue
			}
			err := b.withRows(s, func(rows *rows) error {
				table := record.Sheet(rows.next)
				samples, err := table.Samples()
				if err == nil && len(samples[0].Rows) > 0 {
					filled, mappable[i] = append(filled, s), sink.Locates(table)
				}
				return err
			})
			if err != nil {
				return nil, err
			}
			found = found || mappable[i]
		}
	}
	return filled, nil
}

func (b *workbook) withRows(s sheet, use func(*rows) error) error {
	err := b.with(s.part, func(xml *xmlscan.Scanner) error {
		rows := newRows(b, xml)
		defer rows.stop()
		return use(rows)
	})
	if err != nil {
		return fmt.Errorf("sheet %q: %w", s.name, err)
	}
	return nil
}

func damaged(format string, args ...any) error {
	return errors.New("the workbook is damaged: " + fmt.Sprintf(format, args...) + "; save it again from a spreadsheet program")
}
