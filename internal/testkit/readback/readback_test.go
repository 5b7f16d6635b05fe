package readback

import (
	"cmp"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const usualSeeds = 100

var (
	seeds   = flag.Uint64("seeds", usualSeeds, "how many tables to draw and read back")
	first   = flag.Uint64("first", 0, "the first seed of the combinations")
	command = flag.String("command", "", "the absolute path of a program to test, in place of a new build")
)

func TestMain(m *testing.M) {
	flag.Parse()
	if *command == "" {
		dir, err := os.MkdirTemp("", "readback")
		if err != nil {
			panic(err)
		}
		defer func() { _ = os.RemoveAll(dir) }()
		*command = filepath.Join(dir, "orbitlabel.exe")
		if out, err := exec.Command("go", "build", "-ldflags=-w", "-o", *command, "../../../cmd/orbitlabel").CombinedOutput(); err != nil {
			panic(fmt.Sprintf("%v\n%s", err, out))
		}
	}
	m.Run()
}

// draw runs a job, verifies its output, and returns its pages by id. With -artifacts, go test keeps the files.
func draw(t *testing.T, j job) (pages map[string]string, messages string, err error) {
	t.Helper()
	dir := filepath.Join(t.ArtifactDir(), cmp.Or(j.flags["svg-text"], "live"))
	if err := os.MkdirAll(dir, 0o750); err != nil {
		t.Fatal(err)
	}
	for name, content := range j.files() {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.CommandContext(t.Context(), *command, j.arguments()...)
	cmd.Dir = dir
	said, failure := cmd.CombinedOutput()
	if failure == nil {
		if said, err := exec.CommandContext(t.Context(), *command, "verify", filepath.Join(dir, "out")).CombinedOutput(); err != nil {
			t.Errorf("verify: %v\n%s", err, said)
		}
	}
	pages, out := map[string]string{}, os.DirFS(filepath.Join(dir, "out"))
	for _, pattern := range []string{"*.svg", "*/*/*.svg"} {
		paths, _ := fs.Glob(out, pattern) // which fails only for a bad pattern
		for _, path := range paths {
			svg, err := fs.ReadFile(out, path)
			if err != nil {
				t.Fatal(err)
			}
			pages[strings.TrimSuffix(path, ".svg")] = string(svg)
		}
	}
	return pages, string(said), failure
}

func mustRead(t *testing.T, svg string) page {
	t.Helper()
	p, err := readPage(svg)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestPagesAreTrue(t *testing.T) {
	t.Parallel()
	checked, ran := map[string]int{}, 0
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			ran++
			readBack(t, newJob(seed), checked)
		})
	}
	t.Log("compared:", checked)
	for _, topic := range topics {
		if ran >= usualSeeds && checked[topic] == 0 {
			t.Errorf("no page had any %q to check", topic)
		}
	}
}

// TestLargePageIsTrue has more dots than the program draws. With more than the usual seeds, it also has
// more rows than the program composes a figure from.
func TestLargePageIsTrue(t *testing.T) {
	j := plainJob(points, "value=value show=both other=true shade=rate center=11,47 radius=150km page=A4")
	d := dice{rand.New(rand.NewPCG(1, 2))}
	rows := 15_000
	if *seeds > usualSeeds {
		rows = 260_000
	}
	for i := len(j.rows); i < rows; i++ {
		at := point{float64(9600+d.IntN(2800)) / 1000, float64(46000+d.IntN(2000)) / 1000}
		j.rows = append(j.rows, row{name: nameOf(i), at: at, value: float64(d.IntN(9)), rate: float64(d.IntN(30)*d.IntN(30) - 40)})
	}
	checked := map[string]int{}
	if readBack(t, j, checked); checked["sample"] == 0 {
		t.Error("the dots are no sample")
	}
}

// topics is what the usual seeds must reach, so that no check falls out of use unnoticed.
var topics = []string{
	"choice", "label", "other", "key", "subtitle", "ranking", "footer", "rounding", "angle", "leader", "scale", "position", "number of dots",
	"size", "category", "fill", "shade", "no data", "zero", "absent", "classes", "classes around zero", "printed class",
	"total", "ends", "swatch", "diverging",
}

func readBack(t *testing.T, j job, checked map[string]int) {
	want := workOut(j)
	pages, messages, err := draw(t, j)
	defer func() {
		if t.Failed() {
			t.Logf("orbitlabel %s\n%s", strings.Join(j.arguments(), " "), messages)
		}
	}()
	drawable := maps.Clone(want.figures)
	maps.DeleteFunc(drawable, func(_ string, features []feature) bool { return j.isDonut() && total(features) == 0 })
	if err != nil && len(drawable) > 0 && len(drawable) == len(want.figures) {
		t.Fatal(err)
	}
	for id := range drawable {
		if pages[id] == "" {
			t.Errorf("%s was not drawn", id)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(pages)) {
		if want.figures[id] == nil {
			t.Fatalf("%s was drawn, and has no rows", id)
		}
		for _, fault := range compare(want, id, mustRead(t, pages[id]), checked) {
			t.Errorf("%s: %s", id, fault)
		}
	}
}
