package outdir

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
)

// ErrNotOurs says that what stands at a path is no longer the file that was made there.
var ErrNotOurs = errors.New("changed since orbitlabel made it")

// Leftovers returns the files that were made here and still exist, but are not among the wanted.
func (d *Dir) Leftovers(wanted []string) []string {
	byFold := make(map[string]string, len(wanted))
	for _, name := range wanted {
		byFold[strings.ToLower(name)] = name
	}
	return slices.DeleteFunc(d.journal.paths(), func(name string) bool {
		twin := byFold[strings.ToLower(name)]
		if twin == name || len(d.journal.lookup(name)) == 0 {
			return true
		}
		// Where case is ignored, last night's it.svg is tonight's IT.svg.
		_, err := d.regular(name)
		gone := errors.Is(err, ErrMissing) || twin != "" && d.sameFile(name, twin)
		if gone {
			d.journal.keepOnly(Claim{Path: name})
		}
		return gone
	})
}

func (d *Dir) sameFile(a, b string) bool {
	infoA, errA := d.root.Lstat(a)
	infoB, errB := d.root.Lstat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// Ours reports whether a path holds the very bytes that were made there, with no link on the way.
func (d *Dir) Ours(name string) bool {
	for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
		if info, err := d.root.Lstat(dir); err != nil || !info.IsDir() {
			return false
		}
	}
	if _, err := d.regular(name); err != nil {
		return false
	}
	sum, err := d.sum(name)
	return err == nil && slices.ContainsFunc(d.journal.lookup(name), func(l line) bool { return l.SHA256 == sum })
}

// Remove removes a file that was made here, and the directories that this leaves empty. If the
// file is no longer ours, it is kept and forgotten, and the error is [ErrNotOurs].
func (d *Dir) Remove(name string) error {
	if !d.Ours(name) {
		d.journal.keepOnly(Claim{Path: name})
		return ErrNotOurs
	}
	if err := d.root.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot prune: %w", err)
	}
	d.journal.keepOnly(Claim{Path: name})
	for dir := path.Dir(name); dir != "." && d.root.Remove(dir) == nil; {
		dir = path.Dir(dir)
	}
	return nil
}
