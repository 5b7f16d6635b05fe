//go:build unix

package processtest

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// schema is the part of JSON Schema that ours uses. Any other keyword is refused, since it could
// narrow a setting unseen.
type schema struct {
	Dialect            string `json:"$schema"`
	Title, Description string

	Default              any
	Type                 any // a name, or a list of them
	Enum                 []string
	Minimum, Maximum     *float64
	AnyOf                []*schema
	Items                *schema
	Properties           map[string]*schema
	AdditionalProperties json.RawMessage // a schema, or false
}

func parseSchema(t *testing.T, text string) (s *schema) {
	t.Helper()
	if text == "" || text == "false" {
		return nil
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	figuretest.Must(t, decoder.Decode(&s))
	return s
}

// forms returns the schema as alternatives, each of one type and at most one choice.
func (s *schema) forms() (forms []schema) {
	for _, alternative := range s.AnyOf {
		forms = append(forms, alternative.forms()...)
	}
	for _, choice := range s.Enum {
		forms = append(forms, schema{Type: "string", Enum: []string{choice}})
	}
	if forms != nil {
		return forms
	}
	types, ok := s.Type.([]any)
	if !ok {
		types = []any{s.Type}
	}
	for _, name := range types {
		form := *s
		form.Type = name
		forms = append(forms, form)
	}
	return forms
}

// losses lists what a schema allowed before and does not now, and the defaults that have changed.
func losses(t *testing.T, path string, now, before *schema) (lost []string) {
	t.Helper()
	switch {
	case before == nil:
		return nil
	case now == nil:
		return []string{path + " is gone"}
	case before.Default != nil && now.Default != before.Default:
		lost = append(lost, fmt.Sprintf("the default of %s was %v, and is %v", path, before.Default, now.Default))
	}
	forms := now.forms()
	for _, was := range before.forms() {
		i := slices.IndexFunc(forms, was.within)
		if i < 0 {
			lost = append(lost, fmt.Sprintf("%s no longer allows every %v %v", path, was.Type, was.Enum))
			continue
		}
		is := forms[i]
		lost = append(lost, losses(t, path+"[]", is.Items, was.Items)...)
		lost = append(lost, losses(t, path+".*", parseSchema(t, string(is.AdditionalProperties)), parseSchema(t, string(was.AdditionalProperties)))...)
		for key, property := range was.Properties {
			lost = append(lost, losses(t, path+"."+key, is.Properties[key], property)...)
		}
	}
	return lost
}

// within compares two forms, apart from what they hold.
func (s *schema) within(wider schema) bool {
	return (wider.Type == nil || wider.Type == s.Type || wider.Type == "number" && s.Type == "integer") &&
		(wider.Enum == nil || slices.Equal(wider.Enum, s.Enum)) &&
		(wider.Minimum == nil || s.Minimum != nil && *wider.Minimum <= *s.Minimum) &&
		(wider.Maximum == nil || s.Maximum != nil && *wider.Maximum >= *s.Maximum)
}

func TestTheSchemaAllowsAllThatTheReleasedOnesDid(t *testing.T) {
	now := parseSchema(t, exits(t, 0, program, "schema"))
	eachRelease(t, func(t *testing.T, old release) {
		before := parseSchema(t, exits(t, 0, old.program, "schema"))
		for _, loss := range losses(t, "schema", now, before) {
			t.Error(loss)
		}
		// A setting that has lost its list of choices must still take each of them.
		for key, property := range before.Properties {
			for _, choice := range property.Enum {
				if _, err := config.Load(fixture.Write(t, t.TempDir(), "job.yaml", key+": "+choice)); err != nil {
					t.Error(err)
				}
			}
		}
	})
}

func TestOnlyANarrowerSettingIsALoss(t *testing.T) {
	const choices, count = `{"enum": ["a", "b"]}`, `{"type": "integer", "minimum": 1, "maximum": 9, "default": 3}`
	for _, c := range []struct {
		before, now string
		lost        int
	}{
		{choices, `{"enum": ["c", "b", "a"]}`, 0},
		{choices, `{"type": ["string", "number"]}`, 0},
		{choices, `{"anyOf": [{"type": "array"}, ` + choices + `]}`, 0},
		{count, `{"type": "number", "minimum": 0, "default": 3}`, 0},
		{choices, `{"enum": ["a"]}`, 1},
		{choices, `{"type": "boolean"}`, 2},
		{choices, `null`, 1},
		{`{"type": "string"}`, choices, 1},
		{`{"type": "integer", "default": 3}`, count, 1},
		{count, `{"type": "integer", "maximum": 8, "default": 3}`, 1},
		{count, `{"type": "integer", "default": 4}`, 1},
		{`{"items": ` + choices + `}`, `{"items": {"enum": ["b"]}}`, 1},
		{`{"additionalProperties": ` + choices + `}`, `{"additionalProperties": false}`, 1},
	} {
		job := func(setting string) *schema { return parseSchema(t, `{"properties": {"key": `+setting+`}}`) }
		if lost := losses(t, "job", job(c.now), job(c.before)); len(lost) != c.lost {
			t.Errorf("from %s to %s: %q, want %d losses", c.before, c.now, lost, c.lost)
		}
	}
}
