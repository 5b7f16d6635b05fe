package tileset

import (
	"bytes"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

const key = "s3cr3t"

// site writes the sample in every form that a server may have it.
func site(t *testing.T) string {
	dir := t.TempDir()
	files := map[string][]byte{
		"city":       sample().PMTiles(),
		"tiles.json": []byte(`{"tiles": ["xyz/{z}/{x}/{y}.pbf?key=` + key + `"], "maxzoom": 3, "minzoom": "wrong"}`),
		"tms.json":   []byte(`{"description": "` + strings.Repeat("long ", 5000) + `", "scheme": "tms", "tiles": ["/tms/{z}/{x}/{y}"]}`),
		"style.json": []byte(`{"version": 8, "sources": {}}`), "layer.json": []byte(`{"type": "Point"}`), "page": []byte("<html>"),
		"local.json": []byte(`{"tiles": ["file:///{z}/{x}/{y}"]}`), "city.mbtiles": mbtiles(t, sample()),
	}
	for at, data := range sample().Tiles {
		files[fmt.Sprintf("xyz/3/%d/%d.pbf", at.X, at.Y)] = tiletest.Pack(codec.Gzip, data)
		files[fmt.Sprintf("tms/3/%d/%d", at.X, 7-at.Y)] = data
	}
	for name, data := range files {
		must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		must(t, os.WriteFile(filepath.Join(dir, name), data, 0o666))
	}
	return dir
}

var forms = []string{"/city?key=" + key, "/tiles.json?key=" + key, "/tms.json", "/xyz/{z}/{x}/{y}.pbf?key=" + key, "/tms/%7Bz%7D/{x}/{-y}"}

func TestEveryFormOfAddressWorksAndThenWorksFromTheCache(t *testing.T) {
	server, cache := httptest.NewServer(http.FileServer(http.Dir(site(t)))), t.TempDir()
	for _, form := range forms {
		s, err := readAll(t, server.URL+form, cache)
		must(t, err)
		if len(s.Warnings()) > 0 {
			t.Errorf("%s: %q", form, s.Warnings())
		}
	}
	_, err := readAll(t, "pmtiles://"+server.URL+forms[0], cache)
	must(t, err)
	server.Close()
	must(t, filepath.WalkDir(cache, func(path string, _ fs.DirEntry, err error) error {
		if data, _ := os.ReadFile(path); strings.Contains(path+string(data), key) {
			t.Errorf("%s has the key", path)
		}
		return err
	}))
	done := make(chan string)
	for _, form := range forms { // at once, since each waits for its retries
		go func() {
			s, err := readAll(t, server.URL+form, cache)
			if err != nil {
				done <- err.Error()
				return
			}
			done <- fmt.Sprint(s.Warnings())
		}()
	}
	for range forms {
		if said := <-done; !strings.Contains(said, "cached tiles were used") || strings.Contains(said, key) {
			t.Errorf("with the server down: %s", said)
		}
	}
}

func TestSaysWhatIsWrongWithAnAddressButNotItsKey(t *testing.T) {
	files := http.StripPrefix("/"+key, http.FileServer(http.Dir(site(t))))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Query().Get("fault") {
		case "whole":
			r.Header.Del("Range")
		case "denied":
			http.Error(w, "bad key "+key, http.StatusForbidden)
			return
		case "loop":
			http.Redirect(w, r, r.URL.String(), http.StatusFound)
			return
		}
		files.ServeHTTP(w, r)
	}))
	defer server.Close()
	for path, want := range map[string]string{
		"/city?fault=whole": "ignores Range", "/city?fault=denied": "403 Forbidden; check the key", "/city?fault=loop": "redirects",
		"/nothing?": "404", "/style.json?": "map style", "/layer.json?": "not TileJSON", "/page?": "neither PMTiles nor TileJSON",
		"/local.json?": "must be http", "/city.mbtiles?": "download it", "/{s}/{z}/{x}/{y}?": "no other braces", "/%zz?": "not a valid",
	} {
		address := strings.Replace(server.URL, "//", "//user:"+key+"@", 1) + "/" + key + path + "&key=" + key
		_, err := readAll(t, address, t.TempDir())
		if wantError(t, err, want); strings.Contains(fmt.Sprint(err), key) {
			t.Errorf("%v shows the key", err)
		}
	}
}

func TestOnlyWebAddressesAreOpened(t *testing.T) {
	for _, name := range []string{"s3://" + key + "/city.pmtiles", "tiles/{z}/{x}/{y}?key=" + key,
		"127.0.0.1/tiles.json?key=" + key, "127.0.0.1/city.pmtiles?key=" + key, "http:/127.0.0.1/" + key,
		"127.0.0.1/" + key + "/tiles.json", "localhost:1/" + key + "/city.pmtiles", filepath.Join(t.TempDir(), "tiles.invalid", key, "city")} {
		_, err := Open(t.Context(), name, t.TempDir())
		if wantError(t, err, "must start with https://"); !Names(name) || strings.Contains(fmt.Sprint(err), key) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAMissingFileIsNotTakenForAnAddress(t *testing.T) {
	dotted := filepath.Join(t.TempDir(), "maps.old")
	must(t, os.Mkdir(dotted, 0o777))
	for _, name := range []string{"wards.geojson", "maps/wards.geojson", "v1.2/wards.geojson", filepath.Join(dotted, "wards.geojson")} {
		if Names(name) {
			t.Errorf("%s was taken for a tileset", name)
		}
	}
}

// FuzzTileJSON sends nothing: it only reads the document.
func FuzzTileJSON(f *testing.F) {
	f.Add([]byte(`{"tiles": ["../{z}/%7Bx%7D/{-y}"], "scheme": "tms", "maxzoom": 3, "bounds": [0, 0, 9, 9], "vector_layers": [{"id": "a"}]}`))
	f.Fuzz(func(t *testing.T, document []byte) {
		var s Set
		err := s.useTileJSON("http://127.0.0.1/"+key+"/tiles.json", document)
		if (err == nil) != (s.read != nil) || strings.Contains(fmt.Sprint(err), key) && !bytes.Contains(bytes.ToLower(document), []byte(key)) {
			t.Errorf("got %v", err)
		}
	})
}

// wantChangeNoticed replaces the archive that a server has, first during a run and then between two.
func wantChangeNoticed(t *testing.T, address, path string) {
	cache, at := t.TempDir(), maptile.New(5, 2, 3)
	before, err := Open(t.Context(), address, cache)
	must(t, err)
	defer before.Close()
	_, err = tileOf(t, before, at)
	must(t, err)

	newer := sample()
	newer.Tiles[at] = bytes.ToUpper(newer.Tiles[at])
	must(t, os.WriteFile(path, newer.PMTiles(), 0o666))
	must(t, os.Chtimes(path, time.Time{}, time.Now().Add(time.Hour)))
	_, err = tileOf(t, before, maptile.New(0, 0, 3))
	wantError(t, err, "changed during the run")

	after, err := Open(t.Context(), address, cache)
	must(t, err)
	defer after.Close()
	if got, err := tileOf(t, after, at); !bytes.Equal(got, newer.Tiles[at]) {
		t.Errorf("the next run got %q, %v", got, err)
	}
}

func TestNoticesAnArchiveThatChanges(t *testing.T) {
	dir := site(t)
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	defer server.Close()
	wantChangeNoticed(t, server.URL+"/city", filepath.Join(dir, "city"))
}

func TestAgainstNginx(t *testing.T) {
	if runtime.GOOS == "linux" {
		t.Setenv("PATH", os.Getenv("PATH")+":/usr/sbin")
	}
	program, dir, work := testenv.Program(t, "nginx"), site(t), t.TempDir()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	host := listener.Addr().String()
	must(t, listener.Close())
	config := write(t, "nginx.conf", fmt.Appendf(nil, `daemon off; master_process off; pid pid; events {}
		http {
			log_format status $status; access_log log status; gzip on; gzip_types *; gzip_min_length 1;
			client_body_temp_path a; proxy_temp_path a; fastcgi_temp_path a; uwsgi_temp_path a; scgi_temp_path a;
			server { listen %s; root %q; location /whole { alias %q; max_ranges 0; } }
		}`, host, dir, filepath.Join(dir, "city")))
	nginx := exec.CommandContext(t.Context(), program, "-p", work, "-e", "errors", "-c", config)
	must(t, nginx.Start())
	t.Cleanup(func() { _ = nginx.Wait() }) // it is killed when the test's context ends

	cache := t.TempDir()
	for range 2 { // the first request is retried until nginx is up
		must(t, os.WriteFile(filepath.Join(work, "log"), nil, 0o666))
		for _, form := range forms {
			_, err := readAll(t, "http://"+host+form, cache)
			must(t, err)
		}
	}
	log, err := os.ReadFile(filepath.Join(work, "log"))
	must(t, err)
	if !bytes.Contains(log, []byte("304")) || bytes.Contains(log, []byte("20")) {
		t.Errorf("the second pass did more than revalidate: %s", bytes.Fields(log))
	}
	_, err = readAll(t, "http://"+host+"/whole", cache)
	wantError(t, err, "ignores Range")
	wantChangeNoticed(t, "http://"+host+"/city", filepath.Join(dir, "city"))
}

func TestADownloadWithAQueryInItsNameIsAFile(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("no name has a question mark")
	}
	_, err := readAll(t, write(t, "city.pmtiles?raw=true", sample().PMTiles()), "")
	must(t, err)
}

func TestTilesThatTheQueryNamesAreCachedApart(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "max-age=1000")
		fmt.Fprint(w, r.URL.RawQuery)
	}))
	defer server.Close()
	cache := t.TempDir()
	for _, query := range []string{"key=a/{z}/{x}/{y}", "key=b/{z}/{x}/{y}", "z={z};x={x};y={y}", "key=k;map=a&t={z}/{x}/{y}", "key=k;map=b&t={z}/{x}/{y}"} {
		s, err := Open(t.Context(), server.URL+"/?"+query, cache)
		must(t, err)
		for x := range uint32(2) {
			want := strings.NewReplacer("{z}", "3", "{x}", fmt.Sprint(x), "{y}", "2").Replace(query)
			if got, err := tileOf(t, s, maptile.New(x, 2, 3)); string(got) != want {
				t.Errorf("got %q, %v, want %q", got, err, want)
			}
		}
		must(t, s.Close())
	}
}

func TestAnArchiveMayBeReplacedByAnOlderOne(t *testing.T) {
	dir, cache := site(t), t.TempDir()
	server := httptest.NewServer(http.FileServer(http.Dir(dir))) // it sends dates, and no ETag
	defer server.Close()
	path, older := filepath.Join(dir, "city"), sample()
	_, err := readAll(t, server.URL+"/city", cache)
	must(t, err)
	older.Attribution = "© Them"
	must(t, os.WriteFile(path, older.PMTiles(), 0o666))
	must(t, os.Chtimes(path, time.Time{}, time.Now().Add(-time.Hour)))
	s, err := readAll(t, server.URL+"/city", cache)
	must(t, err)
	if s.Attribution != older.Attribution {
		t.Error("the cached archive was used")
	}
}

func TestAWebPageIsNotCached(t *testing.T) {
	var closed atomic.Bool
	files := http.FileServer(http.Dir(site(t)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "max-age=1000")
		if closed.Load() {
			fmt.Fprint(w, "\n<html>Back soon")
			return
		}
		files.ServeHTTP(w, r)
	}))
	defer server.Close()
	address, cache := server.URL+"/tms/{z}/{x}/{-y}", t.TempDir()
	closed.Store(true)
	_, err := readAll(t, address, cache)
	wantError(t, err, "a web page")
	closed.Store(false)
	_, err = readAll(t, address, cache)
	must(t, err)
}

func TestTileJSONFromAwkwardServers(t *testing.T) {
	const document = `{"tiles": ["tms/{z}/{x}/{-y}"]}`
	files := http.StripPrefix("/v2", http.FileServer(http.Dir(site(t))))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		ranged := r.Header.Get("Range") != ""
		switch r.URL.Path {
		case "/moved":
			http.Redirect(w, r, "/v2/marked", http.StatusFound)
		case "/v2/marked":
			fmt.Fprint(w, "\ufeff", document)
		case "/v2/short":
			if ranged {
				w.WriteHeader(http.StatusRequestedRangeNotSatisfiable)
			}
			fmt.Fprint(w, document)
		case "/v2/brotli":
			w.Header().Set("Content-Encoding", "br")
			http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(tiletest.Pack(codec.Brotli, []byte(document))))
		default:
			files.ServeHTTP(w, r)
		}
		if ranged && r.Header.Get("Accept-Encoding") != "identity" {
			t.Error("a range may come in any coding")
		}
	}))
	defer server.Close()
	for _, path := range []string{"/moved", "/v2/marked", "/v2/short", "/v2/brotli"} {
		if _, err := readAll(t, server.URL+path, t.TempDir()); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestAnInvalidZoomCountsAsAbsent(t *testing.T) {
	for value, want := range map[string]int{`14`: 14, `14.0`: 14, `"14"`: 14, `"deep"`: 0, `-1`: 0, `null`: 0, `[]`: 0} {
		var s Set
		must(t, s.useTileJSON("http://127.0.0.1/", []byte(`{"tiles": ["{z}/{x}/{y}"], "maxzoom": `+value+`}`)))
		if s.MaxZoom != want || s.ZoomsKnown != (want > 0) {
			t.Errorf("%s: got %+v", value, s.Info)
		}
	}
}

// sizeHider is a server's answer without the size of the file.
type sizeHider struct{ http.ResponseWriter }

func (w sizeHider) WriteHeader(code int) {
	if part, _, found := strings.Cut(w.Header().Get("Content-Range"), "/"); found {
		w.Header().Set("Content-Range", part+"/*")
	}
	w.ResponseWriter.WriteHeader(code)
}

func TestAServerNeedNotTellTheSizeOfAFile(t *testing.T) {
	files := http.FileServer(http.Dir(site(t)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { files.ServeHTTP(sizeHider{w}, r) }))
	defer server.Close()
	for _, form := range forms {
		_, err := readAll(t, server.URL+form, t.TempDir())
		must(t, err)
	}
}
