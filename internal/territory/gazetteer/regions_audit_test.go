package gazetteer

import (
	"encoding/json"
	"encoding/xml"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/xrash/smetrics"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

// These tests hold the regions against Debian's iso-codes, unicode-cldr-core and libtimezonemap-data,
// which has GeoNames' towns. Each list of exceptions is of codes, or of whole countries.
const (
	// aheadOfDebian are ISO's codes that iso-codes 4.15 does not have yet.
	aheadOfDebian vocabulary = " GT IN-CG IN-OD IN-TS IN-UK IQ-KR KZ FR-6AE "
	// withdrawn are the older units whose codes ISO has dropped, and that we still draw.
	withdrawn vocabulary = " BH-16 BM CD CI GL IT KE LC LU LV MA MR MS NA NO NP PH-MAG PS ST GB-BMH GB-POL GH-BA "
	// unlike are the regions whose English name resembles neither ISO's nor CLDR's, though it is theirs.
	unlike vocabulary = " CH-GR CZ-20 CZ-31 CZ-42 CZ-52 CZ-64 CZ-80 FI-19 FR-973 ID-PP IQ-DA IR-03 IR-04 IR-09 IR-28 IR-29 KW-KU " +
		"MX-CMX NI-AN NI-AS OM-BJ OM-BS OM-SJ OM-SS PH-14 TJ-RA TZ-07 TZ-11 TZ-15 YE-SA "
	// namesakesOfISO are those to which ISO gives the name of a neighbour, such as the city that they surround.
	namesakesOfISO vocabulary = " AZ-LAN AZ-NV AZ-SA AZ-YE LA-VT MZ-MPM PE-LMA TW-CYI UZ-TK "
	// staleInCLDR are the countries whose codes CLDR 41 gives to other places than ISO does.
	staleInCLDR vocabulary = " IR MA "
	// otherInGeoNames are the regions whose name GeoNames gives to a larger, older or neighbouring unit.
	otherInGeoNames vocabulary = " GN-FA GN-KD GN-NZ LA-VI NP-GA OM-BJ OM-SJ PE-LIM "
	// misdrawn are those that miss most of their towns, which the manual owns up to.
	misdrawn vocabulary = " MD-SN MD-TE MN-064 VN-CT "
)

func (v vocabulary) excuses(code string) bool { return v.has(code) || v.has(code[:2]) }

func readInstalled(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(testenv.File(t, path))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

type subdivision struct{ Code, Name, Parent string }

func isoSubdivisions(t *testing.T) map[string]subdivision {
	t.Helper()
	var file map[string][]subdivision
	if err := json.Unmarshal(readInstalled(t, "/usr/share/iso-codes/json/iso_3166-2.json"), &file); err != nil {
		t.Fatal(err)
	}
	byCode := map[string]subdivision{}
	for _, s := range file["3166-2"] {
		if s.Parent != "" && !strings.Contains(s.Parent, "-") {
			s.Parent = s.Code[:3] + s.Parent
		}
		byCode[s.Code] = s
	}
	return byCode
}

func cldrSubdivisions(t *testing.T) map[string]string {
	t.Helper()
	var file struct {
		Names []struct {
			Key  string `xml:"type,attr"`
			Name string `xml:",chardata"`
		} `xml:"localeDisplayNames>subdivisions>subdivision"`
	}
	if err := xml.Unmarshal(readInstalled(t, "/usr/share/unicode/cldr/common/subdivisions/en.xml"), &file); err != nil {
		t.Fatal(err)
	}
	byCode := map[string]string{}
	for _, entry := range file.Names {
		if code := strings.ToUpper(entry.Key[:2] + "-" + entry.Key[2:]); !staleInCLDR.excuses(code) {
			byCode[code] = strings.TrimRight(entry.Name, "¹²³")
		}
	}
	return byCode
}

func everyRegion() []*territory.Place {
	return slices.Concat(territory.Regions(nil), territory.Subregions(nil),
		territory.Alternatives(territory.Region, nil), territory.Alternatives(territory.Subregion, nil))
}

// resembles allows for another transliteration, and for a word such as Province.
func resembles(a, b string) bool {
	a, b = fold(a).without(kindsOfRegion).joined, fold(b).without(kindsOfRegion).joined
	return a != "" && b != "" && (strings.Contains(a, b) || strings.Contains(b, a) || smetrics.JaroWinkler(a, b, 0.7, 4) > 0.8)
}

func TestEveryRegionHasACodeOfISO(t *testing.T) {
	iso := isoSubdivisions(t)
	for _, p := range everyRegion() {
		_, listed := iso[p.Code]
		if !listed && p.Standing != territory.Former && !strings.HasSuffix(p.Code, "~") && !aheadOfDebian.excuses(p.Code) && !withdrawn.excuses(p.Code) {
			t.Errorf("ISO does not list %s (%s)", p.Code, p.Name)
		}
	}
}

func TestACodeMeansThePlaceThatISOAndCLDRName(t *testing.T) {
	iso, cldr := isoSubdivisions(t), cldrSubdivisions(t)
	checked := 0
	for _, code := range slices.Sorted(maps.Keys(iso)) {
		p := territory.Lookup(code)
		if p == nil {
			continue
		}
		checked++
		label := Name(p, "")
		if !resembles(label, iso[code].Name) && !resembles(label, cldr[code]) && !unlike.has(code) {
			t.Errorf("%s is labelled %q, but is %q to ISO and %q to CLDR", code, label, iso[code].Name, cldr[code])
		}
		// North and South Khorasan resemble each other, so the names must also lead to no other place.
		named := func(name string) *territory.Place {
			return sole(regionsOf(p.Country)[p.Kind-territory.Region].names.joined[fold(name).joined].places)
		}
		byISO, byCLDR := named(iso[code].Name), named(cldr[code])
		if byISO != p && byCLDR != p && (byISO != nil || byCLDR != nil) && !namesakesOfISO.has(code) {
			t.Errorf("%s is labelled %q, but its names %q and %q are another place's", code, label, iso[code].Name, cldr[code])
		}
		if whole := territory.Lookup(iso[code].Parent); whole != nil && !liesIn(p, whole) {
			t.Errorf("%s (%s) is not part of %s", code, label, whole.Code)
		}
	}
	if checked < 4000 {
		t.Errorf("only %d of ISO's %d codes are read", checked, len(iso))
	}
}

func liesIn(p, whole *territory.Place) bool {
	return p != nil && (p == whole || liesIn(p.Union, whole) || liesIn(p.PartOf, whole))
}

func TestAFirstLevelRegionHasAShapeOrIsOwnedUpTo(t *testing.T) {
	const shapeless vocabulary = " CN-HK CN-MO CN-TW FI-01 FR MU-CC NL-AW NL-CW NL-SX NO-22 RS-KM TH-S UM-89 US-UM " + // countries too, or islets
		"LT " + // whose municipalities Debian lists beside the counties
		"KZ-SHY NP-1 NP-2 NP-3 NP-4 NP-5 " // withdrawn
	for code, s := range isoSubdivisions(t) {
		country := territory.Lookup(code[:2])
		isGap := slices.ContainsFunc(country.Gaps, func(gap territory.Gap) bool { return gap.Code == code })
		if s.Parent == "" && territory.Lookup(code) == nil && !isGap && len(territory.Regions(country)) > 0 && !shapeless.excuses(code) {
			t.Errorf("%s (%s) has no shape, and no run would say so", code, s.Name)
		}
	}
}

func TestRegionsHoldTheTownsThatGeoNamesPutsInThem(t *testing.T) {
	const dir = "/usr/share/libtimezonemap/ui/"
	towns := map[string][]orb.Point{}
	for line := range strings.Lines(string(readInstalled(t, dir+"cities15000.txt"))) {
		cells := strings.Split(line, "\t")
		lat, _ := strconv.ParseFloat(cells[4], 64)
		lon, _ := strconv.ParseFloat(cells[5], 64)
		key := cells[8] + "." + cells[10]
		towns[key] = append(towns[key], orb.Point{lon, lat})
	}
	checked := 0
	for line := range strings.Lines(string(readInstalled(t, dir+"admin1Codes.txt"))) {
		cells := strings.Split(line, "\t")
		country := territory.Lookup(cells[0][:2])
		if country == nil || len(territory.Regions(country)) == 0 || towns[cells[0]] == nil {
			continue
		}
		p := regionsOf(country)[0].byName(newTerm(cells[1]))
		if p == nil {
			continue
		}
		checked++
		const slack = 0.1 // degrees: a coast or border at 1:10 million may miss a town
		far := slices.DeleteFunc(slices.Clone(towns[cells[0]]), func(town orb.Point) bool {
			return planar.MultiPolygonContains(p.Shape(), town) || planar.DistanceFrom(p.Shape(), town) < slack
		})
		if 2*len(far) > len(towns[cells[0]]) && !misdrawn.has(p.Code) && !otherInGeoNames.has(p.Code) {
			t.Errorf("%s (%s) misses %d of the %d towns of %s, such as that at %v", p.Code, p.Name, len(far), len(towns[cells[0]]), cells[1], far[0])
		}
	}
	t.Logf("%d regions", checked)
	if checked < 2000 {
		t.Errorf("only %d of GeoNames' regions are known by name", checked)
	}
}

func TestTheManualListsTheCountriesThatAreOutOfDate(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/regions.md")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, country := range territory.Countries() {
		if len(country.Gaps) > 0 {
			names = append(names, Name(country, ""))
		}
	}
	collate.New(language.English).SortStrings(names)
	if want := "in these countries: " + strings.Join(names, ", ") + "."; !strings.Contains(strings.Join(strings.Fields(string(manual)), " "), want) {
		t.Errorf("docs/regions.md does not say %q", want)
	}
}
