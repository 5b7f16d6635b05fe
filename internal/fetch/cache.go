package fetch

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	day     = 24 * time.Hour
	keptFor = 60 * day // since an entry was last used
	suffix  = ".response"
)

// A cache is a folder with a file for each response. Many processes may share it.
//
// A file is named by a hash, and sealed with AES-GCM under a secret that comes from its address. So
// a damaged file is a miss, and a TileJSON document, which repeats the user's key, does not put the
// key on disk.
type cache struct{ dir string }

// A slot is the place of one response.
type slot struct{ name, secret string }

func (c cache) path(s slot) string {
	sum := sha256.Sum256([]byte(s.name))
	name := hex.EncodeToString(sum[:16])
	return filepath.Join(c.dir, name[:2], name[2:]+suffix)
}

func (s slot) cipher() (cipher.AEAD, error) {
	key := sha256.Sum256([]byte("seal " + s.secret))
	block, err := aes.NewCipher(key[:])
	if err != nil {
		return nil, err
	}
	return cipher.NewGCMWithRandomNonce(block)
}

// load returns nil for a miss.
func (c cache) load(s slot) *Response {
	if c.dir == "" {
		return nil
	}
	path := c.path(s)
	sealed, readErr := os.ReadFile(path)
	aead, err := s.cipher()
	if readErr != nil || err != nil {
		return nil
	}
	plain, err := aead.Open(nil, nil, sealed, nil)
	if err != nil {
		return nil
	}
	var r Response
	head, body, _ := bytes.Cut(plain, []byte("\n"))
	if json.Unmarshal(head, &r) != nil {
		return nil
	}
	r.Body = body
	_ = os.Chtimes(path, time.Time{}, time.Now()) // a read-only cache is never swept either
	return &r
}

func (c cache) store(s slot, r *Response) error {
	if c.dir == "" {
		return errors.New("this user has no cache folder")
	}
	head, err := json.Marshal(r)
	if err != nil {
		return err
	}
	aead, err := s.cipher()
	if err != nil {
		return err
	}
	path := c.path(s)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), "*"+suffix)
	if err != nil {
		return err
	}
	_, err = file.Write(aead.Seal(nil, nil, append(append(head, '\n'), r.Body...), nil))
	_ = file.Chmod(0o644) // for other users of a shared cache, where the file system has modes
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return nil
}

// sweep removes the entries that nobody has used for long, at most once a day. It does what it can.
func (c cache) sweep() {
	stamp := filepath.Join(c.dir, "swept")
	if info, err := os.Stat(stamp); err == nil && time.Since(info.ModTime()) < day {
		return
	}
	if os.WriteFile(stamp, []byte("\n"), 0o666) != nil {
		return
	}
	_ = filepath.WalkDir(c.dir, func(path string, entry fs.DirEntry, _ error) error {
		if entry == nil || !strings.HasSuffix(path, suffix) {
			return nil
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > keptFor {
			_ = os.Remove(path)
		}
		return nil
	})
}
