package outdir

import (
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

func statusOf(info fs.FileInfo) (status, bool) {
	s, ok := info.Sys().(*syscall.Stat_t)
	if !ok {
		return status{}, false
	}
	return status{s.Size, s.Mtim.Nano(), s.Ctim.Nano(), int64(s.Ino)}, true
}

// flush returns once every file of a directory's file system is on disk.
func flush(root *os.Root) error {
	dir, err := root.Open(".")
	if err != nil {
		return err
	}
	defer dir.Close()
	return unix.Syncfs(int(dir.Fd()))
}
