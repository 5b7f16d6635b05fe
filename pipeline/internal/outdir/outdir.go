// Package outdir keeps an output directory: it writes files atomically, locks out other runs, and
// remembers in a journal which files it made, and from what.
//
// The journal holds claims: "from this key came these bytes at this path". A claim is written
// before its file appears, so no file of ours is ever unrecorded, and it is believed only while the
// file's hash agrees. So claims need no order, and shards can each keep a journal of their own.
//
// For the same reason no file need be synced to disk. A killed process loses nothing that it wrote,
// and whatever a power cut tears fails its hash on the next run and is made again.
package outdir

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"sync/atomic"
)

// Private is the subdirectory for state that is no part of the output.
const Private = ".orbitlabel"

const tempDir = Private + "/tmp"

// Share says which part of a directory a run writes: shard Index of Count. The zero Share is all of it.
type Share struct{ Index, Count int }

// Whole reports whether the share is the whole directory.
func (s Share) Whole() bool { return s.Count == 0 }

// Holds reports whether a figure is in the share. That depends on its ID alone, so a figure stays in
// its shard as others come and go. IDs that differ only in case stay together, as on some systems
// they name one file.
func (s Share) Holds(id string) bool {
	if s.Whole() {
		return true
	}
	sum := sha256.Sum256([]byte(strings.ToLower(id)))
	return binary.BigEndian.Uint64(sum[:])%uint64(s.Count) == uint64(s.Index)
}

// String returns the name of the share's private files.
func (s Share) String() string {
	if s.Whole() {
		return "all"
	}
	return fmt.Sprintf("%d-of-%d", s.Index, s.Count)
}

// excludes reports whether the share that a private file is named for may hold some of the same
// figures, so that the two cannot run side by side.
func (s Share) excludes(name string) bool {
	var other Share
	if _, err := fmt.Sscanf(name, "%d-of-%d", &other.Index, &other.Count); err != nil {
		return true
	}
	return other.Count != s.Count || other.Index == s.Index
}

// Dir is an open output directory. Paths are relative to it, with forward slashes, and none can
// reach outside it. It is safe for concurrent use.
type Dir struct {
	*Reader

	// Rewrite makes Put replace even a file that already has the right bytes.
	Rewrite bool
	// Unlocked says why no lock was taken, if the file system has none.
	Unlocked error

	share   Share
	journal *journal
	unlock  func() error // nil if only inspected
	temps   atomic.Int64
}

// Open makes the directory if need be, locks the share, and clears away what a killed run left.
func Open(dir string, share Share) (_ *Dir, err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the output directory: %w; choose another --out", err)
	}
	d := &Dir{share: share}
	if d.Reader, err = OpenReader(dir); err != nil {
		return nil, err
	}
	d.unlock, err = lock(d.root, share)
	if unsupported, ok := lockUnsupported(err); ok {
		d.Unlocked, d.unlock = unsupported, func() error { return nil }
	} else if err != nil {
		return nil, errors.Join(err, d.Reader.Close())
	}
	if err := d.prepare(); err != nil {
		return nil, errors.Join(fmt.Errorf("cannot use %s: %w", dir, err), d.unlock(), d.Reader.Close())
	}
	return d, nil
}

func (d *Dir) prepare() (err error) {
	if d.journal, err = readJournal(d.root, d.share); err != nil {
		return err
	}
	// A run that leaves its temporary files did not end well, so all that it may have touched is hashed again.
	left, err := list(d.root, tempDir)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(left, d.share.excludes) {
		if err := errors.Join(d.clearExcluded(stampDir), d.clearExcluded(tempDir)); err != nil {
			return err
		}
	}
	d.TrustStamps()
	return errors.Join(d.root.MkdirAll(d.tempDir(), 0o777), d.root.MkdirAll(journalDir, 0o777))
}

// clearExcluded removes the private files of every share that cannot be running now.
func (d *Dir) clearExcluded(dir string) error {
	names, err := list(d.root, dir)
	for _, name := range names {
		if d.share.excludes(name) {
			err = errors.Join(err, d.root.RemoveAll(path.Join(dir, name)))
		}
	}
	return err
}

func (d *Dir) tempDir() string { return path.Join(tempDir, d.share.String()) }

// Inspect opens a directory for questions only. It takes no lock and creates nothing, and a
// directory that does not exist counts as empty.
func Inspect(dir string) (*Dir, error) {
	reader, err := OpenReader(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return &Dir{journal: new(journal)}, nil
	} else if err != nil {
		return nil, err
	}
	journal, err := readJournal(reader.root, Share{})
	if err != nil {
		return nil, errors.Join(fmt.Errorf("cannot use %s: %w", dir, err), reader.Close())
	}
	reader.TrustStamps()
	return &Dir{Reader: reader, journal: journal}, nil
}

// Close tidies the journal and releases the directory.
func (d *Dir) Close() error {
	if d.Reader == nil {
		return nil
	}
	var err error
	if d.unlock != nil {
		d.storeStamps()
		err = errors.Join(d.journal.close(), d.compact(), d.root.RemoveAll(d.tempDir()), d.unlock())
	}
	return errors.Join(err, d.Reader.Close())
}

// list returns the sorted names in a directory, and none if it does not exist.
func list(root *os.Root, dir string) ([]string, error) {
	entries, err := fs.ReadDir(root.FS(), dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return names, err
}
