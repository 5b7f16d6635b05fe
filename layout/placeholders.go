package layout

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

var placeholder = regexp.MustCompile(`\{[^{}]*\}`)

// unfilled warns of braces that are printed as they stand.
func unfilled(job *config.Job) (warnings []string) {
	check := func(flag, text string, known ...string) {
		for _, name := range placeholder.FindAllString(text, -1) {
			ofSubject := job.Figures.Each != "" && name != "{top}" || job.Figures.GroupBy != "" && name == "{name}"
			if !slices.Contains(known, name) && (!ofSubject || known == nil) {
				warnings = append(warnings, fmt.Sprintf("--%s: nothing fills in %s, so it is printed as it stands; a %[1]s can hold %[3]s",
					flag, name, cmp.Or(strings.Join(known, ", "), "no placeholder")))
			}
		}
	}
	check("title", job.Page.Title, "{id}", "{group}", "{top}")
	check("subtitle", job.Page.Subtitle, "{id}", "{group}", "{top}")
	check("note", job.Page.Note, "{id}", "{group}")
	check("credit", job.Page.Credit)
	if strings.Contains(job.Page.Note, "{group}") && !job.Figures.Grouped() {
		warnings = append(warnings, "--note: {group} is empty without --group-by FIELD")
	}
	return warnings
}

// fill replaces the placeholders in a title, subtitle or note, apart from those that nothing fills in.
func (s *setup) fill(text string, f frames.Frame, top string) string {
	return placeholder.ReplaceAllStringFunc(text, func(braced string) string {
		name := braced[1 : len(braced)-1]
		i := slices.IndexFunc(s.each.fields, func(field string) bool { return strings.EqualFold(field, name) })
		switch {
		case slices.Contains(s.each.fields, name):
			return f.Subject.Fields[name]
		case name == "id":
			return f.ID
		case name == "group":
			return f.Group
		case name == "top":
			return top
		case i >= 0:
			return f.Subject.Fields[s.each.fields[i]]
		case strings.EqualFold(name, "name") && s.job.Figures.Grouped():
			return nameOf(f)
		}
		return braced
	})
}
