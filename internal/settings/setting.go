// Package settings reads a struct's tags as the one declaration of its settings. Flags, variables,
// the YAML file, the JSON Schema and the reference are all made from them.
//
//	key          the name of the flag and of the YAML key, or - for a field that is no setting
//	group        on a struct with no key: a heading for its fields, which count as its parent's
//	usage        what the setting does; a field of package config says so in its comment instead
//	placeholder  a word for the value, in help
//	short        a one-letter flag
//	default      the value to start from, written as a user would write it
//	order        on a map: the name of a list that gets its keys in the order of the file
//	min, max     the range of a number, written likewise
//	choices      the only words allowed, with | between them
//	commas       the value is several items, with commas between them or as a YAML list
//	path         the value is a path, unless it is one of the words in the tag
//	file-only    the setting has no flag or variable
//
// spf13/viper puts all keys into lower case, which would spoil those that are users' data, as in aliases
// and style.colors.
package settings

import (
	"cmp"
	"encoding"
	"reflect"
	"slices"
	"strings"
)

// VariablePrefix starts the name of every environment variable that holds a setting.
const VariablePrefix = "ORBITLABEL_"

// Setting is one tagged field of a struct, bound to its value.
type Setting struct {
	Key, Group, Usage, Short string
	Default, Min, Max        string
	Choices                  []string
	FileOnly                 bool

	tag   reflect.StructTag
	value reflect.Value
	order reflect.Value // the list that a map's tag "order" names
	noted reflect.Value // the list of [givenKeys], if there is one
}

// Of returns the settings of the struct that target points to, in the order of their declaration.
func Of(target any) []Setting {
	root := reflect.ValueOf(target).Elem()
	all, noted := fields(root, ""), root.FieldByName(givenKeys)
	for i := range all {
		all[i].noted = noted
	}
	return all
}

func fields(parent reflect.Value, group string) []Setting {
	var all []Setting
	usages := Usages()
	for field, value := range parent.Fields() {
		tag := field.Tag
		if heading, ok := tag.Lookup("group"); ok {
			all = append(all, fields(value, heading)...)
			continue
		}
		if tag.Get("key") == "-" {
			continue
		}
		s := Setting{
			Key: tag.Get("key"), Group: group, Short: tag.Get("short"),
			Usage:   cmp.Or(tag.Get("usage"), usages[parent.Type().Name()][field.Name]),
			Default: tag.Get("default"), Min: tag.Get("min"), Max: tag.Get("max"),
			Choices: words(tag.Get("choices")), tag: tag, value: value, order: parent.FieldByName(tag.Get("order")),
		}
		s.FileOnly = s.has("file-only")
		all = append(all, s)
	}
	return all
}

// keysOf returns the key of each setting.
func keysOf(all []Setting) []string {
	keys := make([]string, len(all))
	for i, s := range all {
		keys[i] = s.Key
	}
	return keys
}

// withKey returns the setting that has a key. There must be one.
func withKey(all []Setting, key string) Setting {
	return all[slices.IndexFunc(all, func(s Setting) bool { return s.Key == key })]
}

// Find returns the full name of the setting that has the key, such as style.values.unit for unit, or "".
// One of all beats one in their tables.
func Find(key string, all []Setting) string {
	if slices.Contains(keysOf(all), key) {
		return key
	}
	for _, s := range all {
		if !s.isTable() {
			continue
		}
		if inner := Find(key, s.children()); inner != "" {
			return join(s.Key, inner)
		}
	}
	return ""
}

// Variable returns the name of the environment variable for a flag.
func Variable(flag string) string {
	return VariablePrefix + strings.ToUpper(strings.ReplaceAll(flag, "-", "_"))
}

// Placeholder returns what stands for the value in help, or "" for a switch.
func (s Setting) Placeholder() string {
	if s.Choices != nil {
		return strings.Join(s.Choices, "|")
	}
	return s.tag.Get("placeholder")
}

// IsSwitch reports whether the setting is true or false.
func (s Setting) IsSwitch() bool { return s.itemType().Kind() == reflect.Bool }

// IsList reports whether the setting holds any number of values.
func (s Setting) IsList() bool { return s.value.Kind() == reflect.Slice }

// isPath reports whether the setting names files or directories.
func (s Setting) isPath() bool { return s.has("path") }

// itemType returns the type of the setting's value, or of each of its values.
func (s Setting) itemType() reflect.Type {
	if s.IsList() || s.value.Kind() == reflect.Pointer {
		return s.value.Type().Elem()
	}
	return s.value.Type()
}

// isMap reports whether the setting holds entries under names of the user's choosing.
func (s Setting) isMap() bool { return s.value.Kind() == reflect.Map }

// isTable reports whether the setting holds settings of its own.
func (s Setting) isTable() bool {
	return s.value.Kind() == reflect.Struct &&
		!reflect.PointerTo(s.value.Type()).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// children returns the settings in a table.
func (s Setting) children() []Setting { return fields(s.value, "") }

// newEntry returns a setting for one entry of a map, bound to a zero value that is not yet in it.
func (s Setting) newEntry(name string) Setting {
	s.Key, s.value = name, reflect.New(s.value.Type().Elem()).Elem()
	return s
}

// entries returns copies of a map's entries, sorted by name.
func (s Setting) entries() []Setting {
	var all []Setting
	for name, value := range s.value.Seq2() {
		entry := s.newEntry(name.String())
		entry.value.Set(value)
		all = append(all, entry)
	}
	slices.SortFunc(all, func(a, b Setting) int { return strings.Compare(a.Key, b.Key) })
	return all
}

func (s Setting) has(tag string) bool {
	_, ok := s.tag.Lookup(tag)
	return ok
}

func words(tag string) []string {
	if tag == "" {
		return nil
	}
	return strings.Split(tag, "|")
}
