package config_test

import (
	"math"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestEditsThatCannotBeMeantAreRefused(t *testing.T) {
	job := config.Default()
	job.Inputs = []string{"-"}
	for want, edit := range map[string]config.Edit{
		"hide leaves": {Hide: true, Note: "a"}, "at is 400": {At: new(400.0)}, "at is NaN": {At: new(math.NaN())},
		"text is blank": {Text: " "}, "3 lines": {Text: "a\nb\nc\nd"}, "200 characters": {Note: strings.Repeat("a", 201)},
	} {
		job.Edits = map[string]config.Edit{"Rome": edit}
		if err := job.Validate(); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), `"Rome"`) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
	job.Edits, job.Fields.Lowest = nil, true
	if err := job.Validate(); err == nil || !strings.Contains(err.Error(), "--lowest needs") {
		t.Errorf("--lowest with no numbers gives %v", err)
	}
}
