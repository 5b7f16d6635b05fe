//go:build !linux

package outdir

import (
	"errors"
	"io/fs"
	"os"
)

// Only Linux can wait for a whole file system to reach the disk, so elsewhere files get no stamps.

func statusOf(fs.FileInfo) (status, bool) { return status{}, false }

func flush(*os.Root) error { return errors.ErrUnsupported }
