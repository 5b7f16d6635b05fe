package pdf

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"strconv"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

var errForeign = errors.New("not a figure's PDF as orbitlabel writes it")

var pageObject = regexp.MustCompile(`^<</Type/Page/Parent \d+ 0 R(/MediaBox.*/TrimBox\[(\S+) \S+ (\S+) (\S+) \])/Resources (\d+) 0 R/Contents (\d+) 0 R>>$`)

// ImportPage copies the page of a PDF that this package wrote, and draws on top of it the shapes
// that overlay returns for its trimmed size. Glyphs that the document already has are shared.
func (d *Document) ImportPage(data []byte, overlay func(width, height float64) []scene.Shape) error {
	objects, err := splitObjects(data)
	if err != nil {
		return err
	}
	var match [][]byte
	for i := len(objects) - 1; i > 0 && match == nil; i-- {
		match = pageObject.FindSubmatch(objects[i])
	}
	if match == nil {
		return errForeign
	}
	number := func(group int) float64 {
		v, _ := strconv.ParseFloat(string(match[group]), 64) // what is no number is no object either
		return v
	}
	source := importer{doc: d, objects: objects}
	resources, contents := source.copy(int(number(5)), len(objects)), source.copy(int(number(6)), len(objects))
	if source.err != nil {
		return source.err
	}
	bleed := number(2) / pointsPerMM
	top := d.newPage(bleed)
	for _, shape := range overlay(number(3)/pointsPerMM-bleed, number(4)/pointsPerMM-bleed) {
		top.Shape(shape)
	}
	d.addPage(string(match[1]), resources, fmt.Sprintf("[%v %v]", contents, top.close()))
	return d.err
}

// splitObjects returns the bodies of a file's objects, by number.
func splitObjects(data []byte) ([][]byte, error) {
	const entrySize = 20
	table := bytes.LastIndex(data, []byte("\nxref\n0 "))
	_, entries, found := bytes.Cut(data[max(table, 0):], []byte(" f \n"))
	entries, _, closed := bytes.Cut(entries, []byte("trailer"))
	if table < 0 || !found || !closed {
		return nil, errForeign
	}
	objects := make([][]byte, len(entries)/entrySize+1)
	for i := 1; i < len(objects); i++ {
		offset, err := strconv.Atoi(string(entries[(i-1)*entrySize:][:10]))
		if err != nil || offset < 0 || offset > table {
			return nil, errForeign
		}
		_, body, _ := bytes.Cut(data[offset:], []byte(" obj\n"))
		// Compressed data may hold any bytes, so the end is looked for only after it.
		skip := streamEnd(body)
		end := bytes.Index(body[skip:], []byte(objectEnd))
		if end < 0 {
			return nil, errForeign
		}
		objects[i] = body[:skip+end]
	}
	return objects, nil
}

// streamEnd returns where the data of a stream ends, or 0 if body starts with another kind of object.
func streamEnd(body []byte) int {
	dictionary, rest, _ := bytes.Cut(body, []byte("\n"))
	_, digits, _ := bytes.Cut(dictionary, []byte("/Length "))
	length, err := strconv.Atoi(string(bytes.TrimSuffix(digits, []byte(">>"))))
	if err != nil || length < 0 || length > len(rest)-len("stream\n") {
		return 0
	}
	return len(dictionary) + len("\nstream\n") + length
}

type importer struct {
	doc     *Document
	objects [][]byte
	err     error
}

// copy writes an object and all that it refers to. A page's objects refer only to earlier ones,
// so insisting on a number below the referrer's rules out cycles.
func (im *importer) copy(number, referrer int) ref {
	if number < 1 || number >= referrer {
		im.err = errForeign
		return 0
	}
	body := im.objects[number]
	if streamEnd(body) == 0 { // our streams refer to nothing
		body = im.renumber(body, number)
	}
	sum := sha256.Sum256(body)
	if im.doc.copied[sum] == 0 {
		im.doc.copied[sum] = im.doc.add(body)
	}
	return im.doc.copied[sum]
}

func (im *importer) renumber(body []byte, number int) (out []byte) {
	for {
		before, after, found := bytes.Cut(body, []byte(" 0 R"))
		if !found {
			return append(out, body...)
		}
		kept := bytes.TrimRight(before, "0123456789")
		target, _ := strconv.Atoi(string(before[len(kept):])) // copy refuses the 0 of a failure
		out, body = append(append(out, kept...), im.copy(target, number).String()...), after
	}
}
