package theme

import "image/color"

// Here returns the colour of the mark at the centre and of the rings around it.
func (t *Theme) Here() color.NRGBA { return t.Accent }
