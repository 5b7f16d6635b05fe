package limit

import "fmt"

// The limits on a Parquet file, of which the footer and one page of each column are held in memory.
const (
	Footer      = 32 * mib
	FooterParts = 500_000 // each column has about eight in each row group
	Pages       = 512 * mib
)

// The refusal that goes with each limit.
var (
	ErrFooter = fmt.Errorf("its footer is damaged, or passes the limit of %d MiB or 500,000 entries; write the file again, with fewer columns or larger row groups", Footer/mib)
	ErrPages  = fmt.Errorf("one page of each column passes the limit of %d MiB in memory; write the file again, with fewer columns or smaller row groups", Pages/mib)
)
