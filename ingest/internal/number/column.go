package number

import (
	"bytes"
	"fmt"
	"strings"
)

// Column finds the decimal mark of a column from all its cells.
type Column struct {
	points, commas witness // cells that are numbers under that mark alone
	either         witness // cells such as 1,234, which are a different number under each
}

type witness struct {
	count, line int
	text        string
}

func (w *witness) see(text []byte, line int) {
	if w.count++; w.count == 1 {
		w.text, w.line = string(text), line
	}
}

func (w *witness) describe() string { return fmt.Sprintf("%q on line %d", w.text, w.line) }

// See takes a cell into account.
func (c *Column) See(text []byte, line int) {
	if bytes.IndexByte(text, '.') < 0 && bytes.IndexByte(text, ',') < 0 {
		return
	}
	point, okPoint := Parse(text, Point)
	comma, okComma := Parse(text, Comma)
	switch {
	case okPoint && !okComma:
		c.points.see(text, line)
	case okComma && !okPoint:
		c.commas.see(text, line)
	case okPoint && point != comma:
		c.either.see(text, line)
	}
}

// Mark returns the mark that the cells prove. Where they prove none it returns usual, the mark of
// the rest of the file; an error says that this is needed but Unknown. A few cells with the other
// mark are left to fail one by one.
func (c *Column) Mark(usual Mark) (Mark, error) {
	const remedy = "say which is the decimal mark with --decimal . or --decimal ,"
	points, commas := c.points.count, c.commas.count
	switch {
	case points > 0 && commas > 0 && (points == commas || c.either.count > 0):
		return Unknown, fmt.Errorf("%s has a decimal point but %s a decimal comma; %s", c.points.describe(), c.commas.describe(), remedy)
	case points > commas:
		return Point, nil
	case commas > points:
		return Comma, nil
	case c.either.count > 0 && usual == Unknown:
		return Unknown, fmt.Errorf("%s may have decimals or thousands; %s", c.either.describe(), remedy)
	}
	return usual, nil
}

// Assumption returns a warning if a mark is taken to separate thousands although no cell proves it.
func (c *Column) Assumption(mark Mark) string {
	if c.points.count+c.commas.count > 0 || c.either.count == 0 || strings.ContainsRune(c.either.text, rune(mark)) {
		return ""
	}
	n, _ := Parse([]byte(c.either.text), mark)
	return fmt.Sprintf("%s is read as %.0f, going by the file's other numbers; if that is wrong, give --decimal", c.either.describe(), n)
}
