package fetch

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/version"
)

// ErrNoRanges says that a server sends whole files only.
var ErrNoRanges = errors.New("the server ignores Range requests, and would send the whole archive; download it and give its path, or use a server that honours them")

// ErrForbidden stands for the status 403.
var ErrForbidden = errors.New("the server answered 403 Forbidden; check the key in the URL")

var errRedirect = errors.New("the server redirects in a circle, or from https to http")

func newHTTPClient() *http.Client {
	return &http.Client{
		Timeout: 90 * time.Second,
		Transport: &http.Transport{
			Proxy:                 http.ProxyFromEnvironment,
			DialContext:           (&net.Dialer{Timeout: 10 * time.Second}).DialContext,
			TLSHandshakeTimeout:   10 * time.Second,
			ResponseHeaderTimeout: 20 * time.Second,
			IdleConnTimeout:       30 * time.Second,
			MaxConnsPerHost:       connections,
			MaxIdleConnsPerHost:   connections,
			ForceAttemptHTTP2:     true,
		},
		CheckRedirect: func(next *http.Request, via []*http.Request) error {
			next.Header.Del("Referer") // it would hand the key to another host
			if len(via) >= 10 || via[len(via)-1].URL.Scheme == "https" && next.URL.Scheme != "https" {
				return errRedirect
			}
			return nil
		},
	}
}

// exchange sends a request once.
func (c *Client) exchange(ctx context.Context, req request, cached *Response) (*Response, error) {
	out, err := http.NewRequestWithContext(ctx, http.MethodGet, req.address, nil)
	if err != nil {
		return nil, scrub(err)
	}
	out.Header.Set("User-Agent", "orbitlabel/"+strings.Trim(version.String(), "()"))
	if req.length > 0 {
		out.Header.Set("Range", fmt.Sprintf("bytes=%d-%d", req.offset, req.offset+req.length-1))
		out.Header.Set("Accept-Encoding", "identity") // without it any coding is allowed, and ranges count coded bytes
	}
	switch {
	case cached == nil || cached.Absent:
	case cached.ETag != "":
		out.Header.Set("If-None-Match", cached.ETag)
	case cached.Modified != "" && !req.index: // a date misses an archive that is replaced by an older one
		out.Header.Set("If-Modified-Since", cached.Modified)
	}
	in, err := c.http.Do(out)
	if err != nil {
		return nil, transportError(err)
	}
	defer in.Body.Close()

	r := &Response{Size: in.ContentLength, ETag: in.Header.Get("ETag"), Modified: in.Header.Get("Last-Modified")}
	if at := in.Request; req.index && at != nil && at.Response != nil {
		r.Base, _, _ = strings.Cut(at.URL.String(), "?")
	}
	switch code := in.StatusCode; {
	case code == http.StatusNotModified && cached != nil:
		base := r.Base
		*r = *cached
		r.Base, r.unchanged = base, true
	case code == http.StatusOK && req.into != nil:
		err = req.save(r, in)
	case code == http.StatusOK, code == http.StatusPartialContent && req.length > 0:
		err = req.read(r, in)
	case req.of != nil && (code == http.StatusNotFound || code == http.StatusRequestedRangeNotSatisfiable):
		err = ErrChanged
	case req.length > 0 && code == http.StatusRequestedRangeNotSatisfiable: // some say so of a file shorter than the range
		_ = in.Body.Close() // frees the connection
		req.length = 0
		return c.exchange(ctx, req, cached)
	case req.of == nil && (code == http.StatusNotFound || code == http.StatusNoContent):
		r.Absent = true
	case req.of == nil && !req.index && code == http.StatusForbidden:
		return &Response{Absent: true, Refused: true}, nil // expired at once, since the key may be at fault
	default:
		err = statusError(in)
	}
	r.Expires, r.noStore = freshness(in.Header)
	return r, err
}

// read fills in r's body, and checks that it is the part that was asked for.
func (req request) read(r *Response, in *http.Response) error {
	want := int64(-1)
	if r.Partial = in.StatusCode == http.StatusPartialContent; r.Partial {
		var ok bool
		if want, r.Size, ok = req.part(in.Header.Get("Content-Range")); !ok {
			return errors.New("the server sent other bytes than were asked for; download the archive and give its path")
		}
	}
	switch start := req.of; {
	case start == nil:
	case !r.Partial:
		return ErrNoRanges
	case r.Size != start.Size && min(r.Size, start.Size) >= 0, cmp.Or(r.ETag, r.Modified) != cmp.Or(start.ETag, start.Modified):
		return ErrChanged
	}
	body, err := io.ReadAll(io.LimitReader(in.Body, cmp.Or(req.length, codec.Limit+1)))
	switch {
	case err != nil:
		return transportError(err)
	case int64(len(body)) < want:
		return transportError(io.ErrUnexpectedEOF)
	case len(body) > codec.Limit:
		return fmt.Errorf("the server sent more than %d MB", codec.Limit>>20)
	case in.Header.Get("Content-Encoding") == "br" && len(body) > 0 && (!r.Partial || r.Size == want): // some servers send Brotli unasked; other codings are recognised by their first bytes
		body, err = codec.Brotli.Unpack(body)
	}
	r.Body = body
	return err
}

// part returns the length of a range and the size of its file, which is -1 if the server does not
// tell (RFC 9110, section 14.4). It reports whether the range is the one that was asked for.
func (req request) part(contentRange string) (length, size int64, ok bool) {
	var first, last int64
	var total string
	if _, err := fmt.Sscanf(contentRange, "bytes %d-%d/%s", &first, &last, &total); err != nil || first != req.offset || last < first {
		return 0, 0, false
	}
	length = last - first + 1
	switch {
	case total != "*":
		size, err := strconv.ParseInt(total, 10, 64)
		return length, size, err == nil && length == min(req.length, size-first)
	case req.index && length < req.length: // the file ends there
		return length, length, true
	}
	return length, -1, length == req.length
}

func transportError(err error) error {
	if errors.Is(err, errRedirect) {
		return errRedirect
	}
	if _, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return &outageError{hopeless: true, reason: fmt.Sprintf("the server's certificate is not trusted (%v; SSL_CERT_FILE can name a private authority)", scrub(err))}
	}
	return &outageError{reason: fmt.Sprintf("the server cannot be reached (%v)", scrub(err))}
}

// statusError uses none of the server's own words, which may repeat the address.
func statusError(in *http.Response) error {
	code := in.StatusCode
	said := strings.TrimSpace(fmt.Sprintf("the server answered %d %s", code, http.StatusText(code)))
	switch {
	case code >= 500, code == http.StatusTooManyRequests, code == http.StatusRequestTimeout:
		return &outageError{reason: said, answered: true, retryAfter: retryAfter(in.Header)}
	case code == http.StatusForbidden:
		return ErrForbidden
	case code == http.StatusUnauthorized:
		return errors.New(said + "; check the key in the URL")
	}
	return errors.New(said + "; check the URL")
}

// freshness returns until when a response may be used without asking again (RFC 9111, section 4.2).
func freshness(h http.Header) (expires time.Time, noStore bool) {
	expires, _ = http.ParseTime(h.Get("Expires"))
	age, _ := strconv.ParseInt(h.Get("Age"), 10, 32)
	noCache := false
	for directive := range strings.SplitSeq(strings.ToLower(strings.Join(h.Values("Cache-Control"), ",")), ",") {
		switch name, value, _ := strings.Cut(strings.TrimSpace(directive), "="); name {
		case "no-store":
			noStore = true
		case "no-cache":
			noCache = true
		case "max-age":
			seconds, _ := strconv.ParseInt(strings.Trim(value, `"`), 10, 32)
			expires = time.Now().Add(time.Duration(seconds-age) * time.Second)
		}
	}
	if noCache {
		expires = time.Time{}
	}
	return expires, noStore
}
