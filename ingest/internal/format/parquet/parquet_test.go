package parquet

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
	"github.com/paulmach/orb/encoding/wkt"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// lines is a sink that keeps each row as a text.
type lines []string

var errEnough = errors.New("enough rows")

func (l *lines) add(cells ...[]byte) error {
	if *l = append(*l, string(bytes.Join(cells, []byte("|")))); len(*l) > 1000 {
		return errEnough
	}
	return nil
}

func (l *lines) Add(r *record.Record) error {
	cells := [][]byte{nil}
	if r.Geometry != nil {
		cells[0] = wkt.Marshal(r.Geometry)
	}
	for _, f := range r.Fields {
		cells = append(cells, fmt.Appendf(nil, "%s=%s", f.Name, f.Text))
	}
	return l.add(cells...)
}

func (l *lines) AddTable(table record.Table) error {
	for next := table.Rows(0); ; {
		row, err := next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if err := l.add(row.Cells...); err != nil {
			return err
		}
	}
}

func (*lines) Locates(record.Table) bool { return true }

func sample(tb testing.TB, name string) []byte {
	tb.Helper()
	content, err := os.ReadFile(filepath.Join("testdata", name+".parquet"))
	if err != nil {
		tb.Fatal(err)
	}
	return content
}

func samples(tb testing.TB, pattern string) (names []string) {
	tb.Helper()
	paths, _ := filepath.Glob("testdata/" + pattern + ".parquet")
	for _, path := range paths {
		names = append(names, strings.TrimSuffix(filepath.Base(path), ".parquet"))
	}
	if len(names) == 0 {
		tb.Fatal("no sample is called", pattern)
	}
	return names
}

func readAll(t *testing.T, content []byte) (got lines, err error) {
	f, err := source.Open(t.Context(), bytes.NewReader(content), nil, "", charset.Encoding{})
	if err == nil {
		_, err = read(f, record.Options{}, &got)
	}
	return got, err
}

// counted is the table that testdata/make.py writes under that name.
func counted() lines {
	want := lines{"small|large|half|odd|word|list"}
	for i := range int64(200) {
		small, word, list := fmt.Sprint(i*i-5000), fmt.Sprint("row ", i/3), ""
		if i%7 == 3 {
			small = ""
		}
		if 40 <= i && i < 110 {
			word = ""
		}
		if i%4 > 0 {
			list = strings.ReplaceAll(fmt.Sprint(slices.Repeat([]int64{i}, int(i%4))), " ", ",")
		}
		want = append(want, fmt.Sprintf("%s|%d|%g|%t|%s|%s", small, i<<54*(1-i%2*2), float64(i)/2, i%2 == 1 || i > 100, word, list))
	}
	return want
}

func TestEveryEncodingAndCompression(t *testing.T) {
	for _, name := range samples(t, "counted-*") {
		if got, err := readAll(t, sample(t, name)); err != nil || !slices.Equal(got, counted()) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestTypesAndShapes(t *testing.T) {
	twice := func(shape string) lines { return lines{shape, "", shape} }
	for name, want := range map[string]lines{
		"types": {
			"single|half|nan|unsigned|decimal|date|time|local|utc|uuid|bytes|map|lists|null",
			"0.1|-1.5||18446744073709551615|-0.05|2024-12-31|07:30:00|1969-12-31T23:59:58.25|1969-12-31T23:59:58.25Z|" +
				`00000000-0000-0000-0000-0000000000ff|00ff|{"1":"a \"b\"","2":null}|[[1,null],[],null,[2]]|`,
		},
		"int96": {"local", "1969-12-31T23:59:58.25"},
		"typed": {"POINT(8.55 47.37)|name=Zürich"},
		"places": {
			`POINT(8.55 47.37)|id=a|confidence=0.5|brand.names.primary=Rösti|names.primary=Zürich|names.common={"it":"Zurigo"}|categories.primary=bank|` +
				`categories.alternate=["lake","tram"]|addresses=[{"locality":"ZH","postcode":null},{"locality":"Z","postcode":"8001"}]`,
			`POINT(6.15 46.2)|id=b|confidence=0.75|brand.names.primary=|names.primary=Genève|names.common={"de":"Genf","it":"Ginevra"}|categories.primary=watch|` +
				`categories.alternate=|addresses=[{"locality":"GE","postcode":"1201"}]`,
			`|id=c|confidence=|brand.names.primary=|names.primary=|names.common=|categories.primary=|categories.alternate=|addresses=`,
		},
		"native-point":           twice("POINT(4 2)"),
		"native-linestring":      twice("LINESTRING(0 0,4 0)"),
		"native-multipoint":      twice("MULTIPOINT((0 0),(4 2))"),
		"native-polygon":         twice("POLYGON((0 0,4 0,4 2,0 0),(0 0,4 2,0 2,0 0))"),
		"native-multilinestring": twice("MULTILINESTRING((0 0,4 0),(4 2,0 2))"),
		"native-multipolygon":    twice("MULTIPOLYGON(((0 0,4 0,4 2,0 0)),((0 0,4 2,0 2,0 0)))"),
	} {
		if got, err := readAll(t, sample(t, name)); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %v\n got %q\nwant %q", name, err, got, want)
		}
	}
}

func TestAFileThatIsCutShortIsRefused(t *testing.T) {
	whole := sample(t, "places")
	for size := range whole {
		if _, err := readAll(t, whole[:size]); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Fatalf("%d of %d bytes: %v", size, len(whole), err)
		}
	}
}

func footerStart(content []byte) int {
	return len(content) - 8 - int(binary.LittleEndian.Uint32(content[len(content)-8:]))
}

// Without checksums a changed value cannot be told from the truth, but a lost row can.
func TestDamageToPagesNeverLosesRows(t *testing.T) {
	want := counted()
	for _, name := range samples(t, "counted-*") {
		content, refused := sample(t, name), 0
		for at := len(magic); at < footerStart(content); at += 13 {
			content[at] ^= 0x55
			got, err := readAll(t, content)
			content[at] ^= 0x55
			switch {
			case err != nil:
				refused++
			case len(got) != len(want), strings.Contains(name, "checksums") && !slices.Equal(got, want):
				t.Fatalf("%s, changed at byte %d, gives %d rows and no error", name, at, len(got))
			}
		}
		if refused == 0 {
			t.Errorf("%s: no damage was noticed", name)
		}
	}
}

func marshal(t *testing.T, v any) []byte {
	t.Helper()
	data, err := thrift.Marshal(new(thrift.CompactProtocol), v)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func withFooter(pages, footer []byte) []byte {
	return append(binary.LittleEndian.AppendUint32(slices.Concat(pages, footer), uint32(len(footer))), magic...)
}

func TestWhatAFooterClaimsIsChecked(t *testing.T) {
	content := sample(t, "counted-plain-lz4")
	pages := content[:footerStart(content)]
	huge := marshal(t, &format.PageHeader{UncompressedPageSize: limit.Pages + 1, CompressedPageSize: 1})
	first := func(m *format.FileMetaData) *format.ColumnChunk { return &m.RowGroups[0].Columns[0] }
	for want, change := range map[string]func(*format.FileMetaData){
		"150 of 200 rows":     func(m *format.FileMetaData) { m.RowGroups = m.RowGroups[:1] },
		"after row 149":       func(m *format.FileMetaData) { m.RowGroups[0].NumRows--; m.NumRows-- },
		"after row 150":       func(m *format.FileMetaData) { m.RowGroups[0].NumRows++; m.NumRows++ },
		"schema ends early":   func(m *format.FileMetaData) { m.Schema = m.Schema[:3] },
		"compressed with LZO": func(m *format.FileMetaData) { first(m).MetaData.Codec = format.LZO },
		"only describes":      func(m *format.FileMetaData) { first(m).FilePath = "part-0.parquet" },
		"limit of 512 MiB":    func(m *format.FileMetaData) { first(m).MetaData.DataPageOffset = int64(len(pages)) },
		"geo metadata":        func(m *format.FileMetaData) { m.KeyValueMetadata = []format.KeyValue{{Key: "geo", Value: "{"}} },
		"limit of 64 levels": func(m *format.FileMetaData) {
			m.Schema = slices.Repeat(m.Schema[:1], 100)
		},
	} {
		meta, err := readFooter(io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content))))
		if err != nil {
			t.Fatal(err)
		}
		change(meta)
		if _, err := readAll(t, withFooter(slices.Concat(pages, huge), marshal(t, meta))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want one with %q", err, want)
		}
	}
	for want, footer := range map[string]string{
		"footer is unreadable": "\x29\xfc\xff\xff\xff\xff\x07",              // a list of two billion
		"500,000 entries":      strings.Repeat("\xfc", limit.FooterParts+1), // structs within structs
	} {
		if _, err := readAll(t, withFooter(pages, []byte(footer))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want one with %q", err, want)
		}
	}
}

// FuzzParquet holds that nothing panics or hangs, and that what is read is UTF-8.
func FuzzParquet(f *testing.F) {
	for _, name := range samples(f, "*") {
		f.Add(sample(f, name))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		got, _ := readAll(t, content)
		if text := strings.Join(got, ""); strings.ToValidUTF8(text, "") != text {
			t.Errorf("read %q", text)
		}
	})
}
