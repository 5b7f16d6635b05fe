package address

import "testing"

func TestNoSecretIsShown(t *testing.T) {
	for name, want := range map[string]string{
		"data/towns.gpkg#parks":                        "data/towns.gpkg#parks",
		"postgres://me:secret@db.test/gis#towns":       "postgres://…/gis#towns",
		"postgresql://me:se#c?ret@a:1,b:2/gis?x=y#a.b": "postgres://…/gis#a.b",
		"postgres://#towns":                            "postgres://…/#towns",
		"postgres://me:sec@ret@db.test/gis":            "postgres://…/",
		"postgres://me:5/secret@db.test/gis":           "postgres://…/",
		"postgres://db.test?password=sec@r/et":         "postgres://…/",
		"postgres://db.test/gis?password=sec#ret":      "postgres://…/gis",
		"postgres://db.test/gis#towns?password=secret": "postgres://…/",
		"postgres://db.test/gis&password=secret":       "postgres://…/",
		"postgres:/me:secret@db.test/gis":              "postgres:…",
		"host=db.test password = 'se cret'":            "host=db.test password =…",
		"Host=db.test;Password=secret":                 "Host=db.test;Password=…",
		"PG:host=db.test password=secret dbname=gis":   "PG:host=db.test password=…",
		"https://me:secret@data.test/secret.csv?k=v":   "https://data.test/…",
		"https://me:sec/ret@data.test/":                "the URL",
		"mysql://me:secret@db.test/gis":                "mysql://db.test/…",
	} {
		if got := Shown(name); got != want {
			t.Errorf("Shown(%q) = %q, want %q", name, got, want)
		}
	}
}
