package pipeline

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestAutoSaysOnceWhatRanksTheLabels(t *testing.T) {
	const sentence = "Population: the highest are labelled, where there is room"
	input := autoInput(t, byCountry("country,population,rate", func(i int, c string) string { return fmt.Sprintf("%s,%d,%d.5", c, 100+7*i, i%9) }))
	for given, want := range map[string][]string{
		"--title=Towns":                {"--note=" + sentence},
		"--note=Ours":                  {"--subtitle=Rate · " + sentence},
		"--note=none":                  nil,
		"--note=" + sentence:           nil,
		"--subtitle=" + sentence:       nil,
		"--subtitle=Urban " + sentence: nil,
	} {
		job := autoJob(t, input, "--shade=rate", "--priority=population", "--max-labels=3", given)
		job.Run.DryRun = true
		said := slices.DeleteFunc(runAuto(t, job, Options{}).Chosen, func(flag string) bool { return !strings.Contains(flag, sentence) })
		if !slices.Equal(said, want) {
			t.Errorf("with %s, chose %q, want %q", given, said, want)
		}
	}
}
