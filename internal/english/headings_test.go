package english

import "testing"

func TestNamesBecomeHeadingsWithoutGuesses(t *testing.T) {
	for name, want := range map[string]string{
		"us-busiest_airports": "US busiest airports", "sales-2024-03-01": "Sales 2024-03-01", "gdp_over_pop": "GDP over pop",
		"lifeExpectancy": "Life expectancy", "GdpPerCapita": "GDP per capita", "life.expectancy": "Life expectancy",
		"pop2020": "Pop 2020", "Impfquote_gesamt_boost1": "Impfquote gesamt boost 1", "pct_black": "% black", "covid19_cases": "COVID-19 cases",
		"Per-capita income": "Per-capita income", "McDonalds": "McDonalds", "kWh": "kWh", "pm25": "Pm25", "PM2.5": "PM2.5",
		"Contact Us": "Contact Us", "g2k15": "G2k15", "AREA_HA": "AREA HA", "": "", "_": "",
	} {
		if got := Humanize(name); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}

func TestFileTitlesLoseDebrisAndGainCapitals(t *testing.T) {
	isProper := func(name string) bool { return name == "Italy" || name == "New Zealand" }
	for name, want := range map[string]string{
		"volcanoes-italy (2)": "Volcanoes Italy", "Copy of huts_new_zealand_v2": "Huts New Zealand", "new-shops - Copy": "New shops",
		"Sales (2024)": "Sales (2024)", "(1)": "(1)", "wards.geo": "Wards", "rain_june-latest-utf8": "Rain June",
	} {
		if got := FileTitle(name, isProper); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}
