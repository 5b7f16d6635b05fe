package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/unreadable"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/internal/guard"
)

const stdinPath = "-"

// readSource opens an input and gives it to read. It returns as soon as ctx ends, even if read is
// blocked on a pipe; read then fails with its next bytes.
func readSource[T any](ctx context.Context, path string, stdin io.Reader, enc charset.Encoding, read func(*source.File) (T, error)) (T, error) {
	result, err := guard.Call(ctx, func() (result T, err error) {
		file, layer := source.CutLayer(path)
		err = withFile(file, stdin, func(r io.Reader) error {
			dir, name := directoryOf(file)
			f, err := source.Open(ctx, r, dir, name, enc)
			if err != nil {
				return err
			}
			defer f.Close()
			f.Layer = layer
			result, err = read(f)
			return err
		})
		return result, err
	})
	if caught, ok := errors.AsType[guard.PanicError](err); ok {
		panic(fmt.Sprintf("%v\n%s", caught.Value, caught.Stack)) // a bug is the caller's to catch, and no fault of the input
	}
	if ctx.Err() != nil {
		return *new(T), ctx.Err()
	}
	return result, inFile(path, err)
}

func withFile(path string, stdin io.Reader, read func(io.Reader) error) error {
	if path == stdinPath {
		if stdin == nil {
			return settingsErrorf("it cannot be read here; give a file")
		}
		return read(stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		names, _ := file.Readdirnames(0) // only to tell what kind it is
		return cmp.Or(unreadable.Archive(names), errors.New("this is a directory; name the files in it"))
	}
	return read(file)
}

func directoryOf(path string) (dir fs.FS, name string) {
	if path == stdinPath {
		return nil, ""
	}
	return os.DirFS(filepath.Dir(path)), filepath.Base(path)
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
	if address, _ := url.Parse(path); address != nil && address.Scheme != "" && address.Host != "" && errors.Is(err, fs.ErrNotExist) {
		// The rest of a URL may hold a key.
		return fmt.Errorf("%s://%s: only tiles are read from a URL; download the file, or pipe it in and name it -", address.Scheme, address.Host)
	}
	return fmt.Errorf("%s: %w", path, err)
}

// inputNames gives each input its base name, and as many of its directories as tell it from the others.
func inputNames(paths []string) []string {
	parts := make([][]string, len(paths))
	for i, path := range paths {
		parts[i] = strings.Split(filepath.ToSlash(filepath.Clean(path)), "/")
		if path == stdinPath {
			parts[i] = []string{"stdin"}
		}
	}
	names := make([]string, len(paths))
	for depth := 1; slices.Contains(names, ""); depth++ {
		tails, uses := make([]string, len(paths)), map[string]int{}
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
