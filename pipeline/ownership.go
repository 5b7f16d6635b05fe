package pipeline

import (
	"bytes"
	"strings"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/gallery"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// An ownerCheck tells the files that orbitlabel made in an output directory from other people's.
//
// A file is ours if the journal or the manifest names it, since a damaged file must be made again.
// Failing those, as when the private state is gone and the file is from before the last run, its
// own bytes decide.
type ownerCheck struct {
	dir    *outdir.Dir
	listed func() map[string]bool // by the manifest, which is read only if it is needed
}

// foreign reports whether writing a file would destroy one that orbitlabel did not make.
func (c *ownerCheck) foreign(name string) bool {
	switch {
	case c.dir.Claimed(name):
		return c.replaced(name)
	case !c.dir.Occupied(name), c.signed(name):
		return false
	}
	return !c.listed()[name] || c.replaced(name)
}

// replaced reports whether a file of another's stands where ours did. Only the gallery
// and the manifest have names that a web site wants too.
func (c *ownerCheck) replaced(name string) bool {
	if name != manifest.GalleryName && name != manifest.Name || !c.dir.Occupied(name) || c.signed(name) {
		return false
	}
	head := c.dir.Head(name, headSize)
	if name == manifest.GalleryName {
		return !isTornGallery(head)
	}
	return !isTornManifest(head) && !isReorderedManifest(c.dir.Head(name, wholeJSONSize))
}

// signed reports whether a file's bytes are as our writers make them.
func (c *ownerCheck) signed(name string) bool {
	switch {
	case name == manifest.GalleryName:
		return generator.Match(c.dir.Head(name, headSize))
	case name == manifest.Name:
		return manifestStart.Match(c.dir.Head(name, headSize))
	case name == manifest.SkippedName:
		return isSkippedRows(c.dir.Head(name, headSize))
	case gallery.IsPart(name):
		return bytes.HasPrefix(c.dir.Head(name, headSize), []byte(gallery.PartStart))
	}
	format := formatNamed(formatOf(name))
	if format.signed == nil || !format.signed(c.dir, name) {
		return false
	}
	return !format.vague || c.signed(strings.TrimSuffix(name, format.name)+geometryFormat)
}

// listedFiles returns the files that the directory's manifest lists, with the manifest itself, or
// none if that is not ours.
func listedFiles(dir *outdir.Reader) map[string]bool {
	m, err := readManifest(dir)
	if err != nil || m.Files["gallery"] != manifest.GalleryName {
		return nil
	}
	listed := map[string]bool{manifest.Name: true}
	for _, file := range m.Files {
		listed[file] = true
	}
	for _, figure := range m.Figures {
		for _, file := range figure.Files {
			listed[file] = true
		}
	}
	return listed
}
