package english

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// spellings are the words with capitals that mean one thing in the name of a file or a field. "Who", "un" and "may" do not.
var spellings = map[string]string{
	"us": "US", "usa": "USA", "uk": "UK", "eu": "EU", "uae": "UAE", "nyc": "NYC", "oecd": "OECD", "imf": "IMF", "unesco": "UNESCO",
	"gdp": "GDP", "gni": "GNI", "hdi": "HDI", "cpi": "CPI", "ppp": "PPP", "usd": "USD", "eur": "EUR", "gbp": "GBP",
	"co2": "CO2", "ghg": "GHG", "hiv": "HIV", "bmi": "BMI", "covid": "COVID", "covid19": "COVID-19",
	"poi": "POI", "pois": "POIs", "osm": "OSM", "gps": "GPS", "kwh": "kWh", "mwh": "MWh", "gwh": "GWh", "twh": "TWh", "pct": "%",
	"january": "January", "february": "February", "april": "April", "june": "June", "july": "July",
	"september": "September", "october": "October", "november": "November", "december": "December",
}

var (
	// hump starts a word within a name, as in lifeExpectancy. It takes three letters, which spares McDonald and kWh.
	hump = regexp.MustCompile(`\p{L}\p{Ll}{2}(\p{Lu})\p{Ll}`)
	// numbered ends in a number that is no part of its word, as in pop2020 and boost1, but not in pm25 or g2k15.
	numbered = regexp.MustCompile(`^(\p{L}{3,})(\d{4})$|^(\p{L}{5,})(\d+)$`)
	// dotted is R's way to part words, as in life.expectancy.
	dotted = regexp.MustCompile(`(\p{L}{3})\.+(\p{L}{2})`)
	// debris is what copying, revising and converting add to a file's name.
	debris = regexp.MustCompile(`(?i)^copy of |( ?\(\d\d?\)|[ _.-]+(copy|v\d\d?|utf-?8|latest)|\.geo|\.topo)+$`)
)

// Humanize makes a heading of a file's or a field's name: us-busiest_airports is "US busiest airports".
// It parts words and mends their case, and never guesses what one stands for.
func Humanize(name string) string {
	written := strings.Contains(name, " ") // by somebody who meant its hyphens and capitals
	if !written {
		name = dotted.ReplaceAllString(withoutHyphens(name), "$1 $2")
		for at := hump.FindStringSubmatchIndex(name); at != nil; at = hump.FindStringSubmatchIndex(name) {
			name = name[:at[2]] + " " + strings.ToLower(name[at[2]:at[3]]) + name[at[3]:]
		}
	}
	words := strings.Fields(strings.ReplaceAll(name, "_", " "))
	for i, word := range words {
		if spelt := spellings[strings.ToLower(word)]; spelt != "" && (!written || word == strings.ToLower(word)) {
			words[i] = spelt
		} else if words[i] = numbered.ReplaceAllString(word, "$1$3 $2$4"); i == 0 {
			words[i] = capitalised(words[i])
		}
	}
	return strings.Join(words, " ")
}

// FileTitle is [Humanize] for a file's name. It gives capitals to the words that isProper knows.
func FileTitle(name string, isProper func(string) bool) string {
	words := strings.Fields(Humanize(cmp.Or(debris.ReplaceAllString(name, ""), name)))
	for i := range words {
		for n := 1; n <= min(3, len(words)-i); n++ {
			proper := make([]string, n)
			for j := range proper {
				proper[j] = capitalised(words[i+j])
			}
			if isProper(strings.Join(proper, " ")) {
				copy(words[i:], proper)
			}
		}
	}
	return strings.Join(words, " ")
}

// withoutHyphens keeps only those of dates.
func withoutHyphens(name string) string {
	text := []byte(name)
	for i, b := range text {
		if inDate := i > 0 && isDigit(name[i-1]) && i+1 < len(name) && isDigit(name[i+1]); b == '-' && !inDate {
			text[i] = ' '
		}
	}
	return string(text)
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func capitalised(word string) string {
	first, size := utf8.DecodeRuneInString(word)
	return string(unicode.ToTitle(first)) + word[size:]
}
