package table

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// titleIn returns the first text of the rows above a header, if it is alone in its row and is no comment.
func titleIn(above []record.Row) string {
	i := slices.IndexFunc(above, func(r record.Row) bool { return filled(r) > 0 })
	if i < 0 || filled(above[i]) > 1 || isComment(above[i]) {
		return ""
	}
	return string(tidy.Normal(slices.Concat(above[i].Cells...)))
}
