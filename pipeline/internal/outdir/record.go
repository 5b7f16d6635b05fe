package outdir

import (
	"encoding/json"
	"fmt"
	"io"
	"path"
)

const recordDir = Private + "/shards"

// DropRecords removes the records of this share and of all that overlap it. A run starts with
// this, so that a record always stands for a shard that ran to its end.
func (d *Dir) DropRecords() error { return d.clearExcluded(recordDir) }

// WriteRecord leaves a shard's record, as JSON, for a merge.
func (d *Dir) WriteRecord(record any) error {
	return d.replacePrivate(path.Join(recordDir, d.share.String()), func(w io.Writer) error {
		return json.NewEncoder(w).Encode(record)
	})
}

// Records returns the records of the shards that finished in a directory.
func Records[T any](r *Reader) ([]T, error) {
	names, err := list(r.root, recordDir)
	if err != nil {
		return nil, err
	}
	records := make([]T, len(names))
	for i, name := range names {
		name = path.Join(recordDir, name)
		data, err := r.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &records[i])
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return records, nil
}
