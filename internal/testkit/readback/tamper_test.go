package readback

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestTamperingIsFound shows that the check can fail: it spoils true pages, one thing at a time.
func TestTamperingIsFound(t *testing.T) {
	t.Parallel()
	donut := "value=value show=both other=true color-by=kind size-by=size center=11,47 radius=150km page=A4 text=along"
	for _, tt := range []struct {
		topic, source, flags string
		group                string // the first match after the start of this group is replaced
		pattern, with        string
	}{
		{"label", points, donut, "labels", `>900 ·`, `>901 ·`},
		{"label", points, donut, "labels", `45%<`, `46%<`},
		{"other", points, donut, "labels", `>150 ·`, `>140 ·`},
		{"subtitle", points, donut, "title", `(>[^<]*)of 7`, `${1}of 8`},
		{"ranking", points, donut, "legend", `>400<`, `>450<`},
		{"footer", points, donut, "remarks", `(>[^<]*): 1 `, `$1: 2 `},
		{"footer", points, donut, "remarks", `(>[^<]*)20%`, `${1}25%`},
		{"angle", points, donut, "labels", `(?s)(<title>Balu.*? d=")([^"]*)(.*?<title>Dalu.*? d=")([^"]*)`, `$1$4$3$2`},
		{"category", points, donut, "legend", `(?s)(<circle[^>]*fill=")(#\w+)(.*?<circle[^>]*fill=")(#\w+)`, `$1$4$3$2`},
		{"size", points, donut, "dots", ` r="\d`, ` r="9`},
		{"scale", points, donut, "scale", `>\d+`, `${0}0`},
		{"position", points, donut, "small-dots", `cx="`, `cx="1`},
		{"number of dots", points, donut, "small-dots", `(?s)<circle.*?</circle>`, ``},
		{"shade", points, "shade=rate", "dots", `fill="#\w+"`, `fill="#123456"`},
		{"shade", cells, "shade=rate", "legend", `(?s)(<path fill=")(#\w+)(.*?<path fill=")(#\w+)`, `$1$4$3$2`},
		{"classes around zero", cells, "shade=rate", "legend", `>0(\.0)?<`, `>1<`},
		{"subtitle", points, donut, "title", `(>[^<]*)2,000`, `${1}2,100`},
		{"ends", cells, "shade=rate", "legend", `>-\d[\d.]*<`, `>-1<`},
		{"diverging", cells, "shade=rate", "legend", `<path fill="#\w+"`, `<path fill="#cc3322"`},
		{"axis", points, "bars=value,size", "axis", `>400<`, `>500<`},
		{"bar", points, "bars=value", "labels", `(?s)(<title>Balu.*? d=")([^"]*)(.*?<title>Dalu.*? d=")([^"]*)`, `$1$4$3$2`},
		{"bar number", points, "bars=value,size", "labels", `>900<`, `>901<`},
		{"bar colour", points, "bars=value,size", "legend", `(?s)(<path fill=")(#\w+)(.*?<path fill=")(#\w+)`, `$1$4$3$2`},
		{"fill", cells, "value=value", "places", `(?s)<path.*?</g>`, `</g>`},
	} {
		t.Run(tt.topic, func(t *testing.T) {
			j := plainJob(tt.source, tt.flags)
			pages, messages, err := draw(t, j)
			if err != nil {
				t.Fatal(err, messages)
			}
			faults := func(svg string) []string { return compare(workOut(j), "figure", mustRead(t, svg), map[string]int{}) }
			svg := pages["figure"]
			if before := faults(svg); before != nil {
				t.Fatalf("the page is false already: %q", before)
			}
			_, tail, _ := strings.Cut(svg, `<g id="`+tt.group+`"`)
			pattern := regexp.MustCompile(tt.pattern)
			match := pattern.FindString(tail)
			svg = strings.TrimSuffix(svg, tail) + strings.Replace(tail, match, pattern.ReplaceAllString(match, tt.with), 1)
			if after := faults(svg); !slices.ContainsFunc(after, func(f string) bool { return strings.HasPrefix(f, tt.topic+":") }) {
				t.Errorf("changing %q gave only %q", match, after)
			}
		})
	}
}

// plainJob has seven rows that add up to 2,000, and one that is skipped.
func plainJob(source, flags string) job {
	j := job{source: source, flags: map[string]string{"locale": "en", "max-labels": "4", "frame": "all"}}
	for flag := range strings.FieldsSeq(flags) {
		name, value, _ := strings.Cut(flag, "=")
		j.flags[name] = value
	}
	for i, value := range []float64{900, 400, 300, 250, 80, 60, 10, 500} {
		j.sites = append(j.sites, row{
			name: nameOf(i), at: middle.plus(point{float64(i%3 - 1), float64(i/3 - 1)}.times(cellSize)), lost: i == 7,
			kind: []string{"east", "west"}[i%2], value: value, rate: 3.5*float64(i) - 7.2, size: float64(90 - 10*i),
		})
	}
	j.rows = j.sites
	return j
}

// TestStrayTextIsFound moves the texts of a sound page. Its ring is curved, and its title straight.
func TestStrayTextIsFound(t *testing.T) {
	pages, messages, err := draw(t, plainJob(points, "value=value svg-text=outline bleed=3mm title=Huts subtitle=Mine"))
	if err != nil {
		t.Fatal(err, messages)
	}
	moved := func(group string, by point) string {
		p := mustRead(t, pages["figure"])
		p.group(group).find((*element).isText)[0].Transform = fmt.Sprintf("matrix(1 0 0 1 %v %v)", by.x, by.y)
		return strings.Join(p.checkInk(false, map[string]int{}), "\n")
	}
	p := mustRead(t, pages["figure"])
	start := func(group string) point { return p.group(group).inks(group, p.definedGlyphs())[0].glyphs[0][0] }
	for _, tt := range []struct {
		group string
		by    point
		want  string
	}{
		{"title", point{}, ""},
		{"title", point{0.1 - start("title").x, 0}, ""},
		{"title", point{-0.1 - start("title").x, 0}, "off the page"},
		{"title", point{0, -0.1 - start("title").y}, "off the page"},
		{"labels", point{200, 0}, "off the page"},
		{"labels", point{0, 300}, "off the page"},
		{"title", point{0, 4}, "overlap"},
		{"labels", start("title").minus(start("labels")), "overlap"},
		{"title", p.center.minus(start("title")), "on the map"},
	} {
		if got := moved(tt.group, tt.by); !strings.Contains(got, tt.want) || tt.want == "" && got != "" {
			t.Errorf("moving the %s by %.1f gave %q, want %q", tt.group, tt.by, got, tt.want)
		}
	}
	p.group("title").find(func(e *element) bool { return e.Transform != "" })[0].Transform = "matrix(.002 0 0 .002 10 10)"
	if got := p.checkInk(false, map[string]int{}); len(got) != 1 || !strings.HasPrefix(got[0], "too small") {
		t.Errorf("a title of 2 mm gave %q", got)
	}
}
