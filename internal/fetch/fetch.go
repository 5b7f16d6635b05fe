// Package fetch is the program's HTTP client: sparing with servers, backed by a cache on disk, and
// silent about the keys in addresses.
//
// Retries are cenkalti/backoff's. The gate around them is ours, since hashicorp/go-retryablehttp retries
// each request by itself: with it, a hundred tiles sent 400 requests to a server that was down, not 4, and
// a server that limited their rate lost a tile.
//
// The cache is ours too. gregjones/httpcache keeps no ranges, which is all that is asked of a PMTiles
// file. It stores an answer before the caller has decoded it, and under the whole address, so a new key
// finds nothing. It is also no longer maintained.
package fetch

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/address"
)

// ErrChanged says that a file is no longer the one whose start was read.
var ErrChanged = errors.New("the archive changed during the run; run again")

// A Client is safe for concurrent use.
type Client struct {
	http   *http.Client
	cache  cache
	gate   gate
	stored atomic.Bool

	mu       sync.Mutex
	warnings map[string]string // by topic
}

// New returns a client that keeps its cache under dir, or under the user's cache folder if that is "".
func New(dir string) *Client {
	if dir == "" {
		if home, err := os.UserCacheDir(); err == nil {
			dir = filepath.Join(home, "orbitlabel")
		}
	}
	c := &Client{http: newHTTPClient(), gate: newGate(), warnings: map[string]string{}}
	if dir != "" {
		c.cache.dir = filepath.Join(dir, "tiles")
	}
	return c
}

// A Response is a file, or a range of one. The cache stores all but its body as JSON.
type Response struct {
	Body     []byte    `json:"-"`
	Absent   bool      `json:"absent,omitempty"`  // the server has no such file
	Refused  bool      `json:"refused,omitempty"` // it answered 403 for a tile, which may or may not mean that
	Partial  bool      `json:"partial,omitempty"` // the server honoured a range
	Size     int64     `json:"size"`              // of the whole file; -1 if that is unknown
	ETag     string    `json:"etag,omitempty"`
	Modified string    `json:"modified,omitempty"`
	Expires  time.Time `json:"expires,omitzero"`
	Base     string    `json:"base,omitempty"` // of an index that was redirected: where to, without the query

	noStore    bool
	unchanged  bool // the server answered 304, so the body is the cached one
	unmeasured bool // see [File]
}

// A Use decodes a response. Only one that it accepts is cached, and a cached one that it rejects is
// asked for again, so it may be called twice.
type Use func(*Response) error

// A request is for a whole file if its length is 0.
type request struct {
	address        string
	identity       string // the same for any key
	offset, length int64
	index          bool      // it names other things, and may hold keys
	revalidate     bool      // even if the cached copy has not expired
	of             *Response // the start of the file that a range must be from
	into           *os.File  // where the body goes, if not into memory
}

// Tile gets a small file, which is revalidated once it has expired. Its address is the template,
// filled in from pairs of a placeholder and its value.
func (c *Client) Tile(ctx context.Context, template string, pairs []string, use Use) error {
	return c.get(ctx, tileRequest(template, pairs), use)
}

// Probe is like [Client.Tile], but always asks the server.
func (c *Client) Probe(ctx context.Context, template string, pairs []string, use Use) error {
	req := tileRequest(template, pairs)
	req.revalidate = true
	return c.get(ctx, req, use)
}

func tileRequest(template string, pairs []string) request {
	fill := strings.NewReplacer(pairs...).Replace
	return request{address: fill(template), identity: fill(identity(template))}
}

// Index gets the first length bytes of a file, or all of it if length is 0. It is always revalidated.
func (c *Client) Index(ctx context.Context, url string, length int64, use Use) error {
	return c.get(ctx, request{address: url, identity: identity(url), length: length, index: true, revalidate: true}, use)
}

// Range gets more of the file whose start Index got, or returns [ErrChanged].
func (c *Client) Range(ctx context.Context, url string, start *Response, offset, length int64, use Use) error {
	return c.get(ctx, request{address: url, identity: identity(url), offset: offset, length: length, of: start}, use)
}

func (c *Client) get(ctx context.Context, req request, use Use) error {
	place, err := req.slot()
	if err != nil {
		return err
	}
	cached := c.cache.load(place)
	if cached != nil && (req.of != nil || !req.revalidate && time.Now().Before(cached.Expires)) {
		if use(cached) == nil {
			return nil
		}
		cached = nil
	}
	return c.download(ctx, req, place, cached, use)
}

// download asks the server. The cached copy, if there is one, stands in while the server is down.
func (c *Client) download(ctx context.Context, req request, place slot, cached *Response, use Use) error {
	r, err := c.persist(ctx, req, cached)
	_, down := errors.AsType[*outageError](err)
	switch {
	case down && cached != nil && use(cached) == nil:
		c.warn("outage", fmt.Sprintf("%s: %v; cached tiles were used, which may be out of date", address.Shown(req.address), err))
		return nil
	case down:
		return fmt.Errorf("%w, and the cache has no copy; run again when the server is back", err)
	case err != nil:
		return err
	}
	switch err := use(r); {
	case err != nil && r.unchanged: // the server confirmed a cached copy that cannot be decoded
		return c.download(ctx, req, place, nil, use)
	case err != nil:
		return err
	case r.noStore, r.Refused && cached != nil && !cached.Absent: // a refusal for a wrong key must not replace a good cached copy
		return nil
	}
	if err := c.cache.store(place, r); err != nil {
		c.warn("cache", fmt.Sprintf("tiles are not cached (%v), so each run fetches them again; give --cache a folder that can be written", cause(err)))
	} else {
		c.stored.Store(true)
	}
	return nil
}

func (req request) slot() (slot, error) {
	if _, err := parse(req.address); err != nil {
		return slot{}, err
	}
	name := fmt.Sprint(req.identity, " ", req.offset, req.length)
	switch start := req.of; {
	case req.index:
		return slot{name, req.address}, nil
	case start != nil:
		// A range is good for as long as its file is the same. The first bytes tell, if no header does.
		name = fmt.Sprintf("%s %d %q %q %s", name, start.Size, start.ETag, start.Modified, start.Body)
	}
	return slot{name, name}, nil
}

// cause leaves out the name of a file in the cache, which would mean nothing to the user.
func cause(err error) error {
	if path, ok := errors.AsType[*os.PathError](err); ok {
		return path.Err
	}
	return err
}

func (c *Client) warn(topic, warning string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.warnings[topic] == "" {
		c.warnings[topic] = warning
	}
}

// Warnings returns what has gone wrong without failing a request.
func (c *Client) Warnings() []string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.Sorted(maps.Values(c.warnings))
}

// Close drops the client's connections, and sweeps the cache if it has grown.
func (c *Client) Close() {
	c.http.CloseIdleConnections()
	if c.stored.Load() {
		c.cache.sweep()
	}
}
