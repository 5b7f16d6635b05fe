package layout

import "github.com/orbitlabel/orbitlabel/layout/internal/ring"

// remarks returns what the footer must own up to about a figure's numbers.
func (c *Composer) remarks(subject, ring.Plan) []string {
	return nil
}
