package typeset

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"

	"github.com/go-text/typesetting/font/opentype"
	container "github.com/tdewolff/font"
)

// fontFile is a font file or collection, on disk or in memory.
type fontFile struct {
	name string
	id   func() string // from its content
	open func() (opentype.Resource, error)
}

// installedFile reads nothing before it is needed, and keeps no file open.
func installedFile(path string) *fontFile {
	return &fontFile{
		name: filepath.Base(path),
		open: func() (opentype.Resource, error) { return os.Open(path) },
		id: sync.OnceValue(func() string {
			h := sha256.New()
			if file, err := os.Open(path); err == nil {
				defer file.Close()
				_, _ = io.Copy(h, file) // a font that cannot be read is never used for drawing
			}
			return fmt.Sprintf("f%x", h.Sum(nil)[:6])
		}),
	}
}

func memoryFile(id string, sfnt []byte) *fontFile {
	return &fontFile{
		id:   func() string { return id },
		open: func() (opentype.Resource, error) { return bytes.NewReader(sfnt), nil },
	}
}

// read calls use with a loader for each font in the file.
func (f *fontFile) read(use func([]*opentype.Loader) error) (err error) {
	defer catchDamage(&err)
	resource, err := f.open()
	if err != nil {
		return err
	}
	if file, ok := resource.(io.Closer); ok {
		defer file.Close()
	}
	loaders, err := opentype.NewLoaders(resource)
	if err != nil {
		return err
	}
	return use(loaders)
}

// catchDamage is deferred round font parsers, which panic on some damaged files.
func catchDamage(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("damaged file: %v", cause)
	}
}

// readGiven reads a file that the user named, in any container, and parses its first font.
func readGiven(path string) ([]*typeface, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	all, err := parseGiven(data)
	if err != nil {
		return nil, fmt.Errorf("%s: not a usable font (%w); give a .ttf, .otf, .ttc or .woff file", path, err)
	}
	return all, nil
}

func parseGiven(data []byte) (all []*typeface, err error) {
	defer catchDamage(&err)
	sfnt, err := container.ToSFNT(data)
	if err != nil {
		return nil, err
	}
	sum := sha256.Sum256(data)
	all, err = memoryFile(fmt.Sprintf("f%x", sum[:6]), sfnt).typefaces()
	if err == nil {
		_, err = all[0].faces()
	}
	return all, err
}
