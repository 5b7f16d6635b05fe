package auto

import (
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// vocabulary is words of columns' names, in lower case and without accents.
type vocabulary []string

// in reports whether a column's name has one of the words.
func (v vocabulary) in(c survey.Column) bool {
	return slices.ContainsFunc(c.Words, func(word string) bool { return slices.Contains(v, word) })
}

// Numbers that measure nothing.
var (
	codeWords = vocabulary(strings.Fields(`id ids uid uuid guid fid gid oid key code codes cod codigo codice cd kod kode fips fp geoid iso ref
		zip postcode postal plz cep cp phone telephone tel telefon fax mobile isbn siret insee ags nuts ine istat ibge epsg srid tz timezone
		version rownames rowid row serial seq sequence tract ward district zone sector class type category status level flag`))
	// These make a code only at the end of a name: "store number" is one, and "number of stores" is not.
	codeEndings    = vocabulary(strings.Fields(`id code cod fips fp num number nummer numero nr`))
	notCodeEndings = vocabulary(strings.Fields(`acid aid arid covid fluid grid humid hybrid liquid medicaid paid rapid solid unpaid valid`))
	positionWords  = vocabulary(strings.Fields(`lat latitude lon lng long longitude x y xcoord ycoord coord coordinate coordinates easting northing
		utm bearing heading azimuth angle`))
	outlineWords = vocabulary(strings.Fields(`shape shp perimeter perimetre perim leng aland awater scalerank labelrank zoom`))
	timeWords    = vocabulary(strings.Fields(`year yr years jahr annee anno ano jaar rok date datum fecha data time period periode timestamp
		month day week quarter hour minute updated created modified 年 年度 год`))
)

// magnitudes are the numbers by which points are known to rank, with the most telling first.
var magnitudes = []vocabulary{
	strings.Fields(`priority importance`),
	populationWords,
	strings.Fields(`capacity capacite capacidad capacidade kapazitat leistung mw kw magnitude mag passengers pax ridership boardings visitors
		attendance enrolment enrollment students employees beds seats flights traffic`),
	strings.Fields(`sales revenue turnover deaths fatalities cases amount total count value score rating`),
	strings.Fields(`elevation elev ele altitude height hohe altura area`),
}

var (
	populationWords = vocabulary(strings.Fields(`population pop inhabitants residents einwohner bevolkerung habitants habitantes poblacion
		populacao popolazione abitanti inwoners население 人口 인구`))
	overallWords  = vocabulary(strings.Fields(`overall annual all gesamt price`))
	localWords    = vocabulary(strings.Fields(`local lcu`))
	rankWords     = vocabulary(strings.Fields(`rank ranking rang rango`))
	rateWords     = vocabulary(strings.Fields(`rate per percent percentage pct share ratio density index median mean average avg quote taux tasa`))
	tallyWords    = vocabulary(strings.Fields(`count n number total value amount sum anzahl nombre`))
	categoryWords = vocabulary(strings.Fields(`type kind category class technology fuel sector typ art kategorie categorie categoria tipo
		region regiao continent party winner line brand`))
)

// Texts that do and do not name rows.
var (
	subjectWords = vocabulary(strings.Fields(`place site station stop city town village locality location venue facility plant school company
		airport port peak mountain volcano island neighbourhood neighborhood borough boro ort stadt ville lieu ciudad lugar cidade libelle bezeichnung`))
	proseWords = vocabulary(strings.Fields(`description desc comment comments note notes remarks source url link website email image photo
		address addr street adresse direccion`))
)
