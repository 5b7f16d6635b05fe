package solver

// plan is how much work each method may do. A unit is very roughly a nanosecond.
type plan struct {
	exact       int64 // for each of rotation, matching and sectors
	start       int64 // to find a first layout, when that proves hard
	descent     int64
	round       int64 // for one round of local search
	rounds      int
	closeEnough float64
	scout       int64 // for local search from one place of the largest label
	scouts      int
	exhaustive  int64
	ratio       int64 // for the branch and bound over a shared ratio
	samples     int   // shared ratios that are solved in full
	cells       int   // of the rim, for the priced bound
	steps       int   // to raise it
}

const million = 1_000_000

// planFor shares out an effort for n features.
func planFor(effort Effort, features int) plan {
	n := int64(features)
	// Local search needs about n² moves; past 200 features it is held to linear growth.
	moves := n * min(n, 200)
	switch effort {
	case Fast:
		return plan{
			exact: 10*million + 5000*moves, start: 20*million + 5000*moves, descent: 500 * moves,
			round: 800 * moves, rounds: 1, scout: 800 * moves, scouts: 2,
			ratio: 2 * million, samples: 1, cells: 64, steps: 25,
		}
	case Best:
		return plan{
			exact: 1000*million + 400_000*min(moves, 40_000), start: 300*million + 20_000*moves, descent: 20*million + 5000*moves,
			round: 30_000 * min(moves, 40_000), rounds: int(max(2, 16*40/max(n, 40))), exhaustive: 1000 * million,
			scout: 4000 * moves, scouts: 32,
			ratio: 1000 * million, samples: 3, cells: 512, steps: 400,
		}
	}
	p := plan{
		exact: 30*million + 30_000*min(moves, 40_000), start: 100*million + 10_000*moves, descent: 2000 * moves,
		round: 1700 * moves, rounds: 4, closeEnough: 0.03, scout: 1700 * moves, scouts: 16,
		ratio: 20 * million, samples: 3, cells: 128, steps: 60,
	}
	if n <= 8 {
		p.exhaustive = million
	}
	return p
}

// shared returns the plan for each of several searches that together do the work of one.
func (p plan) shared(ways int) plan {
	p.exact /= int64(ways)
	p.start /= int64(ways * 4)
	p.exhaustive /= int64(ways * 8)
	p.rounds, p.scouts = max(1, p.rounds/ways), p.scouts/ways
	return p
}

// inner returns the plan for one of the many bounds within a branch and bound.
func (p plan) inner() plan {
	p.cells, p.steps = 64, 25
	p.exhaustive /= 8
	p.start = p.exhaustive
	return p
}
