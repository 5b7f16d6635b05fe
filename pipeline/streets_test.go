package pipeline

import (
	"bytes"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// threeTowns returns a job with the figures r0, r1 and r2, each well inside one tile, and those tiles.
func threeTowns(t *testing.T) (config.Job, tiletest.Archive, []maptile.Tile) {
	archive := tiletest.Archive{Tiles: map[maptile.Tile][]byte{}, Layers: []string{"ocean"}}
	var tiles []maptile.Tile
	var rows strings.Builder
	for i := range uint32(3) {
		at := maptile.New(500+10*i, 400, 10)
		archive.Tiles[at], tiles = pond(2050+float64(i)), append(tiles, at)
		for _, p := range []orb.Point{at.Center(), {at.Center()[0] + 0.01, at.Center()[1]}} {
			fmt.Fprintf(&rows, "Town,%v,%v,r%d\n", p[0], p[1], i)
		}
	}
	job := newJob(t, rows.String())
	job.Output.Formats, job.Run.Cache = []string{"svg"}, t.TempDir()
	return job, archive, tiles
}

func pond(to float64) []byte {
	return tiletest.Tile(tiletest.Feature{Layer: "ocean", Geometry: tiletest.Square(2000, to)})
}

func over(t *testing.T, job config.Job, archive tiletest.Archive) config.Job {
	job.Page.Basemaps = []string{fixture.Write(t, t.TempDir(), "city.pmtiles", string(archive.PMTiles()))}
	return job
}

func TestANewArchiveRedrawsOnlyTheFiguresWhoseTilesChanged(t *testing.T) {
	job, archive, tiles := threeTowns(t)
	mustRun(t, over(t, job, archive))
	before := readOutput(t, job, "r1.svg")

	archive.Tiles[tiles[1]] = pond(2100)
	job.Page.Basemaps = []string{filepath.Join(t.TempDir(), "other.mbtiles")}
	figuretest.Must(t, archive.WriteMBTiles(job.Page.Basemaps[0]))
	if summary := mustRun(t, job); summary.Drawn != 1 || readOutput(t, job, "r1.svg") == before {
		t.Errorf("%d figures were drawn, want r1 alone", summary.Drawn)
	}
	wantFresh(t, job)
}

func TestADamagedTileFailsItsFigureAlone(t *testing.T) {
	job, archive, tiles := threeTowns(t)
	archive.Tiles[tiles[2]] = archive.Tiles[tiles[2]][:20]
	summary, err := Run(t.Context(), over(t, job, archive), Options{})
	if wantError(t, err, "city.pmtiles: tile 10/520/400: it is damaged"); summary.Drawn != 2 || summary.Failed != 1 {
		t.Errorf("got %+v", summary)
	}
}

func TestShardsMustHaveTheSameArchive(t *testing.T) {
	job, archive, tiles := threeTowns(t)
	job = over(t, job, archive)
	a, b := t.TempDir(), t.TempDir()
	runShards(t, job, a, b)
	mustMerge(t, job.Output.Dir, a, b)
	wantFresh(t, job)

	archive.Tiles[tiles[0]] = tiletest.Tile()
	mustRun(t, asShard(over(t, job, archive), 1, 2, b))
	_, err := Merge(t.Context(), []string{a, b}, job.Output.Dir, Options{})
	wantError(t, err, "settings")
}

func TestANightWithTheServerDown(t *testing.T) {
	const key = "s3cr3t"
	job, archive, _ := threeTowns(t)
	var down atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if down.Load() {
			w.Header().Set("Retry-After", "3600")
			http.Error(w, r.URL.String(), http.StatusServiceUnavailable)
			return
		}
		http.ServeContent(w, r, "", time.Unix(1e9, 0), bytes.NewReader(archive.PMTiles()))
	}))
	defer server.Close()

	// Last night's r2 came from a file, so its tile is not in the cache.
	mustRun(t, over(t, job, archive))
	settings, err := config.Load(fixture.Write(t, t.TempDir(), "job.yaml", "basemap: "+server.URL+"/city.pmtiles?key="+key))
	figuretest.Must(t, err)
	job.Page.Basemaps = settings.Page.Basemaps
	cached := elsewhere(t, job)
	cached.Inputs = []string{fixture.Input(t, strings.Join(strings.Split(readInput(t, job), "\n")[1:5], "\n"))}
	mustRun(t, cached)

	down.Store(true)
	cached.Run.Force = true
	summary, log, err := runLogged(t, cached)
	if err != nil || summary.Drawn != 2 || !strings.Contains(log, "cached tiles were used") {
		t.Errorf("the cached job: %v\n%s", err, log)
	}
	touched := fixture.Watch(t, job.Output.Dir)
	job.Run.Prune = true
	summary, moreLog, err := runLogged(t, job)
	if wantError(t, err, "the cache has no copy"); summary.Unchanged != 2 || summary.Failed != 1 {
		t.Errorf("got %+v", summary)
	}
	wantList(t, touched(), "index.html manifest.json")

	said := log + moreLog + fmt.Sprint(err)
	for _, dir := range []string{job.Output.Dir, cached.Output.Dir, job.Run.Cache} {
		figuretest.Must(t, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
			data, _ := os.ReadFile(path) // nothing, for a directory
			said += path + string(data)
			return err
		}))
	}
	if strings.Contains(said, key) {
		t.Error("the key is in a log or a file")
	}
}

func readInput(t *testing.T, job config.Job) string {
	data, err := os.ReadFile(job.Inputs[0])
	figuretest.Must(t, err)
	return string(data)
}
