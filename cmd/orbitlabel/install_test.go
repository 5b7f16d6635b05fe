package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func TestTheDocumentedInstallLinksNoC(t *testing.T) {
	page, err := os.ReadFile("../../docs/install.md")
	if err != nil {
		t.Fatal(err)
	}
	command := regexp.MustCompile(`(?m)^ *(?:CGO_ENABLED=(\d) )?go install `).FindSubmatch(page)
	if command == nil || command[1] == nil {
		t.Fatal("the command leaves cgo on wherever there is a C compiler")
	}
	t.Setenv("CGO_ENABLED", string(command[1]))
	if strings.Contains(string(testenv.Run(t, "go", "list", "-deps", ".")), "runtime/cgo") {
		t.Error("the program links runtime/cgo")
	}
}
