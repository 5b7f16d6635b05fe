//go:build unix

package processtest

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

var redraw = flag.Bool("update", false, "draw the manual's pictures again, from its commands")

const repository = "../../.."

var (
	// step matches a block of commands to run, a sample of their output, or a picture whose title names the file that it shows.
	step      = regexp.MustCompile("(?ms)^```sh tested\n(.*?)^```|^```text output\n(.*?)^```|" + `\]\((\S+\.png) "([^"]+)"\)`)
	yamlBlock = regexp.MustCompile("(?ms)^```yaml\n(.*?)^```")
	anyBlock  = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	codeSpan  = regexp.MustCompile("`[^`\n]*`")
	link      = regexp.MustCompile(`(?:\]\(|src=")([^)":# ]*)(?:#([^)" ]+))?[)" ]`)
	heading   = regexp.MustCompile(`(?m)^#+ (.*)`)
	ownCall   = regexp.MustCompile(`orbitlabel (?:draw|render|inspect|merge|verify|solve) (?:\\\n|[^\n|;&` + "`" + `])*`)
	flagName  = regexp.MustCompile(`\s(--[a-z-]+)`)
)

// forEachPage runs a subtest for each page of the manual.
func forEachPage(t *testing.T, test func(t *testing.T, path, text string)) {
	pages, _ := filepath.Glob(repository + "/docs/*.md") // the pattern is valid
	for _, path := range append(pages, repository+"/README.md", repository+"/CONTRIBUTING.md", repository+"/examples/README.md") {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".md"), func(t *testing.T) {
			t.Parallel()
			test(t, path, readText(t, path))
		})
	}
}

func readText(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	figuretest.Must(t, err)
	return string(data)
}

// A page's blocks run in order, in a folder that has the examples as a clone does.
func TestTheManualsCommandsRun(t *testing.T) {
	forEachPage(t, func(t *testing.T, page, text string) {
		clone := t.TempDir()
		figuretest.Must(t, os.CopyFS(filepath.Join(clone, "examples"), os.DirFS(repository+"/examples")))
		printed := ""
		for _, match := range step.FindAllStringSubmatch(text, -1) {
			commands, sample, picture, source := match[1], match[2], match[3], match[4]
			if commands != "" {
				printed = runBlock(t, clone, commands)
			} else if sample != "" {
				checkSample(t, sample, printed)
			} else if _, err := os.Stat(filepath.Join(clone, source)); err != nil {
				t.Errorf("%s shows %s, which no command above it writes", picture, source)
			} else if *redraw {
				drawPicture(t, filepath.Join(clone, source), filepath.Join(filepath.Dir(page), picture))
			}
		}
	})
}

// runBlock returns what a block of commands prints.
func runBlock(t *testing.T, dir, commands string) string {
	shell := exec.Command("sh", "-exc", commands)
	shell.Dir, shell.Env = dir, append(os.Environ(), "PATH="+filepath.Dir(program)+":"+os.Getenv("PATH"))
	out, err := shell.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return string(out)
}

// checkSample wants each line of a sample among those printed. In a sample, … stands for any text, such as a time.
func checkSample(t *testing.T, sample, printed string) {
	for line := range strings.Lines(sample) {
		line = strings.TrimSuffix(line, "\n")
		if !regexp.MustCompile("(?m)^" + strings.ReplaceAll(regexp.QuoteMeta(line), "…", ".*") + "$").MatchString(printed) {
			t.Errorf("the page shows the line\n%s\nbut the commands above it print:\n%s", line, printed)
		}
	}
}

// drawPicture turns a figure into a PNG that is small enough to keep in the repository.
func drawPicture(t *testing.T, source, picture string) {
	full := filepath.Join(t.TempDir(), "full")
	switch filepath.Ext(source) {
	case ".svg":
		testenv.Run(t, "rsvg-convert", "--width", "1200", "--output", full+".png", source)
	case ".pdf":
		testenv.Run(t, "pdftoppm", "-png", "-singlefile", "-scale-to-x", "1200", "-scale-to-y", "-1", source, full)
	default:
		full = strings.TrimSuffix(source, ".png")
	}
	testenv.Run(t, "pngquant", "--force", "--nofs", "--speed", "1", "--output", picture, full+".png")
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	forEachPage(t, func(t *testing.T, page, text string) {
		prose := codeSpan.ReplaceAllString(anyBlock.ReplaceAllString(text, ""), "")
		for _, match := range link.FindAllStringSubmatch(prose, -1) {
			target, anchor := page, match[2]
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Error(err)
			} else if anchor != "" && !slices.Contains(anchors(readText(t, target)), anchor) {
				t.Errorf("%s has no heading #%s", filepath.Base(target), anchor)
			}
		}
	})
}

// anchors returns the names that GitHub gives to a page's headings.
func anchors(text string) (names []string) {
	dropped := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, match := range heading.FindAllStringSubmatch(anyBlock.ReplaceAllString(text, ""), -1) {
		names = append(names, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return names
}

// These are checked even where the files that they name are the reader's own.
func TestTheManualsFlagsAndKeysExist(t *testing.T) {
	reference := readText(t, repository+"/docs/reference.md")
	forEachPage(t, func(t *testing.T, _, text string) {
		for _, call := range ownCall.FindAllString(text, -1) {
			for _, match := range flagName.FindAllStringSubmatch(call, -1) {
				if name := match[1]; name != "--help" && !regexp.MustCompile("`(-., )?"+name+"[ `]").MatchString(reference) {
					t.Errorf("there is no flag %s, as in: %s", name, call)
				}
			}
		}
		for _, match := range yamlBlock.FindAllStringSubmatch(text, -1) {
			if _, err := config.Load(fixture.Write(t, t.TempDir(), "job.yaml", match[1])); err != nil {
				t.Errorf("%v, in:\n%s", err, match[1])
			}
		}
	})
}
