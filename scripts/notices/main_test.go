package main

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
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
	if !strings.Contains(string(text), "(IOGP) owns") {
		t.Error("the notices lack the owner of the EPSG Dataset")
	}
	licences := strings.TrimPrefix(string(text), preamble)
	for _, want := range []string{
		"SIL OPEN FONT LICENSE", "Apache License", "fribidi/LICENSE", "GNU LESSER GENERAL PUBLIC LICENSE", "The FreeType Project LICENSE",
		"github.com/paulmach/orb v", "The Go Authors", ": THIRD-PARTY-NOTICES",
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

func TestLicencesAreKnownByTheirNames(t *testing.T) {
	for name, want := range map[string]bool{
		"THIRD-PARTY-NOTICES": true, "THIRD_PARTY_LICENSES.txt": true, "LICENSE-3RD-PARTY.md": true, "LICENSE-APACHE-2.0": true,
		"COPYING.LESSER": true, "UNLICENSE": true, "license_test.go": false, "README.md": false,
	} {
		if isLicence(name) != want {
			t.Errorf("%s: want %t", name, want)
		}
	}
}
