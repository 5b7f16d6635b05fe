package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/spool"
)

const stdinPath = "-"

// A recordSource gives the records, or the table, of one input or layer. It need not be a file.
type recordSource struct {
	path     string // as errors show it, so it must hold no secret
	inMemory bool   // it cannot block, and must not be read after the call has returned
	read     func(context.Context, record.Options, record.Sink) (record.Info, error)
}

// An opener knows what the user has said about where inputs come from.
type opener struct {
	stdin    io.Reader    // nil where it may not be read
	spool    *spool.Spool // nil unless pipes are to be read again
	encoding charset.Encoding
	cache    string
	query    string
}

// sourceOf returns the source that the user means by a path or an address.
func (o opener) sourceOf(path string) recordSource {
	read := o.readURL
	switch {
	case address.IsFile(path):
		read = o.readPath
	case address.IsDatabase(path):
		read = o.readDatabase
	}
	return recordSource{path: address.Shown(path), read: func(ctx context.Context, opts record.Options, sink record.Sink) (record.Info, error) {
		return read(ctx, path, opts, sink)
	}}
}

// guard calls work, which reads the source, and puts the path before its error. It returns as soon
// as ctx ends, even if work is blocked on a pipe; work then fails with its next bytes.
func (src recordSource) guard(ctx context.Context, work func() error) error {
	if src.inMemory {
		return inFile(src.path, work())
	}
	_, err := guard.Call(ctx, func() (struct{}, error) { return struct{}{}, work() })
	if caught, ok := errors.AsType[guard.PanicError](err); ok {
		panic(fmt.Sprintf("%v\n%s", caught.Value, caught.Stack)) // a bug is the caller's to catch, and no fault of the input
	}
	return cmp.Or(ctx.Err(), inFile(src.path, err))
}

// inFile puts the input's path before an error.
func inFile(path string, err error) error {
	if err == nil {
		return nil
	}
	if inPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = inPath.Err
	}
	if path == stdinPath {
		path = "standard input"
	}
	return fmt.Errorf("%s: %w", path, err)
}

// inputNames gives each input its base name, and as many of its directories as tell it from the others.
// Addresses that are shown alike are numbered.
func inputNames(sources []recordSource) []string {
	parts := make([][]string, len(sources))
	seen := map[string]int{}
	for i, src := range sources {
		parts[i] = strings.Split(filepath.ToSlash(filepath.Clean(src.path)), "/")
		switch seen[src.path]++; {
		case src.path == stdinPath:
			parts[i] = []string{"stdin"}
		case address.IsFile(src.path):
		case seen[src.path] == 1:
			parts[i] = []string{src.path}
		default:
			parts[i] = []string{fmt.Sprintf("%s (%d)", src.path, seen[src.path])}
		}
	}
	names := make([]string, len(sources))
	for depth := 1; slices.Contains(names, ""); depth++ {
		tails, uses := make([]string, len(sources)), map[string]int{}
		for i, p := range parts {
			tails[i] = cmp.Or(strings.Join(p[max(len(p)-depth, 0):], "/"), ".")
			uses[tails[i]]++
		}
		for i, tail := range tails {
			if names[i] == "" && (uses[tail] == 1 || depth >= len(parts[i])) {
				names[i] = tail
			}
		}
	}
	return names
}
