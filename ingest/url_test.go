package ingest_test

import (
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest"
)

// site serves whatever handler it was last given, at an address with keys in it.
type site struct {
	url     string
	opts    ingest.Options
	handler atomic.Pointer[http.HandlerFunc]
	sent    atomic.Int32 // whole files
}

func newSite(t *testing.T) *site {
	s := &site{opts: ingest.Options{Cache: t.TempDir()}}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { (*s.handler.Load())(w, r) }))
	t.Cleanup(server.Close)
	s.url = strings.Replace(server.URL, "://", "://me:s3cr3t@", 1) + "/s3cr3t.csv?key=s3cr3t"
	return s
}

func (s *site) answer(h http.HandlerFunc) { s.handler.Store(&h) }

func (s *site) serve(content string) {
	s.answer(func(w http.ResponseWriter, r *http.Request) {
		tag := fmt.Sprintf(`"%x"`, sha256.Sum256([]byte(content)))
		w.Header().Set("ETag", tag)
		w.Header().Set("Cache-Control", "max-age=86400")
		if r.Header.Get("If-None-Match") == tag {
			w.WriteHeader(http.StatusNotModified)
			return
		}
		s.sent.Add(1)
		_, _ = io.WriteString(w, content)
	})
}

// raw answers with these bytes, and hangs up.
func raw(response string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		if conn, _, err := http.NewResponseController(w).Hijack(); err == nil {
			_, _ = io.WriteString(conn, response)
			_ = conn.Close()
		}
	}
}

func (s *site) check(t *testing.T, want string, sent int32) {
	t.Helper()
	set := mustRead(t, s.url, s.opts)
	if got := summary(set.Features); got != want || s.sent.Load() != sent || len(set.Warnings) > 0 || strings.Contains(fmt.Sprint(set.Inputs), "s3cr3t") {
		t.Errorf("features = %q after %d downloads, want %q after %d; %v %q", got, s.sent.Load(), want, sent, set.Inputs, set.Warnings)
	}
}

func TestAURLIsReadAsItIsNow(t *testing.T) {
	s := newSite(t)
	s.serve(swissCSV)
	s.check(t, swiss, 1)
	s.check(t, swiss, 1)
	s.serve("name,lat,lon\nZürich,47.37,8.55\n")
	s.check(t, zurich, 2)

	files, _ := filepath.Glob(filepath.Join(s.opts.Cache, "*", "*", "*"))
	if len(files) != 2 {
		t.Errorf("the cache holds %q, want a file and its description", files)
	}
	for _, file := range files {
		if content, _ := os.ReadFile(file); strings.HasPrefix(string(content), "name") {
			_ = os.WriteFile(file, []byte(swissCSV), 0o600)
		}
	}
	s.check(t, zurich, 3)

	s.opts.Cache = writeFile(t, "no folder", "")
	s.check(t, zurich, 4)
}

func TestEachFormatIsReadFromAURL(t *testing.T) {
	s := newSite(t)
	for _, name := range []string{"towns.gpkg", "towns.zip", "towns.xlsx", "towns.gpx"} {
		s.serve(sample(name))
		set, want := mustRead(t, s.url, s.opts), mustRead(t, writeFile(t, name, sample(name)), ingest.Options{})
		if summary(set.Features) != summary(want.Features) || set.Inputs[0].SHA256 != want.Inputs[0].SHA256 {
			t.Errorf("%s gives %s", name, summary(set.Features))
		}
	}
	_, err := ingest.Read(t.Context(), []string{s.url + "#parks"}, s.opts)
	checkError(t, err, `no layer "parks"`, true)
	if set, err := ingest.Read(t.Context(), []string{s.url, s.url + "&page=2"}, s.opts); err != nil || set.Inputs[0].Name == set.Inputs[1].Name {
		t.Errorf("two files of one host are not told apart: %v", err)
	}
}

func TestAFailedDownloadIsNeverReplacedByTheLast(t *testing.T) {
	const ok = "HTTP/1.1 200 OK\r\n"
	for _, c := range []struct{ response, want string }{
		{ok + "Content-Length: 999\r\n\r\n" + swissCSV, "cut short"},
		{ok + fmt.Sprintf("Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n", len(swissCSV), swissCSV), "cut short"},
		{"HTTP/1.1 503 Down\r\nRetry-After: 9999\r\n\r\n", "503"},
		{"HTTP/1.1 206 Partial\r\n\r\n" + swissCSV, "206"},
		{"HTTP/1.1 404 s3cr3t\r\n\r\n", "no such file"},
		{"HTTP/1.1 403 s3cr3t\r\n\r\n", "check the key"},
	} {
		t.Run(c.want, func(t *testing.T) {
			t.Parallel()
			s := newSite(t)
			s.serve(swissCSV)
			s.check(t, swiss, 1)
			s.answer(raw(c.response))
			_, err := ingest.Read(t.Context(), []string{s.url}, s.opts)
			if checkError(t, err, c.want, false); strings.Contains(err.Error(), "s3cr3t") {
				t.Error(err)
			}
		})
	}
}

func TestADownloadIsTriedAgain(t *testing.T) {
	s := newSite(t)
	s.answer(func(w http.ResponseWriter, r *http.Request) {
		s.serve(swissCSV)
		raw("HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\n"+swissCSV+swissCSV)(w, r)
	})
	s.check(t, swiss, 1)
}

func TestADownloadOfUnknownLengthIsAWarning(t *testing.T) {
	s := newSite(t)
	s.answer(raw("HTTP/1.0 200 OK\r\n\r\n" + swissCSV))
	readCase{want: swiss, warning: "would not be noticed"}.check(t, mustRead(t, s.url, s.opts))
}
