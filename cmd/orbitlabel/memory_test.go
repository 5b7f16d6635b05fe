package main

import (
	"math"
	"runtime"
	"runtime/debug"
	"testing"
	"time"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

func TestTheContainersLimitBecomesTheSoftLimit(t *testing.T) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(math.MaxInt64))
	t.Setenv("GOMEMLIMIT", "1TiB")
	limitMemory(memlimit.Limit(10_000_000_000))
	if got := debug.SetMemoryLimit(-1); got != math.MaxInt64 {
		t.Errorf("with GOMEMLIMIT, the limit was changed to %d", got)
	}
	t.Setenv("GOMEMLIMIT", "")
	limitMemory(memlimit.Limit(10_000_000_000))
	if got := debug.SetMemoryLimit(-1); got != 9_000_000_000 {
		t.Errorf("the limit is %d", got)
	}
}

func TestALargeHeapGrowsLess(t *testing.T) {
	for live, want := range map[uint64]int{0: 600, 14 << 20: 200, 120 << 20: 33, 440 << 20: 25, 8 << 30: 12} {
		if got := growthPercent(live); got != want {
			t.Errorf("a heap of %d MiB may grow by %d%%, want %d%%", live>>20, got, want)
		}
	}
}

func TestEveryCollectionIsNoticed(t *testing.T) {
	noticed := make(chan bool, 1)
	afterEachCollection(func() {
		select {
		case noticed <- true:
		default:
		}
	})
	for seen, collections := 0, 0; seen < 3; collections++ {
		if collections == 1000 {
			t.Fatalf("%d of %d collections were noticed", seen, collections)
		}
		runtime.GC()
		select {
		case <-noticed:
			seen++
		case <-time.After(10 * time.Millisecond):
		}
	}
}
