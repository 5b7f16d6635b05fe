package ingest

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/postgres"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/fetch"
)

// This file reads the sources that are not on this machine.

// readDatabase reads a table, or the rows of the user's query.
func (o opener) readDatabase(ctx context.Context, name string, opts record.Options, sink record.Sink) (record.Info, error) {
	db, err := address.ParseDatabase(name)
	if err != nil {
		return record.Info{}, say.SettingsError(err)
	}
	info, err := postgres.Read(ctx, db, o.query, opts, sink)
	if wrong, ok := errors.AsType[record.LayerError](err); ok && wrong.Given || errors.Is(err, address.ErrDatabase) {
		err = say.SettingsError(err)
	}
	return info, err
}

// readURL downloads a file whole before it reads any of it.
func (o opener) readURL(ctx context.Context, name string, opts record.Options, sink record.Sink) (record.Info, error) {
	if !fetch.IsURL(name) {
		return record.Info{}, errors.New("only http, https and postgres addresses are read; download the file, or pipe it in and name it -")
	}
	url, layer, _ := strings.Cut(name, "#")
	file, err := fetch.Download(ctx, o.cache, url)
	if err != nil {
		return record.Info{}, err
	}
	defer file.Close()
	f, err := source.Open(ctx, file.File, os.DirFS(filepath.Dir(file.Name())), "", o.encoding)
	if err != nil {
		return record.Info{}, err
	}
	info, err := readWhole(f, layer, opts, sink)
	if file.Unmeasured {
		info.Warnings = append(info.Warnings, "the server did not say how long the file is, so a download that was cut short would not be noticed")
	}
	return info, err
}

// checkQuery refuses a --query that no input would use.
func checkQuery(query string, paths []string) error {
	for _, path := range paths {
		if db, _ := address.ParseDatabase(path); address.IsDatabase(path) && db.Table == "" {
			return nil
		}
	}
	if query != "" {
		return say.SettingsErrorf("--query needs a postgres:// input that names no table after #; to filter a file, use --where")
	}
	return nil
}
