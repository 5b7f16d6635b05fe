package source

import (
	"os"
)

// Path is where the content lies on disk just as it is read. It is empty for a stream, a member of
// an archive, and a gzipped file.
func (f *File) Path() string {
	file, ok := f.origin.(*os.File)
	if !ok || f.dir == nil || f.Gzip {
		return ""
	}
	if info, err := file.Stat(); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	return file.Name()
}
