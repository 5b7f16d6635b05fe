// Package atomicfile writes a single file so that it appears whole or not at all. The well-known
// package for this, google/renameio, does not build for Windows.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write is like [os.WriteFile], and also makes the file's folder. It writes through a symbolic link.
// A file that it replaces keeps those of its permissions that perm has too.
func Write(path string, data []byte, perm fs.FileMode) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		target = path
	}
	old, _ := os.Stat(target) // nil if there is none
	if old != nil {
		perm &= old.Mode().Perm()
	}
	temp := filepath.Join(filepath.Dir(target), ".orbitlabel-"+rand.Text())
	if err = os.MkdirAll(filepath.Dir(target), 0o777); err == nil {
		err = os.WriteFile(temp, data, perm)
	}
	if err == nil && old != nil {
		_ = os.Chmod(temp, perm) // to undo the umask, where the file system has modes
	}
	if err == nil {
		err = os.Rename(temp, target)
	}
	if err == nil {
		return nil
	}
	_ = os.Remove(temp) // it may never have been made
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the temporary name
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
