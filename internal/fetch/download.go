package fetch

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"time"
)

const (
	largestFile = 16 << 30
	longestLull = 90 * time.Second // a file may take any time, as long as its bytes keep coming
)

// A File is a download, on disk.
type File struct {
	*os.File
	Unmeasured bool // the server marked its end only by hanging up, as a broken connection also does

	keep func() bool // moves a new file into the cache; nil for one that is there already
}

// Download gets a whole file as it is now. A copy in the cache under dir is used only if the server
// says that it is current, and never in place of a server that fails. The caller closes the file.
func Download(ctx context.Context, dir, address string) (*File, error) {
	c := New(dir)
	defer c.Close()
	waitWhileBytesCome(c.http)
	req := request{address: address, identity: identity(address) + " whole", index: true}
	place, err := req.slot()
	if err != nil {
		return nil, err
	}
	path := c.cache.path(slot{name: place.name + " content"})
	cached, old := c.cache.loadFile(place, path)
	if req.into, err = c.cache.newFile(path); err != nil {
		_ = old.Close()
		return nil, fmt.Errorf("there is nowhere to download it to (%w); give --cache a folder that can be written", cause(err))
	}
	fresh := &File{File: req.into, keep: func() bool { return false }}
	r, err := c.persist(ctx, req, cached)
	if err == nil && r.unchanged {
		return &File{File: old}, fresh.Close()
	}
	_ = old.Close()
	if err == nil && r.Absent {
		err = errors.New("the server has no such file; check the URL")
	}
	if err == nil {
		_, err = fresh.Seek(0, io.SeekStart)
	}
	if err != nil {
		_ = fresh.Close()
		return nil, err
	}
	if fresh.Unmeasured = r.unmeasured; r.ETag != "" && !r.noStore && !r.unmeasured {
		fresh.keep = func() bool { return c.cache.store(place, r) == nil && os.Rename(fresh.Name(), path) == nil }
		c.stored.Store(true)
	}
	return fresh, nil
}

// Close puts the file into the cache, or removes it.
func (f *File) Close() error {
	err := f.File.Close()
	if f.keep != nil && !f.keep() {
		err = errors.Join(err, os.Remove(f.Name()))
	}
	return err
}

// loadFile returns nils unless the file is the one whose hash is the body of the cached response.
func (c cache) loadFile(s slot, path string) (*Response, *os.File) {
	r := c.load(s)
	if r == nil {
		return nil, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil
	}
	hash := sha256.New()
	if _, err := io.Copy(hash, io.NewSectionReader(file, 0, largestFile)); err != nil || !bytes.Equal(hash.Sum(nil), r.Body) {
		_ = file.Close()
		return nil, nil
	}
	_ = os.Chtimes(path, time.Time{}, time.Now())
	return r, file
}

// newFile makes a file that only this user can read: beside path, or else among the temporary files.
func (c cache) newFile(path string) (*os.File, error) {
	if c.dir != "" && os.MkdirAll(filepath.Dir(path), 0o777) == nil {
		if file, err := os.CreateTemp(filepath.Dir(path), "*"+suffix); err == nil {
			return file, nil
		}
	}
	return os.CreateTemp("", "orbitlabel-*")
}

// save writes a body to the request's file, in place of any earlier attempt's. The response gets its hash.
func (req request) save(r *Response, in *http.Response) error {
	hash, size := sha256.New(), int64(0)
	err := req.into.Truncate(0)
	if err == nil {
		size, err = io.Copy(io.MultiWriter(io.NewOffsetWriter(req.into, 0), hash), io.LimitReader(in.Body, largestFile+1))
	}
	if _, onDisk := errors.AsType[*fs.PathError](err); onDisk {
		return fmt.Errorf("the download cannot be saved (%w); give --cache a folder with room for it", cause(err))
	} else if err != nil {
		return &outageError{reason: fmt.Sprintf("the download was cut short after %d bytes (%v)", size, scrub(err))}
	} else if size > largestFile {
		return fmt.Errorf("the file is larger than the limit of %d GiB", largestFile>>30)
	}
	r.Body = hash.Sum(nil)
	r.unmeasured = in.ProtoMajor == 1 && in.ContentLength < 0 && !slices.Contains(in.TransferEncoding, "chunked") && !in.Uncompressed
	return nil
}

func waitWhileBytesCome(client *http.Client) {
	transport := client.Transport.(*http.Transport)
	dial := transport.DialContext
	client.Timeout, transport.ResponseHeaderTimeout = 0, longestLull // an export may be made on demand
	transport.DialContext = func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := dial(ctx, network, address)
		if err != nil {
			return nil, err
		}
		return patientConn{conn}, nil
	}
}

type patientConn struct{ net.Conn }

func (c patientConn) Read(p []byte) (int, error) {
	_ = c.SetReadDeadline(time.Now().Add(longestLull)) // if it is closed, Read says so
	return c.Conn.Read(p)
}
