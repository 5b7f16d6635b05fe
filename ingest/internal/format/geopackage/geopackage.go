// Package geopackage reads the tables of a GeoPackage (OGC 12-128).
package geopackage

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"path"
	"slices"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/internal/sqlitefile"
)

// Format reads a table of features, or a table of attributes as if it were a sheet.
var Format = record.Format{
	Name:  "GeoPackage",
	Sniff: func(f *source.File) bool { return bytes.HasPrefix(f.Head(), []byte(sqlitefile.Magic)) },
	Read: func(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
		db, err := open(f)
		if err != nil {
			return record.Info{}, explain(err)
		}
		defer db.Close()
		conn, err := db.Conn(f.Context())
		if err != nil {
			return record.Info{}, explain(err)
		}
		defer conn.Close()
		info, err := database{f.Context(), conn}.read(opts, sink)
		return info, explain(err)
	},
}

func open(f *source.File) (*sql.DB, error) {
	if file := f.Path(); file != "" {
		if sqlitefile.Log(file) != "" {
			// Only so that the changes in the log count towards the hash. SQLite reads it itself.
			_, _ = f.Companion(path.Ext(f.Name) + "-wal")
		}
		return sqlitefile.Open(file)
	}
	content, err := f.ReadAll()
	if err != nil {
		return nil, err
	}
	return sqlitefile.Load(f.Context(), content)
}

// explain puts SQLite's own errors into a user's terms.
func explain(err error) error {
	cause, ok := errors.AsType[*sqlite.Error](err)
	switch {
	case !ok:
		return err
	case cause.Code() == sqlite3.SQLITE_TOOBIG:
		return limit.ErrFeature
	case slices.Contains([]int{sqlite3.SQLITE_BUSY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY}, cause.Code()&0xff):
		return fmt.Errorf("%w; if another program has the GeoPackage open, close it there", err)
	}
	return damaged(err.Error())
}

func damaged(fault string) error {
	return fmt.Errorf("the GeoPackage is damaged (%.200s); fetch or export the file again", fault)
}

type database struct {
	ctx  context.Context
	conn *sql.Conn
}

func (db database) read(opts record.Options, sink record.Sink) (record.Info, error) {
	if _, err := sqlite.Limit(db.conn, sqlite3.SQLITE_LIMIT_LENGTH, limit.Feature); err != nil {
		return record.Info{}, err
	}
	layers, err := db.layers()
	if err != nil {
		return record.Info{}, err
	}
	var names []string
	for _, l := range layers {
		names = append(names, l.name)
	}
	hasFeatures := slices.ContainsFunc(layers, func(l layer) bool { return l.geometry != "" })
	i, err := opts.Choose(names, func(i int) bool { return db.mappable(layers[i], hasFeatures, sink) })
	if err != nil {
		return record.Info{}, err
	}
	l := layers[i]
	if err := db.check(l); err != nil {
		return record.Info{}, err
	}
	info := record.Info{Layer: l.name, Title: db.identifier(l), Encoding: "UTF-8"}
	if l.geometry != "" {
		if info.CRS, err = db.system(l.system); err != nil {
			return info, err
		}
	}
	return info, db.withRows(l, func(r *rows) error { return r.relation().Feed(sink) })
}

// mappable counts a table that cannot be read too, so that another is never read in its place.
func (db database) mappable(l layer, hasFeatures bool, sink record.Sink) bool {
	if l.geometry == "" && hasFeatures {
		return false
	}
	if !l.stored {
		return true
	}
	found := false
	err := db.withRows(l, func(r *rows) error {
		if l.geometry == "" {
			found = sink.Locates(r.relation().Sheet())
		} else {
			found = r.Next()
		}
		return r.Err()
	})
	return found || err != nil
}
