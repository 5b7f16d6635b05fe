package main

import (
	"cmp"
	"context"
	"os"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
)

// command is a subcommand. Its help, its completion and its part of the reference all come from here.
type command struct {
	name     string
	args     string // as in help
	summary  string // a phrase, for the list of commands
	about    string // a paragraph
	examples []string
	options  []*option
	common   []string // the keys of the options that help lists first
	more     string   // if set, help gives this paragraph in place of the other groups of options
	run      func(ctx context.Context, args []string) error
}

// commandList is the commands, in the order in which help lists them.
type commandList []*command

// named returns the command of that name, or nil.
func (l commandList) named(name string) *command {
	if i := slices.Index(l.names(), name); i >= 0 {
		return l[i]
	}
	return nil
}

func (l commandList) names() []string {
	names := make([]string, len(l))
	for i, cmd := range l {
		names[i] = cmd.name
	}
	return names
}

func (l commandList) unknown(name string) error {
	name = address.Shown(name) // it may be an input, if the command was forgotten
	if strings.HasPrefix(name, "-") {
		hint := cmp.Or(english.DidYouMean(name, []string{"--help", "--version"}), "; the command comes first, as in: orbitlabel render INPUT --zoom 6")
		return usageErrorf("unknown flag %s%s", name, hint)
	}
	if info, err := os.Stat(name); err == nil && !info.IsDir() {
		return usageErrorf("unknown command %q; to make a figure of that file, run: orbitlabel draw %[1]s", name)
	}
	hint := cmp.Or(english.DidYouMean(name, append(l.names(), "--version")), "; orbitlabel --help lists them")
	return usageErrorf("unknown command %q%s", name, hint)
}
