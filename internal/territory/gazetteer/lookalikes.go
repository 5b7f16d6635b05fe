package gazetteer

import (
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Lookalike is a kind of thing whose names or codes can pass for those of places.
type Lookalike struct {
	What  string // in the plural
	Areas bool   // they are areas too, so the doubt remains even if the user says that the column holds places

	texts vocabulary // in capitals, unless they are only ever written in lower case
}

var compassPoints = &Lookalike{"compass points", true, " N S E W O C NE NW SE SW NO SO NV SV ZO ZW NNE ENE ESE SSE SSW WSW WNW NNW SUR EST "}

// lookalikes need list only the texts that some place has too.
var lookalikes = []*Lookalike{
	compassPoints,
	{"continents", true, " AF AN AS EU NA OC SA AM CA ME LA AU AP "},
	{"languages", false, " af am ar as az ba be bg bi bn bo br bs ca ch co cr cu cv cy de ee el es et fi fj fo fr ga gd gl gn gu hi hr ht hu ia id ie io is it " +
		"kg ki km kn kr ks kw ky la lb li lt lu lv mg mh mi mk ml mn mo mr ms mt my na nb nd ne ng nl no nr nv ny om or os pa pl ps pt ro ru rw " +
		"sa sc sd se sg si sk sl sm sn so sr ss st sv tg th tk tl tn to tr tt tw ug uk ut uz ve vi wa za " +
		"arm aze bel ben che deu est fin fra geo hrv hun ind isl ita jpn kaz kor lao mac mar mkd mlt nld nor pan pol rus slv som swe tha tur ukr uzb "},
	{"days or months", false, " MO TU WE TH FR SA SU DI MI DO SO LU MA ME JE VE JU VI GI ZA JA FE MR AP MY JN JL AU SE OC NO DE MAR AGO DOM JAN "},
	{"chemical elements", false, " AG AL AM AR AS AT AU BA BE BH BI BR CA CD CF CL CM CN CO CR CU ER ES FL FM FR GA GD GE IN IR KR LA LI LR LU LV MC MD MG MN MO MT " +
		"NA NB ND NE NH NI NO NP OS PA PM PR PT RE RU SB SC SE SG SI SM SN SR TC TH TL TM ZN "},
	{"airlines", false, " AC AD AF AI AM AR AS AT AV AZ BA BR BT CA CI CM CX CZ DE ET FI FJ FR GA GF HU KE KL LA LH LY MH MQ MS MU NH NK NZ OH OS PG PK PR " +
		"SA SG SK SN SV SY TG TK TO UA US VA VN VS WS "},
	{"departments", false, " HR IT PR QA RD BI BD CS CX ML AI PM GM IR SE AR AP GL FIN "},
	{"grades or degrees", false, " AA AB AC BA BB BC BD BE BS CA CB CC CD MA MD MS PG NC NR "},
	{"sizes or units", false, " XS SM MD LG ST MM CM KM IN FT MI MG KG LB GR ML CL GB MB KW MW GW MS HR PA "},
	{"players' positions", false, " PG SG SF PF GK CB LB DM CM AM CF ST LW RW FW MF DF DE DT TE SS LT LS NT LF "},
	{"first names", false, " CHAD JORDAN GEORGIA INDIA ISRAEL KENYA DOMINIQUE MAURICE DANIA VIRGINIA MONTANA INDIANA VICTORIA "},
}

// lookalike returns what else all the texts that were read as places may be, unless the heading or the
// user has said that they are places of that kind.
func (c *column) lookalike(r *Reading) *Lookalike {
	if c.Scope != nil || c.Within != nil || r.Places == 0 {
		return nil
	}
	placed := slices.DeleteFunc(slices.Clone(c.terms), func(t *term) bool { return r.Matches[t.text].Place == nil })
	if r.Scope.Kind != territory.Country && !c.codes && !tellCountry(placed, r) {
		return compassPoints
	}
	if c.Regions || c.heading.Promises(r.Scope) || len(placed) == 1 {
		return nil
	}
	for _, kind := range lookalikes {
		if !slices.ContainsFunc(placed, func(t *term) bool { return !kind.texts.has(t.text) && !kind.texts.has(strings.ToUpper(t.text)) }) {
			return kind
		}
	}
	return nil
}

// genericWords name a part of any country or firm.
const genericWords vocabulary = " north south east west northern southern eastern western northeast northwest southeast southwest " +
	"northeastern northwestern southeastern southwestern center centre central middle mid far upper lower inner outer " +
	"nord sud est ouest norte sur sul este leste oeste centro oriental occidental oriente occidente " +
	"capital national federal metropolitan coast coastal littoral litoral maritime interior highlands plateau plateaux " +
	"lakes river valley bay gulf delta islands region province district division area zone "

// tellCountry reports whether the names of regions say which country is meant. North and Central do
// not, in any language, though some country has regions of just those names.
func tellCountry(placed []*term, r *Reading) bool {
	const enough = 3
	generic := func(text string) bool { n := fold(text); return n.joined != "" && n.without(genericWords).joined == "" }
	telling := 0
	for _, t := range placed {
		if !generic(t.text) && !slices.ContainsFunc(r.Matches[t.text].Place.Names(), generic) {
			telling++
		}
	}
	return telling >= min(enough, len(placed)) || telling > 0 && len(r.Unknown) == 0
}

// bareCodesOf returns the regions of the one country that has the most of the column's codes as the second
// part of its own, as Switzerland has ZH and BE, and how many it has.
func (c *column) bareCodesOf() (regions *Scope, most int) {
	var owner *territory.Place
	for _, country := range territory.Countries() {
		n := 0
		for _, t := range c.sample().terms {
			if p := territory.Lookup(country.Alpha2 + "-" + t.code); p != nil && p.Kind == territory.Region {
				n++
			}
		}
		switch {
		case n > most:
			owner, most = country, n
		case n == most:
			owner = nil
		}
	}
	if owner == nil {
		return nil, 0
	}
	return regionsOf(owner)[0], most
}
