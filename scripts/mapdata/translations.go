package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

const regionLanguages = "ar bn de el es fa fr he hi hu id it ja ko nl pl pt ru sv tr uk ur vi zh zh-Hant"

// generic matches a word such as "canton of", where the rest of a name can stand without it.
var generic = regexp.MustCompile(`^(?i:Autonome Gemeinschaft|Autonome Region|Bezirk|Département|Gemeinde|Gespanschaft|Gouvernement|Kanton|Opština|` +
	`Präfektur|Woiwodschaft|Changwat|Departemen|Prefektur|Canton|Prefeitura|Préfecture|Prefectura|Prefettura|État|Estado|` +
	`Ville métropolitaine|Ciudad metropolitana|Cidade Metropolitana|Metropolitanstadt|Provincia|Província|Province|Provinz|` +
	`Municipalité|Municipalidad|Municipio|Parroquia|voïvodie|voivodato|dipartimento) (?:d[eiu] |della |d['’])?(\p{Lu})`)

// stray matches a preposition whose title Natural Earth has cut off, as in "del Cauca".
var stray = regexp.MustCompile(`^(?:d[aeio]s?|del|della) (\p{Lu})`)

// translations returns a zip archive with a member for each language, whose lines have a region's
// code, a tab and its name. Natural Earth names the regions that are one unit, and CLDR the others.
func translations(places []*place, cldr cldrNames) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for lang := range strings.FieldsSeq(regionLanguages) {
		member, err := archive.Create(lang)
		if err != nil {
			return nil, err
		}
		names := make([][2]string, len(places))
		bearers := map[string]int{}
		among := func(p *place, name string) string {
			return fmt.Sprint(p.Country, p.Kind, p.Standing, cmp.Or(name, p.Name))
		}
		for i, p := range places {
			short, long := p.namesIn(lang, cldrName(cldr[lang[:2]], p.Code))
			names[i] = [2]string{short, long}
			for _, key := range slices.Compact([]string{among(p, short), among(p, long)}) {
				bearers[key]++
			}
		}
		for i, p := range places {
			distinct := func(name string) bool { return bearers[among(p, name)] == 1 } // two regions must not read alike
			if j := slices.IndexFunc(names[i][:], distinct); j >= 0 && names[i][j] != "" && names[i][j] != p.Name {
				fmt.Fprintf(member, "%s\t%s\n", p.Code, names[i][j])
			}
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

// namesIn returns a region's name in a language, without any title such as "Free Hanseatic City of", and as its source has it.
func (p *place) namesIn(lang, inCLDR string) (short, long string) {
	if p.Country == "" || p.Code == "US-DC" { // which both sources call Washington
		return "", ""
	}
	inCLDR = generic.ReplaceAllString(inCLDR, "$1")
	long = inCLDR
	if u := p.namesake(); u != nil {
		long = generic.ReplaceAllString(u.get("name_"+strings.Replace(lang, "-Hant", "t", 1)), "$1")
	}
	inISO := p.isoName != "" && isNative(lang, p.Code[:2])
	if inISO && (long == "" || inCLDR == p.isoName || strings.Contains(long, " ") && strings.Contains(strings.ToLower(long), strings.ToLower(p.isoName))) {
		return p.isoName, long
	}
	if strings.Contains(" "+long+" ", " "+p.Name+" ") {
		return p.Name, long
	}
	if strings.HasSuffix(long, " "+inCLDR) {
		return inCLDR, long
	}
	return stray.ReplaceAllString(long, "$1"), long
}

// isNative reports whether a language is a country's main one, and is written as ISO writes names.
func isNative(lang, alpha2 string) bool {
	tag := language.Make("und-" + alpha2)
	base, _ := tag.Base()
	script, _ := tag.Script()
	return base.String() == lang && script.String() == "Latn"
}

// cldrNames has the names of regions by language, and then by CLDR's key.
type cldrNames map[string]map[string]string

func readCLDR(dir string) (cldrNames, error) {
	cldr := cldrNames{}
	for lang := range strings.FieldsSeq("en " + regionLanguages) {
		var file struct {
			Names []struct {
				Code string `xml:"type,attr"`
				Name string `xml:",chardata"`
			} `xml:"localeDisplayNames>subdivisions>subdivision"`
		}
		data, err := os.ReadFile(filepath.Join(dir, lang[:2]+".xml"))
		if err := cmp.Or(err, xml.Unmarshal(data, &file)); err != nil {
			return nil, err
		}
		cldr[lang[:2]] = map[string]string{}
		for _, entry := range file.Names {
			cldr[lang[:2]][entry.Code] = entry.Name
		}
	}
	return cldr, nil
}

// cldrName returns "" for the countries whose codes CLDR 41 gives to other places than ISO does, or only numbers.
func cldrName(names map[string]string, code string) string {
	if code == "" || slices.Contains([]string{"IR", "MA", "NP"}, code[:2]) {
		return ""
	}
	key := strings.ToLower(strings.NewReplacer("FR-20R", "frcor", "-", "").Replace(code))
	return strings.TrimRight(names[key], "¹²³") // CLDR numbers namesakes
}
