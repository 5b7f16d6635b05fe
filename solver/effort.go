package solver

import (
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/exhaustive"
)

// limits says how much work each method may do. A unit is very roughly a nanosecond.
type limits struct {
	exact       int64 // for each of rotation, matching and sectors
	start       int64 // to find a first layout, when that proves hard
	descent     int64
	round       int64 // for one round of local search
	rounds      int
	closeEnough float64
	steering    int64   // for one round of local search with wishes
	entrants    int     // the most starts in a race
	quorum      int     // how many of them must agree for it to need no more
	finalists   int     // how many run again
	heat        int64   // for the run from the first start
	detour      float64 // the share of length that a race may spend on near misses; 0 for any
	exhaustive  int64
	crowded     int64 // for exhaustive search of a small skewed ring that is far from its bound
	ratio       int64 // for the branch and bound over a shared ratio
	samples     int   // shared ratios that are solved in full
	cells       int   // of the rim, for the Lagrangian bound
	steps       int   // of the subgradient method

	// With slack:
	slots          int64 // for the matching that local search starts from
	gapRound       int64
	gapRounds      int
	gapCloseEnough float64
	padded         int64 // for sectors
}

const (
	million = 1_000_000
	// usual is the most labels that a ring commonly has. Up to there, shorter rounds lose about a thousandth of the length.
	usual = 32
)

// limitsFor shares out an effort for a problem.
func limitsFor(effort Effort, p *disk.Problem) limits {
	l := fullRingLimits(effort, p)
	if p.Slack == 0 {
		return l
	}
	n := int64(len(p.Features))
	moves := n * min(n, 200)
	l.slots = 2000 * million
	switch effort {
	case Fast:
		l.gapRound, l.gapRounds = 400*moves+50_000, 1
	case Best:
		l.gapRound, l.gapRounds, l.padded = l.round, l.rounds, 100*million
	default:
		l.gapRound, l.gapRounds, l.gapCloseEnough = 1000*moves+150_000, 3, 0.05
		if n <= usual {
			l.gapRound = min(l.gapRound, million/2)
		}
		l.padded = 30 * million
		l.cells, l.steps = 64, 25
	}
	return l
}

func fullRingLimits(effort Effort, p *disk.Problem) limits {
	n := int64(len(p.Features))
	// Local search needs about n² moves; past 200 features it is held to linear growth.
	moves := n * min(n, 200)
	switch effort {
	case Fast:
		return limits{
			exact: 10*million + 5000*moves, start: 20*million + 5000*moves, descent: 500 * moves,
			round: 500 * moves, rounds: 1, steering: 500 * moves,
			entrants: 6, finalists: 1, heat: 200 * moves, crowded: 1600 * moves,
			ratio: 2 * million, samples: 1, cells: 64, steps: 25,
		}
	case Best:
		return limits{
			exact: 1000*million + 400_000*min(moves, 40_000), start: 300*million + 20_000*moves, descent: 20*million + 5000*moves,
			round: 15_000 * min(moves, 40_000), rounds: int(max(2, 16*40/max(n, 40))), exhaustive: 1000 * million,
			steering: 15_000 * min(moves, 40_000), entrants: 120, quorum: 24, finalists: 16, heat: 500 * moves,
			ratio: 1000 * million, samples: 3, cells: 512, steps: 400,
		}
	}
	l := limits{
		exact: 30*million + 30_000*min(moves, 40_000), start: 100*million + 10_000*moves, descent: 2000 * moves,
		round: 600 * moves, rounds: 4, closeEnough: 0.03, steering: 600 * moves,
		entrants: 64, quorum: 3, finalists: 4, heat: 180 * moves, detour: 0.025, crowded: 20_000 * moves,
		ratio: 20 * million, samples: 3, cells: 128, steps: 60,
	}
	if n <= 8 {
		l.detour = 0
	}
	if n <= usual {
		l.round /= 2
	}
	switch {
	case n <= exhaustive.MaxPlanned:
		l.exhaustive = 20 * million
	case n <= usual && !p.Skewed(): // two cells to a label bound it nearly as well as four
		l.cells, l.steps = 64, 40
	}
	return l
}

// shared returns the limits for each of several searches that together do the work of one.
func (p limits) shared(ways int) limits {
	p.exact /= int64(ways)
	p.start /= int64(ways * 4)
	p.exhaustive /= int64(ways * 8)
	p.rounds, p.entrants, p.crowded = max(1, p.rounds/ways), p.entrants/ways, p.crowded/int64(ways)
	return p
}

// inner returns the limits for one of the many bounds within a branch and bound.
func (p limits) inner() limits {
	p.cells, p.steps = 64, 25
	p.exhaustive /= 8
	p.start = p.exhaustive
	return p
}
