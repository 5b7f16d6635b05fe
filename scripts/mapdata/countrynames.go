package main

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"
)

const countryLanguages = "en ar bg bn ca cs da de el es et fa fi fr he hi hr hu id it ja ko lt lv ms nb nl no pl pt pt-PT ro ru sk sl sr sv sw th tr uk ur vi zh zh-Hant"

// shortIsUsual are the countries whose main name in CLDR is a formal one, such as "Hong Kong SAR China".
var shortIsUsual = []string{"HK", "MM", "MO", "PS"}

// writeCountryNames makes the list of countries' names in each language.
func writeCountryNames(modules fs.FS) error {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	for lang := range strings.FieldsSeq(countryLanguages) {
		if err := errors.Join(writeCLDR(w, modules, lang), writeOthers(w, modules, lang)); err != nil {
			return err
		}
	}
	if err := w.Close(); err != nil {
		return err
	}
	return writeFiles("internal/territory/gazetteer/data", files{"countries.tsv.gz": packed.Bytes()})
}

// writeCLDR writes the usual name of each country or group first, and then its alternatives.
func writeCLDR(w io.Writer, modules fs.FS, lang string) error {
	var file struct {
		Main map[string]struct {
			Names struct {
				Territories map[string]string `json:"territories"`
			} `json:"localeDisplayNames"`
		} `json:"main"`
	}
	if err := readJSON(modules, "cldr-localenames-full/main/"+lang+"/territories.json", &file); err != nil {
		return err
	}
	territories := file.Main[lang].Names.Territories
	for _, code := range slices.Sorted(maps.Keys(territories)) {
		if strings.Contains(code, "-alt-") {
			continue
		}
		main, short := territories[code], territories[code+"-alt-short"]
		if slices.Contains(shortIsUsual, code) {
			main, short = cmp.Or(short, main), main
		}
		names := slices.DeleteFunc([]string{main, short, territories[code+"-alt-variant"]}, func(name string) bool { return name == "" })
		fmt.Fprintf(w, "%s\t%s\t%s\n", lang, code, strings.Join(slices.Compact(names), "\t"))
	}
	return nil
}

func writeOthers(w io.Writer, modules fs.FS, lang string) error {
	var file struct {
		Countries map[string]any `json:"countries"` // a name, or a list of them
	}
	err := readJSON(modules, "i18n-iso-countries/langs/"+lang+".json", &file)
	if errors.Is(err, fs.ErrNotExist) && strings.Contains(lang, "-") {
		return nil
	}
	for _, code := range slices.Sorted(maps.Keys(file.Countries)) {
		names, isList := file.Countries[code].([]any)
		if !isList {
			names = []any{file.Countries[code]}
		}
		for _, name := range names {
			fmt.Fprintf(w, "i18n\t%s\t%s\n", code, name)
		}
	}
	return err
}
