package record_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// leaves counts the values that are neither objects nor arrays.
func leaves(value any) (n int) {
	switch value := value.(type) {
	case map[string]any:
		for _, member := range value {
			n += leaves(member)
		}
	case []any:
		for _, element := range value {
			n += leaves(element)
		}
	default:
		return 1
	}
	return n
}

// FuzzFields holds that no value which encoding/json finds is missed. That one drops repeated names.
func FuzzFields(f *testing.F) {
	for _, text := range []string{`{"a":{"b":[1,null,{"c":"\u00e9"}],"":{}},"a":true}`, `[[],"x"]`, `{"a":`, "{\"\xff\":1e999}"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		found := 0
		for field := range record.Nested(record.Field{Name: []byte("top"), Text: []byte(text)}) {
			found++
			if !strings.HasPrefix(string(field.Name), "top.") {
				t.Errorf("a field is called %q", field.Name)
			}
		}
		var value any
		if record.IsJSON([]byte(text)) && json.Unmarshal([]byte(text), &value) == nil && found < leaves(value) {
			t.Errorf("found %d of %d values", found, leaves(value))
		}
	})
}
