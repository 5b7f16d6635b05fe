package settings

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

// SetDefaults gives each of target's settings its default. It panics on a default that is not valid.
func SetDefaults(target any) {
	for _, s := range Of(target) {
		if s.Default == "" {
			continue
		}
		if err := s.set([]string{s.Default}); err != nil {
			panic(fmt.Sprintf("default of %s: %v", s.Key, err))
		}
	}
}

// Set replaces the value. A list takes all the texts; any other setting takes the last.
func (s Setting) Set(texts ...string) error {
	defer s.noteGiven()
	return s.set(texts)
}

func (s Setting) set(texts []string) error {
	if !s.IsList() {
		return s.setItem(s.value, texts[len(texts)-1])
	}
	if s.has("commas") {
		texts = strings.Split(strings.Join(texts, ","), ",")
	}
	list := reflect.MakeSlice(s.value.Type(), len(texts), len(texts))
	for i, text := range texts {
		if err := s.setItem(list.Index(i), text); err != nil {
			return err
		}
	}
	s.value.Set(list)
	return nil
}

func (s Setting) setItem(item reflect.Value, text string) error {
	if s.Choices != nil {
		text = strings.ToLower(strings.TrimSpace(text))
	}
	if err := parse(item, text); err != nil {
		return err
	}
	return s.checkItem(item)
}

func parse(into reflect.Value, text string) error {
	if into.Kind() == reflect.Pointer {
		into.Set(reflect.New(into.Type().Elem()))
		into = into.Elem()
	}
	var err error
	switch target := into.Addr().Interface().(type) {
	case encoding.TextUnmarshaler:
		err = target.UnmarshalText([]byte(text))
	case *string:
		*target = text
	case *bool:
		*target, err = parseSwitch(text)
	case *int:
		if *target, err = strconv.Atoi(strings.TrimSpace(text)); err != nil {
			err = fmt.Errorf("%q is not a whole number", text)
		}
	case *float64:
		if *target, err = strconv.ParseFloat(strings.TrimSpace(text), 64); err != nil {
			err = fmt.Errorf("%q is not a number", text)
		}
	default:
		panic("no parser for a setting of type " + into.Type().String())
	}
	return err
}

func parseSwitch(text string) (bool, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither true nor false", text)
}

// Check holds each of target's settings against its choices and range. The error names the flag or key.
func Check(target any) error {
	for _, s := range Of(target) {
		name := s.Key
		if !s.FileOnly {
			name = "--" + name
		}
		if err := s.check(name); err != nil {
			return err
		}
	}
	return nil
}

func (s Setting) check(name string) error {
	var inner []Setting
	items := []reflect.Value{s.value}
	switch {
	case s.isTable():
		inner = s.children()
	case s.isMap():
		inner = s.entries()
	case s.IsList():
		items = nil
		for _, item := range s.value.Seq2() {
			items = append(items, item)
		}
	case s.value.IsZero() && s.Default == "":
		return nil // not set
	}
	for _, child := range inner {
		if err := child.check(name + "." + child.Key); err != nil {
			return err
		}
	}
	for _, item := range items {
		if err := s.checkItem(item); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

func (s Setting) checkItem(item reflect.Value) error {
	item = reflect.Indirect(item)
	switch {
	case s.Choices != nil && !slices.Contains(s.Choices, item.String()):
		return fmt.Errorf("%q is not one of %s%s",
			item.String(), strings.Join(s.Choices, ", "), english.DidYouMean(item.String(), s.Choices))
	case s.isPath() && item.String() == "":
		return errors.New("the path is empty")
	case s.Min != "" && !within(number(item), limit(item, s.Min), limit(item, s.Max)):
		return fmt.Errorf("must be from %s to %s", s.Min, s.Max)
	}
	return nil
}

// within is false for NaN, and forgives the rounding in a change of unit.
func within(x, low, high float64) bool {
	const slack = 1e-12
	return x >= low*(1-slack) && x <= high*(1+slack)
}

// limit reads a min or max tag as a value of the same type as like.
func limit(like reflect.Value, text string) float64 {
	value := reflect.New(like.Type()).Elem()
	if err := parse(value, text); err != nil {
		panic(fmt.Sprintf("limit of a setting: %v", err))
	}
	return number(value)
}

func number(value reflect.Value) float64 {
	return value.Convert(reflect.TypeFor[float64]()).Float()
}
