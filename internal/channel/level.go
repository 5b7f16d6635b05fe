package channel

import "regexp"

var levelHeading = regexp.MustCompile(`(?i)^(ele|elev|elevation|elevaci[oó]n|alt|altitud|altitude|altitudine|height|h(ö|oe)he|hoogte|altura|` +
	`depth|tiefe|profondeur|profundidad|mag|magnitud[eo]?|высота|標高)[ _]*(m|km|ft|feet|metres|meters|\([^)]*\)|\[[^]]*\])?$`)

// IsLevel reports whether a heading is that of a scale whose zero is only a convention, such as an elevation or
// a magnitude. Its numbers may have both signs and yet be no gains and losses.
func IsLevel(heading string) bool { return levelHeading.MatchString(heading) }
