package work

import (
	"context"
	"math"
	"testing"
)

func TestAPartSpendsFromItsWhole(t *testing.T) {
	whole := NewBudget(t.Context(), 100)
	if part := whole.Part(30); !part.Spend(29) || part.Spend(1) || whole.Left() != 70 {
		t.Errorf("%d are left of the part, and %d of the whole", part.Left(), whole.Left())
	}
	if left := whole.Part(1000).Left(); left != 70 {
		t.Errorf("a part has %d, which is more than the whole", left)
	}
}

func TestEveryPartEndsSoonAfterTheContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	whole := NewBudget(ctx, math.MaxInt64)
	part := whole.Part(math.MaxInt64)
	cancel()
	if part.Spend(pollEvery) || !whole.Part(1).Empty() {
		t.Error("the search would go on")
	}
}
