package auto

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// isInFileName reports whether a lone input is named after a word, as "turnout.csv" is.
func (c *chooser) isInFileName(word string) bool {
	if len(c.job.Inputs) != 1 || len(word) < 4 {
		return false
	}
	subject := address.Subject(c.job.Inputs[0], c.job.Fields.Layer, c.job.Fields.Query)
	return strings.Contains(strings.ToLower(filepath.Base(subject)), word)
}

func (c *chooser) namesFile(column survey.Column) bool {
	return slices.ContainsFunc(column.Words, c.isInFileName)
}
