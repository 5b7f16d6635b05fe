package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

// limitMemory makes nine tenths of the container's or Slurm job's memory the runtime's soft limit,
// unless GOMEMLIMIT gives one. Otherwise the heap grows well past what is live, and the kernel kills
// a job that would have fitted.
func limitMemory(containerLimit memlimit.Provider) {
	_, _ = memlimit.Set(memlimit.WithProvider(containerLimit)) // it fails where there are no cgroups, and so no limit
}

// paceCollector lets a large heap grow by less than a small one between collections, unless GOGC says
// otherwise. Most of a large job's heap is packed features, which the collector need not look into.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	current := growthPercent(0)
	debug.SetGCPercent(current)
	afterEachCollection(func() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		if percent := growthPercent(live[0].Value.Uint64()); percent != current {
			current = percent
			debug.SetGCPercent(percent)
		}
	})
}

// growthPercent is how much a heap may grow: by a third, within two limits. The lower spares a small job most
// of its collections. The upper holds until it is too little beside the cost of a collection.
func growthPercent(live uint64) int {
	const least, most = 12, 600
	headroom := min(max(live/3, 28<<20), 110<<20)
	return int(min(max(100*headroom/max(live, 1), least), most))
}

func afterEachCollection(do func()) {
	runtime.AddCleanup(new(*int), func(struct{}) {
		do()
		afterEachCollection(do)
	}, struct{}{})
}
