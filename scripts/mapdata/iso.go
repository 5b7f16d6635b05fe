package main

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A standard is the entries of ISO 3166-2, by code.
type standard map[string]isoEntry

type isoEntry struct{ name, parent string }

var isoSyntax = regexp.MustCompile(`code: '(.+)',\s+name:\s+['"](.+)['"],\s+parent: '(.+)'`)

func readStandard(modules fs.FS) (standard, error) {
	const source = "iso-3166/2.js"
	script, err := fs.ReadFile(modules, source)
	if err != nil {
		return nil, err
	}
	iso := standard{}
	for _, match := range isoSyntax.FindAllStringSubmatch(string(script), -1) {
		iso[match[1]] = isoEntry{match[2], match[3]}
	}
	if len(iso) == 0 {
		return nil, errors.New(source + " lists no subdivisions")
	}
	return iso, nil
}

// unite makes the regions that are unions of others: today's from older ones, and ISO's groupings from today's.
func (a atlas) unite(iso standard) {
	for _, whole := range slices.Sorted(maps.Keys(merged)) {
		for _, code := range codesIn(whole, merged[whole]) {
			a.join(code, whole, territory.Current)
			a[code].Standing = int(territory.Former)
		}
	}
	for standing, table := range map[territory.Standing]map[string]string{territory.Former: dissolved, territory.Grouping: grouped} {
		for whole, parts := range table {
			for _, code := range codesIn(whole, parts) {
				a.join(code, whole, standing)
			}
		}
	}
	for _, code := range slices.Sorted(maps.Keys(a)) {
		if p, parent := a[code], iso[code].parent; len(parent) > 2 && parent != p.PartOf && p.Union == "" && p.Country != "" {
			if a[parent] == nil || a[parent].Standing == int(territory.Grouping) {
				a.join(code, parent, territory.Grouping)
			}
		}
	}
}

func (a atlas) join(code, whole string, standing territory.Standing) {
	part := a[code]
	if a[whole] == nil {
		a[whole] = &place{StoredPlace: territory.StoredPlace{
			Kind: part.Kind, Standing: int(standing), Code: whole, Country: part.Country, PartOf: part.PartOf,
		}}
	}
	part.Union, a[whole].units = whole, append(a[whole].units, part.units...)
}

// addOtherCodes gives each region its withdrawn codes, but none that is now another place's.
func (a atlas) addOtherCodes(iso standard) {
	for code, p := range a {
		codes := p.formerCodes
		if otherCodes[code] != "" {
			codes = append(codes, codesIn(code, otherCodes[code])...)
		}
		for _, other := range codes {
			_, reassigned := iso[other]
			if a[other] == nil && (!reassigned || slices.Contains(codesIn(code, otherCodes[code]), other)) && other[:3] == code[:3] {
				p.OtherCodes = append(p.OtherCodes, other)
			}
		}
	}
}

// findGaps notes in each country's record the regions of today that have no shape. A lower level
// counts only where some of it has one.
func (a atlas) findGaps(iso standard, english map[string]string) {
	known, begun := map[string]bool{}, map[string]bool{}
	for code, p := range a {
		for _, code := range append([]string{code}, p.OtherCodes...) {
			known[code], begun[iso[code].parent] = true, true
		}
		if p.Country != "" {
			begun[code[:2]] = true
		}
	}
	for _, code := range slices.Sorted(maps.Keys(iso)) {
		entry := iso[code]
		if known[code] || municipal[code[:2]] || !begun[entry.parent] || slices.Contains(codesIn(code, unneeded[code[:2]]), code) {
			continue
		}
		gap := territory.Gap{Code: code, Name: cmp.Or(cldrName(english, code), entry.name)}
		if parent := a[entry.parent]; parent != nil && parent.Standing == int(territory.Current) {
			gap.PartOf = entry.parent
		}
		country := a[alpha3(code[:2])]
		country.Gaps = append(country.Gaps, gap)
	}
	for alpha2, what := range unlisted {
		country := a[alpha3(alpha2)]
		country.Gaps = append(country.Gaps, territory.Gap{Name: what})
	}
}

// shortName returns ISO's name without an inverted title, as in "Murcia, Región de", or a remark.
func (e isoEntry) shortName() string {
	name, _, _ := strings.Cut(e.name, ", ")
	name, _, _ = strings.Cut(name, " (")
	return name
}
