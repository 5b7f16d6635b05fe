//go:build linux

package processtest

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/postgis"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// recipeFile matches a block of the manual that names itself as a file in /srv/maps.
var recipeFile = regexp.MustCompile("(?s)```\\w+\n((?:#!/bin/sh\n)?# /srv/maps/(\\S+)\n.*?)```")

func TestTheManualsRecipeRunsForThreeNights(t *testing.T) {
	server, home, bin := postgis.Start(t), t.TempDir(), t.TempDir()
	manual, err := os.ReadFile("../../../docs/batch.md")
	figuretest.Must(t, err)
	for _, block := range recipeFile.FindAllStringSubmatch(string(manual), -1) {
		fixture.Write(t, home, block[2], block[1])
	}
	public, alert := filepath.Join(home, "public"), filepath.Join(bin, "alert")
	figuretest.Must(t, os.Chmod(fixture.Write(t, bin, "mail", "#!/bin/sh\n{ echo \"$@\"; cat; } >\"$ALERT\"\n"), 0o777))
	host, port, _ := net.SplitHostPort(server.Host)
	night := func(sql string, status int) {
		t.Helper()
		server.Exec(t, sql)
		cmd := exec.Command("sh", filepath.Join(home, "nightly.sh"))
		cmd.Env = append(os.Environ(), "PATH="+bin+":"+filepath.Dir(program)+":"+os.Getenv("PATH"), "ALERT="+alert,
			"PGHOST="+host, "PGPORT="+port, "PGUSER="+postgis.User, "PGPASSWORD="+postgis.Password, "PGDATABASE="+postgis.Database)
		_ = cmd.Run() // the status tells
		log, _ := os.ReadFile(filepath.Join(home, "nightly.log"))
		if _, err := os.Stat(alert); cmd.ProcessState.ExitCode() != status || (err == nil) != (status != 0) {
			t.Fatalf("the status is %d, want %d; the alert: %v\n%s", cmd.ProcessState.ExitCode(), status, err, log)
		}
	}
	holds := func(path string, words ...string) {
		t.Helper()
		data, err := os.ReadFile(path)
		figuretest.Must(t, err)
		for _, word := range words {
			if !strings.Contains(strings.Join(strings.Fields(string(data)), " "), word) {
				t.Errorf("%s lacks %s:\n%s", path, word, data)
			}
		}
	}

	night(`CREATE TABLE towns (id int PRIMARY KEY, name text, county text, population int, geom geometry(Point, 4326));
		INSERT INTO towns SELECT i, 'Town ' || i, (ARRAY['North', 'South', 'West'])[i % 3 + 1], 1000 * i,
			ST_Point(10 + 2 * sin(i * 7), 48 + cos(i * 11), 4326) FROM generate_series(1, 24) i`, 0)
	holds(filepath.Join(public, "index.html"), "North", "South", "West")
	before := fixture.Hashes(t, public)

	night(`INSERT INTO towns VALUES (25, 'Newtown', 'North', 50000, ST_Point(10, 48, 4326))`, 0)
	holds(filepath.Join(public, "changes.json"), `"added": []`, `"id": "North"`, `"came": [ "Newtown" ]`)
	holds(filepath.Join(home, "nightly.log"), "2 unchanged")
	if after := fixture.Hashes(t, public); after["North.svg"] == before["North.svg"] || after["South.svg"] != before["South.svg"] {
		t.Error("the second night must change North alone")
	}
	if editions, _ := filepath.Glob(filepath.Join(home, "edition.*")); len(editions) != 1 {
		t.Errorf("the editions are %q", editions)
	}

	touched := fixture.Watch(t, public)
	night(`DELETE FROM towns WHERE county <> 'North'`, 3)
	holds(alert, "status 3", "--min-rows")
	if changed := touched(); len(changed) > 0 {
		t.Errorf("a bad night changed %q", changed)
	}
	start(t, exec.Command(program, "verify", public)).ends(t, 0, "")
}
