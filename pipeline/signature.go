package pipeline

import (
	"bytes"
	"encoding/json"
	"regexp"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// How much of a file is looked at.
const (
	headSize      = 16 << 10
	tailSize      = 1 << 20 // a PDF's table of objects follows the name of its producer
	wholeJSONSize = 16 << 20
)

// These must go on matching the files of every release.
var (
	manifestStart = regexp.MustCompile(`^\{\s*"format": ?\d+,\s*"inputs": ?\[`)
	geometryStart = regexp.MustCompile(`^\{"format":\d+,"id":"[^"]*","disk":`)
	reportStart   = regexp.MustCompile(`^\{\s*"format":\s*\d+,\s*"added":`)
	generator     = regexp.MustCompile(`<meta name="?generator"? content="?orbitlabel\b`) // a minifier drops the quotes
	svgStart      = regexp.MustCompile(`^<\?xml[^>]*>\n<svg [^>\n]* stroke-linecap="round" stroke-linejoin="round"`)
	svgHead       = regexp.MustCompile(svgStart.String() + `[^>\n]* aria-labelledby="[^>\n]*>\n<title id="`)
	producer      = regexp.MustCompile(`/Producer ?\(orbitlabel\b`)
)

// bareManifestStart is how a manifest begins, without its spaces and its format's number.
const bareManifestStart = `{"format":,"inputs":[`

var spaceOrDigit = regexp.MustCompile(`[\s\d]`)

const galleryStart = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="orbitlabel">`

func startsLike(matches func([]byte) bool) func(*outdir.Dir, string) bool {
	return func(dir *outdir.Dir, name string) bool { return matches(dir.Head(name, headSize)) }
}

func endsLike(matches func([]byte) bool) func(*outdir.Dir, string) bool {
	return func(dir *outdir.Dir, name string) bool { return matches(dir.Tail(name, tailSize)) }
}

func isSkippedRows(head []byte) bool {
	return bytes.HasPrefix(head, []byte("input,line,row,label,reason,detail"))
}

// isPlainPNG reports whether a PNG gives its resolution and comes straight to its pixels. Editors
// and converters put their names and dates first.
func isPlainPNG(head []byte) bool {
	chunks, _, found := bytes.Cut(head, []byte("IDAT"))
	return found && bytes.Contains(chunks, []byte("pHYs")) && !bytes.Contains(chunks, []byte("Xt")) // tEXt, zTXt, iTXt
}

// hasOurChunks reports whether a PNG starts with just our chunks, in our order. libpng puts sRGB first.
func hasOurChunks(data []byte) bool {
	at := func(offset int, name string) bool {
		return bytes.HasPrefix(data[min(offset, len(data)):], []byte(name))
	}
	return at(12, "IHDR") && at(37, "pHYs") && at(58, "sRGB\x01") && at(71, "IDAT")
}

// isUneditedPDF reports whether a PDF is ours, with no update appended, as a reader saves comments.
func isUneditedPDF(data []byte) bool {
	return producer.Match(data) && bytes.Count(data, []byte("\n%%EOF")) == 1
}

// written returns what precedes the first block that a power cut left as zeros.
func written(data []byte) []byte {
	data, _, _ = bytes.Cut(data, []byte{0})
	return data
}

// isTornGallery reports whether a file without the gallery's signature is what a power cut left of it.
func isTornGallery(head []byte) bool { return bytes.HasPrefix([]byte(galleryStart), written(head)) }

// isTornManifest reports whether a file is what a power cut left of a manifest.
func isTornManifest(head []byte) bool {
	return bytes.HasPrefix([]byte(bareManifestStart), spaceOrDigit.ReplaceAll(written(head), nil))
}

// isReorderedManifest reports whether data is a manifest whose keys a tool has sorted.
func isReorderedManifest(data []byte) bool {
	var object map[string]json.RawMessage
	return json.Unmarshal(data, &object) == nil && object["inputs"] != nil && object["figures"] != nil
}
