package version

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"os/exec"
	"regexp"
	"sync"
)

// headSize is how far into an executable the linker's build ID is looked for.
const headSize = 32 << 10

// BuildID returns a string that differs between any two programs whose code differs, so that figures
// are drawn again whenever it changes. A version number would not do: builds from changed sources share one.
var BuildID = sync.OnceValue(func() string {
	self, _ := os.Executable()
	invoked, _ := exec.LookPath(os.Args[0])
	// The first is still this program after an upgrade has replaced its file; the last needs no /proc.
	for _, path := range []string{"/proc/self/exe", self, invoked} {
		if id, err := buildIDOf(path); err == nil {
			return id
		}
	}
	return rand.Text() // with a random ID, every figure is drawn again
})

// buildIDOf returns an executable's Go build ID, which ends in a hash of its content. Only if it was
// linked without one is the whole file read and hashed.
func buildIDOf(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	head, err := io.ReadAll(io.LimitReader(file, headSize))
	if err != nil {
		return "", err
	}
	// An ELF note, or the marker that starts the text of other formats.
	buildID := regexp.MustCompile(`Go(?:\x00\x00| build ID: ")((?:[\w-]{20}/){3}[\w-]{20})`)
	if match := buildID.FindSubmatch(head); match != nil {
		return string(match[1]), nil
	}
	hash := sha256.New()
	hash.Write(head)
	_, err = io.Copy(hash, file)
	return hex.EncodeToString(hash.Sum(nil)), err
}
