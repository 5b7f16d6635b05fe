package settings

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"slices"

	"go.yaml.in/yaml/v3"
)

// Draft is a configuration file in the making. It holds values as they were typed, so nothing is
// lost in turning them back into text.
type Draft struct {
	path  string // where it will be stored, to which its paths are relative
	known []Setting
	root  *yaml.Node
}

// NewDraft starts an empty file of target's settings, to be stored at path.
func NewDraft(path string, target any) *Draft {
	return &Draft{path, inFile(target), &yaml.Node{Kind: yaml.MappingNode}}
}

// Copy takes over the keys and comments of a file that [LoadYAML] accepts.
func (d *Draft) Copy(path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var document yaml.Node
	if err := yaml.Unmarshal(data, &document); err != nil || len(document.Content) == 0 {
		return err
	}
	for pair := range slices.Chunk(withoutAliases(document.Content[0]).Content, 2) {
		s, value := withKey(d.known, pair[0].Value), pair[1]
		for _, item := range items(value) {
			item.Value = d.rebase(file{path: path}.relative(item.Value, s), s)
		}
		d.root.Content = append(d.root.Content, pair...)
	}
	return nil
}

// withoutAliases copies a node, so that one of its keys can be changed without changing another.
func withoutAliases(node *yaml.Node) *yaml.Node {
	plain := *resolve(node)
	plain.Anchor, plain.Content = "", slices.Clone(plain.Content)
	for i, child := range plain.Content {
		plain.Content[i] = withoutAliases(child)
	}
	return &plain
}

// Set gives a key the texts that [Setting.Set] would take. With no texts, it removes the key.
func (d *Draft) Set(key string, texts ...string) {
	for i := 0; i < len(d.root.Content); i += 2 {
		if d.root.Content[i].Value == key {
			d.root.Content = slices.Delete(d.root.Content, i, i+2)
		}
	}
	if len(texts) == 0 {
		return
	}
	s, value := withKey(d.known, key), &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, text := range texts {
		item := &yaml.Node{Kind: yaml.ScalarNode, Value: d.rebase(text, s)}
		if s.itemType().Kind() == reflect.String || text == "" {
			item.SetString(item.Value) // which quotes what other readers would take for a number
		}
		value.Content = append(value.Content, item)
	}
	if !s.IsList() {
		value = value.Content[len(texts)-1]
	}
	d.root.Content = append(d.root.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: key}, value)
}

// rebase turns a path from the working directory into one from the draft's own. It undoes [file.relative].
func (d *Draft) rebase(text string, s Setting) string {
	if !s.isRelativePath(text) {
		return text
	}
	path, _ := filepath.Abs(text)
	dir, _ := filepath.Abs(filepath.Dir(d.path))
	relative, err := filepath.Rel(dir, path)
	if err != nil {
		return path // as on another drive
	}
	if relative = filepath.ToSlash(relative); s.isWord(relative) {
		return "./" + relative
	}
	return relative
}

// HasAddress reports whether a URL or a database stands in place of a path.
func (d *Draft) HasAddress() bool {
	for pair := range slices.Chunk(d.root.Content, 2) {
		isAddress := func(item *yaml.Node) bool { return scheme.MatchString(item.Value) }
		if withKey(d.known, pair[0].Value).isPath() && slices.ContainsFunc(items(pair[1]), isAddress) {
			return true
		}
	}
	return false
}

// items returns the items of a list, or else the node alone.
func items(node *yaml.Node) []*yaml.Node {
	if node.Kind == yaml.SequenceNode {
		return node.Content
	}
	return []*yaml.Node{node}
}

// YAML returns the file's text.
func (d *Draft) YAML() ([]byte, error) {
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	if err := encoder.Encode(d.root); err != nil {
		return nil, err
	}
	err := encoder.Close()
	return text.Bytes(), err
}
