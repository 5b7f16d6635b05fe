package xlsx

import "strconv"

// columnOf is the column, from 0, of a reference such as "AB12". Writers may leave it out.
func columnOf(reference []byte, otherwise int) int {
	column := 0
	for _, b := range reference {
		if b < 'A' || b > 'Z' || column > maxColumns {
			break
		}
		column = 26*column + int(b-'A') + 1
	}
	if column == 0 {
		return otherwise
	}
	return column - 1
}

func (r *rows) cellName(column int) string {
	name := strconv.Itoa(r.row.Line)
	for ; column >= 0; column = column/26 - 1 {
		name = string(rune('A'+column%26)) + name
	}
	return name
}

// index reads the number of a row, a style or a shared string.
func index(text []byte) (n int, ok bool) {
	const maxDigits = 9
	if len(text) > maxDigits || !isDigits(text) {
		return 0, false
	}
	for _, b := range text {
		n = 10*n + int(b-'0')
	}
	return n, true
}

func isDigits(text []byte) bool {
	for _, b := range text {
		if b < '0' || b > '9' {
			return false
		}
	}
	return len(text) > 0
}
