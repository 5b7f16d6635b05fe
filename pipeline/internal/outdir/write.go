package outdir

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"strconv"
)

// File is a file to be put in the directory. Its claim's hash must be that of Data.
type File struct {
	Claim
	Data []byte
}

// NewFile returns a file with its claim.
func NewFile(path, key string, data []byte) File {
	return File{Claim{Path: path, Key: key, SHA256: Sum(data)}, data}
}

// Put writes files that belong together: none replaces an earlier file until all are written.
// A file that already has the right bytes is not touched.
func (d *Dir) Put(files ...File) error {
	claims := make([]Claim, len(files))
	temps := make(map[string]string, len(files))
	defer d.discard(temps)
	for i, file := range files {
		claims[i] = file.Claim
		if d.holds(file.Claim) {
			continue
		}
		temps[file.Path] = d.newTemp()
		if err := d.root.WriteFile(temps[file.Path], file.Data, 0o666); err != nil {
			return writeError(file.Path, err)
		}
	}
	return d.commit(claims, temps)
}

// Stream is like Put for a file that is too large to hold in memory. What write returns becomes
// the claim's note.
func (d *Dir) Stream(path, key string, write func(io.Writer) (note []byte, err error)) (Claim, error) {
	claim, hash := Claim{Path: path, Key: key}, sha256.New()
	temps := map[string]string{path: d.newTemp()}
	defer d.discard(temps)
	err := d.writeTemp(temps[path], func(w io.Writer) (err error) {
		claim.Note, err = write(io.MultiWriter(w, hash))
		return err
	})
	if err != nil {
		return Claim{}, writeError(path, err)
	}
	claim.SHA256 = hex.EncodeToString(hash.Sum(nil))
	if d.holds(claim) {
		return claim, d.commit([]Claim{claim}, nil)
	}
	return claim, d.commit([]Claim{claim}, temps)
}

func (d *Dir) holds(claim Claim) bool { return !d.Rewrite && d.Check(claim.Path, claim.SHA256) == nil }

// commit records the claims, then moves the temporary files, which are keyed by their final paths, into place.
func (d *Dir) commit(claims []Claim, temps map[string]string) error {
	if err := d.journal.add(claims); err != nil {
		return writeError(d.journal.name, err)
	}
	for _, claim := range claims {
		if temp, ok := temps[claim.Path]; ok {
			if err := d.place(temp, claim.Path); err != nil {
				return writeError(claim.Path, err)
			}
			delete(temps, claim.Path)
			if info, err := d.regular(claim.Path); err == nil {
				d.stamps.add(claim.Path, claim.SHA256, info, true)
			}
		}
		d.journal.keepOnly(claim)
	}
	return nil
}

// place renames a file, and makes its directory if need be. It tries more than once because
// another shard may prune that directory while it is still empty.
func (d *Dir) place(temp, name string) error {
	err := d.root.Rename(temp, name)
	for tries := 0; errors.Is(err, fs.ErrNotExist) && tries < 5; tries++ {
		if err = d.root.MkdirAll(path.Dir(name), 0o777); err == nil {
			err = d.root.Rename(temp, name)
		}
	}
	return err
}

// replacePrivate replaces a file of private state. No hash guards those, so they are synced.
func (d *Dir) replacePrivate(name string, write func(io.Writer) error) error {
	temp := d.newTemp()
	err := d.writeTemp(temp, write, (*os.File).Sync)
	if err == nil {
		err = d.place(temp, name)
	}
	if err != nil {
		return writeError(name, err)
	}
	return nil
}

func (d *Dir) writeTemp(temp string, write func(io.Writer) error, finish ...func(*os.File) error) error {
	file, err := d.root.Create(temp)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriterSize(file, 256<<10)
	if err = write(buffered); err == nil {
		err = buffered.Flush()
	}
	for _, step := range finish {
		if err == nil {
			err = step(file)
		}
	}
	return errors.Join(err, file.Close())
}

func (d *Dir) newTemp() string {
	return path.Join(d.tempDir(), strconv.FormatInt(d.temps.Add(1), 10))
}

// discard frees the space of unused temporary files at once. Close removes any that are left.
func (d *Dir) discard(temps map[string]string) {
	for _, temp := range temps {
		_ = d.root.Remove(temp)
	}
}

// writeError names the file that was meant, not the temporary one.
func writeError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", name, err)
}
