package xlsx

import "fmt"

// formulas notices a sheet that was written by a program which does not calculate. Some of those
// store no result, and others store 0.
type formulas struct {
	uncalculated string // the first cell with no result
	count, zeros int
}

func (f *formulas) see(result []byte, kind cellKind, cell func() string) {
	f.count++
	switch {
	case string(result) == "0":
		f.zeros++
	case len(result) == 0 && kind == numberCell && f.uncalculated == "":
		f.uncalculated = cell()
	}
}

func (f *formulas) caveat() string {
	const remedy = "open and save the workbook to calculate them"
	switch {
	case f.uncalculated != "":
		return fmt.Sprintf("the formula in %s has no stored result, and such cells are read as empty; %s", f.uncalculated, remedy)
	case f.count > 1 && f.zeros == f.count:
		return fmt.Sprintf("the stored results of all %d formulas are 0; if that is wrong, %s", f.count, remedy)
	}
	return ""
}
