package ingest_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestSeveralInputs(t *testing.T) {
	table := gzipped("id;Nom;Breite;Länge\n1;Bern;46,9;7,4\n2;Basel;;\n")
	paths := []string{writeFile(t, "bern.dat", table), writeFile(t, "swiss.txt", swissJSON)}
	set, err := ingest.Read(t.Context(), paths, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	readCase{want: "Bern 7.4 46.9; " + swiss, skipped: []string{"3: no coordinates"}}.check(t, set)
	want := ingest.Input{
		Name: "bern.dat", SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(table))), Format: "CSV", Gzip: true, Encoding: "UTF-8", Delimiter: ";",
		Fields: []string{"id", "Nom", "Breite", "Länge"}, Position: `longitude "Länge", latitude "Breite"`, Label: "Nom", ID: "id",
		Rows: 2, Located: 1, Skipped: 1,
	}
	if !reflect.DeepEqual(set.Inputs[0], want) {
		t.Errorf("input = %+v\nwant %+v", set.Inputs[0], want)
	}
	if got := set.Inputs[1].Choices(); got != `label "name", geometry` {
		t.Errorf("choices = %s", got)
	}
}

func TestColumnFlagsLeaveGeoJSONBesideCSVAlone(t *testing.T) {
	paths := []string{writeFile(t, "a.csv", "name,u,v\na,1,2\n"), writeFile(t, "b.json", swissJSON)}
	set, err := ingest.Read(t.Context(), paths, ingest.Options{Fields: config.Fields{Lon: "u", Lat: "v"}})
	if err != nil {
		t.Fatal(err)
	}
	readCase{want: "a 1 2; " + swiss}.check(t, set)
}

func TestTheSameFileTwice(t *testing.T) {
	path := writeFile(t, "a.csv", swissCSV)
	set, err := ingest.Read(t.Context(), []string{path, path}, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	readCase{want: swiss + "; " + swiss, warning: "same bytes"}.check(t, set)
}

func TestOneBadInputFailsTheRead(t *testing.T) {
	good := writeFile(t, "good.csv", swissCSV)
	for want, path := range map[string]string{
		"empty.csv: it has no rows": writeFile(t, "empty.csv", "name,lat,lon\n"),
		"is a directory":            t.TempDir(),
	} {
		_, err := ingest.Read(t.Context(), []string{good, path}, ingest.Options{})
		checkError(t, err, want, false)
	}
	if _, err := ingest.Read(t.Context(), []string{good, good + "x"}, ingest.Options{}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("error = %v, want a missing file", err)
	}
	_, err := ingest.Read(t.Context(), []string{"-", "-"}, ingest.Options{Stdin: strings.NewReader(swissCSV)})
	checkError(t, err, "only once", true)
}

func TestAFailedReadIsNotTheEndOfTheFile(t *testing.T) {
	failure := errors.New("cable cut")
	for _, text := range []string{swissCSV, zurichJSON + "\n"} {
		stdin := io.MultiReader(strings.NewReader(text), iotest.ErrReader(failure))
		if _, err := ingest.Read(t.Context(), []string{"-"}, ingest.Options{Stdin: stdin}); !errors.Is(err, failure) {
			t.Errorf("error = %v, want %v", err, failure)
		}
	}
}

func TestWithinAndReject(t *testing.T) {
	set, err := read(t, towns, ingest.Options{
		Within: func(f ingest.Feature) bool { return f.Label != "a" },
		Reject: func(f ingest.Feature) string {
			return map[string]string{"a": "never asked", "b": "too far north"}[f.Label]
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	readCase{want: "c 10 3", skipped: []string{"3: too far north"}}.check(t, set)
}

func TestAnInterruptEndsABlockedRead(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r, w := io.Pipe()
	t.Cleanup(func() { _ = w.Close() })
	go func() {
		_, _ = io.WriteString(w, swissCSV) // returns once Read has it, and waits for more
		cancel()
	}()
	if _, err := ingest.Read(ctx, []string{"-"}, ingest.Options{Stdin: r}); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v, want an interrupt", err)
	}
}

func TestSkippedRowsRunNoFormula(t *testing.T) {
	var out strings.Builder
	err := ingest.WriteSkipped(&out, []ingest.Skip{
		{Input: "@a.csv", Line: 2, Row: 1, Label: "=cmd|' /C calc'!A0", Reason: "no value", Detail: "-"},
		{Input: "a.csv", Line: 3, Row: 2, Label: "Baden-Baden;+1", Reason: "no value", Detail: "\t=1"},
	})
	const want = "input,line,row,label,reason,detail\n" +
		"'@a.csv,2,1,'=cmd|' /C calc'!A0,no value,'-\n" +
		"a.csv,3,2,Baden-Baden;'+1,no value,\"\t'=1\"\n"
	if err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", &out, err, want)
	}
}

func TestAnotherKindOfAddressIsRefusedWithoutItsKey(t *testing.T) {
	_, err := ingest.Read(t.Context(), []string{"s3://bucket/towns.csv?key=SECRET"}, ingest.Options{})
	if err == nil || strings.Contains(err.Error(), "SECRET") || !strings.Contains(err.Error(), "download the file") {
		t.Errorf("the error is %v", err)
	}
}
