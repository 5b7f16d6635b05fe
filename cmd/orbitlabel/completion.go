package main

import (
	"context"
	"embed"
	"slices"
	"strings"
)

// completeArg starts the command lines with which the scripts ask for completions.
const completeArg = "__complete"

//go:embed completion
var completionScripts embed.FS

var shells = []string{"bash", "fish", "powershell", "zsh"}

func completionCommand(p *program) *command {
	return &command{
		name: "completion", args: strings.Join(shells, "|"),
		summary: "print a script that completes commands and flags in a shell",
		about:   "Prints a script with which the shell completes commands, flags and their choices.",
		examples: []string{
			"bash >> ~/.bashrc",
			`zsh > "${fpath[1]}/_orbitlabel"`,
			"fish > ~/.config/fish/completions/orbitlabel.fish",
			"powershell >> $PROFILE",
		},
		run: func(_ context.Context, args []string) error {
			if len(args) != 1 || !slices.Contains(shells, args[0]) {
				return usageErrorf("completion takes one of %s", strings.Join(shells, ", "))
			}
			script, err := completionScripts.ReadFile("completion/" + args[0])
			if err == nil {
				_, err = p.stdout.Write(script)
			}
			return err
		},
	}
}

// complete prints the words that can finish the last argument. That comes after a colon, because
// some shells drop empty arguments. If nothing is printed, the shell offers files.
func (p *program) complete(args []string) error {
	if len(args) == 0 {
		return nil
	}
	before, partial := args[:len(args)-1], strings.TrimPrefix(args[len(args)-1], ":")
	return p.printLines(slices.DeleteFunc(p.commands.nextWords(before, partial), func(word string) bool {
		return !strings.HasPrefix(word, partial)
	}))
}

func (l commandList) nextWords(before []string, partial string) []string {
	if len(before) == 0 {
		return append(l.names(), "--help", "--version")
	}
	cmd := l.named(before[0])
	if cmd == nil || slices.Contains(before, "--") {
		return nil
	}
	switch previous := cmd.option(before[len(before)-1]); {
	case previous != nil && !previous.IsSwitch():
		return slices.Clone(previous.Choices)
	case strings.HasPrefix(partial, "-"):
		flags := []string{"--help"}
		for _, o := range cmd.options {
			flags = append(flags, o.String())
		}
		return flags
	case cmd.name == "help":
		return l.names()
	case cmd.name == "completion":
		return slices.Clone(shells)
	}
	return nil
}
