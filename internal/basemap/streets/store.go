package streets

import (
	"context"
	"math"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset"
)

// storeBytes bounds the decoded tiles in memory. A dense tile takes about 1 MB.
const storeBytes = 64 << 20

// A store decodes each tile once for all the figures that show it, while it is among those last used.
type store struct {
	set     *tileset.Set
	schema  *schema  // nil if the tileset does not list its layers
	speller *speller // nil if names are not wanted
	limit   int

	mu    sync.Mutex
	tiles *simplelru.LRU[maptile.Tile, *entry]
	bytes int
}

type entry struct {
	load  func() (*tile, error) // runs once
	bytes int
}

func newStore(set *tileset.Set) (*store, error) {
	s := &store{set: set, limit: storeBytes}
	var err error
	if len(set.Layers) > 0 {
		if s.schema, err = detectSchema(set.Layers); err != nil {
			return nil, err
		}
	}
	s.tiles, err = simplelru.NewLRU(math.MaxInt, func(_ maptile.Tile, e *entry) { s.bytes -= e.bytes })
	return s, err
}

// get returns nil if the tileset lacks the tile.
func (s *store) get(ctx context.Context, at maptile.Tile) (*tile, error) {
	s.mu.Lock()
	e, found := s.tiles.Get(at)
	if !found {
		e = &entry{}
		e.load = sync.OnceValues(func() (*tile, error) {
			t, err := s.read(ctx, at)
			s.settle(at, e, t, err)
			return t, err
		})
		s.tiles.Add(at, e)
	}
	s.mu.Unlock()
	return e.load()
}

func (s *store) read(ctx context.Context, at maptile.Tile) (t *tile, err error) {
	err = s.set.Tile(ctx, at, func(data []byte) (err error) {
		t, err = decode(data, s.schema, s.speller)
		return err
	})
	return t, err
}

// settle counts a tile that has been read, and makes room for it. A failure is not kept, since a later try may succeed.
func (s *store) settle(at maptile.Tile, e *entry, t *tile, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if kept, _ := s.tiles.Peek(at); kept != e {
		return
	}
	if err != nil {
		s.tiles.Remove(at)
		return
	}
	e.bytes = t.bytes()
	for s.bytes += e.bytes; s.bytes > s.limit; {
		s.tiles.RemoveOldest()
	}
}
