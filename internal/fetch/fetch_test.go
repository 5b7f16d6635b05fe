package fetch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// The tests of waiting run on synctest's clock, so their server is a function and their address is never dialled.
const keyedURL = "http://127.0.0.1/1/2/3?key=s3cr3t"

type server func(http.ResponseWriter, *http.Request)

func (s server) RoundTrip(r *http.Request) (*http.Response, error) {
	w := httptest.NewRecorder()
	s(w, r)
	if w.Header().Get("Hang") != "" {
		<-r.Context().Done()
		return nil, r.Context().Err()
	}
	return w.Result(), nil
}

func clientOf(dir string, s server) *Client {
	c := New(dir)
	c.http.Transport = s
	return c
}

// said returns the tile at an address, or the error.
func said(t *testing.T, c *Client, url string) (body string) {
	err := c.Tile(t.Context(), url, nil, func(r *Response) error {
		body = string(r.Body)
		return nil
	})
	if err != nil {
		return err.Error()
	}
	return body
}

func want(t *testing.T, got, words string) {
	t.Helper()
	if !strings.Contains(got, words) || strings.Contains(got, "s3cr3t") {
		t.Errorf("got %q, want %q and no key", got, words)
	}
}

func TestRetriesWaitAsLongAsTheServerAsks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		var times []time.Duration
		c := clientOf(t.TempDir(), func(w http.ResponseWriter, r *http.Request) {
			times = append(times, time.Since(start))
			switch len(times) {
			case 1:
				w.Header().Set("Retry-After", "7")
				w.WriteHeader(http.StatusTooManyRequests)
			case 2:
				w.Header().Set("Retry-After", start.Add(30*time.Second).UTC().Format(http.TimeFormat))
				w.WriteHeader(http.StatusServiceUnavailable)
			case 3:
				w.WriteHeader(http.StatusBadGateway)
			default:
				fmt.Fprint(w, r.UserAgent())
			}
		})
		want(t, said(t, c, keyedURL), "orbitlabel/")
		want(t, fmt.Sprint(times), "[0s 7s 30s 32s]")
	})
}

func TestAServerThatLimitsTheRateGivesEveryTile(t *testing.T) {
	for _, gap := range []time.Duration{200 * time.Millisecond, time.Second} {
		synctest.Test(t, func(t *testing.T) {
			var mu sync.Mutex
			var next time.Time
			c := clientOf(t.TempDir(), func(w http.ResponseWriter, _ *http.Request) {
				mu.Lock()
				defer mu.Unlock()
				if time.Now().Before(next) {
					w.WriteHeader(http.StatusTooManyRequests)
					return
				}
				next = time.Now().Add(gap)
				fmt.Fprint(w, "a tile")
			})
			var group sync.WaitGroup
			for range 40 {
				group.Go(func() { want(t, said(t, c, keyedURL), "a tile") })
			}
			group.Wait()
		})
	}
}

func TestAServerThatIsDownIsLeftAlone(t *testing.T) {
	for _, test := range []struct {
		header, value, reason string
		requests              int
	}{{"Hang", "yes", "cannot be reached", 4}, {"Retry-After", "3600", "503", 1}, {"Other", "", "503", 12}} {
		synctest.Test(t, func(t *testing.T) {
			requests := 0
			c := clientOf(t.TempDir(), func(w http.ResponseWriter, _ *http.Request) {
				requests++
				w.Header().Set(test.header, test.value)
				w.WriteHeader(http.StatusServiceUnavailable)
			})
			for range 100 {
				want(t, said(t, c, keyedURL), test.reason)
			}
			if requests != test.requests {
				t.Errorf("%s: %d requests, want %d", test.header, requests, test.requests)
			}
		})
	}
}

func TestFewRequestsAtOnceAndAnInterruptEndsTheWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var requests atomic.Int32
		c := clientOf(t.TempDir(), func(w http.ResponseWriter, _ *http.Request) {
			requests.Add(1)
			w.Header().Set("Hang", "yes")
		})
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		var group sync.WaitGroup
		for range 20 {
			group.Go(func() {
				if err := c.Tile(ctx, keyedURL, nil, func(*Response) error { return nil }); !errors.Is(err, ctx.Err()) {
					t.Errorf("got the error %v", err)
				}
			})
		}
		synctest.Wait()
		want(t, fmt.Sprint(requests.Load(), " at once"), "4 at once")
		group.Wait()
	})
}

func TestATileIsRevalidatedOnceItHasExpired(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var asked []string
		version := "a"
		c := clientOf(t.TempDir(), func(w http.ResponseWriter, r *http.Request) {
			asked = append(asked, r.Header.Get("If-None-Match"))
			w.Header().Set("Cache-Control", "public, max-age=100")
			w.Header().Set("ETag", `"`+version+`"`)
			http.ServeContent(w, r, "", time.Time{}, strings.NewReader(version))
		})
		var got string
		for i := range 5 {
			got += said(t, c, fmt.Sprint(keyedURL, i)) // with a new key each time
			if time.Sleep(60 * time.Second); i == 2 {
				version = "b"
			}
		}
		if got != "aaaab" || !slices.Equal(asked, []string{"", `"a"`, `"a"`}) {
			t.Errorf("got %q after asking with %q", got, asked)
		}
	})
}

func TestTheCacheSurvivesDamageAndForgetsWhatIsNotUsed(t *testing.T) {
	dir, requests := t.TempDir(), 0
	c := clientOf(dir, func(w http.ResponseWriter, r *http.Request) {
		requests++
		w.Header().Set("Cache-Control", "max-age=1000")
		fmt.Fprint(w, "tile ", r.FormValue("map"))
	})
	entries := func() []string {
		paths, _ := filepath.Glob(filepath.Join(dir, "*", "*", "*"))
		return paths
	}
	want(t, said(t, c, keyedURL+"&map=a"), "tile a")
	first := entries()[0]
	if err := os.Truncate(first, 40); err != nil {
		t.Fatal(err)
	}
	want(t, said(t, c, keyedURL+"&map=a"), "tile a")
	want(t, said(t, c, keyedURL+"&map=b"), "tile b")
	if err := os.Chtimes(first, time.Time{}, time.Now().Add(-keptFor-day)); err != nil {
		t.Fatal(err)
	}
	c.Close()
	if left := entries(); requests != 3 || len(left) != 1 || left[0] == first {
		t.Errorf("%d requests left %q", requests, left)
	}
}

func TestACacheThatCannotBeWrittenIsOnlyAWarning(t *testing.T) {
	for _, name := range []string{"HOME", "XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(name, "")
	}
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	for _, dir := range []string{"", file} {
		c := clientOf(dir, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "tile") })
		want(t, said(t, c, keyedURL), "tile")
		want(t, fmt.Sprint(c.Warnings()), "give --cache a folder")
	}
}

func TestHTTPSAndRedirectsKeepTheKeySafe(t *testing.T) {
	plain := httptest.NewServer(http.NotFoundHandler())
	defer plain.Close()
	secure := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if to := r.FormValue("to"); to != "" {
			http.Redirect(w, r, to, http.StatusFound)
			return
		}
		fmt.Fprintf(w, "referred by %q", r.Referer())
	}))
	secure.Config.ErrorLog = log.New(io.Discard, "", 0)
	secure.StartTLS()
	defer secure.Close()
	start := secure.URL + "/?key=s3cr3t&to="
	want(t, said(t, New(t.TempDir()), start), "certificate is not trusted")

	c := New(t.TempDir())
	c.http.Transport = secure.Client().Transport
	want(t, said(t, c, start+"/other"), `referred by ""`)
	want(t, said(t, c, start+plain.URL), "from https to http")
}
