package main

// A unit belongs to the country with which its ISO 3166-2 code begins. These
// tables give the code where Natural Earth's is missing, withdrawn or wrong.

// recoded maps Natural Earth's codes to ISO's. The Siachen Glacier, the Spratly
// Islands and the British bases on Cyprus stay without a country.
var recoded = map[string]string{
	"-99-X02~": "FR-CP", "-99-X03~": "AU-X05~", "-99-X04~": "CY-X01~", "-99-X05~": "KZ-KZY", "-99-X11~": "SO-X01~",
	"-99-X13~": "CU-14", "-99-X14~": "CX-X01~", "-99-X15~": "CC-X01~", "US-PR": "PR-X01~", "NL-SX": "SX-X01~",

	"FR-GP": "FR-971", "FR-MQ": "FR-972", "FR-GF": "FR-973", "FR-RE": "FR-974", "FR-YT": "FR-976",
	"MX-DIF": "MX-CMX", "ZA-NL": "ZA-KZN", "ZA-GT": "ZA-GP",

	"CZ-PR": "CZ-10", "CZ-ST": "CZ-20", "CZ-JC": "CZ-31", "CZ-PL": "CZ-32", "CZ-KA": "CZ-41", "CZ-US": "CZ-42", "CZ-LI": "CZ-51",
	"CZ-KR": "CZ-52", "CZ-PA": "CZ-53", "CZ-VY": "CZ-63", "CZ-JM": "CZ-64", "CZ-OL": "CZ-71", "CZ-ZL": "CZ-72", "CZ-MO": "CZ-80",

	"PL-DS": "PL-02", "PL-KP": "PL-04", "PL-LU": "PL-06", "PL-LB": "PL-08", "PL-LD": "PL-10", "PL-MA": "PL-12",
	"PL-MZ": "PL-14", "PL-OP": "PL-16", "PL-PK": "PL-18", "PL-PD": "PL-20", "PL-PM": "PL-22", "PL-SL": "PL-24",
	"PL-SK": "PL-26", "PL-WN": "PL-28", "PL-WP": "PL-30", "PL-ZP": "PL-32",
}

// miscoded gives, by adm1_code, the codes of units that bear a neighbour's.
var miscoded = map[string]string{
	"AFG-1753": "AF-DAY", "AFG-1769": "AF-PAN", "COL-1399": "CO-DC", "HRV-1604": "HR-11", "IRN-5490": "IR-X01~",
	"KAZ-3207": "KZ-ALM", "LAO-3283": "LA-VT", "MDV-5234": "MV-MLE", "MOZ-5854": "MZ-MPM", "MWI-1194": "MW-KR",
	"PER-587": "PE-LMA", "RUS-2364": "RU-MOS", "RUS-2365": "RU-MOW", "SDN-5857": "SD-DE", "SLB-3507": "SB-WE",
	"AZE-1735": "AZ-LAC", "GUY-671": "GY-EB", "GUY-673": "GY-UD", "GUY-674": "GY-UT", "GUY-676": "GY-CU",
	"GUY-677": "GY-DE", "GUY-678": "GY-ES", "GUY-679": "GY-MA", "GUY-680": "GY-PM",
	"AZE-1707": "AZ-LAN", "AZE-1727": "AZ-SAK", "AZE-5566": "AZ-YE", "IRL-5573": "IE-X01~", "IRL-5574": "IE-X02~", "IRL-5576": "IE-X03~",
	"LVA-934": "LV-106", "LVA-1066": "LV-077", "LVA-1081": "LV-025", "LVA-1084": "LV-041", "LVA-5725": "LV-042",
	"ERI-1562": "ER-SK", "ERI-1563": "ER-AN", "ERI-1564": "ER-DU", "ERI-1561": "ER-MA",
	"MDA-1645": "MD-SN", "UGA-3371": "UG-X01~", "ECU-1289": "EC-T", "ECU-1290": "EC-N",
}

// misnamed are the regions whose largest unit has the names of another place.
var misnamed = map[string]bool{
	"AF-DAY": true, "AF-PAN": true, "BA-BIH": true, "HR-11": true, "MW-KR": true, "MZ-MPM": true, "PE-LMA": true, "PH-00": true,
	"MG-A": true, "MG-D": true, "MG-F": true, "MG-M": true, "MG-T": true, "MG-U": true, "RU-MOS": true, "US-DC": true,
	"AZ-LAC": true, "GY-CU": true, "GY-DE": true, "GY-EB": true, "GY-ES": true, "GY-MA": true, "GY-PM": true, "GY-UD": true, "GY-UT": true,
	"BT-31": true, "CI-05": true, "DK-84": true, "EC-N": true, "EC-T": true, "GB-CKT": true, "GB-SHN": true, "HK-X03~": true, "HK-X18~": true,
	"IT-BZ": true, "IT-GE": true, "MD-GA": true, "ML-3": true, "MP-X04~": true, "NP-KO": true, "PA-1": true, "PH-SUN": true, "PM-X01~": true,
	"AE-X01~": true, "AZ-NV": true, "ER-AN": true, "ER-DU": true, "ER-MA": true, "ER-SK": true, "MD-SN": true, "RU-ALT": true,
	"TJ-SU": true, "UG-419": true, "VN-39": true, "VN-53": true, "VN-66": true, "XK-X10~": true, "XK-X20~": true, "XK-X21~": true,
}

// overseas are the regions that have an entry in ISO 3166-1 too.
var overseas = map[string]string{
	"FR-971": "GP", "FR-972": "MQ", "FR-973": "GF", "FR-974": "RE", "FR-976": "YT",
	"NL-BQ1": "BQ", "NL-BQ2": "BQ", "NL-BQ3": "BQ", "NO-21": "SJ", "NO-X01~": "BV",
}

// usTerritories are the countries that tables list among the states.
var usTerritories = map[string]struct{ name, fips string }{
	"AS": {"American Samoa", "60"}, "GU": {"Guam", "66"}, "MP": {"Northern Mariana Islands", "69"},
	"PR": {"Puerto Rico", "72"}, "VI": {"Virgin Islands", "78"},
}

// countryNames are those that Natural Earth gives to a larger whole.
var countryNames = map[string]string{
	"BQ": "Caribbean Netherlands", "BV": "Bouvet Island", "CC": "Cocos Islands", "CX": "Christmas Island",
	"GF": "French Guiana", "GP": "Guadeloupe", "MQ": "Martinique", "PS": "Palestine", "RE": "Réunion",
	"SJ": "Svalbard and Jan Mayen", "SS": "South Sudan", "TK": "Tokelau", "YT": "Mayotte",
}

// regionCodes gives ISO's codes of first-level regions, where Natural Earth has others.
var regionCodes = map[string]string{
	"ES-MU": "ES-MC", "ES-NA": "ES-NC", "ES-PM": "ES-IB", "ES-LO": "ES-RI", "FR-COR": "FR-20R",
	"England": "GB-ENG", "Scotland": "GB-SCT", "Wales": "GB-WLS", "Northern Ireland": "GB-NIR",
}

// nativeNames replace ISO's, where that is not the short name at home.
var nativeNames = map[string]string{"ES-VC": "Comunidad Valenciana", "PT-20": "Açores", "PT-30": "Madeira"}

// regionNames gives a region's English name, and then others.
var regionNames = map[string]string{
	"AF-DAY": "Daykundi", "AF-PAN": "Panjshir", "BA-BIH": "Federation of Bosnia and Herzegovina", "BR-DF": "Federal District",
	"DE-HB": "Bremen", "HR-11": "Požega-Slavonia|Požeško-slavonska", "KZ-75": "Almaty City", "KZ-19": "Almaty Region",
	"MG-A": "Toamasina", "MG-D": "Antsiranana", "MG-F": "Fianarantsoa", "MG-M": "Mahajanga", "MG-T": "Antananarivo", "MG-U": "Toliara",
	"MW-KR": "Karonga", "MX-CMX": "Mexico City|Ciudad de México|CDMX", "MZ-MPM": "Maputo City", "PE-LMA": "Lima Province",
	"PH-00": "Metro Manila|National Capital Region", "RU-MOS": "Moscow Oblast|Moskovskaya|Московская область",
	"US-DC": "District of Columbia|Washington, D.C.|Washington DC|Distrito de Columbia",

	"AZ-LAC": "Lachin|Laçın", "GY-CU": "Cuyuni-Mazaruni", "GY-DE": "Demerara-Mahaica", "GY-EB": "East Berbice-Corentyne",
	"GY-ES": "Essequibo Islands-West Demerara", "GY-MA": "Mahaica-Berbice", "GY-PM": "Pomeroon-Supenaam",
	"GY-UD": "Upper Demerara-Berbice", "GY-UT": "Upper Takutu-Upper Essequibo",

	"BT-31": "Sarpang|Geylegphug", "CI-05": "Moyen-Comoé", "DK-84": "Hovedstaden|Region Hovedstaden|Capital Region of Denmark",
	"EC-N": "Napo", "EC-T": "Tungurahua", "GB-CKT": "Cookstown", "GB-SHN": "St Helens", "HK-X03~": "Eastern", "HK-X18~": "Islands",
	"IT-BZ": "Bolzano|Bozen|Bolzano/Bozen|South Tyrol|Alto Adige|Südtirol", "IT-GE": "Genoa|Genova", "MD-GA": "Gagauzia|Comrat",
	"ML-3": "Sikasso", "MP-X04~": "Northern Islands", "NP-KO": "Koshi|Kosi", "PA-1": "Bocas del Toro", "PH-SUN": "Surigao del Norte",
	"PM-X01~": "Saint-Pierre", "TJ-SU": "Sughd|Leninabad", "UG-419": "Kiruhura", "VN-39": "Đồng Nai", "VN-53": "Bắc Kạn", "VN-66": "Hưng Yên",
	"AE-X01~": "Neutral Zone", "ER-AN": "Anseba", "ER-DU": "Debub|Southern", "ER-MA": "Maekel|Central", "ER-SK": "Northern Red Sea",
	"MD-SN": "Transnistria|Stînga Nistrului", "RU-ALT": "Altai Krai",
	"XK-X10~": "Kamenica|Kosovska Kamenica", "XK-X20~": "Pristina|Priština|Prishtinë", "XK-X21~": "Prizren",

	"BE-VLG": "Flanders|Vlaanderen|Flemish Region|Vlaams Gewest", "BE-WAL": "Wallonia|Wallonie|Walloon Region|Région wallonne",
	"CO-SAP": "San Andrés and Providencia", "DO-01": "Distrito Nacional", "DO-07": "Elías Piña", "IE-C": "Connacht", "IS-1": "Capital Region",
	"KM-G": "Grande Comore", "KZ-71": "Astana", "LY-DR": "Derna", "LY-JG": "Jabal al Gharbi", "LY-NL": "Nalut", "LY-TB": "Tripoli",
	"LY-WA": "Al Wahat", "MA-12": "Dakhla-Oued Ed-Dahab", "MK-810": "Petrovec", "NG-NA": "Nasarawa", "OM-SJ": "Ash Sharqiyah South",
	"SD-DW": "West Darfur", "TJ-RA": "Districts of Republican Subordination",
	"CZ-32": "Plzeň", "DO-19": "Hermanas Mirabal", "HR-08": "Primorje-Gorski Kotar", "ID-PP": "Western New Guinea", "KH-5": "Kampong Speu",
	"LC-01": "Anse la Raye", "NO-54": "Troms og Finnmark", "PG-NSB": "Bougainville", "PH-14": "Bangsamoro|BARMM|ARMM",
	"PH-15": "Cordillera", "XK-X19~": "Podujeva", "XK-X22~": "Skenderaj", "XK-X26~": "Ferizaj", "XK-X27~": "Viti", "ES-VI": "Álava",
	"GN-B": "Boké Region", "GN-D": "Kindia Region", "GN-F": "Faranah Region", "GN-K": "Kankan Region", "GN-L": "Labé Region",
	"GN-M": "Mamou Region", "GN-N": "Nzérékoré Region", "AZ-NV": "Nakhchivan City", "AZ-NX": "Nakhchivan|Naxçıvan|Nakhichevan", "AZ-SAK": "Shaki",
	"AZ-LA": "Lankaran City", "AZ-SA": "Shaki City", "AZ-YE": "Yevlakh City", "LV-025": "Daugavpils Municipality",
	"LV-041": "Jelgava Municipality", "LV-042": "Jēkabpils Municipality", "LV-077": "Rēzekne Municipality", "LV-106": "Ventspils Municipality",

	"GB-ENG": "England", "GB-SCT": "Scotland|Alba", "GB-WLS": "Wales|Cymru", "GB-NIR": "Northern Ireland",

	"FR-20R": "Corsica|Corse", "FR-BRE": "Brittany|Bretagne", "FR-NOR": "Normandy|Normandie",
	"FR-PAC": "Provence-Alpes-Côte d'Azur|PACA",

	"IT-21": "Piedmont|Piemonte", "IT-23": "Aosta Valley|Valle d'Aosta|Vallée d'Aoste|Valle d'Aosta/Vallée d'Aoste",
	"IT-25": "Lombardy|Lombardia", "IT-32": "Trentino-Alto Adige|Trentino-South Tyrol|Trentino-Alto Adige/Südtirol",
	"IT-52": "Tuscany|Toscana", "IT-75": "Apulia|Puglia", "IT-82": "Sicily|Sicilia", "IT-88": "Sardinia|Sardegna",

	"ES-AN": "Andalusia|Andalucía", "ES-AR": "Aragon|Aragón", "ES-AS": "Asturias|Principado de Asturias",
	"ES-CL": "Castile and León|Castilla y León", "ES-CM": "Castilla-La Mancha|Castile-La Mancha",
	"ES-CN": "Canary Islands|Canarias|Islas Canarias", "ES-CT": "Catalonia|Cataluña|Catalunya",
	"ES-IB": "Balearic Islands|Illes Balears|Islas Baleares|Baleares", "ES-MC": "Murcia|Región de Murcia|Region of Murcia",
	"ES-MD": "Madrid|Comunidad de Madrid|Community of Madrid", "ES-NC": "Navarre|Navarra|Comunidad Foral de Navarra|Nafarroa",
	"ES-PV": "Basque Country|País Vasco|Euskadi",
	"ES-VC": "Valencian Community|Comunitat Valenciana|Comunidad Valenciana|Valencia",
}
