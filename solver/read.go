package solver

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// maxInstanceBytes is far more than MaxFeatures need, and stops an endless stream.
const maxInstanceBytes = 64 << 20

// ReadInstance reads one valid instance from JSON, which may start with a byte order mark.
// Unknown, repeated and missing keys are errors. An error names the line and the key or feature.
func ReadInstance(r io.Reader) (Instance, error) {
	if r == nil {
		return Instance{}, errors.New("the reader is nil")
	}
	text, err := io.ReadAll(io.LimitReader(r, maxInstanceBytes+1))
	if err != nil {
		return Instance{}, fmt.Errorf("reading the instance: %w", err)
	}
	if len(text) > maxInstanceBytes {
		return Instance{}, fmt.Errorf("the input is over %d MB, too large to be an instance", maxInstanceBytes>>20)
	}
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	lineAt := func(offset int64) int { return 1 + bytes.Count(text[:offset], []byte("\n")) }

	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(text, new(json.RawMessage))); ok {
		return Instance{}, fmt.Errorf("line %d: not valid JSON: %w", lineAt(max(0, syntax.Offset-1)), syntax)
	}
	d := decoder{json.NewDecoder(bytes.NewReader(text)), map[string]int64{}}
	in, err := d.instance()
	if err != nil {
		return Instance{}, fmt.Errorf("line %d: %w", lineAt(d.InputOffset()), err)
	}
	if fault, ok := errors.AsType[*fieldError](in.validate()); ok {
		return Instance{}, fmt.Errorf("line %d: %w", lineAt(d.offsets[fault.path]), fault)
	}
	return in, nil
}

// decoder walks well-formed JSON token by token, because Unmarshal forgives repeated keys, nulls
// and the wrong letter case, and does not say where an unknown key is.
type decoder struct {
	*json.Decoder
	offsets map[string]int64 // where each value starts, by its path
}

// fields maps the keys of an object to the functions that read their values.
type fields map[string]func(path string) error

func (d decoder) instance() (Instance, error) {
	var in Instance
	err := d.object("", fields{
		"leader":    scalar(d, (*string)(&in.Leader), "a string"),
		"order":     scalar(d, (*string)(&in.Order), "a string"),
		"ratios":    scalar(d, (*string)(&in.Ratios), "a string"),
		"margin":    scalar(d, &in.Margin, "a number"),
		"clearance": scalar(d, &in.Clearance, "a number"),
		"slack":     scalar(d, &in.Slack, "a number"),
		"blank":     scalar(d, &in.Blank, "a number"),
		"candidates": list(d, &in.Candidates, func(path string, angle *float64) error {
			return scalar(d, angle, "a number")(path)
		}),
		"features": list(d, &in.Features, d.feature),
	}, "features")
	return in, err
}

func (d decoder) feature(path string, f *Feature) error {
	return d.object(path, fields{
		"x":    scalar(d, &f.X, "a number"),
		"y":    scalar(d, &f.Y, "a number"),
		"size": scalar(d, &f.Size, "a number"),
		"ratio": func(path string) error {
			f.Ratio = new(float64)
			return scalar(d, f.Ratio, "a number")(path)
		},
	}, "x", "y", "size")
}

func (d decoder) object(path string, known fields, required ...string) error {
	name, prefix := "the instance", ""
	if path != "" {
		name, prefix = path, path+"."
	}
	if d.next(path) != json.Delim('{') {
		return fmt.Errorf("%s must be an object", name)
	}
	var seen []string
	for d.More() {
		key, _ := d.next(path).(string)
		read, ok := known[key]
		if !ok {
			return fmt.Errorf("%s has the unknown key %q; %s", name, key, known.hint(key))
		}
		if slices.Contains(seen, key) {
			return fmt.Errorf("%s has the key %q twice", name, key)
		}
		seen = append(seen, key)
		if err := read(prefix + key); err != nil {
			return err
		}
	}
	d.next(path)
	for _, key := range required {
		if !slices.Contains(seen, key) {
			return fmt.Errorf("%s needs the key %q", name, key)
		}
	}
	return nil
}

func (f fields) hint(unknown string) string {
	keys := slices.Sorted(maps.Keys(f))
	if nearest, ok := nearestWord(unknown, keys); ok {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	return "the keys are " + strings.Join(keys, ", ")
}

func list[T any](d decoder, into *[]T, read func(path string, item *T) error) func(string) error {
	return func(path string) error {
		if d.next(path) != json.Delim('[') || !d.More() {
			return fmt.Errorf("%s must be a list that is not empty", path)
		}
		for d.More() {
			var item T
			if err := read(element(path, len(*into)), &item); err != nil {
				return err
			}
			*into = append(*into, item)
		}
		d.next(path)
		return nil
	}
}

func scalar[T string | float64](d decoder, into *T, kind string) func(string) error {
	return func(path string) error {
		value, ok := d.next(path).(T)
		if !ok {
			return fmt.Errorf("%s must be %s", path, kind)
		}
		*into = value
		return nil
	}
}

// next returns the next token of the value at path, or nil for a number too large for a float64.
func (d decoder) next(path string) json.Token {
	token, err := d.Token()
	if err != nil {
		return nil
	}
	if _, ok := d.offsets[path]; !ok {
		d.offsets[path] = d.InputOffset()
	}
	return token
}
