package geopackage

import (
	"cmp"
	"database/sql"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// rows reads a table.
type rows struct {
	*sql.Rows
	record.Builder
	columns  []column
	geometry int // the index of its column, or -1
	values   []any
	dest     []any // pointers to the values
	text     []byte
}

type column struct {
	name []byte
	kind string // as declared
}

func (db database) withRows(l layer, use func(*rows) error) error {
	r := rows{geometry: -1}
	var name, kind string
	var list []string
	err := db.each("SELECT name, type FROM pragma_table_xinfo(?)", []any{&name, &kind}, func() error {
		if strings.EqualFold(name, l.geometry) {
			r.geometry = len(r.columns)
		}
		r.columns = append(r.columns, column{[]byte(strings.ToValidUTF8(name, "\uFFFD")), strings.ToUpper(kind)})
		list = append(list, "+"+quote(name)) // the plus keeps the driver from parsing dates
		return nil
	}, l.name)
	if err != nil {
		return err
	}
	if l.geometry != "" && r.geometry < 0 {
		return damaged(fmt.Sprintf("the table %q has no column %q", l.name, l.geometry))
	}
	r.values = make([]any, len(r.columns))
	for i := range r.values {
		r.dest = append(r.dest, &r.values[i])
	}
	r.Rows, err = db.conn.QueryContext(db.ctx, "SELECT "+strings.Join(list, ", ")+" FROM "+quote(l.name)+" NOT INDEXED")
	if err != nil {
		return err
	}
	defer r.Close()
	return use(&r)
}

// next reads a row into the record, or returns io.EOF.
func (r *rows) next() (*record.Record, error) {
	if !r.Next() {
		return nil, cmp.Or(r.Err(), io.EOF)
	}
	r.Start(r.Line + 1)
	if err := r.Scan(r.dest...); err != nil {
		return nil, err
	}
	for i, c := range r.columns {
		if i == r.geometry {
			continue
		}
		isNumber := r.format(r.values[i], c.kind)
		if !utf8.Valid(r.text) {
			return nil, damaged(fmt.Sprintf("in row %d, the text of %q is not UTF-8", r.Line, c.name))
		}
		r.Fields = append(r.Fields, record.Field{Name: c.name, Text: r.Keep(r.text), Number: isNumber})
	}
	if r.geometry >= 0 && r.values[r.geometry] != nil {
		blob, _ := r.values[r.geometry].([]byte)
		shape, err := geometry.ParseWKB(stripHeader(blob))
		r.Geometry, r.Malformed = shape, err != nil
	}
	return &r.Record, nil
}

// format sets the text of a value. Nulls and blobs have none.
func (r *rows) format(value any, kind string) (isNumber bool) {
	r.text = r.text[:0]
	switch value := value.(type) {
	case string:
		r.text = append(r.text, value...)
	case int64:
		if kind == "BOOLEAN" {
			r.text = strconv.AppendBool(r.text, value != 0)
			return false
		}
		r.text = strconv.AppendInt(r.text, value, 10)
		return true
	case float64:
		r.text = record.AppendNumber(r.text, value)
		return !math.IsInf(value, 0)
	}
	return false
}

// stripHeader returns the WKB in a geometry blob, or nil if it is not one (clause 2.1.3).
func stripHeader(blob []byte) []byte {
	const fixedSize = 8
	envelopeSizes := [...]int{0, 32, 48, 48, 64}
	if len(blob) < fixedSize || string(blob[:2]) != "GP" {
		return nil
	}
	envelope := int(blob[3] >> 1 & 7)
	if envelope >= len(envelopeSizes) || len(blob) < fixedSize+envelopeSizes[envelope] {
		return nil
	}
	return blob[fixedSize+envelopeSizes[envelope]:]
}

func (r *rows) relation() record.Relation {
	rel := record.Relation{Spatial: r.geometry >= 0, Next: r.next}
	for i, c := range r.columns {
		if i != r.geometry {
			rel.Names = append(rel.Names, c.name)
		}
	}
	return rel
}
