package archive

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// firstMember reads the first member of an archive whose members all hold "text", whatever their
// headers say.
func firstMember(t *testing.T, headers ...zip.FileHeader) error {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, header := range headers {
		member, err := w.CreateRaw(&header)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(member, "text")
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	archive, err := openZip(io.NewSectionReader(bytes.NewReader(out.Bytes()), 0, int64(out.Len())))
	if err != nil {
		return err
	}
	member, err := archive.Open(archive.names[0])
	if err != nil {
		return err
	}
	_, err = io.ReadAll(member)
	return err
}

func TestRefusals(t *testing.T) {
	for want, header := range map[string]zip.FileHeader{
		limit.ErrUnpacked.Error(): {UncompressedSize64: limit.Unpacked + 1},
		limit.ErrRatio.Error():    {UncompressedSize64: limit.Feature + 1},
		"damaged":                 {UncompressedSize64: 3}, // a bomb that hides its size
		"needs a password":        {Flags: 1},
		"method 9":                {Method: 9},
	} {
		header.Name, header.CompressedSize64 = "a", 4
		if err := firstMember(t, header); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestRefusesAnEndlessDirectory(t *testing.T) {
	const nameSize = 60_000
	headers := make([]zip.FileHeader, limit.Directory/nameSize+1)
	for i := range headers {
		headers[i] = zip.FileHeader{Name: fmt.Sprintf("%0*d", nameSize, i), CompressedSize64: 4}
	}
	if err := firstMember(t, headers...); err == nil || err.Error() != limit.ErrDirectory.Error() {
		t.Errorf("got %.200v", err)
	}
}
