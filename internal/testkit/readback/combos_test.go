package readback

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

// TestCombinationsAreSound draws jobs with flags of every kind. No text may overlap another or leave
// the page, and what the truth can tell of must be true.
func TestCombinationsAreSound(t *testing.T) {
	t.Parallel()
	var mutex sync.Mutex
	checked, ran := map[string]int{}, 0
	t.Cleanup(func() {
		t.Log("compared:", checked)
		for _, topic := range []string{"label", "angle", "bar", "link", "text in labels", "text in legend", "text in note", "text in annotations"} {
			if ran >= usualSeeds/3 && checked[topic] == 0 {
				t.Errorf("no page had any %q to check", topic)
			}
		}
	})
	count := *seeds
	if count <= usualSeeds { // each is drawn twice, and on a map
		count /= 3
	}
	for seed := *first; seed < *first+count; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			own := map[string]int{}
			checkCombination(t, combinedJob(seed), own)
			mutex.Lock()
			defer mutex.Unlock()
			ran++
			for topic, n := range own {
				checked[topic] += n
			}
		})
	}
}

// TestAnAxisThatStartsAtTheRingKeepsItsCaptionsApart has a negative tick whose caption the ring pushes outward.
func TestAnAxisThatStartsAtTheRingKeepsItsCaptionsApart(t *testing.T) {
	for _, page := range []string{"90mm", "100mm", "110mm", "120mm"} {
		j := plainJob(points, "bars=rate page="+page)
		j.rows[0].rate, j.rows[1].rate = -39.9, 39.9
		checkCombination(t, j, map[string]int{})
	}
}

func checkCombination(t *testing.T, j job, checked map[string]int) {
	outlined := j
	outlined.flags = maps.Clone(j.flags)
	outlined.flags["svg-text"] = "outline"
	pages, messages, err := draw(t, outlined)
	defer func() {
		if t.Failed() {
			t.Logf("orbitlabel %.60q\n%s", outlined.arguments(), messages)
		}
	}()
	if err != nil {
		if !j.mayBeRefused(messages) {
			t.Fatal(err)
		}
		checked["refusals"]++
		t.Logf("refused: %.60q\n%s", outlined.arguments(), messages)
	}
	for _, id := range slices.Sorted(maps.Keys(pages)) {
		for _, fault := range mustRead(t, pages[id]).checkInk(j.has("font-size"), checked) {
			t.Errorf("%s: %s", id, fault)
		}
	}
	if _, known := languages[j.flags["locale"]]; !known || j.renamed || j.has("each") || err != nil || t.Failed() {
		return
	}
	if pages, messages, err = draw(t, j); err != nil {
		t.Fatal(err)
	}
	want := workOut(j)
	for id, svg := range pages {
		for _, fault := range compareRing(want, id, mustRead(t, svg), checked) {
			t.Errorf("%s: %s", id, fault)
		}
	}
}

// mayBeRefused reports whether a job failed for a reason that the manual gives.
func (j job) mayBeRefused(messages string) bool {
	mayBeEmpty := j.has("each") || len(workOut(j).kept) == 0
	return mayBeEmpty && (strings.Contains(messages, "no usable") || strings.Contains(messages, "no row is left")) ||
		j.has("page") && strings.Contains(messages, "the page has no room for the map") ||
		j.has("order") && strings.Contains(messages, "no crossing-free labeling was found with --order")
}

// compareRing returns what is false in the ring and the key, whichever rows the program chose to label.
func compareRing(t truth, id string, p page, checked map[string]int) []string {
	r := &reading{truth: t, page: p, language: languages[t.flags["locale"]], id: id, features: t.figures[id], checked: checked}
	r.byName = map[string]feature{}
	for _, f := range r.features {
		if r.byName[f.name] = f; r.labelOf(f.name) == nil {
			r.unlabelled = append(r.unlabelled, f)
		}
	}
	r.byName[r.other] = feature{row: row{name: r.other, value: total(r.unlabelled)}}
	for _, l := range r.labels {
		if _, known := r.byName[l.name]; !r.expect(known, "choice", "%s has a label, and is no row", l.name) {
			return r.faults
		}
		if r.has("link") && l.name != r.other {
			r.expect(l.link == strings.ReplaceAll(r.flags["link"], "{name}", l.name), "link", "that of %s is %q", l.name, l.link)
		}
	}
	keyless := r.has("bare") && r.group("numbers").words() != "" // as a warning says
	if !keyless && (r.isDonut() || !r.has("auto")) {             // --auto may print a number of its choice
		r.checkLabels()
	}
	if p.radius > 0 {
		r.checkSectors()
	}
	return r.faults
}

// combinedJob is a seeded job of any kind, with more flags than the truth knows all of.
func combinedJob(seed uint64) job {
	d := dice{rand.New(rand.NewPCG(seed, 11))}
	j := pick(d, newJob, newJob, barJob, editedJob)(seed)
	d.lookAround(&j)
	d.chooseLooks(j)
	d.chooseWords(&j)
	if d.oneIn(4) {
		j.flags["auto"] = "true"
		delete(j.flags, "max-labels")
	}
	return j
}

func (d dice) maybe(j job, n int, flag string, choices ...string) {
	if d.oneIn(n) {
		j.flags[flag] = pick(d, choices...)
	}
}

// lookAround chooses where the rows lie, and what the map holds.
func (d dice) lookAround(j *job) {
	j.flags["basemap"] = pick(d, "builtin", "builtin", "none")
	if j.has("zoom") {
		return
	}
	if j.source == points && !j.has("radius") {
		d.scatter(j)
	}
	if j.source == points && !j.has("combine") && d.oneIn(4) {
		j.shape = pick(d, "POLYGON", "LINESTRING")
	}
	switch {
	case j.source == points && !j.has("group-by") && d.oneIn(3):
		delete(j.flags, "center")
		delete(j.flags, "frame")
		reach := azimuthal(j.stop(), j.sites[0].at).length() + azimuthal(j.stop(), j.sites[1].at).length()
		j.flags["each"], j.flags["radius"] = "stops.csv", fmt.Sprintf("%.0fm", 1000*reach+450)
		d.maybe(*j, 2, "rings", "2min,5min", fmt.Sprintf("%.0fm,%.0fm,%.0fm", 300*reach+100, 600*reach+200, 1000*reach+400))
		d.maybe(*j, 2, "up", "facing", "90", "200")
		d.maybe(*j, 2, "label", "{name} ({minutes} min)", "{name}, {distance}")
	case j.has("radius") && j.source != countries:
		d.maybe(*j, 3, "rings", "50km,100km", "120km")
		d.maybe(*j, 3, "up", "45", "171")
	default:
		if j.source == countries && d.oneIn(2) {
			delete(j.flags, "center")
			delete(j.flags, "radius")
			d.maybe(*j, 3, "projection", "compact", "equal-earth", "van-der-grinten", "mercator")
		}
		if !j.has("radius") {
			j.flags["frame"] = pick(d, "all", "auto", "auto", "labelled", "Europe", "Austria", "9,45,13,49")
		}
		d.maybe(*j, 3, "inset", "auto", "auto", "none", "Slovenia", "10.7,46.9,11.3,47.5")
	}
}

// scatter moves the rows, so that they span anything from a few streets to the world.
func (d dice) scatter(j *job) {
	factor, far := pick(d, 1, 1, 0.002, 0.02, 0.1, 8, 20), d.oneIn(3)
	if d.oneIn(5) {
		streets, _ := filepath.Abs("../../../examples/sanfrancisco/streets.mbtiles") // which fails only with no working directory
		j.flags["basemap"], j.shift, factor = streets, point{-122.45, 37.7658}.minus(middle), 0.003
	}
	for _, rows := range [][]row{j.sites, j.rows} {
		for i, r := range rows {
			rows[i].at = j.stop().plus(r.at.minus(middle).times(factor))
			if far && factor <= 1 && (r.name == nameOf(2) || r.name == nameOf(3)) {
				rows[i].at = rows[i].at.plus(point{-25, -12}.times(factor))
			}
		}
	}
}

// stop returns the point of --each.
func (j job) stop() point { return middle.plus(j.shift) }

// outline returns a row's own shape as WKT, in a size that suits the spread of the sites.
func (j job) outline(r row) string {
	reach := j.sites[0].at.minus(j.sites[1].at).length() / 8
	var corners []string
	for i := range 5 {
		sin, cos := math.Sincos(float64(i) * 72 * degree)
		corners = append(corners, fmt.Sprintf("%.6f %.6f", r.at.x+reach*cos, r.at.y+reach*sin*0.7))
	}
	if j.shape == "POLYGON" {
		return `"POLYGON((` + strings.Join(append(corners, corners[0]), ",") + `))"`
	}
	return `"LINESTRING(` + strings.Join(corners[:4], ",") + `)"`
}

func (d dice) chooseLooks(j job) {
	d.maybe(j, 2, "page", "1200x675px", "1080x1350px", "600px", "800x418px", "297x210mm", "320x120mm", "84mm", "120mm", "A5", "90x160mm", "A3")
	if d.oneIn(7) {
		j.flags["page"], j.flags["bare"] = pick(d, "450x450px", "100mm", "200mm", "1200x800px"), "true"
	}
	d.maybe(j, 2, "max-labels", "12", "20", "30", "60")
	d.maybe(j, 4, "link", "https://example.org/{name}")
	d.maybe(j, 4, "theme", "dark", "mono")
	d.maybe(j, 4, "leader", "orbital-radial")
	d.maybe(j, 6, "ports", "center", "free", "shared")
	d.maybe(j, 6, "spacing", "auto", "6mm")
	d.maybe(j, 8, "bleed", "3mm")
	d.maybe(j, 5, "font-size", "6pt", "10pt", "12pt")
	d.maybe(j, 20, "order", "input", "label")
	d.maybe(j, 10, "clearance", "0", "3mm")
	d.maybe(j, 10, "map-names", "none")
	d.maybe(j, 8, "units", "mi")
	d.maybe(j, 10, "scale-bar", "none")
	d.maybe(j, 10, "ranking", "none")
	if !j.has("bars") {
		d.maybe(j, 4, "text", "auto", "along", "radial")
	}
	if !j.isDonut() && !j.has("bars") {
		d.maybe(j, 4, "sizes", "fill", "uniform")
	}
}

const sentence = "Figures for the valleys are provisional, and those for the towns were revised after the spring count. "

const longHeadings = `headings:
  value: Overnight stays by visitors from abroad, in the winter season
  rate: Change in the number of beds for each thousand inhabitants
  size: Floor area of all the buildings that are open to the public
  kind: Position within the administrative district
names: {east: Eastern valleys and the foothills beyond them, west: Western lakes and their hinterland}`

func (d dice) chooseWords(j *job) {
	d.maybe(*j, 3, "locale", "ar", "he", "fa", "ru", "ja", "pl", "pt-BR", "de-CH")
	d.maybe(*j, 3, "title", "none", "Huts", strings.Repeat(sentence, 1+d.IntN(3)), "Donaudampfschifffahrtsgesellschaftskapitäne", "עמקים וערים בהרי האלפים")
	d.maybe(*j, 5, "subtitle", "none", strings.Repeat(sentence, 1+d.IntN(3)))
	d.maybe(*j, 3, "note", sentence, strings.Repeat(sentence, 4), strings.Repeat(sentence, 12), "الأرقام مؤقتة\n"+sentence)
	d.maybe(*j, 4, "credit", "none", "Source: the Alpine Club", strings.Repeat(sentence, 2))
	if d.oneIn(3) && !j.has("label") {
		j.renamed = true
		j.flags["label"] = pick(d, "{name} upon the {kind} bank", "Royal {team} Infirmary of Saint {name} the Younger, {kind} wing", "{name} Ångström-Jägy", "مدينة {name}")
	}
	if d.oneIn(4) {
		j.flags["config"], j.renamed = "edits.yaml", true
		j.settings = pick(d, longHeadings, longHeadings, `style: {values: {prefix: "US$", unit: " a head", decimals: 2}}`)
	}
	if d.oneIn(3) {
		j.flags["config"], j.edits, j.renamed = "edits.yaml", map[string]string{}, true
		for range 1 + d.IntN(5) {
			j.edits[pick(d, j.sites...).name] = pick(d, annotate, annotate, `note: "`+sentence+`"`, `text: "Upper\nvalley"`, fmt.Sprint("at: ", d.IntN(360)))
		}
	}
}
