package settings

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// givenKeys is the name of the list in which a struct remembers the settings that were given their
// defaults. Any other value shows by itself that it was given.
const givenKeys = "Given"

func (s Setting) noteGiven() {
	if s.noted.IsValid() && s.hasDefault() && !s.isNoted() {
		keys, _ := reflect.TypeAssert[[]string](s.noted)
		s.noted.Set(reflect.ValueOf(slices.Concat(keys, []string{s.Key}))) // a copy of the struct may share the list
	}
}

func (s Setting) isNoted() bool {
	keys, _ := reflect.TypeAssert[[]string](s.noted)
	return slices.Contains(keys, s.Key)
}

func (s Setting) hasDefault() bool {
	if s.Default == "" {
		return s.value.IsZero() || s.IsList() && s.value.Len() == 0
	}
	usual := s
	usual.value = reflect.New(s.value.Type()).Elem()
	return usual.set([]string{s.Default}) == nil && reflect.DeepEqual(usual.value.Interface(), s.value.Interface())
}

// Choices sets what the user has left open, and keeps a record of that.
type Choices struct {
	Flags []string // each as --key=value

	all []Setting
}

// ChoicesFor returns no choices yet for the struct that target points to, which has a list called Given.
func ChoicesFor(target any) *Choices { return &Choices{all: Of(target)} }

// Open reports whether none of some settings has been given or chosen.
func (c *Choices) Open(keys ...string) bool {
	return !slices.ContainsFunc(keys, func(key string) bool {
		s := withKey(c.all, key)
		return s.isNoted() || !s.hasDefault()
	})
}

// Choose sets a setting if it is open. It panics on a text that is not valid.
func (c *Choices) Choose(key, text string) {
	if !c.Open(key) {
		return
	}
	if err := withKey(c.all, key).Set(text); err != nil {
		panic(fmt.Sprintf("choice of %s: %v", key, err))
	}
	c.Flags = append(c.Flags, "--"+key+"="+text)
}

// Adopt makes the choices that are among the Flags of others.
func (c *Choices) Adopt(flags []string) {
	for _, flag := range flags {
		key, text, _ := strings.Cut(strings.TrimPrefix(flag, "--"), "=")
		c.Choose(key, text)
	}
}
