package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// otherWords gives the flag for words that people try, and whose nearest spelling would mislead.
var otherWords = map[string]string{
	"caption": "note", "filter": "where", "lang": "locale", "language": "locale", "limit": "max-labels",
	"sheet": "layer", "size": "size-by", "source": "credit", "streets": "basemap", "top": "max-labels", "width": "page",
}

func (c *command) unknownFlag(flag string) error {
	return fmt.Errorf("unknown flag %s; %s", flag, c.hintAtFlag(strings.TrimLeft(flag, "-")))
}

func (c *command) hintAtFlag(name string) string {
	keys, ofJob := c.keys(), settings.Of(new(config.Job))
	opposite, negated := strings.CutPrefix(name, "no-")
	switch o, key := c.option("--"+opposite), settings.Find(name, ofJob); {
	case slices.Contains(keys, name): // it lacks a dash
	case negated && o != nil && o.IsSwitch():
		return fmt.Sprintf("did you mean %s=false?", o)
	case slices.Contains(keys, otherWords[name]):
		return fmt.Sprintf("did you mean --%s?", otherWords[name])
	case slices.ContainsFunc(ofJob, func(s settings.Setting) bool { return s.Key == name && !s.FileOnly }):
		return fmt.Sprintf("it is for render, and orbitlabel %s --help lists those of %[1]s", c.name)
	case key != "" && slices.Contains(keys, "config"):
		return fmt.Sprintf("set %s in a --config file%s", key, orNearest(name, keys))
	}
	if nearest := english.Nearest(name, append(keys, "help")); nearest != "" {
		return fmt.Sprintf("did you mean --%s?", nearest)
	}
	return fmt.Sprintf("orbitlabel %s --help lists them", c.name)
}

// orNearest offers a flag that differs from name by a plural's s alone, as --units does from the key unit.
func orNearest(name string, keys []string) string {
	for _, key := range keys {
		if key == name+"s" || key+"s" == name {
			return fmt.Sprintf(", or did you mean --%s?", key)
		}
	}
	return ""
}

// isStrayAnswer reports whether the argument after a switch was meant as its value, and is no input.
func isStrayAnswer(arg string) bool {
	if !slices.Contains([]string{"true", "false", "yes", "no", "on", "off"}, strings.ToLower(arg)) {
		return false
	}
	_, err := os.Stat(arg)
	return err != nil
}

// hintAtConfig adds to the error about an input that looks like a configuration file.
func hintAtConfig(err error, inputs []string) error {
	for _, input := range inputs {
		ext := strings.ToLower(filepath.Ext(input))
		if err != nil && (ext == ".yaml" || ext == ".yml") && strings.Contains(err.Error(), input) {
			return fmt.Errorf("%w; if it is a configuration, give it as --config %s", err, input)
		}
	}
	return err
}
