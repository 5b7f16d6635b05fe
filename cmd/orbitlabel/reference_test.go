package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
	"text/template"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

var update = flag.Bool("update", false, "rewrite the reference, the schema and the usage of flags")

func TestGeneratedDocsAreCurrent(t *testing.T) {
	var schema bytes.Buffer
	usages := configUsages(t)
	settings.Usages = func() settings.UsageTable { return settings.ParseUsages(usages) }
	p := newProgram(nil, &schema, os.Stderr)
	if err := p.commands.named("schema").run(t.Context(), nil); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string][]byte{
		"../../docs/reference.md":           reference(t, p),
		"../../docs/orbitlabel.schema.json": schema.Bytes(),
		"../../internal/settings/usage.txt": []byte(usages),
	} {
		if *update {
			if err := os.WriteFile(path, want, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		got, err := os.ReadFile(path)
		if err != nil || !bytes.Equal(bytes.ReplaceAll(got, []byte("\r\n"), []byte("\n")), want) {
			t.Errorf("%s is out of date; run: go test ./cmd/orbitlabel -run GeneratedDocs -update", path)
		}
	}
}

func reference(t *testing.T, p *program) []byte {
	var commands, fileKeys, page bytes.Buffer
	for _, cmd := range p.commands {
		commands.WriteString(commandSection(cmd))
	}
	for _, s := range settings.FileKeys(new(config.Job)) {
		fileKeys.WriteString(tableRow(strings.TrimSpace(s.Key+": "+s.Placeholder()), s))
	}
	layout, err := template.ParseFiles("testdata/reference.tmpl")
	if err == nil {
		err = layout.Execute(&page, map[string]string{"Commands": commands.String(), "FileKeys": fileKeys.String()})
	}
	if err != nil {
		t.Fatal(err)
	}
	return page.Bytes()
}

func commandSection(cmd *command) string {
	var b strings.Builder
	fmt.Fprintf(&b, "## %s\n\n    %s\n\n%s\n\n", cmd.name, cmd.synopsis(), strings.Join(wrap(cmd.about, 100), "\n"))
	for _, example := range cmd.examples {
		fmt.Fprintln(&b, "   ", programName, cmd.name, example)
	}
	for _, group := range cmd.groups() {
		fmt.Fprintf(&b, "\n| %s | Default | Meaning |\n| --- | --- | --- |\n", cmp.Or(group[0].Group, "Flags"))
		for _, o := range group {
			b.WriteString(tableRow(o.synopsis(), o.Setting))
		}
	}
	if cmd.more != "" {
		fmt.Fprintf(&b, "\n%s\n", strings.Join(wrap(cmd.more, 100), "\n"))
	}
	return b.String() + "\n"
}

func tableRow(term string, s settings.Setting) string {
	meaning := s.Usage
	if s.Min != "" {
		meaning += fmt.Sprintf(" (%s to %s)", s.Min, s.Max)
	}
	if s.IsList() {
		meaning += " (a list)"
	}
	return fmt.Sprintf("| `%s` | %s | %s |\n", strings.ReplaceAll(term, "|", `\|`), s.Default, meaning)
}
