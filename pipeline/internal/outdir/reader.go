package outdir

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"os"
	"sync"
)

// Errors for a file that is not as recorded.
var (
	ErrMissing = errors.New("missing")
	ErrDamaged = errors.New("damaged: its SHA-256 is not the recorded one")
)

// Reader reads an output directory and checks its files by their hashes.
type Reader struct {
	root   *os.Root
	stamps *stamps // nil unless they are trusted
}

// OpenReader opens an existing directory. It takes no lock, so it never makes a run fail.
func OpenReader(dir string) (*Reader, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	return &Reader{root: root}, nil
}

// Close releases the directory.
func (r *Reader) Close() error { return r.root.Close() }

// Name returns the directory's name, as it was given.
func (r *Reader) Name() string { return r.root.Name() }

// ReadFile returns a file's bytes, unchecked.
func (r *Reader) ReadFile(path string) ([]byte, error) {
	if _, err := r.regular(path); err != nil {
		return nil, err
	}
	return r.root.ReadFile(path)
}

// ReadChecked returns a file's bytes if they have the given hash.
func (r *Reader) ReadChecked(path, sum string) ([]byte, error) {
	data, err := r.ReadFile(path)
	if err == nil && Sum(data) != sum {
		return nil, ErrDamaged
	}
	return data, err
}

// Check returns nil if a file has the given hash.
func (r *Reader) Check(path, sum string) error {
	info, err := r.regular(path)
	if err != nil || r.stamps.vouch(path, sum, info) {
		return err
	}
	if got, err := r.sum(path); err != nil {
		return err
	} else if got != sum {
		return ErrDamaged
	}
	r.stamps.add(path, sum, info, false)
	return nil
}

// Sum returns the SHA-256 of data, in hex.
func Sum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

var copyBuffers = sync.Pool{New: func() any { return new([64 << 10]byte) }}

// sum hashes a file that is known to be regular.
func (r *Reader) sum(path string) (string, error) {
	file, err := r.root.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	buffer := copyBuffers.Get().(*[64 << 10]byte)
	defer copyBuffers.Put(buffer)
	hash := sha256.New()
	// Hiding the file's WriteTo makes the copy use our buffer.
	_, err = io.CopyBuffer(hash, struct{ io.Reader }{file}, buffer[:])
	return hex.EncodeToString(hash.Sum(nil)), err
}

// regular refuses links, which we never make, and pipes, on which a read would hang.
func (r *Reader) regular(path string) (fs.FileInfo, error) {
	info, err := r.root.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, ErrMissing
	case err == nil && !info.Mode().IsRegular():
		return nil, errors.New("not a regular file")
	}
	return info, err
}
