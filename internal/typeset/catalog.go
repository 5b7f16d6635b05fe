package typeset

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"

	gofont "github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/tdewolff/font"
)

// SystemDirs returns the directories where this system keeps its fonts.
func SystemDirs() []string { return font.DefaultFontDirs() }

// catalog finds installed fonts by the characters they have. It reads nothing until it is asked,
// and most runs never ask.
type catalog struct {
	entries func() []catalogEntry
	chosen  sync.Map // request → *face
}

type request struct {
	char   rune
	weight Weight
}

type catalogEntry struct {
	file   string
	family string // in lower case, without spaces
	aspect gofont.Aspect
	cmap   gofont.Cmap
	load   func() (*face, error)
}

func newCatalog(dirs []string) *catalog {
	return &catalog{entries: sync.OnceValue(func() []catalogEntry { return scan(dirs) })}
}

// faceFor returns the installed font that best matches the embedded one and has r, or nil.
func (c *catalog) faceFor(r rune, weight Weight) *face {
	if known, ok := c.chosen.Load(request{r, weight}); ok {
		return known.(*face)
	}
	var able []catalogEntry
	for _, entry := range c.entries() {
		if _, ok := entry.cmap.Lookup(r); ok {
			able = append(able, entry)
		}
	}
	script := scriptName(r)
	slices.SortStableFunc(able, func(a, b catalogEntry) int {
		return cmp.Or(cmp.Compare(a.penalty(script, weight), b.penalty(script, weight)), cmp.Compare(a.file, b.file))
	})
	var best *face
	for _, entry := range able {
		if f, err := entry.load(); err == nil && f.has(r) {
			best = f
			break
		}
	}
	c.chosen.Store(request{r, weight}, best)
	return best
}

// penalty ranks a font for a script: its family counts most, then its slant, width and weight.
func (e catalogEntry) penalty(script string, weight Weight) float32 {
	var penalty float32
	switch {
	case e.family == "notosans"+script:
	case strings.HasPrefix(e.family, "notosans"):
		penalty = 10_000
	case strings.Contains(e.family, "sans"):
		penalty = 20_000
	default:
		penalty = 30_000
	}
	if e.aspect.Style != gofont.StyleNormal || e.aspect.Stretch != gofont.StretchNormal {
		penalty += 5000
	}
	wanted := [...]gofont.Weight{Regular: gofont.WeightNormal, Bold: gofont.WeightBold}[weight]
	return penalty + float32(max(e.aspect.Weight-wanted, wanted-e.aspect.Weight))
}

func scriptName(r rune) string {
	for name, table := range unicode.Scripts {
		if unicode.Is(table, r) {
			return squash(name)
		}
	}
	return ""
}

func squash(name string) string {
	return strings.ToLower(strings.NewReplacer(" ", "", "_", "").Replace(name))
}

// scan lists the fonts under dirs. What cannot be read is no font to fall back on, and is passed over.
func scan(dirs []string) []catalogEntry {
	var entries []catalogEntry
	for _, dir := range dirs {
		_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, _ error) error {
			if slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc"}, strings.ToLower(filepath.Ext(name))) {
				if entry, ok := describe(filepath.Join(dir, name)); ok {
					entries = append(entries, entry)
				}
			}
			return nil
		})
	}
	return entries
}

// describe reads only the few tables that say what a font is and has.
func describe(path string) (entry catalogEntry, ok bool) {
	file, err := os.Open(path)
	if err != nil {
		return entry, false
	}
	defer file.Close()
	loaders, err := opentype.NewLoaders(file)
	if err != nil || len(loaders) == 0 {
		return entry, false
	}
	raw, err := loaders[0].RawTable(opentype.MustNewTag("cmap"))
	if err != nil {
		return entry, false
	}
	table, _, err := tables.ParseCmap(raw)
	if err != nil {
		return entry, false
	}
	cmap, _, err := gofont.ProcessCmap(table, tables.FPNone)
	if err != nil {
		return entry, false
	}
	description, _ := gofont.Describe(loaders[0], nil)
	return catalogEntry{
		file:   filepath.Base(path),
		family: squash(description.Family),
		aspect: description.Aspect,
		cmap:   cmap,
		load:   sync.OnceValues(func() (*face, error) { return readFace(path) }),
	}, true
}
