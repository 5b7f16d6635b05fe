package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/guard"
)

// Read reads files in order, each by its content: CSV, xlsx, GeoJSON, TopoJSON, a shapefile, a
// GeoPackage, Parquet, KML or GPX, and any of these in a zip archive. The path "-" is standard input,
// and "city.gpkg#parks" is one layer of a file. A path may also be an http, https or postgres URL. A bad
// row is skipped; an error means that an input is unreadable or ambiguous, or that no feature is left.
func Read(ctx context.Context, paths []string, opts Options) (*Dataset, error) {
	ctx = guard.Context(ctx)
	if len(paths) == 0 {
		return nil, say.SettingsErrorf("no input; name a file")
	}
	sel, err := newSelection(ctx, opts)
	if err != nil {
		return nil, err
	}
	if first := slices.Index(paths, stdinPath); first >= 0 && slices.Contains(paths[first+1:], stdinPath) {
		return nil, say.SettingsErrorf("standard input (-) can be read only once")
	}
	if err := checkQuery(opts.Fields.Query, paths); err != nil {
		return nil, err
	}
	from := opener{stdin: opts.Stdin, spool: opts.Spool, encoding: sel.encoding, cache: opts.Cache, query: opts.Fields.Query}
	var sources []recordSource
	for _, path := range paths {
		sources = append(sources, from.sourceOf(path))
	}
	return readAll(ctx, sel, sources)
}

// readAll scans every source, and then makes their rows into features.
func readAll(ctx context.Context, sel *selection, sources []recordSource) (*Dataset, error) {
	var budget store.Budget
	var scans []*scan
	caveat, seen := "", map[string]string{}
	for i, name := range inputNames(sources) {
		s := newScan(sel, name, &budget, len(sources) == 1)
		sampleForSurvey(s)
		if err := sources[i].guard(ctx, func() error { return s.read(ctx, sources[i]) }); err != nil {
			return nil, err
		}
		content := s.input.SHA256 + s.input.Layer
		if twin, ok := seen[content]; ok {
			s.warnings.Addf("has the same bytes as %s, so each row is there twice", twin)
		}
		scans, seen[content], caveat = append(scans, s), name, cmp.Or(caveat, s.caveat)
	}
	if sel.Survey != nil {
		return &Dataset{}, surveyAll(ctx, sel, scans)
	}
	out := newOutput(sel, scans)
	if budget.TooManyShapes() {
		out.set.Warnings = append(out.set.Warnings, limit.TooManyShapes)
	}
	for i, s := range scans {
		if err := build(ctx, s, out); err != nil {
			return nil, withCaveat(err, caveat)
		}
		if err := cmp.Or(out.repeats.check(s), out.set.checkUsable(i)); err != nil {
			return nil, withCaveat(inFile(sources[i].path, err), caveat)
		}
		scans[i] = nil // its rows can go
	}
	set, err := out.finish()
	return set, withCaveat(err, caveat)
}

// checkUsable refuses an input that has no usable row, even beside others that have. It is more
// likely a failed export than the truth, and would replace good figures with bare ones.
func (d *Dataset) checkUsable(input int) error {
	switch in := d.Inputs[input]; {
	case in.Rows == 0:
		return errors.New("it has no rows or features")
	case in.Located == 0:
		flags := "--lon, --lat"
		if in.Places != "" {
			flags = "--place, --places"
		}
		return fmt.Errorf("no usable row: %s; it was read with %s (see %s and --value)",
			commonestReason(d.Skipped[len(d.Skipped)-in.Skipped:]), in.Position, flags)
	}
	return nil
}

func (d *Dataset) whyEmpty(filtered map[string]int) error {
	var names, causes []string
	for _, in := range d.Inputs {
		names = append(names, in.Name)
	}
	for _, filter := range slices.Sorted(maps.Keys(filtered)) {
		causes = append(causes, fmt.Sprintf("%s leaves out %d", filter, filtered[filter]))
	}
	if len(d.Skipped) > 0 {
		causes = append(causes, commonestReason(d.Skipped))
	}
	return fmt.Errorf("%s: no row is left: %s; a row must pass every filter", strings.Join(names, ", "), strings.Join(causes, ", "))
}

func commonestReason(skipped []Skip) string {
	counts := map[string]int{}
	for _, s := range skipped {
		counts[s.Reason]++
	}
	first := slices.MaxFunc(skipped, func(a, b Skip) int { return cmp.Compare(counts[a.Reason], counts[b.Reason]) })
	place := fmt.Sprintf("line %d", first.Line)
	if first.Detail != "" {
		place += fmt.Sprintf(", %q", first.Detail)
	}
	return fmt.Sprintf("%d skipped, most often for this reason: %s (%s)", len(skipped), first.Reason, place)
}
