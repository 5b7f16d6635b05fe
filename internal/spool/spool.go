// Package spool lets standard input and other pipes be read more than once.
package spool

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"
)

// inMemory is the size of the longest stream that needs no temporary file.
const inMemory = 8 << 20

// Spool keeps copies of streams. The zero value is ready for use, and must be closed.
type Spool struct {
	mu     sync.Mutex // a reader that was interrupted may still be running at Close
	copies map[string]*io.SectionReader
	files  []*os.File
}

// Replay returns the stream of a name from its start, or nil if it has not been kept. A nil spool has none.
func (s *Spool) Replay(name string) io.Reader {
	if s == nil {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	kept := s.copies[name]
	if kept == nil {
		return nil
	}
	return io.NewSectionReader(kept, 0, kept.Size())
}

// Keep reads a stream to its end, unless it has been kept already, and returns it from its start.
func (s *Spool) Keep(name string, r io.Reader) (io.Reader, error) {
	if again := s.Replay(name); again != nil {
		return again, nil
	}
	head, err := io.ReadAll(io.LimitReader(r, inMemory))
	if err != nil {
		return nil, err
	}
	kept := io.NewSectionReader(bytes.NewReader(head), 0, int64(len(head)))
	if len(head) == inMemory {
		if kept, err = s.spill(io.MultiReader(kept, r)); err != nil {
			// Not wrapped, or the error would be taken for one of the input's own path.
			return nil, errors.New("--auto reads it twice, and cannot keep a copy (" + err.Error() + "); set TMPDIR to a folder that has room, or give a file")
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.copies == nil {
		s.copies = map[string]*io.SectionReader{}
	}
	s.copies[name] = kept
	return io.NewSectionReader(kept, 0, kept.Size()), nil
}

func (s *Spool) spill(r io.Reader) (*io.SectionReader, error) {
	file, err := os.CreateTemp("", "orbitlabel-")
	if err != nil {
		return nil, fmt.Errorf("no temporary file: %w", err)
	}
	_ = os.Remove(file.Name()) // so that a kill leaves nothing; Windows refuses, and Close tries again
	s.mu.Lock()
	s.files = append(s.files, file)
	s.mu.Unlock()
	size, err := io.Copy(file, r)
	return io.NewSectionReader(file, 0, size), err
}

// Close drops the copies. A nil spool has none.
func (s *Spool) Close() {
	if s == nil {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, file := range s.files {
		_, _ = file.Close(), os.Remove(file.Name()) // nothing in it is needed
	}
	s.copies, s.files = nil, nil
}
