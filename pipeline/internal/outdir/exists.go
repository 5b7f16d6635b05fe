package outdir

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Unused reports whether a directory has no private state, or does not exist.
func Unused(dir string) bool {
	_, err := os.Lstat(filepath.Join(dir, Private))
	return errors.Is(err, fs.ErrNotExist)
}

// Claimed reports whether the journal says that a file was made at a path, whatever is there now.
func (d *Dir) Claimed(path string) bool { return len(d.journal.lookup(path)) > 0 }

// Occupied reports whether writing to a path would replace something. It never replaces a directory.
func (d *Dir) Occupied(path string) bool {
	if d.Reader == nil {
		return false
	}
	info, err := d.root.Lstat(path)
	return err == nil && !info.IsDir()
}

// Head returns at most n bytes from the start of a regular file, and none if it cannot be read.
func (r *Reader) Head(path string, n int64) []byte {
	return r.section(path, n, func(int64) int64 { return 0 })
}

// Tail is like Head for the end of a file.
func (r *Reader) Tail(path string, n int64) []byte {
	return r.section(path, n, func(size int64) int64 { return max(0, size-n) })
}

func (r *Reader) section(path string, n int64, offset func(size int64) int64) []byte {
	if _, err := r.regular(path); err != nil {
		return nil
	}
	file, err := r.root.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil
	}
	data, _ := io.ReadAll(io.NewSectionReader(file, offset(info.Size()), n)) // a part will do
	return data
}
