package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/urfave/cli/v2"
)

const helpWidth = 80

func helpCommand(p *program) *command {
	return &command{
		name: "help", args: "[COMMAND]",
		summary:  "describe a command and its flags",
		about:    "Lists the commands, or describes one, as --help does.",
		examples: []string{"render"},
		run: func(_ context.Context, args []string) error {
			switch {
			case len(args) == 0:
				p.commands.printOverview(p.stdout)
			case p.commands.named(args[0]) == nil:
				return p.commands.unknown(args[0])
			default:
				p.commands.named(args[0]).printHelp(p.stdout)
			}
			return nil
		},
	}
}

// printHelp stands in for urfave/cli's printer, which sorts the groups by name and does not wrap.
func (l commandList) printHelp(w io.Writer, _ string, topic any) {
	if cmd, ok := topic.(*cli.Command); ok {
		l.named(cmd.Name).printHelp(w)
	} else {
		l.printOverview(w)
	}
}

func (l commandList) printOverview(w io.Writer) {
	fmt.Fprint(w, `orbitlabel makes round maps with labels in a ring, from tables and GIS files.

Usage:
  orbitlabel COMMAND [flags] [arguments]
  orbitlabel COMMAND --help
  orbitlabel --version

Commands:
`)
	for _, cmd := range l {
		printEntry(w, cmd.name, cmd.summary, 14)
	}
	fmt.Fprint(w, `
Examples:
  orbitlabel draw volcanoes.xlsx -o volcanoes.pdf
  orbitlabel draw countries.csv --value population
  orbitlabel render cities.csv --auto --zoom 4-6 --out tiles
  orbitlabel inspect cities.csv
`)
}

func (c *command) printHelp(w io.Writer) {
	fmt.Fprintf(w, "Usage: %s\n\n%s\n", c.synopsis(), strings.Join(wrap(c.about, helpWidth), "\n"))
	c.printExamples(w)
	var common []*option
	for _, key := range c.common {
		common = append(common, c.options[slices.IndexFunc(c.options, func(o *option) bool { return o.Key == key })])
	}
	printOptions(w, "Common flags", common)
	ungrouped := "Flags"
	if len(common) > 0 {
		ungrouped = "Other flags"
	}
	for _, group := range c.groups() {
		heading := cmp.Or(group[0].Group, ungrouped)
		printOptions(w, heading, slices.DeleteFunc(group, func(o *option) bool { return slices.Contains(common, o) }))
	}
	if c.more != "" {
		fmt.Fprintf(w, "\n%s\n", strings.Join(wrap(c.more, helpWidth), "\n"))
	}
}

func printOptions(w io.Writer, heading string, options []*option) {
	if len(options) > 0 {
		fmt.Fprintf(w, "\n%s:\n", heading)
	}
	for _, o := range options {
		printEntry(w, o.synopsis(), o.description(), 26)
	}
}

func (c *command) printExamples(w io.Writer) {
	fmt.Fprint(w, "\nExamples:\n")
	for _, example := range c.examples {
		fmt.Fprintln(w, " ", programName, c.name, example)
	}
}

func (c *command) synopsis() string {
	synopsis := programName + " " + c.name
	if len(c.options) > 0 {
		synopsis += " [flags]"
	}
	return strings.TrimSpace(synopsis + " " + c.args)
}

// groups returns the runs of options that share a heading, as far as help lists them.
func (c *command) groups() [][]*option {
	var groups [][]*option
	for i, o := range c.options {
		if i == 0 || o.Group != c.options[i-1].Group {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], o)
	}
	if c.more != "" {
		return groups[:1]
	}
	return groups
}

func (o *option) synopsis() string {
	synopsis := strings.TrimSpace(o.String() + " " + o.Placeholder())
	if o.Short != "" {
		return "-" + o.Short + ", " + synopsis
	}
	return synopsis
}

func (o *option) description() string {
	switch {
	case o.Default != "":
		return o.Usage + " (default " + o.Default + ")"
	case o.IsList():
		return o.Usage + " (repeatable)"
	}
	return o.Usage
}

// printEntry prints a term, and its text from the given column on.
func printEntry(w io.Writer, term, text string, column int) {
	term = "  " + term
	if len(term) > helpWidth { // a long list of choices
		cut := strings.LastIndex(term[:helpWidth], "|") + 1
		term = term[:cut] + "\n      " + term[cut:]
	}
	if len(term)+2 > column {
		fmt.Fprintln(w, term)
		term = ""
	}
	for _, line := range wrap(text, helpWidth-column) {
		fmt.Fprintf(w, "%-*s%s\n", column, term, line)
		term = ""
	}
}

func wrap(text string, width int) []string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
