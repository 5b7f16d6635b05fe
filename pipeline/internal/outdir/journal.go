package outdir

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
)

const (
	journalDir    = Private + "/journal"
	journalFormat = 1
)

// Claim records that a file was made, and from what.
type Claim struct {
	Path   string          `json:"path"`
	Key    string          `json:"key,omitempty"` // a fingerprint of all that shapes the file
	SHA256 string          `json:"sha256"`
	Note   json.RawMessage `json:"note,omitempty"` // whatever the maker wants back when the file is current
}

func (c Claim) same(other Claim) bool { return c.Key == other.Key && c.SHA256 == other.SHA256 }

// line is a claim as a journal stores it.
type line struct {
	Format int `json:"format"`
	Claim

	own bool // it stands in this share's journal
}

// journal holds the claims on the files of one share, whichever made them, and appends to its own.
type journal struct {
	root *os.Root
	name string // this share's file

	mu              sync.Mutex
	claims          map[string][]line // by path; the slices are never changed in place
	file            *os.File          // opened by the first append
	needsCompaction bool              // the files hold lines that compaction would drop or move
}

func readJournal(root *os.Root, share Share) (*journal, error) {
	j := &journal{root: root, name: path.Join(journalDir, share.String()), claims: map[string][]line{}}
	names, err := list(root, journalDir)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		name = path.Join(journalDir, name)
		j.needsCompaction = j.needsCompaction || share.Whole() && name != j.name
		if err := j.read(name, share); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return j, nil
}

func (j *journal) read(name string, share Share) error {
	own := share.Whole() || name == j.name
	file, err := j.root.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	for reader := bufio.NewReaderSize(file, 64<<10); ; {
		text, err := reader.ReadBytes('\n')
		l := line{own: own}
		switch {
		case len(bytes.TrimSpace(text)) == 0:
		case json.Unmarshal(text, &l) != nil || !fs.ValidPath(l.Path):
			j.needsCompaction = j.needsCompaction || own // torn by a kill or a full disk, before its file appeared
		case l.Format > journalFormat:
			return errors.New("written by a newer orbitlabel; upgrade, or choose another --out")
		case own || share.Holds(strings.TrimSuffix(l.Path, path.Ext(l.Path))):
			j.claims[l.Path] = append(j.claims[l.Path], l)
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (j *journal) lookup(path string) []line {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.claims[path]
}

func (j *journal) paths() []string {
	j.mu.Lock()
	defer j.mu.Unlock()
	return slices.Sorted(maps.Keys(j.claims))
}

// add records, in one write, the claims that are not yet known.
func (j *journal) add(claims []Claim) error {
	var fresh []line
	for _, claim := range claims {
		if !slices.ContainsFunc(j.lookup(claim.Path), func(l line) bool { return l.same(claim) }) {
			fresh = append(fresh, line{journalFormat, claim, true})
		}
	}
	if len(fresh) == 0 {
		return nil
	}
	text := bytes.NewBufferString("\n") // ends any torn line before ours
	err := writeLines(text, fresh)
	if err != nil {
		return err
	}

	j.mu.Lock()
	defer j.mu.Unlock()
	if j.file == nil {
		if j.file, err = j.root.OpenFile(j.name, os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o666); err != nil {
			return err
		}
	}
	if _, err := j.file.Write(text.Bytes()); err != nil {
		return err
	}
	for _, l := range fresh {
		j.claims[l.Path] = append(slices.Clip(j.claims[l.Path]), l)
	}
	return nil
}

// keepOnly drops the claims on a file other than the one that it is known to meet. With the zero
// hash and key, it forgets the file.
func (j *journal) keepOnly(claim Claim) {
	j.mu.Lock()
	defer j.mu.Unlock()
	old := j.claims[claim.Path]
	kept := slices.DeleteFunc(slices.Clone(old), func(l line) bool { return !l.same(claim) })
	j.claims[claim.Path] = kept
	j.needsCompaction = j.needsCompaction || len(kept) < len(old)
}

func (j *journal) close() error {
	if j.file == nil {
		return nil
	}
	return j.file.Close()
}

func writeLines(w io.Writer, lines []line) error {
	encoder := json.NewEncoder(w)
	for _, l := range lines {
		if err := encoder.Encode(l); err != nil {
			return err
		}
	}
	return nil
}

// compact rewrites this share's journal without its dead claims. A whole run takes over the
// journals of shards too.
func (d *Dir) compact() error {
	j := d.journal
	if !j.needsCompaction {
		return nil
	}
	err := d.replacePrivate(j.name, func(w io.Writer) error {
		for _, path := range j.paths() {
			own := slices.DeleteFunc(slices.Clone(j.claims[path]), func(l line) bool { return !l.own })
			if err := writeLines(w, own); err != nil {
				return err
			}
		}
		return nil
	})
	if DiskFull(err) {
		return nil // the uncompacted journals are still valid, and a later run will shorten them
	} else if err != nil || !d.share.Whole() {
		return err
	}
	names, err := list(d.root, journalDir)
	for _, name := range names {
		if name = path.Join(journalDir, name); name != j.name {
			err = errors.Join(err, d.root.Remove(name))
		}
	}
	return err
}
