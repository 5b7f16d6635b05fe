package page

import (
	"slices"
	"strings"
)

const separator = " · "

// Join makes one line of the parts that are not empty.
func Join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
