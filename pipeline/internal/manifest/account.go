package manifest

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// CheckWhole returns an error if the manifest lacks a part that every run writes. Such a manifest
// would pass any check of what it lists, by listing nothing.
func (m *Manifest) CheckWhole() error {
	var lacks []string
	if len(m.Inputs) == 0 {
		lacks = append(lacks, "no inputs")
	}
	if len(m.Files) == 0 {
		lacks = append(lacks, "no files")
	}
	if len(m.Figures) == 0 {
		lacks = append(lacks, "no figures")
	}
	if len(lacks) > 0 {
		return fmt.Errorf("not the manifest of a run: it lists %s; run render or merge again", strings.Join(lacks, " and "))
	}
	return nil
}

// Unaccounted describes each way in which the manifest's counts lose or invent rows.
func (m *Manifest) Unaccounted() (problems []string) {
	kept := 0
	for _, in := range m.Inputs {
		kept += in.Located - in.Filtered - in.Combined
		if in.Rows != in.Located+in.Skipped {
			problems = append(problems, fmt.Sprintf("%s has %d rows, but %d located and %d skipped",
				in.Path, in.Rows, in.Located, in.Skipped))
		}
	}

	total, byZoom := 0, map[string]int{}
	for _, figure := range m.Figures {
		total += figure.Labelled + figure.Unlabelled
		if zoom, _, tile := strings.Cut(figure.ID, "/"); tile {
			byZoom[zoom] += figure.Labelled + figure.Unlabelled
		}
	}
	if m.Each != nil {
		return append(problems, m.Each.unaccounted(kept, total, len(m.Figures))...)
	}
	// Each row is in one figure or, in a range of zooms, in one at each zoom.
	if total == kept {
		return problems
	}
	if len(byZoom) == 0 {
		return append(problems, fmt.Sprintf("the figures hold %d rows, not the %d that were kept", total, kept))
	}
	for _, zoom := range slices.Sorted(maps.Keys(byZoom)) {
		if byZoom[zoom] != kept {
			problems = append(problems, fmt.Sprintf("the figures of zoom %s hold %d rows, not the %d that were kept",
				zoom, byZoom[zoom], kept))
		}
	}
	return problems
}

// unaccounted checks the counts against the rows that were kept, and the total that the figures hold.
func (e *Each) unaccounted(kept, total, figures int) (problems []string) {
	if e.InNone < 0 || e.InSeveral < 0 || e.InNone+e.InSeveral > kept || e.Repeats < e.InSeveral || e.Repeats > e.InSeveral*(figures-1) {
		problems = append(problems, fmt.Sprintf("of %d rows, there cannot be %d in no figure, and %d in several with %d repeats",
			kept, e.InNone, e.InSeveral, e.Repeats))
	}
	if want := kept - e.InNone + e.Repeats; total != want {
		problems = append(problems, fmt.Sprintf("the figures hold %d rows, not %d: the %d that were kept, less %d in no figure, and %d repeats",
			total, want, kept, e.InNone, e.Repeats))
	}
	return problems
}
