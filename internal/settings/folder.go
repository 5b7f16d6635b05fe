package settings

import (
	"fmt"
	"regexp"

	"github.com/orbitlabel/orbitlabel/internal/address"
)

// scheme matches the start of an address, even if something has folded its two slashes into one. A
// single letter is a drive.
var scheme = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9+.-]+):/`)

// CheckFolder refuses an address as a folder to write to, since it would make a local one called "s3:".
// The error shows only the scheme, as the rest may hold a key.
func CheckFolder(flag, dir string) error {
	match := scheme.FindStringSubmatch(dir)
	if match == nil {
		return nil
	}
	return fmt.Errorf("%s must be a local folder, not an address (%s://…); write to a folder, and then copy it there, "+
		"as with aws s3 sync DIR s3://BUCKET/PATH or rclone copy DIR REMOTE:PATH", flag, match[1])
}

// CheckLocal refuses an address or a connection string where only a path will do. The system's own
// error would repeat it, with any password in it.
func CheckLocal(what string, paths ...string) error {
	for _, path := range paths {
		if shown := address.Shown(path); shown != path || !address.IsFile(path) {
			return fmt.Errorf("%s takes a path on this machine, not an address (%s); name a local copy", what, shown)
		}
	}
	return nil
}
