// Package parquet reads Apache Parquet and GeoParquet, a row at a time.
//
// The file's structures are decoded by parquet-go's format and thrift packages, and its pages here.
// parquet-go's own reader allocates whatever a page's header or a run of values claims, and doubles
// its buffer without end for a damaged LZ4 block. It also adds 7 MB to the program.
package parquet

import (
	"bytes"
	"context"
	"fmt"
	"io"

	"github.com/parquet-go/parquet-go/format"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads a file with a column of geometry as features, and any other as if it were a sheet.
var Format = record.Format{Name: "Parquet", Sniff: sniff, Read: read}

// sniff looks past the magic number, which could also be the start of a text's header.
func sniff(f *source.File) bool {
	head := f.Head()
	return (bytes.HasPrefix(head, []byte(magic)) || bytes.HasPrefix(head, []byte(encryptedMagic))) && bytes.IndexByte(head, 0) >= 0
}

func read(f *source.File, _ record.Options, sink record.Sink) (record.Info, error) {
	content, err := f.RandomAccess()
	if err != nil {
		return record.Info{}, err
	}
	meta, err := readFooter(content)
	if err != nil {
		return record.Info{}, err
	}
	r := &rows{ctx: f.Context(), file: &file{content: content}, groups: meta.RowGroups}
	defer r.close()
	root, err := r.readSchema(meta.Schema)
	if err != nil {
		return record.Info{}, err
	}
	info := record.Info{Encoding: "UTF-8"}
	if r.shapes, err = findShapes(root, meta.KeyValueMetadata); err != nil {
		return info, err
	}
	if r.shapes != nil {
		info.Format, info.CRS = "GeoParquet", r.shapes.crs
	}
	for _, child := range root.children {
		if r.shapes == nil || child != r.shapes.node {
			r.addFields(child, "")
		}
	}
	return info, record.Relation{Names: r.names, Spatial: r.shapes != nil, Next: r.next}.Feed(sink)
}

func damaged(fault string, args ...any) error {
	return fmt.Errorf("the Parquet file is damaged or cut short (%.200s); fetch or export it again", fmt.Sprintf(fault, args...))
}

// rows puts the values of the columns together.
type rows struct {
	*file
	record.Builder
	ctx    context.Context
	groups []format.RowGroup // yet to be read
	left   int64             // rows in the current group
	fields []*node
	names  [][]byte
	shapes *shapes // nil if there is no geometry
	text   []byte
}

// addFields makes a field of each member of a struct, named as in "names.primary". A list or a map
// is one field, in JSON.
func (r *rows) addFields(n *node, prefix string) {
	if n.form != object || n.repeated {
		r.fields, r.names = append(r.fields, n), append(r.names, []byte(prefix+n.name))
		return
	}
	for _, child := range n.children {
		r.addFields(child, prefix+n.name+".")
	}
}

func (r *rows) next() (*record.Record, error) {
	if err := r.startRow(); err != nil {
		return nil, err
	}
	size := 0
	for i, n := range r.fields {
		var isNumber bool
		r.text, isNumber = n.appendText(r.text[:0])
		if size += len(r.text); size > limit.Row {
			return nil, fmt.Errorf("row %d: %w", r.Line, limit.ErrRow)
		}
		r.Fields = append(r.Fields, record.Field{Name: r.names[i], Text: r.Keep(r.text), Number: isNumber})
	}
	if r.shapes != nil {
		r.shapes.read(&r.Record)
	}
	if r.err != nil {
		return nil, fmt.Errorf("row %d: %w", r.Line, r.err)
	}
	return &r.Record, nil
}

// startRow checks that the columns are in step, and goes on to the next row group if need be.
func (r *rows) startRow() error {
	for {
		for _, c := range r.columns {
			if r.err == nil && (c.repetition != 0 || c.open != (r.left > 0)) {
				r.fail(damaged("after row %d, the column %q is out of step", r.Line, c.name))
			}
		}
		switch {
		case r.err != nil:
			return r.err
		case r.left > 0:
			r.left--
			r.Start(r.Line + 1)
			return r.ctx.Err()
		case len(r.groups) == 0:
			return io.EOF
		}
		r.startGroup(&r.groups[0])
		r.left, r.groups = r.groups[0].NumRows, r.groups[1:]
	}
}
