package outdir

import (
	"crypto/sha256"
	"encoding/binary"
	"io"
	"io/fs"
	"path"
	"slices"
	"sync"
)

// Hashing is nearly all the work of a large run that has nothing to redo. So, as git's index does, a
// stamp lets a file's size, times and inode stand for its hash. Stamps are stored only once the files
// are on disk, so a power cut cannot tear a file that has one.

const stampDir = Private + "/stamps"

// A sync is worth its wait only if it spares the next run this much hashing. A file that was just
// written is still to be flushed, and one that was hashed seldom is.
const leastHashed, leastWritten = 8 << 20, 256 << 20

// A stamp stands for a path, a hash, and the file's status when it had that hash.
type stamp [16]byte

// status is what changes with any write to a file.
type status struct{ Size, Modified, Changed, Inode int64 }

// stamps is the stamps that a directory had, and those that a run has confirmed or made.
type stamps struct {
	stored map[stamp]bool

	mu              sync.Mutex
	valid           map[stamp]int64 // with the time of the file's last change
	hashed, written int64           // the bytes of files whose stamps are new
}

func stampOf(name, sum string, s status) stamp {
	record, _ := binary.Append([]byte(name+"\x00"+sum), binary.LittleEndian, s) // a status has a fixed size
	hash := sha256.Sum256(record)
	return stamp(hash[:])
}

// TrustStamps lets [Reader.Check] pass a file without reading it, if a run stamped it and it is untouched since.
func (r *Reader) TrustStamps() {
	r.stamps = &stamps{stored: map[stamp]bool{}, valid: map[stamp]int64{}}
	names, _ := list(r.root, stampDir) // without stamps, files are hashed
	for _, name := range names {
		data, _ := r.ReadFile(path.Join(stampDir, name))
		for record := range slices.Chunk(data, len(stamp{})) {
			if len(record) == len(stamp{}) {
				r.stamps.stored[stamp(record)] = true
			}
		}
	}
}

// vouch reports whether a file is known to have a hash.
func (s *stamps) vouch(name, sum string, info fs.FileInfo) bool {
	if s == nil {
		return false
	}
	status, ok := statusOf(info)
	stamp := stampOf(name, sum, status)
	s.mu.Lock()
	defer s.mu.Unlock()
	if ok && s.stored[stamp] {
		s.valid[stamp] = status.Changed
	}
	return ok && s.stored[stamp]
}

// add stamps a file that was just hashed or written.
func (s *stamps) add(name, sum string, info fs.FileInfo, written bool) {
	status, ok := statusOf(info)
	if s == nil || !ok {
		return
	}
	stamp := stampOf(name, sum, status)
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.valid[stamp] = status.Changed; written {
		s.written += status.Size
	} else {
		s.hashed += status.Size
	}
}

// storeStamps flushes the directory's files and stores their stamps, if that is worth the time.
// Should it fail, the next run only has more to hash.
func (d *Dir) storeStamps() {
	if s := d.stamps; s.hashed < leastHashed && s.written < leastWritten || flush(d.root) != nil {
		return
	}
	// The file system's clock is coarse, so a file from this very tick could change again unseen.
	probe := d.newTemp()
	if d.root.WriteFile(probe, nil, 0o666) != nil || d.clearExcluded(stampDir) != nil {
		return
	}
	info, err := d.root.Lstat(probe)
	if err != nil {
		return
	}
	now, _ := statusOf(info)
	_ = d.replacePrivate(path.Join(stampDir, d.share.String()), func(w io.Writer) error {
		for stamp, changed := range d.stamps.valid {
			if changed >= now.Changed {
				continue
			}
			if _, err := w.Write(stamp[:]); err != nil {
				return err
			}
		}
		return nil
	})
}
