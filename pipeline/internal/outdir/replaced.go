package outdir

import "path"

// replacedDir holds files that the manifest still lists though a run has replaced them, each under its hash.
const replacedDir = Private + "/replaced"

// SetAside keeps a file that is about to be replaced, so that [Reader.ReadListed] still finds it
// if the run is killed. On a file system without hard links it does nothing.
func (d *Dir) SetAside(name, sum string) {
	if d.Check(name, sum) == nil && d.root.MkdirAll(replacedDir, 0o777) == nil {
		_ = d.root.Link(name, path.Join(replacedDir, sum))
	}
}

// DropSetAside removes all that was set aside, which a new manifest no longer lists.
func (d *Dir) DropSetAside() error { return d.root.RemoveAll(replacedDir) }

// ReadListed is like [Reader.ReadChecked], but also looks among the files that were set aside.
func (r *Reader) ReadListed(name, sum string) ([]byte, error) {
	if data, err := r.ReadChecked(name, sum); err == nil {
		return data, nil
	}
	return r.ReadChecked(path.Join(replacedDir, sum), sum)
}
