//go:build unix

package processtest

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/postgis"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// keepsSecret runs render, and looks for the password in its log, and in the names and the text of its files.
func keepsSecret(t *testing.T, status int, words string, args ...string) (written string) {
	t.Helper()
	out := t.TempDir()
	p := start(t, exec.Command(program, append([]string{"render", "-o", out, "--cache", t.TempDir(), "--format", "svg"}, args...)...))
	p.ends(t, status, words)
	figuretest.Must(t, filepath.WalkDir(out, func(path string, _ fs.DirEntry, err error) error {
		content, _ := os.ReadFile(path) // a directory has none
		written += path + "\n" + string(content)
		return err
	}))
	if part, _, _ := strings.Cut(postgis.Password, "-"); strings.Contains(strings.ToLower(written+p.output.String()), part) {
		t.Errorf("%q gives the password away:\n%s", args, &p.output)
	}
	return written
}

func TestNoPasswordLeavesTheProgram(t *testing.T) {
	server := postgis.Start(t)
	server.Exec(t, `
		CREATE TABLE market_towns AS SELECT 'Town ' || i AS name, ST_Point(8 + i / 9.0, 47 + i % 2, 4326) AS geom FROM generate_series(1, 4) AS i;
		CREATE TABLE wards AS SELECT name, ST_Expand(geom, 0.05) AS geom, geom AS centre FROM market_towns;
		CREATE TABLE far AS SELECT 'Far' AS name, ST_Expand(ST_Point(0, 0, 4326), 1) AS geom`)
	db := server.URL() + "?password=" + postgis.Password
	towns, wards := db+"#market_towns", db+"#wards"
	if written := keepsSecret(t, 0, "4 labelled", towns); !strings.Contains(written, "Market towns") {
		t.Error("the table does not name the figure")
	}
	keepsSecret(t, 0, "4 labelled", db, "--query", "table market_towns", "--log-format", "text")
	keepsSecret(t, 0, "centre", towns, "--places", wards, "--combine", "count", "--log-format", "json")
	keepsSecret(t, 0, "4 figures", towns, "--each", wards)
	keepsSecret(t, 2, "--radius", towns, "--each", towns)
	keepsSecret(t, 2, "--radius", towns, "--each", wards, "--radius", "1km")
	keepsSecret(t, 0, "no row lies", towns, "--each", db+"#far")
	keepsSecret(t, 3, "no polygons", towns, "--places", towns)
	keepsSecret(t, 2, "keep one", towns, "--places", wards, "--within", "CH")
	keepsSecret(t, 2, "named twice", towns, towns)
	keepsSecret(t, 3, "--basemap", towns, "--basemap", wards)
	keepsSecret(t, 3, "no such file", "PG:dbname=gis password="+postgis.Password)
}

func TestNoKeyInAURLLeavesTheProgram(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Query().Has("gone") {
			http.NotFound(w, r)
			return
		}
		_, _ = w.Write([]byte(fixture.Header + fixture.Towns(4) + "Nowhere\n"))
	}))
	defer server.Close()
	url := server.URL + "/" + postgis.Password + ".csv?key=" + postgis.Password
	keepsSecret(t, 0, "1 skipped", url)
	keepsSecret(t, 0, "figures", url, "--each", url, "--radius", "1km")
	keepsSecret(t, 3, "no such file", url+"&gone")
	start(t, exec.Command(program, url)).ends(t, 2, `unknown command "`+server.URL+`/…"`)
}
