package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// option is a setting as a flag and a variable. As a cli.Flag it only collects what was typed,
// because the file's values have to be set first.
type option struct {
	settings.Setting
	typed []string
}

// optionsOf returns options for the tagged fields of the struct that target points to, and gives
// those fields their defaults. With names, it returns only the options of those keys and groups.
func optionsOf(target any, names ...string) []*option {
	settings.SetDefaults(target)
	var options []*option
	for _, s := range settings.Of(target) {
		if !s.FileOnly && (names == nil || slices.Contains(names, s.Key) || slices.Contains(names, s.Group)) {
			options = append(options, &option{Setting: s})
		}
	}
	return options
}

// jobOptions returns --config, and the options that [optionsOf] returns for the job, as in
// jobOptions("Fields", "projection").
func (p *program) jobOptions(names ...string) []*option {
	return append(optionsOf(&p.file), optionsOf(&p.job, names...)...)
}

// logOptions returns the options that say how to log, under no heading of their own.
func (p *program) logOptions() []*option {
	options := optionsOf(&p.job, "log-format", "quiet")
	for _, o := range options {
		o.Group = ""
	}
	return options
}

func (o *option) Names() []string { return []string{o.Key} }
func (o *option) IsSet() bool     { return o.typed != nil }
func (o *option) String() string  { return "--" + o.Key }

func (o *option) Apply(set *flag.FlagSet) error {
	set.Func(o.Key, o.Usage, func(text string) error {
		o.typed = append(o.typed, text)
		return nil
	})
	return nil
}

// given returns the texts of the flag, or else of the variable, and which that was. An empty variable counts as unset.
func (o *option) given() (source string, texts []string) {
	if o.IsSet() {
		return o.String(), o.typed
	}
	source = settings.Variable(o.Key)
	switch text := os.Getenv(source); {
	case strings.TrimSpace(text) == "":
		return source, nil
	case o.IsList():
		return source, nonEmptyLines(text)
	default:
		return source, []string{text}
	}
}

// resolve sets the setting from what was given for it.
func (o *option) resolve() error {
	source, texts := o.given()
	if texts == nil {
		return nil
	}
	if err := o.Set(texts...); err != nil {
		return fmt.Errorf("%s: %w", source, err)
	}
	return nil
}

func nonEmptyLines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// configure sets the options from the file, the variables and the flags. It goes on past an
// error, so that the log's format is known when that is reported.
func (p *program) configure(options []*option) error {
	if err := resolveAll(options); err != nil || p.file.Path == "" {
		return err
	}
	job, err := config.Load(p.file.Path)
	if err != nil {
		return err
	}
	p.job = job
	return resolveAll(options)
}

func resolveAll(options []*option) (first error) {
	for _, o := range options {
		first = cmp.Or(first, o.resolve())
	}
	return first
}

// setInputs puts the command line's inputs in place of the file's, and validates the finished job.
func (p *program) setInputs(args []string) error {
	if len(args) > 0 {
		p.job.Inputs = args
	}
	if err := p.job.Validate(); err != nil {
		return usageErrorf("%w", err)
	}
	return nil
}

// warnOfMistypedVariables only warns, and only of near misses, because others use the prefix too:
// Kubernetes does for a service of this name.
func (p *program) warnOfMistypedVariables() {
	var keys []string
	for _, cmd := range p.commands {
		keys = append(keys, cmd.keys()...)
	}
	for _, entry := range os.Environ() {
		name, _, _ := strings.Cut(entry, "=")
		suffix, ours := strings.CutPrefix(name, settings.VariablePrefix)
		if !ours {
			continue
		}
		key := strings.ToLower(strings.ReplaceAll(suffix, "_", "-"))
		if nearest := english.Nearest(key, keys); nearest != "" && nearest[0] == key[0] && settings.Variable(nearest) != name {
			p.console.log.Warn(fmt.Sprintf("the variable %s has no effect; did you mean %s?", name, settings.Variable(nearest)))
		}
	}
}
