package outdir

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// withDir opens a share of a directory, calls use, and closes it.
func withDir(t *testing.T, dir string, share Share, use func(*Dir)) {
	t.Helper()
	d, err := Open(dir, share)
	must(t, err)
	defer func() { must(t, d.Close()) }()
	use(d)
}

func put(t *testing.T, dir string, share Share, key string, paths ...string) {
	t.Helper()
	withDir(t, dir, share, func(d *Dir) {
		for _, path := range paths {
			must(t, d.Put(NewFile(path, key, []byte("from "+key))))
		}
	})
}

func wantState(t *testing.T, dir, path, key string, want State) {
	t.Helper()
	d, err := Inspect(dir)
	must(t, err)
	defer d.Close()
	if _, got := d.Lookup(path, key); got != want {
		t.Errorf("%s with key %s is %s, want %s", path, key, got, want)
	}
}

func TestLookup(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "out")
	wantState(t, dir, "a/b.svg", "k1", New)
	put(t, dir, Share{}, "k1", "a/b.svg")
	wantState(t, dir, "a/b.svg", "k1", Current)
	wantState(t, dir, "a/b.svg", "k2", Changed)
	must(t, os.WriteFile(filepath.Join(dir, "a/b.svg"), []byte("from k9"), 0o666))
	wantState(t, dir, "a/b.svg", "k1", Damaged)
	must(t, os.Remove(filepath.Join(dir, "a/b.svg")))
	wantState(t, dir, "a/b.svg", "k1", Missing)
}

func TestOverlappingSharesExcludeEachOther(t *testing.T) {
	for name, test := range map[string]struct {
		first, second Share
		busy          bool
	}{
		"two whole runs":       {Share{}, Share{}, true},
		"a shard in a whole":   {Share{}, Share{0, 2}, true},
		"a whole over a shard": {Share{0, 2}, Share{}, true},
		"one shard twice":      {Share{1, 2}, Share{1, 2}, true},
		"another count":        {Share{0, 2}, Share{1, 3}, true},
		"siblings":             {Share{0, 2}, Share{1, 2}, false},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			withDir(t, dir, test.first, func(first *Dir) {
				second, err := Open(dir, test.second)
				if errors.Is(err, ErrBusy) != test.busy {
					t.Fatalf("got %v, want busy: %t", err, test.busy)
				}
				if !test.busy {
					must(t, second.Close())
				}
				must(t, first.Put(NewFile("a.svg", "k", nil))) // its temporary directory was left alone
			})
			put(t, dir, test.second, "k", "b.svg")
		})
	}
}

func TestJournalSurvivesATornLine(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, Share{}, "k", "a.svg", "b.svg")
	journal := filepath.Join(dir, journalDir, "all")
	info, err := os.Stat(journal)
	must(t, err)
	must(t, os.Truncate(journal, info.Size()-9))

	withDir(t, dir, Share{}, func(d *Dir) {
		must(t, d.Put(NewFile("c.svg", "k", nil)))
		wantState(t, dir, "a.svg", "k", Current)
		wantState(t, dir, "b.svg", "k", New)
		wantState(t, dir, "c.svg", "k", Current)
	})
}

func TestJournalsDoNotGrowOverTheNights(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, Share{0, 2}, "k0", "a.svg")
	put(t, dir, Share{1, 2}, "k0", "b.svg")
	for _, key := range []string{"k1", "k2", "k3"} {
		put(t, dir, Share{}, key, "a.svg")
	}
	journals, err := filepath.Glob(filepath.Join(dir, journalDir, "*"))
	must(t, err)
	text, err := os.ReadFile(journals[0])
	must(t, err)
	if len(journals) != 1 || strings.Count(string(text), "{") != 2 {
		t.Errorf("want one journal with two claims, got %q with\n%s", journals, text)
	}
	wantState(t, dir, "a.svg", "k3", Current)
	wantState(t, dir, "b.svg", "k0", Current)
}

// The line is fixed text, so that a change of format cannot pass unnoticed.
func TestJournalFormats(t *testing.T) {
	const claim = `"path":"a.svg","key":"k","sha256":"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}`
	dir := t.TempDir()
	must(t, os.MkdirAll(filepath.Join(dir, journalDir), 0o777))
	must(t, os.WriteFile(filepath.Join(dir, "a.svg"), nil, 0o666))
	must(t, os.WriteFile(filepath.Join(dir, journalDir, "all"), []byte(`{"format":1,`+claim), 0o666))
	wantState(t, dir, "a.svg", "k", Current)

	must(t, os.WriteFile(filepath.Join(dir, journalDir, "all"), []byte(`{"format":2,`+claim), 0o666))
	if _, err := Open(dir, Share{}); err == nil || !strings.Contains(err.Error(), "newer orbitlabel") {
		t.Errorf("got %v, want a refusal of the newer format", err)
	}
}

func TestAFailedWriteKeepsTheEarlierFile(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, Share{}, "k1", "atlas.pdf")
	withDir(t, dir, Share{}, func(d *Dir) {
		_, err := d.Stream("atlas.pdf", "k2", func(w io.Writer) ([]byte, error) {
			_, err := w.Write(make([]byte, 1<<20))
			return nil, errors.Join(err, io.ErrUnexpectedEOF)
		})
		if !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("got %v, want the writer's error", err)
		}
		if temps, _ := list(d.root, d.tempDir()); len(temps) > 0 {
			t.Errorf("temporary files are left: %q", temps)
		}
	})
	wantState(t, dir, "atlas.pdf", "k1", Current)
}

func TestNothingIsWrittenThroughALinkToOutside(t *testing.T) {
	dir, outside := t.TempDir(), t.TempDir()
	must(t, os.Symlink(outside, filepath.Join(dir, "6")))
	must(t, os.Symlink(filepath.Join(outside, "a.svg"), filepath.Join(dir, "a.svg")))
	withDir(t, dir, Share{}, func(d *Dir) {
		for _, path := range []string{"6/1/1.svg", "../1.svg"} {
			if d.Put(NewFile(path, "k", nil)) == nil {
				t.Errorf("%s was written", path)
			}
		}
		must(t, d.Put(NewFile("a.svg", "k", nil))) // replaces the link itself
	})
	if entries, _ := os.ReadDir(outside); len(entries) > 0 {
		t.Errorf("written outside: %v", entries)
	}
}

func TestRemoveTakesOnlyWhatWasMadeHere(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, Share{}, "k", "ours/deep/a.svg", "edited.svg", "moved/a.svg", "wanted.svg")
	must(t, os.WriteFile(filepath.Join(dir, "edited.svg"), []byte("retouched"), 0o666))
	must(t, os.WriteFile(filepath.Join(dir, "theirs.svg"), nil, 0o666))
	must(t, os.Rename(filepath.Join(dir, "moved"), filepath.Join(dir, "archive")))
	must(t, os.Symlink("archive", filepath.Join(dir, "moved")))

	withDir(t, dir, Share{}, func(d *Dir) {
		leftovers := d.Leftovers([]string{"wanted.svg"})
		if want := []string{"edited.svg", "moved/a.svg", "ours/deep/a.svg"}; !slices.Equal(leftovers, want) {
			t.Fatalf("leftovers are %q, want %q", leftovers, want)
		}
		for _, path := range leftovers[:2] {
			if err := d.Remove(path); !errors.Is(err, ErrNotOurs) {
				t.Errorf("removing %s gave %v", path, err)
			}
		}
		must(t, d.Remove(leftovers[2]))
		names, err := list(d.root, ".")
		must(t, err)
		if want := []string{Private, "archive", "edited.svg", "moved", "theirs.svg", "wanted.svg"}; !slices.Equal(names, want) {
			t.Errorf("left %q, want %q", names, want)
		}
	})
}

// A hard link stands in for a file system that ignores case.
func TestAFileIsNoLeftoverOfItselfInAnotherCase(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, Share{}, "k", "it.png")
	if err := os.Link(filepath.Join(dir, "it.png"), filepath.Join(dir, "IT.png")); !errors.Is(err, os.ErrExist) {
		must(t, err)
	}
	withDir(t, dir, Share{}, func(d *Dir) {
		if leftovers := d.Leftovers([]string{"IT.png"}); len(leftovers) > 0 {
			t.Errorf("%q would be pruned, and IT.png with it", leftovers)
		}
	})
}
