package postgres

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"io"
	"slices"
	"strconv"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// rows reads a statement's result as the server sends it.
type rows struct {
	record.Builder
	result   *pgconn.ResultReader
	columns  []column
	names    [][]byte // of the fields, which are the columns that are not geometry
	geometry int      // the index of its column, or -1
	systems  systems
	srid     int // of the first geometry; -1 before it
	hash     hash.Hash
	text     []byte
}

func (db database) read(s statement, sink record.Sink) (info record.Info, err error) {
	info = record.Info{Format: "PostgreSQL", Layer: s.table, Encoding: "UTF-8"}
	r := &rows{columns: s.columns, geometry: slices.IndexFunc(s.columns, column.isGeometry), srid: -1, hash: sha256.New()}
	for i, c := range s.columns {
		r.digest([]byte(c.name))
		switch {
		case !c.isGeometry():
			r.names = append(r.names, []byte(c.name))
		case i != r.geometry:
			info.Warnings = append(info.Warnings, fmt.Sprintf("the geometry is that of %q, not of %q; choose one with --query or a view", s.columns[r.geometry].name, c.name))
		}
	}
	if r.geometry >= 0 {
		info.Format = "PostGIS"
		if r.systems, err = db.systems(s.columns[r.geometry].schema); err != nil {
			return info, err
		}
	}
	r.result = db.conn.ExecParams(db.ctx, s.sql, nil, nil, nil, nil)
	err = record.Relation{Names: r.names, Spatial: r.geometry >= 0, Next: r.next}.Feed(sink)
	info.CRS, info.SHA256 = r.systems.of(max(r.srid, 0)), fmt.Sprintf("%x", r.hash.Sum(nil))
	return info, err
}

// next returns io.EOF only once the server has said that there are no more rows.
func (r *rows) next() (*record.Record, error) {
	if !r.result.NextRow() {
		_, err := r.result.Close()
		return nil, cmp.Or(explain(err), io.EOF)
	}
	r.Start(r.Line + 1)
	values := r.result.Values()
	if len(values) != len(r.columns) {
		return nil, fmt.Errorf("row %d has other columns than the server announced; run again", r.Line)
	}
	for i, value := range values {
		r.digest(value)
		if c := r.columns[i]; !c.isGeometry() {
			r.Fields = append(r.Fields, r.field(c, value))
		}
	}
	if r.geometry < 0 || values[r.geometry] == nil {
		return &r.Record, nil
	}
	return &r.Record, r.setGeometry(values[r.geometry])
}

func (r *rows) digest(value []byte) {
	r.text = binary.AppendUvarint(r.text[:0], uint64(len(value)))
	r.hash.Write(r.text)
	r.hash.Write(value)
}

// field writes a value as the other formats do.
func (r *rows) field(c column, value []byte) record.Field {
	f := record.Field{Name: r.names[len(r.Fields)], Text: value}
	switch {
	case len(value) == 0:
	case c.isNumber():
		last := value[len(value)-1]
		f.Number = '0' <= last && last <= '9' // and not NaN or Infinity
	case c.kind == "bool":
		f.Text = r.Keep(strconv.AppendBool(r.text[:0], value[0] == 't'))
	case c.kind == "point": // it is (x,y), but in a sheet a bare pair has its latitude first
		x, y, _ := bytes.Cut(value, []byte(","))
		f.Text = r.Keep(fmt.Appendf(r.text[:0], "POINT %s %s", x, y))
	}
	return f
}

// setGeometry takes the first geometry's system for the table's, and gives a record any other.
func (r *rows) setGeometry(text []byte) error {
	g, srid, err := geometry.ParseHexWKB(text)
	r.Geometry, r.Malformed = g, err != nil
	switch {
	case g == nil || srid == r.srid:
	case r.srid < 0:
		r.srid = srid
	case srid == 0 || r.srid == 0:
		return fmt.Errorf("row %d: some geometries have the SRID %d, and others none; give each one with ST_SetSRID", r.Line, max(srid, r.srid))
	default:
		r.CRS = r.systems.of(srid)
	}
	return nil
}
