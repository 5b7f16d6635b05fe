package main

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline"
)

func TestTheSummaryLaysAGapOnTheProof(t *testing.T) {
	for optimal, want := range []string{
		"none cross; the proof that they are the shortest possible has a gap of up to 12.4%, which is normal",
		"none cross, and in 1 of 2 figures they are proven the shortest possible; in the rest that proof has a gap of up to 12.4%, which is normal",
		"none cross, and they are proven the shortest possible",
	} {
		if got := describeLeaders(pipeline.Summary{Solved: 2, Optimal: optimal, LargestGap: 0.1231}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
