package shapefile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

// GDAL decodes with iconv, so each page is held against that.
func TestCodePagesAgreeWithIconv(t *testing.T) {
	var upper []byte
	for b := range byte(128) {
		upper = append(upper, 128+b, '\n')
	}
	for _, c := range []struct{ cpg, iconv, text string }{
		{"737", "CP737", string(upper)}, {"OEM 775", "CP775", string(upper)}, {"CP861", "CP861", string(upper)},
		{"10029", "MAC-CENTRALEUROPE", string(upper)}, {"20866", "KOI8-R", string(upper)},
		{"857", "CP857", strings.NewReplacer("\xd5", "", "\xe7", "", "\xf2", "").Replace(string(upper))},
		{"864", "CP864", string(upper[2*(0xA8-128) : 2*(0xFF-128)])},
		{"869", "CP869", "\x86\x88\n" + string(upper[2*(0x95-128):])},
		{"28591", "ISO-8859-1", string(upper[64:])}, {"28605", "ISO-8859-15", string(upper[64:])},
		{"Big-5", "BIG5", "\xbb\x4f\xa5\x5f"}, {"windows-1250", "CP1250", "\xa3\xf3d\x9f"}, {"65001", "UTF-8", "Łódź"},
	} {
		path := filepath.Join(t.TempDir(), "text")
		if err := os.WriteFile(path, []byte(c.text), 0o600); err != nil {
			t.Fatal(err)
		}
		want := testenv.Run(t, "iconv", "-f", c.iconv, "-t", "UTF-8", path)
		enc, err := charset.Lookup(nameInCPG(c.cpg))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := charset.NewDecoder(enc).Append(nil, []byte(c.text)); err != nil || string(got) != string(want) {
			t.Errorf("%s: got %q, %v; want %q", c.cpg, got, err, want)
		}
	}
}
