package main

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A place is a record in the making.
type place struct {
	territory.StoredPlace
	units           []*unit
	names, variants []string
	formerCodes     []string
	isoName         string
}

type atlas map[string]*place

// add adds a unit to the place with a record's code. The first unit names it.
func (a atlas) add(u *unit, kind territory.Kind, r territory.StoredPlace) *place {
	if a[r.Code] == nil {
		r.Kind = int(kind)
		a[r.Code] = &place{StoredPlace: r}
	}
	p := a[r.Code]
	p.units = append(p.units, u)
	return p
}

// assemble groups the units into places, in the order of their codes.
func assemble(units []*unit, iso standard, cldr cldrNames) []*place {
	a, divisions := atlas{}, map[string]int{}
	for _, u := range units {
		divisions[u.country]++
	}
	for _, u := range units {
		if u.country == "" {
			a.add(u, territory.Custom, territory.StoredPlace{Code: u.code}).Code = ""
			continue
		}
		a.addToCountry(u, u.country, "")
		if own := overseas[u.code]; own != "" {
			a.addToCountry(u, own, alpha3(u.country))
		}
		if t, is := usTerritories[u.country]; is {
			a.add(u, territory.Region, territory.StoredPlace{Code: "US-" + u.country, Name: t.name, Country: "USA", Postal: u.country, FIPS: t.fips})
		}
		if divisions[u.country] > 1 && u.get("name") != "" {
			a.addToRegions(u)
		}
	}
	a.unite(iso)
	a.addOtherCodes(iso)
	a.findGaps(iso, cldr["en"])
	var places []*place
	for _, code := range slices.Sorted(maps.Keys(a)) {
		p := a[code]
		if p.Country != "" {
			p.completeNames(iso[code], cldr)
		}
		places = append(places, p)
	}
	return places
}

// completeNames adds ISO's name to a region's, and CLDR's where Natural Earth has none that can be trusted.
func (p *place) completeNames(entry isoEntry, cldr cldrNames) {
	p.isoName = cmp.Or(nativeNames[p.Code], entry.shortName())
	if p.namesake() == nil {
		for _, lang := range slices.Sorted(maps.Keys(cldr)) {
			p.variants = append(p.variants, cldrName(cldr[lang], p.Code))
		}
	}
	p.Name = cmp.Or(p.Name, strings.TrimSuffix(cldrName(cldr["en"], p.Code), " Region"), p.isoName)
	if names, listed := regionNames[p.Code]; listed {
		list := strings.Split(names, "|")
		p.Name, p.names = list[0], append(list, p.names...)
	}
	p.variants = append(p.variants, entry.name)
}

// namesake returns the unit whose names are the place's, or nil.
func (p *place) namesake() *unit {
	if u := p.units[0]; u.code == p.Code && !misnamed[p.Code] {
		return u
	}
	return nil
}

func (a atlas) addToCountry(u *unit, alpha2, partOf string) {
	name := cmp.Or(countryNames[alpha2], u.get("admin"))
	a.add(u, territory.Country, territory.StoredPlace{Code: alpha3(alpha2), Alpha2: alpha2, Name: name, PartOf: partOf})
}

func (a atlas) addToRegions(u *unit) {
	kind := territory.Region
	r := territory.StoredPlace{Code: u.code, Name: u.name(), Country: alpha3(u.country), PartOf: u.region(), Postal: u.get("postal")}
	if r.PartOf != "" {
		kind = territory.Subregion
		a.add(u, territory.Region, territory.StoredPlace{Code: r.PartOf, Name: u.get("region"), Country: r.Country})
	}
	if u.country == "US" {
		r.FIPS = strings.TrimPrefix(u.get("fips"), "US")
	}
	p := a.add(u, kind, r)
	if len(p.units) > 1 {
		return
	}
	p.formerCodes = []string{u.former}
	if misnamed[u.code] {
		return
	}
	p.names, p.variants = u.names(), strings.Split(u.get("name_alt"), "|")
}

// otherNames returns the names beside Name, each once.
func (p *place) otherNames() territory.StoredNames {
	seen := map[string]bool{"": true, p.Name: true}
	distinct := func(names []string) (fresh []string) {
		for _, name := range names {
			name = strings.TrimSpace(name)
			if !seen[name] {
				seen[name], fresh = true, append(fresh, name)
			}
		}
		return fresh
	}
	return territory.StoredNames{Names: distinct(p.names), Variants: distinct(p.variants)}
}

func alpha3(alpha2 string) string {
	if alpha2 == "XK" {
		return "XKX" // as the World Bank and the European Commission write Kosovo
	}
	return language.MustParseRegion(alpha2).ISO3()
}

// writePlaces makes the built-in countries and regions from Natural Earth, ISO 3166 and CLDR.
func writePlaces(modules fs.FS) error {
	const cldrDir = "/usr/share/unicode/cldr/common/subdivisions"
	units, unitsErr := readUnits(modules)
	iso, isoErr := readStandard(modules)
	cldr, cldrErr := readCLDR(cldrDir)
	if err := errors.Join(unitsErr, isoErr, cldrErr); err != nil {
		return err
	}
	var (
		arcs    = newArcStore(units)
		records []territory.StoredPlace
		names   []territory.StoredNames
	)
	places := assemble(units, iso, cldr)
	for _, p := range places {
		if err := arcs.store(p); err != nil {
			return err
		}
		records, names = append(records, p.StoredPlace), append(names, p.otherNames())
	}
	translated, err := translations(places, cldr)
	if err != nil {
		return err
	}
	indexData, indexErr := territory.Encode(records)
	nameData, nameErr := territory.Encode(names)
	if err := errors.Join(indexErr, nameErr); err != nil {
		return err
	}
	return writeFiles("internal/territory/data", files{"translations.zip": translated, "index.bin": indexData, "names.bin": nameData, "arcs.bin": arcs.data})
}
