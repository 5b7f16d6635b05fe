package layout

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest"
)

// stated is what a job's inputs say of themselves, beyond their rows.
type stated struct {
	title         string
	percentFields []string // in all inputs
}

// Learn takes the inputs' own title, and which fields they write with a percent sign. It is for package
// pipeline alone, which calls it once the features are read and before they are divided.
func (c *Composer) Learn(inputs []ingest.Input) {
	if len(inputs) == 0 {
		return
	}
	c.stated = stated{inputs[0].Title, slices.Clone(inputs[0].PercentFields)}
	for _, in := range inputs[1:] {
		c.stated.title = ""
		c.stated.percentFields = slices.DeleteFunc(c.stated.percentFields, func(field string) bool { return !slices.Contains(in.PercentFields, field) })
	}
}
