package auto

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// vocabulary is words of columns' names, in lower case and without accents. A star stands for any ending.
type vocabulary []string

func newVocabulary(words string) vocabulary {
	return strings.Fields(norm.NFD.String(words)) // which takes Korean syllables apart, as the survey does
}

func (v vocabulary) has(word string) bool {
	return slices.ContainsFunc(v, func(known string) bool {
		stem, open := strings.CutSuffix(known, "*")
		return word == stem || open && strings.HasPrefix(word, stem)
	})
}

// in reports whether a column's name has one of the words.
func (v vocabulary) in(c survey.Column) bool { return slices.ContainsFunc(c.Words, v.has) }

// Numbers that measure nothing.
var (
	codeWords = newVocabulary(`id ids uid uuid guid fid gid oid key code codes cod codigo codice cd kod kode fips fp geoid iso ref
		zip postcode postal plz cep cp phone telephone tel telefon* fax mobile isbn siret insee ags nuts ine istat ibge epsg srid tz timezone
		version rownames rowid row serial seq sequence tract ward district zone sector class type category status level flag
		schluessel schlussel kennziffer код 코드 代码`)
	// These make a code only at the end of a name: "store number" is one, and "number of stores" is not.
	codeEndings    = newVocabulary(`id code cod fips fp num number nummer numero nr`)
	notCodeEndings = newVocabulary(`acid aid arid covid fluid grid humid hybrid liquid medicaid paid rapid solid unpaid valid`)
	positionWords  = newVocabulary(`lat latitud* lon lng long longitud* x y xcoord ycoord coord coordinate coordinates easting northing
		utm bearing heading azimuth angle`)
	outlineWords = newVocabulary(`shape shp perimeter perimetre perim leng aland awater scalerank labelrank zoom`)
	timeWords    = newVocabulary(`year yr years jahr annee anno ano anio jaar rok date datum fecha data time period periode timestamp
		month day week quarter hour minute updated created modified monat mois mes mese woche semaine semana hora 年 年度 год 연도`)
)

// magnitudes are the numbers by which points are known to rank, with the most telling first.
var magnitudes = []vocabulary{
	newVocabulary(`priority importance`),
	newVocabulary(`deaths fatalities casualties killed victims tote todesfalle deces morts muert* fallecid* obitos mortes deceduti decessi`),
	populationWords,
	newVocabulary(`capacit* capacidad* kapazitat leistung puissance potencia potenza vermogen mw kw magnitud* mag
		passengers passagers passagiere pasajeros passageiros passeggeri pax ridership boardings visitors visiteurs visitantes besucher*
		attendance enrolment enrollment students schuler* eleves alumnos alunos employees members membres miembros membros mitglieder*
		beds betten* lits camas leitos seats flights traffic trafic`),
	newVocabulary(`sales revenue turnover umsatz ventas vendas cases casos casi falle faelle amount total totale totaal count cnt anzahl aantal
		cantidad quantidade liczba value valor valeur valore wert score rating`),
	slices.Concat(areaWords, newVocabulary(`elevation elev ele altitud* height hohe hoehe hoogte altura hauteur высота 標高`)),
}

var (
	populationWords = newVocabulary(`population* pop inhabitants residents einwohner* bevolkerung* bevoelkerung* habitants habitantes poblacio*
		populac* popolazione abitanti inwoner* bevolking befolkning* folkmangd ludnosc obyvatel* nufus penduduk население населення 人口* 인구*`)
	areaWords    = newVocabulary(`area surface superficie flache flaeche oppervlakte площадь 面積`)
	overallWords = newVocabulary(`overall annual all gesamt insgesamt price`)
	localWords   = newVocabulary(`local lcu`)
	rankWords    = newVocabulary(`rank ranking rang rango`)
	rateWords    = newVocabulary(`rate per percent percentage pct share ratio densit* densidad* dichte index median mean average avg incidence
		quote anteil* prozent* inzidenz taux pourcentage tasa porcentaje taxa tasso percentuale`)
	tallyWords    = newVocabulary(`count cnt n number total totale totaal value amount sum anzahl aantal nombre cantidad quantidade liczba`)
	categoryWords = newVocabulary(`type kind category class technology fuel sector typ art kategorie categorie categoria tipo
		region regiao continent party winner line brand`)
)

// Texts that do and do not name rows.
var (
	subjectWords = newVocabulary(`place site station stop city town village locality location venue facility plant school company
		airport port peak mountain volcano island neighbourhood neighborhood borough boro ort stadt ville lieu ciudad lugar cidade libelle bezeichnung`)
	rowWords       = newVocabulary(`rownames rowid row index fid objectid unnamed`)
	latitudeWords  = newVocabulary(`lat latitud*`)
	longitudeWords = newVocabulary(`lon lng long longitud*`)
	proseWords     = newVocabulary(`description desc comment comments note notes remarks source url link website email image photo
		address addr street adresse direccion`)
)
