package main

import (
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/pipeline"
)

func describe(s pipeline.Summary, verb string, job config.Job) []string {
	figures, shard := english.Count(s.Figures, "figure"), job.Run.Shard
	if shard != nil {
		figures += fmt.Sprintf(" of shard %d/%d", shard.Index, shard.Count)
	}
	figures += " in " + s.Dir
	rows := describeRows(s)
	if s.DryRun {
		figures += list(": ", tally{s.Drawn, "to draw"}, tally{s.Unchanged, "unchanged"}, tally{s.Pruned, "to remove"}) + obsolete(s)
		return slices.Concat([]string{figures}, rows, []string{dryRunNotice})
	}
	notReached := s.Figures - s.Drawn - s.Unchanged - s.Failed
	lines := []string{
		figures + list(": ", tally{s.Drawn, verb}, tally{s.Unchanged, "unchanged"}, tally{s.Failed, "failed"},
			tally{notReached, "left for the next run"}, tally{s.Pruned, "removed"}) + obsolete(s),
	}
	lines = slices.Concat(lines, rows, describeLabels(s, job.Labels))
	if shard != nil && notReached == 0 {
		lines = append(lines, "  next     orbitlabel merge, once all shards have ended")
	}
	if len(s.Files) > 0 {
		paths := make([]string, len(s.Files))
		for i, file := range s.Files {
			paths[i] = filepath.Join(s.Dir, file)
		}
		lines = append(lines, "  files    "+strings.Join(paths, ", "))
	}
	return append(lines, describeTime(s))
}

const dryRunNotice = "This was a dry run, and nothing was written."

func describeTime(s pipeline.Summary) string {
	return fmt.Sprintf("  time     %.2f s", s.Elapsed.Seconds())
}

func describeRows(s pipeline.Summary) []string {
	lines := []string{"  rows     " + english.Number(s.Rows) + " read" + list(", ", tally{s.Filtered, "filtered out"}, tally{s.Combined, "combined with another"}, tally{s.Skipped, "skipped"},
		tally{s.InNone, "in no figure"}, tally{s.InSeveral, "in several"})}
	for _, places := range s.Places {
		lines = append(lines, "  places   "+places)
	}
	if len(s.Chosen) > 0 {
		lines = append(lines, "  chosen   "+asTyped(s.Chosen))
	}
	if len(s.OtherNumbers) > 0 {
		lines = append(lines, "  unused   for another number, give --shade with "+oneOf(s.OtherNumbers))
	}
	if s.Difference != nil {
		lines = append(lines, "  changes  "+describeDifference(*s.Difference))
	}
	return lines
}

// plainWord matches what a shell passes on as it is.
var plainWord = regexp.MustCompile(`^[\pL\pN_][\pL\pN_.,:=/+%-]*$`)

// asTyped writes flags of the form --flag=value as a person would type them in a shell.
func asTyped(flags []string) string {
	words := make([]string, len(flags))
	for i, flag := range flags {
		switch name, value, _ := strings.Cut(flag, "="); {
		case value == "true":
			words[i] = name
		case value == "false":
			words[i] = flag
		case plainWord.MatchString(value):
			words[i] = name + " " + value
		default:
			words[i] = name + " '" + strings.ReplaceAll(value, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}

func describeLabels(s pipeline.Summary, labels config.Labels) []string {
	if s.Solved == 0 {
		return nil
	}
	return append(describePoints(s, labels), "  leaders  "+describeLeaders(s))
}

func describePoints(s pipeline.Summary, labels config.Labels) []string {
	const raysThatFit, roomy = 100, 5 // on the default page, and in millimetres
	lines := []string{"  points   " + list("", tally{s.Labelled, "labelled"}, tally{s.Unlabelled, "unlabelled"})}
	spaced := labels.Spacing.Auto || labels.Spacing.Length > 0
	if all := s.Labelled + s.Unlabelled; s.Figures == 1 && s.Labelled == labels.Max && s.Unlabelled > 0 && all <= raysThatFit && !spaced {
		lines[0] += fmt.Sprintf("; --max-labels %d asks for all", all)
	}
	if s.Far > 0 {
		lines = append(lines, "  far      "+english.Count(s.Far, "point")+" shown by a pointer at the rim; --frame all fits the map to every point")
	}
	if many := max(3, s.Labelled/10); s.Moved >= many {
		line := "  moved    " + english.Count(s.Moved, "dot") + " by over 1 mm to keep them apart"
		if labels.Spacing.Length < roomy {
			line += fmt.Sprintf("; --spacing %dmm labels points that have room", roomy)
		}
		lines = append(lines, line)
	}
	return lines
}

func describeDifference(d pipeline.Difference) string {
	if d.Added+d.Removed+d.Changed == 0 {
		return "none since the last run"
	}
	return list("figures: ", tally{d.Added, "added"}, tally{d.Removed, "removed"}, tally{d.Changed, "changed"}) +
		list("; labels: ", tally{d.Came, "came"}, tally{d.Went, "went"}, tally{d.Moved, "moved"})
}

func describeLeaders(s pipeline.Summary) string {
	// The gap says how much was proven, and little about how a figure looks. It is rounded up, since it is a bound.
	gap := fmt.Sprintf("has a gap of up to %.1f%%, which is normal", math.Ceil(s.LargestGap*1000)/10)
	text := "none cross"
	switch s.Optimal {
	case s.Solved:
		text += ", and they are proven the shortest possible"
	case 0:
		text += "; the proof that they are the shortest possible " + gap
	default:
		text += fmt.Sprintf(", and in %s of %s they are proven the shortest possible; in the rest that proof %s",
			english.Number(s.Optimal), english.Count(s.Solved, "figure"), gap)
	}
	return text + list("; ", tally{s.NearMisses, "of " + english.Number(s.Labelled) + " close to another dot"})
}

func obsolete(s pipeline.Summary) string {
	return list("; ", tally{s.Obsolete, "from earlier runs no longer in the job, which --prune removes"})
}

type tally struct {
	n    int
	what string
}

// list writes the tallies that are not zero, after lead if there are any.
func list(lead string, tallies ...tally) string {
	var text strings.Builder
	for _, t := range tallies {
		if t.n > 0 {
			text.WriteString(lead + english.Number(t.n) + " " + t.what)
			lead = ", "
		}
	}
	return text.String()
}

func describeDrawing(s pipeline.Summary, path, saved string, job config.Job) []string {
	if path == "-" {
		path = "standard output"
	}
	if s.DryRun {
		return slices.Concat([]string{"1 figure for " + path}, describeRows(s), describeLabels(s, job.Labels), []string{dryRunNotice})
	}
	lines := slices.Concat([]string{"1 figure written to " + path}, describeRows(s), describeLabels(s, job.Labels))
	if saved != "" {
		lines = append(lines, "  saved    "+saved)
	}
	return append(lines, describeTime(s))
}

func oneOf(names []string) string {
	const most = 6
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, strconv.Quote(name))
	}
	if len(names) > most {
		quoted = append(quoted, fmt.Sprintf("one of %d more", len(names)-most))
	}
	if last := len(quoted) - 1; last > 0 {
		return strings.Join(quoted[:last], ", ") + " or " + quoted[last]
	}
	return quoted[0]
}
