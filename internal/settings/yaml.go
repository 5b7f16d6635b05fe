package settings

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

// fileVersion is the version of the file's format. A file that gives none is version 1.
const fileVersion = 1

const quoteHint = "put quotes around text that starts with # or {, or has a colon"

// header holds the keys that are about the file itself.
type header struct {
	Version int `key:"version" file-only:"" placeholder:"N" default:"1" usage:"the version of this file's format"`
}

// inFile returns the settings at the top level of a file.
func inFile(target any) []Setting {
	return append(Of(new(header)), Of(target)...)
}

// Rewrites has, for some types, a function that sees the text of each such value, and returns the
// text to read in its place.
type Rewrites map[reflect.Type]func(text string) string

// LoadYAML sets target's settings from a file, and leaves alone those that it does not mention.
//
// Values are read from their text, as flags are, so YAML's guesses at their types do not matter.
func LoadYAML(path string, target any, rewrites Rewrites) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("cannot read the configuration: %w", err)
	}
	var document, second yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		return nil
	} else if err != nil {
		return fmt.Errorf("%s: not valid YAML: %s (%s)", path, strings.TrimPrefix(err.Error(), "yaml: "), quoteHint)
	}
	if err := decoder.Decode(&second); !errors.Is(err, io.EOF) {
		return fmt.Errorf("%s: more than one YAML document; keep one job in a file", path)
	}
	f, root := file{path, rewrites, inFile(target)}, document.Content[0]
	if err := f.checkVersion(root); err != nil {
		return err
	}
	return f.readTable(root, "", f.top)
}

type file struct {
	path     string
	rewrites Rewrites
	top      []Setting
}

// checkVersion runs first, since a later version's keys would be reported as mistakes.
func (f file) checkVersion(root *yaml.Node) error {
	return f.eachKey(root, "", func(key, value *yaml.Node) error {
		if n, err := strconv.Atoi(value.Value); key.Value == "version" && err == nil && n != fileVersion {
			return f.errorf(value, "version", "this release reads version %d, not %d; upgrade orbitlabel", fileVersion, n)
		}
		return nil
	})
}

func (f file) readTable(node *yaml.Node, name string, table []Setting) error {
	keys := keysOf(table)
	return f.eachKey(node, name, func(key, value *yaml.Node) error {
		i := slices.Index(keys, key.Value)
		if i < 0 {
			return f.errorf(key, name, "unknown key %q%s", key.Value, f.hintAtKey(key.Value, table))
		}
		return f.read(value, join(name, key.Value), table[i])
	})
}

// hintAtKey suggests the table that a key belongs in, or else the nearest key.
func (f file) hintAtKey(key string, table []Setting) string {
	if name := cmp.Or(Find(key, table), Find(key, f.top)); name == key {
		return "; it belongs at the top level, with no indent"
	} else if name != "" {
		return fmt.Sprintf("; it belongs under %q", strings.TrimSuffix(name, "."+key))
	}
	return english.DidYouMean(key, keysOf(table))
}

func (f file) read(node *yaml.Node, name string, s Setting) error {
	switch {
	case s.isTable():
		return f.readTable(node, name, s.children())
	case s.isMap():
		s.value.Set(reflect.MakeMap(s.value.Type()))
		return f.eachKey(node, name, func(key, value *yaml.Node) error {
			entry := s.newEntry(key.Value)
			err := f.read(value, join(name, key.Value), entry)
			s.value.SetMapIndex(reflect.ValueOf(key.Value), entry.value)
			if s.order.IsValid() {
				s.order.Set(reflect.Append(s.order, reflect.ValueOf(key.Value)))
			}
			return err
		})
	}
	texts, err := f.texts(node, name, s)
	if err != nil {
		return err
	}
	if err := s.Set(texts...); err != nil {
		return f.errorf(node, name, "%w", err)
	}
	return nil
}

// texts returns what [Setting.Set] takes for a scalar, or for a list of scalars.
func (f file) texts(node *yaml.Node, name string, s Setting) ([]string, error) {
	items := []*yaml.Node{node}
	if node.Kind == yaml.SequenceNode && (s.IsList() || s.has("commas")) {
		items = node.Content
	}
	texts := make([]string, len(items))
	for i, item := range items {
		switch item = resolve(item); {
		case isBlank(item):
			return nil, f.errorf(item, name, "no value; %s", quoteHint)
		case item.Kind == yaml.SequenceNode:
			return nil, f.errorf(item, name, "expected one value, not a list")
		case item.Kind != yaml.ScalarNode:
			return nil, f.errorf(item, name, "expected a value, not keys; %s", quoteHint)
		}
		texts[i] = f.relative(item.Value, s)
		if rewrite := f.rewrites[s.itemType()]; rewrite != nil {
			texts[i] = rewrite(texts[i])
		}
	}
	if s.has("commas") {
		return []string{strings.Join(texts, ",")}, nil
	}
	return texts, nil
}

// relative takes a path to be relative to the file. Any other text is returned as it is.
func (f file) relative(text string, s Setting) string {
	if !s.isRelativePath(text) {
		return text
	}
	path := filepath.Join(filepath.Dir(f.path), text)
	if s.isWord(path) {
		return text // Join has turned "./none" into a word
	}
	return path
}

func (s Setting) isRelativePath(text string) bool {
	return s.isPath() && text != "" && !filepath.IsAbs(text) && !s.isWord(text) && !scheme.MatchString(text)
}

// isWord reports whether text is one of the words that a setting takes in place of a path.
func (s Setting) isWord(text string) bool { return slices.Contains(words(s.tag.Get("path")), text) }

func (f file) eachKey(node *yaml.Node, name string, visit func(key, value *yaml.Node) error) error {
	if isBlank(node) {
		return nil
	}
	if node.Kind != yaml.MappingNode {
		return f.errorf(node, name, `expected lines of the form "key: value"`)
	}
	firstLine := make(map[string]int)
	for pair := range slices.Chunk(node.Content, 2) {
		key := resolve(pair[0])
		if line, seen := firstLine[key.Value]; seen {
			return f.errorf(key, name, "%q is already set on line %d", key.Value, line)
		}
		firstLine[key.Value] = key.Line
		if err := visit(key, resolve(pair[1])); err != nil {
			return err
		}
	}
	return nil
}

func (f file) errorf(node *yaml.Node, name, format string, args ...any) error {
	if name != "" {
		name += ": "
	}
	return fmt.Errorf("%s:%d: %s%w", f.path, node.Line, name, fmt.Errorf(format, args...))
}

func resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

// isBlank reports whether nothing, or only a comment, follows a key.
func isBlank(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Value == "" && node.Style == 0
}

func join(table, key string) string {
	if table == "" {
		return key
	}
	return table + "." + key
}
