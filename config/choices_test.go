package config

import (
	"go/ast"
	"go/parser"
	"go/token"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// declaredChoices returns the constants of choices.go, by the field that their comment links to.
func declaredChoices(t *testing.T) map[string][]string {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "choices.go", nil, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	link, byField := regexp.MustCompile(`\[(\w+\.\w+)\]`), map[string][]string{}
	for _, decl := range file.Decls {
		block := decl.(*ast.GenDecl)
		field := link.FindStringSubmatch(block.Doc.Text())
		if field == nil {
			continue // Auto and None
		}
		for _, spec := range block.Specs {
			value := spec.(*ast.ValueSpec).Values[0].(*ast.BasicLit).Value
			byField[field[1]] = append(byField[field[1]], strings.Trim(value, `"`))
		}
	}
	return byField
}

func TestConstantsAreTheChoicesOfTheTags(t *testing.T) {
	declared := declaredChoices(t)
	declared["Figures.Each"] = []string{PlacesCountries, PlacesRegions}
	for group := range reflect.TypeFor[Job]().Fields() {
		if group.Type.Kind() != reflect.Struct {
			continue
		}
		for field := range group.Type.Fields() {
			name := group.Name + "." + field.Name
			tagged := slices.DeleteFunc(strings.Split(field.Tag.Get("choices")+"|"+field.Tag.Get("path"), "|"), func(word string) bool {
				return word == "" || word == Auto || word == None
			})
			if !slices.Equal(declared[name], tagged) {
				t.Errorf("%s has the constants %q, but its tag has %q", name, declared[name], tagged)
			}
			delete(declared, name)
		}
	}
	for name := range declared {
		t.Errorf("choices.go has constants for %s, which is no setting", name)
	}
}
