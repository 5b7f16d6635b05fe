package settings

import (
	"encoding/json"
	"reflect"
)

// object is a JSON object.
type object = map[string]any

// Schema returns, ready for encoding/json, the JSON Schema of the file that [LoadYAML] reads into target.
func Schema(title string, target any) map[string]any {
	schema := tableSchema(inFile(target))
	schema["$schema"] = "http://json-schema.org/draft-07/schema#"
	schema["title"] = title
	return schema
}

func tableSchema(table []Setting) object {
	properties := object{}
	for _, s := range table {
		schema := s.schema()
		schema["description"] = s.Usage
		if s.Default != "" {
			schema["default"] = s.inJSON(s.Default)
		}
		properties[s.Key] = schema
	}
	return object{"type": "object", "properties": properties, "additionalProperties": false}
}

func (s Setting) schema() object {
	switch {
	case s.isTable():
		return tableSchema(s.children())
	case s.isMap():
		return object{"type": "object", "additionalProperties": s.newEntry("").schema()}
	case s.IsList() || s.has("commas"):
		one := s.itemSchema()
		if s.has("commas") {
			one = object{"type": "string"}
		}
		return object{"anyOf": []object{{"type": "array", "items": s.itemSchema()}, one}}
	}
	return s.itemSchema()
}

func (s Setting) itemSchema() object {
	switch {
	case s.Choices != nil:
		return object{"enum": s.Choices}
	case s.IsSwitch():
		return object{"type": "boolean"}
	case s.isInteger() && s.Min != "":
		return object{"type": "integer", "minimum": s.inJSON(s.Min), "maximum": s.inJSON(s.Max)}
	case s.isInteger():
		return object{"type": "integer"}
	}
	return object{"type": []string{"string", "number"}} // a zoom or a field's name can look like a number
}

func (s Setting) isInteger() bool { return s.itemType().Kind() == reflect.Int }

// inJSON gives the text of a tag the type that it has in the file.
func (s Setting) inJSON(text string) any {
	if s.isInteger() {
		return json.Number(text)
	}
	return text
}

// FileKeys returns the settings that only the file can hold, under their dotted keys. NAME stands for
// a key of the user's choosing.
func FileKeys(target any) []Setting {
	var all []Setting
	for _, s := range inFile(target) {
		if s.FileOnly {
			all = append(all, s.flatten(s.Key)...)
		}
	}
	return all
}

func (s Setting) flatten(name string) []Setting {
	if s.isMap() {
		return s.newEntry("").flatten(join(name, "NAME"))
	}
	s.Key = name
	all := []Setting{s}
	if s.isTable() {
		for _, child := range s.children() {
			all = append(all, child.flatten(join(name, child.Key))...)
		}
	}
	return all
}
