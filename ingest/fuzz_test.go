package ingest_test

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// FuzzTable reads any bytes with any flags: encodings, delimiters, headers, templates and tests.
func FuzzTable(f *testing.F) {
	for _, c := range slices.Concat(encodingCases, dialectCases, columnCases, positionCases, labelCases, filterCases, valueCases) {
		flags := []string{c.fields.Label, c.fields.Value, c.fields.Lon, c.fields.Lat, c.fields.Encoding, c.fields.Delimiter, c.fields.Decimal}
		f.Add(c.text, strings.Join(append(flags, c.fields.Where...), "\n"), c.planar)
	}
	f.Fuzz(func(t *testing.T, text, flags string, planar bool) {
		var fields config.Fields
		for _, flag := range []*string{&fields.Label, &fields.Value, &fields.Lon, &fields.Lat, &fields.Encoding, &fields.Delimiter, &fields.Decimal} {
			*flag, flags, _ = strings.Cut(flags, "\n")
		}
		fields.Where = slices.Collect(strings.Lines(flags))
		if set, err := read(t, text, ingest.Options{Fields: fields, Planar: planar}); err == nil && utf8.ValidString(fields.Label) {
			checkSound(t, set, planar)
		}
	})
}

// FuzzGeoJSON also holds that layout is all the same to the reader.
func FuzzGeoJSON(f *testing.F) {
	for _, c := range geoJSONCases {
		f.Add(c.text, c.planar)
	}
	f.Fuzz(func(t *testing.T, text string, planar bool) {
		set, err := read(t, text, ingest.Options{Planar: planar})
		if err != nil {
			return
		}
		checkSound(t, set, planar)
		var indented bytes.Buffer
		if set.Inputs[0].Format != "GeoJSON" || json.Indent(&indented, []byte(text), "", "\t") != nil {
			return
		}
		again, err := read(t, indented.String(), ingest.Options{Planar: planar})
		if err != nil || summary(again.Features) != summary(set.Features) {
			t.Errorf("read %+v, but once indented %+v, %v", set, again, err)
		}
	})
}

func checkSound(t *testing.T, set *ingest.Dataset, planar bool) {
	t.Helper()
	checkAccounts(t, set)
	for _, f := range set.Features {
		finite := math.Abs(f.Lon) <= math.MaxFloat64 && math.Abs(f.Lat) <= math.MaxFloat64 && !math.IsInf(f.Value, 0)
		onGlobe := math.Abs(f.Lon) <= 180 && math.Abs(f.Lat) <= 90
		tidy := utf8.ValidString(f.Label) && f.Label == strings.TrimSpace(f.Label) && f.Label == norm.NFC.String(f.Label)
		if !finite || !planar && !onGlobe || !tidy {
			t.Errorf("unsound feature %#v", f)
		}
	}
}
