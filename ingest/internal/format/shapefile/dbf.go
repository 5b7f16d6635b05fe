package shapefile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// table reads a dBASE table.
type table struct {
	r       io.Reader
	rows    int
	columns []column
	text    *charset.Decoder
	row     []byte
	cell    []byte
}

type column struct {
	name       []byte
	kind       byte
	start, end int // in a row
}

const blockSize = 32 // of the header, and of each column's description

func openTable(f *source.File) (*table, error) {
	dbf, err := f.Companion(".dbf")
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("this shapefile has no .dbf beside it; keep its .shp, .shx, .dbf, .prj and .cpg together, under one name")
	} else if err != nil {
		return nil, inCompanion(".dbf", err)
	}
	var header [blockSize]byte
	if err := fill(dbf, header[:], ".dbf"); err != nil {
		return nil, err
	}
	t := &table{r: dbf, rows: int(binary.LittleEndian.Uint32(header[4:])), row: make([]byte, binary.LittleEndian.Uint16(header[10:]))}
	t.text, err = newDecoder(f, header[29])
	if err != nil {
		return nil, err
	}
	descriptions := make([]byte, max(int(binary.LittleEndian.Uint16(header[8:]))-blockSize, 0))
	if err := fill(dbf, descriptions, ".dbf"); err != nil {
		return nil, err
	}
	return t, t.describe(descriptions)
}

func (t *table) describe(descriptions []byte) error {
	const terminator = '\r'
	end := 1 // a row starts with its mark of deletion
	for ; len(descriptions) >= blockSize && descriptions[0] != terminator; descriptions = descriptions[blockSize:] {
		name, err := t.text.Append(nil, trim(descriptions[:11]))
		if err != nil {
			return fmt.Errorf("the header of its .dbf: %w", err)
		}
		c := column{name: name, kind: descriptions[11], start: end, end: end + int(descriptions[16])}
		t.columns, end = append(t.columns, c), c.end
	}
	if end > len(t.row) {
		return damaged("the columns of its .dbf are wider than the rows")
	}
	return nil
}

// next adds the fields of the next row to a record, unless that row is marked as deleted.
func (t *table) next(r *record.Builder) (deleted bool, err error) {
	if err := fill(t.r, t.row, ".dbf"); err != nil || t.row[0] == '*' {
		return true, err
	}
	for _, c := range t.columns {
		field, stored := record.Field{Name: c.name}, t.row[c.start:c.end]
		switch c.kind {
		case 'N', 'F':
			field.Text, field.Number = number(trim(stored))
		case 'D':
			field.Text = r.Keep(t.date(trim(stored)))
		case 'L':
			field.Text = logical(trim(stored))
		case 'I':
			field.Text, field.Number = r.Keep(t.integer(stored)), true
		case 'C':
			t.cell, err = t.text.Append(t.cell[:0], trim(stored))
			if err != nil {
				return false, fmt.Errorf("in %q, %w", c.name, err)
			}
			field.Text = r.Keep(t.cell)
		}
		r.Fields = append(r.Fields, field)
	}
	return false, nil
}

// trim removes the padding. A zero ends a text, whatever follows it.
func trim(stored []byte) []byte {
	if end := bytes.IndexByte(stored, 0); end >= 0 {
		stored = stored[:end]
	}
	const spaces = "        " // text columns are mostly padding
	for len(stored) >= len(spaces) && string(stored[len(stored)-len(spaces):]) == spaces {
		stored = stored[:len(stored)-len(spaces)]
	}
	return bytes.Trim(stored, " ")
}

// number drops the zeros that fill a column's decimals. A row of stars is null.
func number(text []byte) (trimmed []byte, plain bool) {
	if len(text) == 0 || text[0] == '*' {
		return nil, false
	}
	for _, b := range text {
		if b < '+' || b > 'z' {
			return nil, false
		}
	}
	_, err := strconv.ParseFloat(string(text), 64)
	if err == nil && bytes.IndexByte(text, '.') > 0 && !bytes.ContainsAny(text, "eE") {
		text = bytes.TrimSuffix(bytes.TrimRight(text, "0"), []byte("."))
	}
	return text, err == nil
}

// date writes YYYYMMDD as ISO 8601 does. Anything else is a null.
func (t *table) date(text []byte) []byte {
	if n, err := strconv.Atoi(string(text)); err != nil || n <= 0 || len(text) != len("YYYYMMDD") {
		return nil
	}
	t.cell = append(t.cell[:0], text[0], text[1], text[2], text[3], '-', text[4], text[5], '-', text[6], text[7])
	return t.cell
}

// integer reads FoxPro's binary column.
func (t *table) integer(stored []byte) []byte {
	if len(stored) != intSize {
		return nil
	}
	t.cell = strconv.AppendInt(t.cell[:0], int64(int32(binary.LittleEndian.Uint32(stored))), 10)
	return t.cell
}

func logical(text []byte) []byte {
	switch string(text) {
	case "T", "t", "Y", "y":
		return []byte("true")
	case "F", "f", "N", "n":
		return []byte("false")
	}
	return nil
}
