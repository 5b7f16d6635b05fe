package icc

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image/color"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func ghostscriptProfile(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(testenv.File(tb, "/usr/share/color/icc/ghostscript/"+name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func put(values ...any) (b []byte) {
	for _, value := range values {
		if text, ok := value.(string); ok {
			value = []byte(text)
		}
		b, _ = binary.Append(b, binary.BigEndian, value)
	}
	return b
}

// rewritten returns a profile with some of its tags changed, and the given version.
func rewritten(data []byte, version byte, change func(name string, tag []byte) []byte) []byte {
	tags, _ := readTags(data)
	head, body := put(data[:headerSize], uint32(len(tags))), []byte(nil)
	for _, name := range slices.Sorted(maps.Keys(tags)) {
		tag := change(name, tags[name])
		head = append(head, put(name, uint32(headerSize+4+12*len(tags)+len(body)), uint32(len(tag)))...)
		body = append(append(body, tag...), make([]byte, -len(tag)&3)...)
	}
	out := slices.Concat(head, body)
	binary.BigEndian.PutUint32(out, uint32(len(out)))
	out[8], out[9] = version, 0
	return out
}

// asLutAB resamples a table as a version 4 type that has every optional part. A gamma other than 1
// bends its greys, as a profile's maker may, so that the black point must be fitted.
func asLutAB(gamma float64) func(string, []byte) []byte {
	return func(name string, tag []byte) []byte {
		kind, inputs, outputs, points := "mBA ", 3, 4, 17
		if strings.HasPrefix(name, "A2B") {
			kind, inputs, outputs, points = "mAB ", 4, 3, 9
		} else if !strings.HasPrefix(name, "B2A") {
			return tag
		}
		old, _ := readTransform(tag, inputs, outputs, false)
		grid := put(bytes.Repeat([]byte{byte(points)}, inputs), make([]byte, 16-inputs), uint32(2<<24))
		for node := range int(math.Pow(float64(points), float64(inputs))) {
			var v channels
			for axis := inputs - 1; axis >= 0; axis-- {
				v[axis], node = float64(node%points)/float64(points-1), node/points
			}
			v = old.apply(v)
			for _, value := range v[:outputs] {
				grid = binary.BigEndian.AppendUint16(grid, uint16(value*0xffff))
			}
		}
		fixed := func(v float64) int32 { return int32(v * (1 << 16)) }
		identity, line := put("curv", uint64(0)), put("curv", uint64(2), uint32(0xffff))
		first := put("para", uint32(0), uint32(3<<16), []int32{fixed(1), fixed(1), 0, fixed(1), fixed(0.1)})
		if kind == "mBA " {
			first = put("para", uint64(0), fixed(gamma))
		}
		head, body := put(kind, uint32(0), []byte{byte(inputs), byte(outputs), 0, 0}), []byte(nil)
		for _, part := range [][]byte{
			put(first, identity, put("curv", uint64(1), uint32(1<<24))),
			put([]int32{fixed(1), 0, 0, 0, fixed(0.98), 0, 0, 0, fixed(1), 0, fixed(0.01), 0}),
			bytes.Repeat(identity, 3), append(grid, make([]byte, -len(grid)&3)...), bytes.Repeat(line, 4),
		} {
			head, body = append(head, put(uint32(32+len(body)))...), append(body, part...)
		}
		return slices.Concat(head, body)
	}
}

func TestInksAgreeWithLittleCMS(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var colors []color.NRGBA
	var input strings.Builder
	for i := range 3000 {
		c := color.NRGBA{R: uint8(random.Uint()), G: uint8(random.Uint()), B: uint8(random.Uint())}
		if i < 256 {
			c = color.NRGBA{R: uint8(i), G: uint8(i), B: uint8(i)}
		}
		colors = append(colors, c)
		fmt.Fprintln(&input, c.R, c.G, c.B)
	}
	swop := ghostscriptProfile(t, "default_cmyk.icc")
	profiles := map[string][]byte{
		"SWOP": swop, "through XYZ": ghostscriptProfile(t, "ps_cmyk.icc"),
		"version 4": rewritten(swop, 4, asLutAB(1)), "bent greys": rewritten(swop, 4, asLutAB(1.25)),
	}
	for _, path := range filepath.SplitList(os.Getenv("TEST_ICC_PROFILES")) {
		profiles[path], _ = os.ReadFile(path) // Parse refuses what is not there
	}
	for name, data := range profiles {
		p, err := Parse(data)
		if err != nil {
			t.Fatal(name, err)
		}
		path := filepath.Join(t.TempDir(), "press.icc")
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		transicc := exec.CommandContext(t.Context(), testenv.Program(t, "transicc"), "-n", "-t1", "-b", "-i*sRGB", "-o"+path)
		transicc.Stdin = strings.NewReader(input.String())
		out, err := transicc.Output()
		if err != nil {
			t.Fatal(name, err)
		}
		theirs, worst := bytes.NewReader(out), 0.0
		for _, c := range colors {
			for _, ink := range p.Separate(c) {
				var want float64
				if _, err := fmt.Fscan(theirs, &want); err != nil {
					t.Fatal(name, err)
				}
				worst = max(worst, math.Abs(100*ink-want))
			}
		}
		t.Logf("%s (%s): at most %.2f points from transicc", name, p.Description, worst)
		if worst > 2 {
			t.Errorf("%s is too far off", name)
		}
	}
}

func TestBlackAloneRunsFromPaperToSolid(t *testing.T) {
	p, err := Parse(ghostscriptProfile(t, "default_cmyk.icc"))
	if err != nil {
		t.Fatal(err)
	}
	grey := func(v uint8) float64 { return p.Black(color.NRGBA{R: v, G: v, B: v}) }
	if grey(0) != 1 || grey(255) != 0 || grey(128) < 0.5 || grey(128) > 0.65 {
		t.Errorf("black, white and middle grey take %g, %g and %g", grey(0), grey(255), grey(128))
	}
}

func TestUnusableProfilesAreRefused(t *testing.T) {
	swop := ghostscriptProfile(t, "default_cmyk.icc")
	for want, data := range map[string][]byte{
		"not an ICC profile":    []byte("%PDF-1.7"),
		`for "RGB" colours`:     ghostscriptProfile(t, "srgb.icc"),
		"cut short":             swop[:len(swop)/2],
		`class is "link"`:       put(swop[:12], "link", swop[16:]),
		"of version 5":          put(swop[:8], "\x05", swop[9:]),
		"B2A1: the profile lac": bytes.ReplaceAll(swop, []byte("B2A"), []byte("xxx")),
	} {
		if _, err := Parse(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	small := ghostscriptProfile(f, "ps_cmyk.icc")
	f.Add(small)
	f.Add(rewritten(small, 4, asLutAB(1)))
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := Parse(data)
		if err != nil {
			return
		}
		c := color.NRGBA{R: 200, G: 30, B: 90}
		inks := p.Separate(c)
		for _, ink := range append(inks[:], p.Black(c)) {
			if !(0 <= ink && ink <= 1) {
				t.Errorf("%v is no coverage", ink)
			}
		}
	})
}
