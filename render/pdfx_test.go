package render_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/render"
)

type dictionary = map[string]any

// parsedPDF is a file's objects, as qpdf reads them.
type parsedPDF map[string]struct {
	Value  any
	Stream struct {
		Dict dictionary
		Data []byte
	}
}

func parsePDF(t *testing.T, path string) (version string, objects parsedPDF) {
	t.Helper()
	var (
		file struct{ QPDF [2]json.RawMessage }
		head struct{ PDFVersion string }
	)
	figuretest.Must(t, json.Unmarshal(testenv.Run(t, "qpdf", "--json=2", "--json-key=qpdf", "--json-stream-data=inline", path), &file))
	figuretest.Must(t, json.Unmarshal(file.QPDF[0], &head))
	figuretest.Must(t, json.Unmarshal(file.QPDF[1], &objects))
	return head.PDFVersion, objects
}

// dict returns the dictionary that a value is or refers to, or nil.
func (p parsedPDF) dict(value any) dictionary {
	if ref, ok := value.(string); ok {
		if stream := p["obj:"+ref].Stream; stream.Dict != nil {
			return stream.Dict
		}
		value = p["obj:"+ref].Value
	}
	d, _ := value.(dictionary)
	return d
}

func (p parsedPDF) data(ref any) []byte { return p[fmt.Sprint("obj:", ref)].Stream.Data }

var (
	rgbOperator = regexp.MustCompile(`(?m) (rg|RG)$`)
	// ISO 15930-7 forbids these, or ties them to conditions that our files need not meet.
	forbidden = regexp.MustCompile(`"/(DeviceRGB|CalRGB|Lab|ICCBased|LZWDecode|Encrypt|AA|OpenAction|JavaScript|AcroForm|Annots|TR2?|HT|PS|OPI|Ref|Alternates|ArtBox)"`)
)

// breaches lists the rules of PDF/X-4 that a file breaks, of those that bear on vector pages.
func breaches(t *testing.T, path string, profile []byte) (broken []string) {
	t.Helper()
	rule := func(holds bool, name string) {
		if !holds {
			broken = append(broken, name)
		}
	}
	version, p := parsePDF(t, path)
	trailer := p.dict(p["trailer"].Value)
	catalog, info := p.dict(trailer["/Root"]), p.dict(trailer["/Info"])
	rule(version <= "1.6" && trailer["/ID"] != nil, "version and ID")

	intents, _ := catalog["/OutputIntents"].([]any)
	rule(len(intents) == 1 && slices.ContainsFunc(intents, func(value any) bool {
		intent := p.dict(value)
		embedded := intent["/DestOutputProfile"]
		return intent["/S"] == "/GTS_PDFX" && intent["/OutputConditionIdentifier"] != nil && intent["/Info"] != nil &&
			p.dict(embedded)["/N"] == 4.0 && bytes.Equal(p.data(embedded), profile)
	}), "output intent")

	var xmp struct {
		Is struct {
			Version                                        string `xml:"http://www.npes.org/pdfx/ns/id/ GTS_PDFXVersion"`
			Title                                          string `xml:"title>Alt>li"`
			CreateDate, ModifyDate, MetadataDate           time.Time
			Trapped, DocumentID, VersionID, RenditionClass string
		} `xml:"RDF>Description"`
	}
	err, is := xml.Unmarshal(p.data(catalog["/Metadata"]), &xmp), &xmp.Is
	rule(err == nil && is.Version == "PDF/X-4" && is.Trapped == "False" && !is.MetadataDate.IsZero() &&
		!slices.Contains([]string{is.Title, is.DocumentID, is.VersionID, is.RenditionClass}, ""), "XMP")
	const dateForm = "u:D:20060102150405Z"
	rule(info["/Title"] == "u:"+is.Title && info["/Trapped"] == "/"+is.Trapped && info["/GTS_PDFXVersion"] == "u:"+is.Version &&
		info["/CreationDate"] == is.CreateDate.Format(dateForm) && info["/ModDate"] == is.ModifyDate.Format(dateForm), "Info agrees with XMP")

	for name, object := range p {
		d := p.dict(strings.TrimPrefix(name, "obj:"))
		text, _ := json.Marshal([]any{object.Value, object.Stream.Dict})
		rule(!forbidden.Match(text), "forbidden key")
		rule(d["/N"] != nil || !rgbOperator.Match(object.Stream.Data), "no RGB")
		rule(d["/Type"] != "/FontDescriptor" || len(p.data(d["/FontFile2"])) > 0, "embedded fonts")
		rule(d["/Type"] != "/Page" || holds(d["/MediaBox"], d["/BleedBox"]) && holds(d["/BleedBox"], d["/TrimBox"]), "nested boxes")
	}
	return slices.Compact(slices.Sorted(slices.Values(broken)))
}

func holds(outer, inner any) bool {
	a, _ := outer.([]any)
	b, _ := inner.([]any)
	atMost := func(x, y any) bool { return x.(float64) <= y.(float64) }
	return len(a) == 4 && len(b) == 4 && atMost(a[0], b[0]) && atMost(a[1], b[1]) && atMost(b[2], a[2]) && atMost(b[3], a[3])
}

func TestFiguresAndAtlasesKeepTheRulesOfPDFX4(t *testing.T) {
	opts, profile := render.Options{CMYK: swop(t), Marks: true}, read(t, swopFile)
	f := figuretest.Figure(t, figuretest.Scatter(1, towns...), page, "bleed: 3mm", "value: value", "title: 'R&D <Київ>'")
	figure := checkedPDF(t, render.PDF, f, opts)
	for _, path := range []string{figure, atlasOf(t, figure, figure)} {
		if broken := breaches(t, path, profile); len(broken) > 0 {
			t.Errorf("the file breaks these rules: %q", broken)
		}
	}
	want := []string{"Info agrees with XMP", "XMP", "no RGB", "output intent"}
	if got := breaches(t, checkedPDF(t, render.PDF, f, render.Options{}), profile); !slices.Equal(got, want) {
		t.Errorf("a PDF for the screen breaks %q, want %q", got, want)
	}
}
