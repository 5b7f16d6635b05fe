package layout

// remarks returns what the footer must own up to about a figure's numbers.
func (c *Composer) remarks(subject) []string {
	return nil
}
