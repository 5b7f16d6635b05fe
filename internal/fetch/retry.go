package fetch

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/cenkalti/backoff/v5"
	"golang.org/x/sync/semaphore"
)

const (
	connections  = 4 // requests under way at once
	attempts     = 4
	firstBackoff = 500 * time.Millisecond // doubled for each attempt after
	longestWait  = 2 * time.Minute        // a longer Retry-After counts as an outage
	outageLength = time.Minute            // for which a server that is down is left alone
	lossesToDown = 3                      // requests in a row that it answered only with errors
)

// An outageError is a failure that may pass.
type outageError struct {
	reason     string
	answered   bool // with a status such as 503, which may concern this file alone
	hopeless   bool // trying again at once will not help
	retryAfter time.Duration
}

func (e *outageError) Error() string { return e.reason }

// A gate holds back all of a client's requests: to few at a time, while the server has asked for a
// pause, and once it is down, so that a thousand figures do not each wait to find that out.
type gate struct {
	slots *semaphore.Weighted
	turn  *semaphore.Weighted // held by the one request that is trying again

	mu        sync.Mutex
	resume    time.Time
	losses    int
	outage    *outageError
	outageEnd time.Time
}

func newGate() gate {
	return gate{slots: semaphore.NewWeighted(connections), turn: semaphore.NewWeighted(1)}
}

// persist sends a request until it succeeds, fails for good, or has used its attempts.
// While one request tries again, the others wait: a server that limits their rate would refuse all but
// one of them each time.
func (c *Client) persist(ctx context.Context, req request, cached *Response) (*Response, error) {
	if err := c.gate.slots.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer c.gate.slots.Release(1)
	if err := c.gate.turn.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	c.gate.turn.Release(1)

	tries, hasTurn := 0, false
	pauses := &backoff.ExponentialBackOff{InitialInterval: firstBackoff, Multiplier: 2, MaxInterval: longestWait}
	r, err := backoff.Retry(ctx, func() (*Response, error) {
		if err := c.gate.wait(ctx); err != nil {
			return nil, backoff.Permanent(err)
		}
		r, err := c.exchange(ctx, req, cached)
		if tries++; ctx.Err() != nil { // an interrupt is no outage
			return nil, ctx.Err()
		}
		outage, _ := errors.AsType[*outageError](err)
		last := outage == nil || tries == attempts || outage.hopeless || outage.retryAfter > longestWait
		if c.gate.note(outage, last); last {
			return r, backoff.Permanent(err)
		}
		hasTurn = hasTurn || c.gate.turn.Acquire(ctx, 1) == nil
		return nil, err
	}, backoff.WithBackOff(pauses), backoff.WithMaxElapsedTime(0))
	if hasTurn {
		c.gate.turn.Release(1)
	}
	return r, cmp.Or(ctx.Err(), err)
}

// wait returns when a request may be sent.
func (g *gate) wait(ctx context.Context) error {
	for {
		g.mu.Lock()
		outage, down, pause := g.outage, time.Now().Before(g.outageEnd), time.Until(g.resume)
		g.mu.Unlock()
		switch {
		case down:
			return outage
		case pause <= 0:
			return nil
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

// note records how an attempt ended, and whether it was its request's last.
func (g *gate) note(outage *outageError, last bool) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if outage == nil {
		g.losses = 0
		return
	}
	if resume := time.Now().Add(outage.retryAfter); resume.After(g.resume) {
		g.resume = resume
	}
	if !last {
		return
	}
	g.losses++
	if !outage.answered || outage.retryAfter > longestWait || g.losses >= lossesToDown {
		g.outage, g.outageEnd = outage, time.Now().Add(max(outageLength, outage.retryAfter))
	}
}

// retryAfter reads that header, which is seconds or a date (RFC 9110, section 10.2.3).
func retryAfter(h http.Header) time.Duration {
	value := h.Get("Retry-After")
	if seconds, err := strconv.ParseUint(value, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if date, err := http.ParseTime(value); err == nil {
		return max(0, time.Until(date))
	}
	return 0
}
