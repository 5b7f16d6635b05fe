package streets_test

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

// A bucket serves tiles on loopback, and answers 403 for those that it lacks.
type bucket struct {
	*httptest.Server
	cache  string
	locked atomic.Bool // it answers 403 to all
	broken atomic.Bool // it answers 200 with an error's text
}

func newBucket(t *testing.T, tiles map[maptile.Tile][]byte) *bucket {
	b := &bucket{cache: t.TempDir()}
	b.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var at maptile.Tile
		_, _ = fmt.Sscanf(r.URL.Path, "/%d/%d/%d", &at.Z, &at.X, &at.Y)
		w.Header().Set("Cache-Control", "max-age=1000")
		switch {
		case b.broken.Load():
			fmt.Fprint(w, "upstream timed out")
		case b.locked.Load(), tiles[at] == nil:
			w.WriteHeader(http.StatusForbidden)
		default:
			_, _ = bytes.NewReader(tiles[at]).WriteTo(w)
		}
	}))
	t.Cleanup(b.Close)
	return b
}

// draw returns the warnings of the figure around the corner, or its error.
func (b *bucket) draw(t *testing.T) string {
	p := corner.Bound().LeftTop()
	batch, err := figuretest.Plan(t, []figuretest.Place{{Name: "Here", Lon: p[0], Lat: p[1]}},
		fmt.Sprintf("center: [%v, %v]\nradius: 1500m\nbasemap: %q\ncache: %q", p[0], p[1], b.URL+"/{z}/{x}/{y}", b.cache))
	figuretest.Must(t, err)
	defer batch.Close()
	f, err := batch.Compose(t.Context(), batch.Frames[0])
	if err != nil {
		return "error: " + err.Error()
	}
	return fmt.Sprint(f.Warnings)
}

func wantSaid(t *testing.T, got, words string) {
	t.Helper()
	if !strings.Contains(got, words) {
		t.Errorf("got %q, want %q", got, words)
	}
}

func TestAForbiddenTileIsMissingIfOthersAreServed(t *testing.T) {
	tile := tiletest.Tile(sea)
	for i := range uint32(4) { // whether it is asked for first or last
		only := maptile.New(corner.X-i%2, corner.Y-i/2, corner.Z)
		wantSaid(t, newBucket(t, map[maptile.Tile][]byte{only: tile}).draw(t), "tiles for only part of this figure")
	}
	wantSaid(t, newBucket(t, map[maptile.Tile][]byte{{}: tile}).draw(t), "no tiles for this figure")
	wantSaid(t, newBucket(t, nil).draw(t), "403 Forbidden; check the key")
}

func TestCachedTilesDoNotHideARefusedKey(t *testing.T) {
	b := newBucket(t, map[maptile.Tile][]byte{corner: tiletest.Tile(sea)})
	wantSaid(t, b.draw(t), "only part")
	b.locked.Store(true)
	wantSaid(t, b.draw(t), "check the key")
	b.locked.Store(false)
	wantSaid(t, b.draw(t), "only part")
	b.Close()
	wantSaid(t, b.draw(t), "only part")
}

func TestAnErrorInPlaceOfATileIsNotCached(t *testing.T) {
	b := newBucket(t, block(corner, sea).Tiles)
	b.broken.Store(true)
	wantSaid(t, b.draw(t), "not a vector tile")
	b.broken.Store(false)
	wantSaid(t, b.draw(t), "[]")
	b.broken.Store(true)
	wantSaid(t, b.draw(t), "[]")
}
