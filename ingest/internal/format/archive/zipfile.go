package archive

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"
	"unicode/utf8"

	"github.com/klauspost/compress/flate"
	"golang.org/x/text/encoding/charmap"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// zipError is a fault of the archive, rather than of what a member holds.
type zipError struct{ error }

// A zipArchive is an [fs.FS] that limits what it unpacks. Nothing is written to disk, so a member's name
// cannot reach outside the archive. A member's checksum is tested when it has been read to its end.
type zipArchive struct {
	names []string // of the files, in their stored order

	zip      *zip.Reader
	files    map[string]*zip.File // by name in lower case
	unpacked int64
}

// openZip reads an archive's list of members.
func openZip(r *io.SectionReader) (*zipArchive, error) {
	metered := &directoryMeter{r: r, listing: true}
	z, err := zip.NewReader(metered, r.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged(err)
	}
	metered.listing = false
	z.RegisterDecompressor(zip.Deflate, flate.NewReader) // faster than the standard one

	a := &zipArchive{zip: z, files: map[string]*zip.File{}}
	for _, file := range z.File {
		if strings.HasSuffix(file.Name, "/") || strings.HasSuffix(file.Name, `\`) {
			continue
		}
		file.Name = cleanName(file.Name)
		if a.has(file.Name) {
			return nil, zipError{fmt.Errorf("the zip archive has two members called %q; unpack the one that you need", file.Name)}
		}
		a.names, a.files[strings.ToLower(file.Name)] = append(a.names, file.Name), file
	}
	return a, nil
}

// cleanName makes a name a valid path. One that is not UTF-8 is in the format's first code page.
func cleanName(name string) string {
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte has a meaning
	}
	return path.Clean("/" + strings.ReplaceAll(name, `\`, "/"))[1:]
}

// has reports whether there is a file of that name, in any letter case.
func (a *zipArchive) has(name string) bool { return a.files[strings.ToLower(name)] != nil }

// Open opens a file by its name in any letter case, or a directory.
func (a *zipArchive) Open(name string) (fs.File, error) {
	const encrypted = 1 // a bit of the flags
	file := a.files[strings.ToLower(name)]
	switch {
	case file == nil:
		return a.zip.Open(name)
	case file.Flags&encrypted != 0:
		return nil, zipError{errors.New("the zip archive needs a password; unpack it first")}
	case file.UncompressedSize64 > uint64(max(limit.Unpacked-a.unpacked, 0)):
		return nil, zipError{limit.ErrUnpacked}
	case file.UncompressedSize64 > limit.Feature && file.UncompressedSize64/limit.Ratio > file.CompressedSize64:
		return nil, zipError{limit.ErrRatio}
	}
	r, err := file.Open() // which fails if there is more than the stated size
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, zipError{fmt.Errorf("the zip archive is packed by method %d, and only Deflate is read; unpack it first", file.Method)}
	} else if err != nil {
		return nil, damaged(err)
	}
	return &member{r, file, a}, nil
}

// Stat describes a file without unpacking it.
func (a *zipArchive) Stat(name string) (fs.FileInfo, error) {
	if file := a.files[strings.ToLower(name)]; file != nil {
		return file.FileInfo(), nil
	}
	return fs.Stat(a.zip, name)
}

type member struct {
	io.ReadCloser
	file    *zip.File
	archive *zipArchive
}

func (m *member) Stat() (fs.FileInfo, error) { return m.file.FileInfo(), nil }

func (m *member) Read(p []byte) (int, error) {
	n, err := m.ReadCloser.Read(p)
	m.archive.unpacked += int64(n)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

// directoryMeter limits the list of members, which takes several times its size in memory.
type directoryMeter struct {
	r       io.ReaderAt
	listing bool
	size    int
}

func (d *directoryMeter) ReadAt(p []byte, offset int64) (int, error) {
	if d.listing {
		d.size += len(p)
		if d.size > limit.Directory {
			return 0, limit.ErrDirectory
		}
	}
	return d.r.ReadAt(p, offset)
}

func damaged(err error) error {
	if errors.Is(err, limit.ErrDirectory) || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	// The cause is quoted and not wrapped, so that a reader does not take it for the end of its own format.
	return zipError{errors.New("the zip archive is damaged or cut short (" + strings.TrimPrefix(err.Error(), "zip: ") + "); fetch or export the file again")}
}
