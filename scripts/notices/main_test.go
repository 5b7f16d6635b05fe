package main

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/testenv"
)

func TestNoticesHoldTheLicencesThatThePreamblePromises(t *testing.T) {
	testenv.Program(t, "go")
	text, err := notices("../../cmd/orbitlabel")
	if err != nil {
		t.Fatal(err)
	}
	if !utf8.Valid(text) {
		t.Error("the notices are not UTF-8")
	}
	licences := strings.TrimPrefix(string(text), preamble)
	for _, want := range []string{
		"SIL OPEN FONT LICENSE", "fribidi/LICENSE", "GNU LESSER GENERAL PUBLIC LICENSE", "The FreeType Project LICENSE",
		"github.com/paulmach/orb v", "The Go Authors",
	} {
		if !strings.Contains(licences, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
}

func TestModuleWithoutLicenceIsAnError(t *testing.T) {
	dir := t.TempDir()
	pkg := goPackage{Dir: dir, Module: &goModule{Path: "example.com/bare", Dir: dir}}
	if err := pkg.addLicences(map[string]string{}); err == nil {
		t.Error("no error")
	}
}
