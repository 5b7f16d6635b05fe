package pdf

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"

	"github.com/klauspost/compress/zlib"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/render/internal/icc"
)

var errForeign = errors.New("not a figure's PDF as orbitlabel writes it")

var (
	pageObject = regexp.MustCompile(`^<</Type/Page/Parent \d+ 0 R` +
		`(/MediaBox.*/BleedBox\[(\S+) .*/TrimBox\[(\S+) \S+ (\S+) (\S+) \])/Resources (\d+) 0 R/Contents (\d+) 0 R(?:/Annots\[([\d R]+)\])?>>$`)

	errOtherPress = errors.New("it was made with another --cmyk profile than the figures before it")
)

// ImportPage copies the page of a PDF that this package wrote, and draws on top of it the text that
// overlay returns. Glyphs that the document already has are shared. The first page decides whether
// the document is PDF/X, and for which press.
func (d *Document) ImportPage(data []byte, overlay func(Sheet) scene.Text) error {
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
	if err := d.adoptPress(objects); err != nil {
		return err
	}
	number := func(group int) float64 {
		v, _ := strconv.ParseFloat(string(match[group]), 64) // a failure gives 0, which copy refuses
		return v
	}
	source := importer{doc: d, objects: objects}
	resources, contents := source.copy(int(number(6)), len(objects)), source.copy(int(number(7)), len(objects))
	annotations := source.annotations(match[8])
	if source.err != nil {
		return source.err
	}
	// The boxes are rounded, and lengths that were given in millimetres should come back as they were.
	length := func(from, to int) float64 { return math.Round((number(to)-number(from))/pointsPerMM*1000) / 1000 }
	sheet := Sheet{Width: length(3, 4), Height: length(3, 5), Bleed: length(2, 3), Marks: number(2) > 0}
	sheet.Monochrome = sheet.Marks && !bytes.Contains(objects[int(number(6))], []byte(registration))

	// The overlay is outlines, since the page's resources are the figure's.
	top, stamp := d.newPage(&scene.Scene{}, sheet), overlay(sheet)
	top.setBrush(&top.state.fill, stamp.Color, lettering)
	for _, line := range stamp.Lines {
		top.out = append(appendPath(top.out, line.Path(), unitsPerMM), "f\n"...)
	}
	d.addPage(string(match[1]), resources, fmt.Sprintf("[%v %v]", contents, top.close()), annotations)
	return d.err
}

// adoptPress takes the output intent of the first figure, and holds the others to it.
func (d *Document) adoptPress(objects [][]byte) error {
	var embedded []byte
	for _, body := range objects {
		if bytes.HasPrefix(body, []byte("<<"+profileEntries+"/")) {
			embedded = body
		}
	}
	switch {
	case d.press != nil && !bytes.Equal(embedded, d.press.stream()), d.press == nil && embedded != nil && len(d.pages) > 0:
		return errOtherPress
	case d.press != nil || embedded == nil:
		return nil
	}
	_, packed, _ := bytes.Cut(embedded, []byte(streamStart))
	inflater, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return errForeign
	}
	data, err := io.ReadAll(io.LimitReader(inflater, MaxProfileSize))
	if err != nil {
		return errForeign
	}
	profile, err := icc.Parse(data)
	if err != nil {
		return errForeign
	}
	d.press = &Press{profile, func() []byte { return embedded }}
	return nil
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

// annotations copies those in a list of references. Unlike other objects, each must belong to one page alone.
func (im *importer) annotations(list []byte) (copies []ref) {
	for field := range bytes.FieldsSeq(bytes.ReplaceAll(list, []byte(" 0 R"), nil)) {
		number, _ := strconv.Atoi(string(field))
		if number < 1 || number >= len(im.objects) {
			im.err = errForeign
			return nil
		}
		copies = append(copies, im.doc.add(im.renumber(im.objects[number], number)))
	}
	return copies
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
