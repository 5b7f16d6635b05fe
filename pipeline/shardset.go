package pipeline

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// shard is a finished shard, and the directory that holds its figures.
type shard struct {
	shardRecord
	dir *outdir.Reader
}

func (s shard) String() string {
	return fmt.Sprintf("shard %d/%d in %s", s.Index, s.Count, s.dir.Name())
}

func (s shard) failures() (n int) {
	for _, figure := range s.Figures {
		if figure.Status != manifest.OK {
			n++
		}
	}
	return n
}

// differs says what makes two shards parts of different jobs, if anything.
func (s shard) differs(other shard) string {
	sameBytes := func(a, b manifest.Input) bool { return a.Path == b.Path && a.SHA256 == b.SHA256 }
	switch {
	case s.Count != other.Count:
		return "different numbers of shards"
	case !slices.EqualFunc(s.Metadata.Inputs, other.Metadata.Inputs, sameBytes):
		return "different inputs"
	case s.Program != other.Program:
		return "different builds of orbitlabel"
	case s.Settings != other.Settings || !slices.Equal(s.Metadata.Inputs, other.Metadata.Inputs):
		return "different settings, fonts or basemaps"
	}
	return ""
}

// shardSet collects the shards of one job from their directories.
type shardSet struct {
	runID      string // if set, shards that ran with another are passed over
	passedOver int
	dirs       []*outdir.Reader
	found      []shard
	empty      []string // directories that hold no finished shard
}

func (set *shardSet) add(name string) error {
	dir, err := outdir.OpenReader(name)
	if errors.Is(err, fs.ErrNotExist) {
		set.empty = append(set.empty, name+" (no such directory)")
		return nil
	} else if err != nil {
		return err
	}
	dir.TrustStamps()
	set.dirs = append(set.dirs, dir)
	records, err := outdir.Records[shardRecord](dir)
	if err != nil {
		return fmt.Errorf("%s: %w; run that shard again", name, err)
	}
	if len(records) == 0 {
		set.empty = append(set.empty, name)
	}
	for _, r := range records {
		if r.Format > newestRecordFormat {
			return fmt.Errorf("%s holds a shard from a newer orbitlabel; merge with that one", name)
		}
		if set.runID != "" && r.RunID != set.runID {
			set.passedOver++
			continue
		}
		set.found = append(set.found, shard{r, dir})
	}
	return nil
}

// complete returns one of each shard, in order, or says why the shards cannot be merged.
func (set *shardSet) complete() ([]shard, error) {
	if len(set.found) == 0 && set.passedOver > 0 {
		return nil, fmt.Errorf("no shard has finished with --run-id %s, only %s of other runs; read the shards' logs, and run them again",
			set.runID, english.Number(set.passedOver))
	}
	if len(set.found) == 0 {
		return nil, fmt.Errorf("no finished shard in %s; run render with --shard I/N first, and copy %s with its figures",
			abridge(set.empty, 5), outdir.Private)
	}
	first, best := set.found[0], map[int]shard{}
	for _, s := range set.found {
		if difference := first.differs(s); difference != "" {
			return nil, fmt.Errorf("%s and %s come from %s; run all shards alike, and name only their directories", first, s, difference)
		}
		if rival, ok := best[s.Index]; !ok || s.failures() < rival.failures() {
			best[s.Index] = s
		}
	}
	var shards []shard
	var missing []string
	for index := range first.Count {
		if s, ok := best[index]; ok {
			shards = append(shards, s)
		} else {
			missing = append(missing, fmt.Sprintf("%d/%d", index, first.Count))
		}
	}
	if len(missing) > 0 {
		flags := "--shard"
		if set.runID != "" {
			flags += " and --run-id " + set.runID
		}
		return nil, fmt.Errorf("%s missing or unfinished: %s; run each with %s, and name its directory",
			english.Count(len(missing), "shard"), abridge(missing, 20), flags)
	}
	return shards, nil
}

func (set *shardSet) close() {
	for _, dir := range set.dirs {
		_ = dir.Close() // it was only read
	}
}
