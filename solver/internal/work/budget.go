// Package work meters a search by counting its steps, so that where it stops does not depend on
// the clock. It also minimises a function of one number within such a budget.
package work

import "context"

// pollEvery is how much work may pass between two looks at the context.
const pollEvery = 200_000

// Budget is an amount of work. Methods weigh their steps so that a unit is very roughly a
// nanosecond. A budget is empty once its context has ended.
type Budget struct {
	left   int64
	parent *Budget
	done   <-chan struct{}
	unseen int64 // work since the last look at done
	ended  bool
}

// NewBudget returns a budget of so many units.
func NewBudget(ctx context.Context, units int64) *Budget {
	return &Budget{left: units, done: ctx.Done()}
}

// Part returns a budget of at most so many units, whose spending also counts against b.
func (b *Budget) Part(units int64) *Budget {
	return &Budget{left: min(units, b.left), parent: b}
}

// Left returns the units that remain.
func (b *Budget) Left() int64 { return max(0, b.left) }

// Spend records work, and reports whether the search may go on.
func (b *Budget) Spend(units int) bool {
	b.left -= int64(units)
	if b.parent != nil {
		return b.parent.Spend(units) && b.left > 0
	}
	b.unseen += int64(units)
	if b.unseen >= pollEvery {
		b.unseen = 0
		select {
		case <-b.done:
			b.ended = true
		default:
		}
	}
	return b.left > 0 && !b.ended
}

// Empty reports whether the search must stop.
func (b *Budget) Empty() bool { return !b.Spend(0) }
