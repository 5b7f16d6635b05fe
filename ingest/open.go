package ingest

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

const stdinPath = "-"

// readSource opens an input and gives it to read. It returns as soon as ctx ends, even if read is
// blocked on a pipe; read then fails with its next bytes.
func readSource[T any](ctx context.Context, path string, stdin io.Reader, enc charset.Encoding, read func(*source.Source) (T, error)) (T, error) {
	var result, zero T
	done := make(chan error, 1)
	go func() {
		done <- withFile(path, stdin, func(r io.Reader) error {
			src, err := source.Open(ctx, r, enc)
			if err == nil {
				result, err = read(src)
			}
			return err
		})
	}()
	select {
	case <-ctx.Done():
	case err := <-done:
		if ctx.Err() == nil {
			return result, inFile(path, err)
		}
	}
	return zero, ctx.Err()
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
		return errors.New("this is a directory; name the files in it")
	}
	return read(file)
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

func baseName(path string) string {
	if path == stdinPath {
		return "stdin"
	}
	return filepath.Base(path)
}
