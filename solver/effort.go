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
	entrants    int     // the starts in a race
	heat        int64   // for the first run from each
	detour      float64 // the share of length that a race may spend on near misses; 0 for any
	exhaustive  int64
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

const million = 1_000_000

// limitsFor shares out an effort for a problem.
func limitsFor(effort Effort, p *disk.Problem) limits {
	l := fullRingLimits(effort, len(p.Features))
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
		l.padded = 30 * million
		l.cells, l.steps = 64, 25
	}
	return l
}

func fullRingLimits(effort Effort, features int) limits {
	n := int64(features)
	// Local search needs about n² moves; past 200 features it is held to linear growth.
	moves := n * min(n, 200)
	switch effort {
	case Fast:
		return limits{
			exact: 10*million + 5000*moves, start: 20*million + 5000*moves, descent: 500 * moves,
			round: 500 * moves, rounds: 1, entrants: 4, heat: 400 * moves,
			ratio: 2 * million, samples: 1, cells: 64, steps: 25,
		}
	case Best:
		return limits{
			exact: 1000*million + 400_000*min(moves, 40_000), start: 300*million + 20_000*moves, descent: 20*million + 5000*moves,
			round: 15_000 * min(moves, 40_000), rounds: int(max(2, 16*40/max(n, 40))), exhaustive: 1000 * million,
			entrants: 64, heat: 2000 * moves,
			ratio: 1000 * million, samples: 3, cells: 512, steps: 400,
		}
	}
	p := limits{
		exact: 30*million + 30_000*min(moves, 40_000), start: 100*million + 10_000*moves, descent: 2000 * moves,
		round: 600 * moves, rounds: 4, closeEnough: 0.03, entrants: 32, heat: 1500 * moves, detour: 0.025,
		ratio: 20 * million, samples: 3, cells: 128, steps: 60,
	}
	if n <= 8 {
		p.detour = 0
	}
	if n <= exhaustive.MaxPlanned {
		p.exhaustive = 20 * million
	}
	return p
}

// shared returns the limits for each of several searches that together do the work of one.
func (p limits) shared(ways int) limits {
	p.exact /= int64(ways)
	p.start /= int64(ways * 4)
	p.exhaustive /= int64(ways * 8)
	p.rounds, p.entrants = max(1, p.rounds/ways), p.entrants/ways
	return p
}

// inner returns the limits for one of the many bounds within a branch and bound.
func (p limits) inner() limits {
	p.cells, p.steps = 64, 25
	p.exhaustive /= 8
	p.start = p.exhaustive
	return p
}
