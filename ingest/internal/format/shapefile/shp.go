package shapefile

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"io/fs"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

const (
	headerSize       = 100 // of the .shp and the .shx
	recordHeaderSize = 8
	wordSize         = 2 // sizes and offsets count 16-bit words
)

// shapeFile gives the content of each record of a .shp.
type shapeFile struct {
	r        *bufio.Reader
	section  *io.SectionReader // only if the records are out of order
	at, size int64
	indexed  bool
	offsets  []uint32 // of the records to come, in words
	content  []byte
}

// openShapes follows the index if there is one, since an editor may leave gaps in a .shp, or move a
// shape that has grown to its end.
func openShapes(f *source.File) (*shapeFile, error) {
	s := &shapeFile{r: bufio.NewReader(f)}
	err := s.readIndex(f)
	if err == nil && !slices.IsSorted(s.offsets) {
		s.section, err = f.RandomAccess()
		s.r.Reset(s.section)
	}
	if err != nil {
		return nil, err
	}
	s.size, err = readHeader(s.r, ".shp")
	s.at = headerSize
	return s, err
}

// readHeader returns the size that a file says it has.
func readHeader(r io.Reader, extension string) (int64, error) {
	var header [headerSize]byte
	err := fill(r, header[:], extension)
	return wordSize * int64(binary.BigEndian.Uint32(header[24:])), err
}

func (s *shapeFile) readIndex(f *source.File) error {
	index, err := f.Companion(".shx")
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return inCompanion(".shx", err)
	}
	s.indexed = true
	size, err := readHeader(index, ".shx")
	count := (size - headerSize) / recordHeaderSize
	if err == nil && count > limit.Rows {
		return limit.ErrRows
	}
	var entry [recordHeaderSize]byte
	for ; count > 0 && err == nil; count-- {
		err = fill(index, entry[:], ".shx")
		s.offsets = append(s.offsets, binary.BigEndian.Uint32(entry[:]))
	}
	if err == nil {
		_, err = io.Copy(io.Discard, index) // in an archive, the checksum comes last
	}
	return err
}

// next returns a record's content, valid until the next call, or io.EOF after the last.
func (s *shapeFile) next() ([]byte, error) {
	switch {
	case s.indexed && len(s.offsets) == 0, !s.indexed && s.at >= s.size:
		return nil, io.EOF
	case s.indexed:
		if err := s.seek(wordSize * int64(s.offsets[0])); err != nil {
			return nil, err
		}
		s.offsets = s.offsets[1:]
	}
	if err := s.take(recordHeaderSize); err != nil {
		return nil, err
	}
	size := wordSize * int64(binary.BigEndian.Uint32(s.content[4:]))
	switch {
	case size > limit.Feature && s.at+size > s.size:
		return nil, damaged("a shape reaches beyond the end of the .shp")
	case size > limit.Feature:
		return nil, limit.ErrFeature
	}
	err := s.take(int(size))
	return s.content, err
}

func (s *shapeFile) take(size int) error {
	s.content, s.at = slices.Grow(s.content[:0], size)[:size], s.at+int64(size)
	return fill(s.r, s.content, ".shp")
}

func (s *shapeFile) seek(offset int64) (err error) {
	switch {
	case offset == s.at:
	case offset < headerSize, offset < s.at && s.section == nil:
		return damaged("its .shx does not match the .shp")
	case s.section != nil:
		_, err = s.section.Seek(offset, io.SeekStart)
		s.r.Reset(s.section)
	default:
		_, err = io.CopyN(io.Discard, s.r, offset-s.at)
	}
	s.at = offset
	return explainEnd(err, ".shp")
}
