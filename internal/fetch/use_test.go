package fetch

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"
)

// An older program cached whatever came, and a server may give the bad answer and the good one the same ETag.
func TestACachedCopyThatDoesNotDecodeIsAskedForAgain(t *testing.T) {
	for name, get := range map[string]func(*Client, Use) error{
		"tile":  func(c *Client, use Use) error { return c.Tile(t.Context(), keyedURL, nil, use) },
		"index": func(c *Client, use Use) error { return c.Index(t.Context(), keyedURL, 0, use) },
		"range": func(c *Client, use Use) error {
			return c.Range(t.Context(), keyedURL, &Response{Size: 4, ETag: `"a"`}, 0, 4, use)
		},
	} {
		for _, freshness := range []string{"max-age=1000", "no-cache"} {
			body := "oops"
			c := clientOf(t.TempDir(), func(w http.ResponseWriter, r *http.Request) {
				w.Header().Set("Cache-Control", freshness)
				w.Header().Set("ETag", `"a"`)
				http.ServeContent(w, r, "", time.Time{}, strings.NewReader(body))
			})
			lenient := func(*Response) error { return nil }
			strict := func(r *Response) error {
				if string(r.Body) != "good" {
					return errors.New("it does not decode")
				}
				return nil
			}
			first := get(c, lenient)
			body = "good"
			second := get(c, strict)
			body = "oops" // the good copy has replaced the bad one, so this is never read
			if err := errors.Join(first, second, get(c, strict)); err != nil {
				t.Errorf("%s, %s: %v", name, freshness, err)
			}
		}
	}
}

func TestContentRange(t *testing.T) {
	for header, want := range map[string]bool{
		"bytes 10-19/100": true, "bytes 10-19/*": true, "bytes 10-14/15": true,
		"bytes 10-14/*": false, "bytes 10-14/100": false, "bytes 0-9/*": false, "bytes 10-29/*": false, "bytes 10-19/many": false, "": false,
	} {
		if _, _, ok := (request{offset: 10, length: 10}).part(header); ok != want {
			t.Errorf("%q: got %t", header, ok)
		}
	}
}
