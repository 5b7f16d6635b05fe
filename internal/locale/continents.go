package locale

import "slices"

// continents is model-written, as the vocabulary is.
var continents = [...]phrases{
	{
		en: "Africa", de: "Afrika", es: "África", fr: "Afrique", hi: "अफ़्रीका", it: "Africa",
		ja: "アフリカ", ko: "아프리카", pt: "África", ru: "Африка", zh: "非洲", zhHant: "非洲", ar: "أفريقيا",
	},
	{
		en: "Antarctica", de: "Antarktis", es: "Antártida", fr: "Antarctique", hi: "अंटार्कटिका", it: "Antartide",
		ja: "南極", ko: "남극", pt: "Antártida", ru: "Антарктида", zh: "南极洲", zhHant: "南極洲", ar: "أنتاركتيكا",
	},
	{
		en: "Asia", de: "Asien", es: "Asia", fr: "Asie", hi: "एशिया", it: "Asia",
		ja: "アジア", ko: "아시아", pt: "Ásia", ru: "Азия", zh: "亚洲", zhHant: "亞洲", ar: "آسيا",
	},
	{
		en: "Europe", de: "Europa", es: "Europa", fr: "Europe", hi: "यूरोप", it: "Europa",
		ja: "ヨーロッパ", ko: "유럽", pt: "Europa", ru: "Европа", zh: "欧洲", zhHant: "歐洲", ar: "أوروبا",
	},
	{
		en: "North America", de: "Nordamerika", es: "América del Norte", fr: "Amérique du Nord", hi: "उत्तरी अमेरिका", it: "America del Nord",
		ja: "北アメリカ", ko: "북아메리카", pt: "América do Norte", ru: "Северная Америка", zh: "北美洲", zhHant: "北美洲", ar: "أمريكا الشمالية",
	},
	{
		en: "Oceania", de: "Ozeanien", es: "Oceanía", fr: "Océanie", hi: "ओशिनिया", it: "Oceania",
		ja: "オセアニア", ko: "오세아니아", pt: "Oceania", ru: "Океания", zh: "大洋洲", zhHant: "大洋洲", ar: "أوقيانوسيا",
	},
	{
		en: "South America", de: "Südamerika", es: "América del Sur", fr: "Amérique du Sud", hi: "दक्षिण अमेरिका", it: "America del Sud",
		ja: "南アメリカ", ko: "남아메리카", pt: "América do Sul", ru: "Южная Америка", zh: "南美洲", zhHant: "南美洲", ar: "أمريكا الجنوبية",
	},
}

// Continent translates the English name of a continent. Any other text is returned as it is.
func (l *Locale) Continent(name string) string {
	if i := slices.IndexFunc(continents[:], func(p phrases) bool { return p[en] == name }); i >= 0 {
		for _, language := range dictionaries(l.tag) {
			if text := continents[i][language]; text != "" {
				return text
			}
		}
	}
	return name
}
