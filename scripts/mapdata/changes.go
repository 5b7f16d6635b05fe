package main

import "strings"

// These tables follow what has changed since Natural Earth's units were drawn. Within an entry, a
// code is written without its country.

// renumbered lists, for each country, Natural Earth's code and then today's. The old code still
// reads, unless ISO has given it to another place. A unit that has lost its code so gets one with a tilde.
var renumbered = map[string]string{
	"AF": "PIA>PKA PKA>PIA", "AZ": "NX>NV", "LV": "085>086 086>085", // which Natural Earth confuses

	"BA": "SRP>X08~", "BS": "X01~>NP", "GN": "K>KA", "GR": "A1>I", "HU": "ED>ER", "IQ": "TS>KI", "KN": "14>15", "PH": "MNL>00",
	"SI": "05>142", "TJ": "X01~>RA", "TT": "RCM>MRC", "TW": "TPQ>NWT", "LR": "X1~>GP X2~>RG", "OM": "BA>BS SH>SJ",

	"CI": "03>SV 04>VB 08>ZZ 09>BS 10>DN",
	"EE": "44>45 49>50 51>52 57>56 59>60 65>64 67>68 70>71 78>79 82>81 86>87",
	"GT": "AV>16 BV>15 CM>04 CQ>20 ES>05 GU>01 HU>13 IZ>18 JA>21 JU>22 PE>17 PR>02 QC>14 QZ>09 RE>11 SA>03 SM>12 SO>07 SR>06 " +
		"SU>10 TO>08 ZA>19",
	"IN": "CT>CG OR>OD TG>TS UT>UK",
	"IR": "01>03 02>04 03>24 04>10 05>16 06>18 07>23 08>14 10>06 11>19 12>20 13>11 14>07 15>08 16>12 17>05 18>17 19>01 20>15 " +
		"21>02 22>00 23>22 24>13 25>21 26>25 28>26 30>09 31>28 X01~>30",
	"KZ": "AKM>11 AKT>15 ALA>75 ALM>19 AST>71 ATY>23 KAR>35 KUS>39 KZY>43 MAN>47 PAV>55 SEV>59 VOS>63 YUZ>61 ZAP>27 ZHA>31",
	"LY": "AJ>WA GD>NL MZ>JG QB>DR TN>TB",
	"MA": "02>X02~ 03>X03~ 04>X04~ 05>X05~ 06>X06~ 07>X07~ 08>X08~ 09>X09~ 10>X10~ 11>X11~ 12>X12~ 16>12",
	"MK": "01>801 02>802 03>201 04>501 05>401 06>601 07>402 08>602 09>803 10>403 11>404 12>301 13>101 14>202 16>603 17>804 " +
		"18>405 19>604 20>102 21>303 22>304 23>203 24>103 25>502 26>406 27>503 29>805 30>605 32>806 33>204 34>807 35>606 " +
		"36>104 37>205 38>808 39>809 40>307 41>407 42>206 43>701 44>702 45>504 46>505 47>703 48>704 49>105 50>607 51>207 " +
		"52>308 53>506 54>106 55>507 56>408 58>310 60>208 61>311 62>508 63>209 64>409 65>705 66>509 67>107 68>811 69>108 " +
		"70>812 71>706 72>312 73>410 74>813 75>608 76>609 77>814 78>313 79>815 80>109 81>210 82>816 83>211 84>817 85>810",
	"UG": "114>115 115>116 116>114 218>220 219>221 220>222 221>223 222>224 223>218 224>219 314>315 315>318 316>319 317>314 " +
		"318>317 319>316 325>420 326>325 327>326 328>327 329>328 330>329 331>330 416>417 417>418 419>416 420>421 421>422 " +
		"422>423 423>424 424>425 425>426 X01~>419",
}

// otherCodes are read too. Norway's are the numbers of the counties that were restored in 2024.
var otherCodes = map[string]string{
	"FR-75": "75C", "IR-30": "32", "MK-810": "59",
	"NO-01": "31", "NO-02": "32", "NO-06": "33", "NO-07": "39", "NO-08": "40", "NO-19": "55", "NO-20": "56",
}

// merged gives the older units that make up one of today's, beside any that has its code.
var merged = map[string]string{
	"AZ-SUS": "X01~", "BA-BIH": "X08~", "BA-SRP": "X01~ X02~ X03~ X04~ X05~ X06~ X07~", "IE-D": "X01~ X02~ X03~", "IS-1": "0",
	"MA-04": "X02~ X07~", "MD-SN": "CAM GRI", "MK-307": "15 28 31 57", "MU-PW": "BR CU QB VP", "PH-CEB": "LAP MDE", "PH-NEC": "BCD",
	"PK-KP": "TA", "TT-TOB": "ETO WTO",

	"CI-CM": "05 13", "CI-GD": "15 18", "CI-MG": "06 19", "CI-SM": "02 12", "CI-WR": "14 17",
	"NO-34": "04 05", "NO-42": "09 10", "NO-46": "12 14", "NO-50": "16 17",

	"GB-ABC": "ARM BNB CGV", "GB-AND": "ARD NDN", "GB-ANN": "ANT NTA", "GB-CCG": "BLY CLR LMV MYL", "GB-DRS": "DRY STB",
	"GB-FMO": "FER OMH", "GB-LBC": "CSR LSB", "GB-MEA": "BLA CKF LRN", "GB-MUL": "CKT DGN MFT", "GB-NMD": "DOW NYM",
}

// dissolved gives the units that were one for a time.
var dissolved = map[string]string{"NO-30": "01 02 06", "NO-38": "07 08", "NO-54": "19 20"}

// grouped gives members of ISO's groupings that its list does not place in them.
var grouped = map[string]string{
	"BE-VLG": "VAN VBR VLI VOV VWV", "BE-WAL": "WBR WHT WLG WLX WNA",
	"GQ-C": "CS KN LI WN", "GQ-I": "AN BN BS",
	"ID-JW": "BT JB JI JK JT YO", "ID-KA": "KB KI KS KT", "ID-ML": "MA MU", "ID-NU": "BA NB NT", "ID-PP": "PA PB",
	"ID-SL": "GO SA SG SN SR ST", "ID-SM": "AC BB BE JA KR LA RI SB SS SU", "PH-14": "MAG",
}

// unneeded are the codes in the list of ISO 3166-2 whose absence leaves no shape out of date: countries
// in their own right, withdrawn codes, overlapping units, and islets.
var unneeded = map[string]string{
	"CN": "HK MO TW", "FI": "01", "FR": "69M BL MF NC PF PM TF WF", "GB": "EAW GBN UKM", "MU": "CC", "NL": "AW CW SX", "NO": "22",
	"RS": "KM", "TH": "S", "UM": "89", "US": "UM",
	"DK": "015 020 025 030 035 040 042 050 055 060 065 070 076 080 101 147",
}

// municipal are the countries whose municipalities the list has beside their regions.
var municipal = map[string]bool{"EE": true, "IS": true}

// unlisted names what a country's regions lack, where the codes of ISO 3166-2 do not show it.
var unlisted = map[string]string{
	"BH": "the governorates that replaced Central",
	"MN": "Govisümber in its right place",
	"VN": "the 34 provinces and cities of 2025",
}

// codesIn returns the whole codes of an entry, whose key is a country or one of its regions.
func codesIn(key, entry string) (codes []string) {
	for suffix := range strings.FieldsSeq(entry) {
		codes = append(codes, key[:2]+"-"+suffix)
	}
	return codes
}

// todaysCode returns the code that has replaced one of Natural Earth's, or else that code.
func todaysCode(code string) string {
	country, suffix, _ := strings.Cut(code, "-")
	for pair := range strings.FieldsSeq(renumbered[country]) {
		if today, found := strings.CutPrefix(pair, suffix+">"); found {
			return country + "-" + today
		}
	}
	return code
}
