package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Read reads files in order, each by its content: CSV, xlsx, GeoJSON, TopoJSON, a shapefile, a
// GeoPackage, KML or GPX, and any of these in a zip archive. The path "-" is standard input, and
// "city.gpkg#parks" is one layer of a file. A bad row is skipped; an error means that an input is
// unreadable or ambiguous, or that no feature is left.
func Read(ctx context.Context, paths []string, opts Options) (*Dataset, error) {
	ctx = guard.Context(ctx)
	if len(paths) == 0 {
		return nil, settingsErrorf("no input; name a file")
	}
	sel, err := newSelection(ctx, opts)
	if err != nil {
		return nil, err
	}
	scans, err := sel.scanAll(ctx, paths)
	if err != nil {
		return nil, err
	}
	caveat := ""
	for _, s := range scans {
		caveat = cmp.Or(caveat, s.caveat)
	}
	set, err := sel.assemble(ctx, scans, paths)
	return set, withCaveat(err, caveat)
}

// assemble makes the rows of all inputs into features.
func (sel *selection) assemble(ctx context.Context, scans []*scan, paths []string) (*Dataset, error) {
	placed, rows := 0, 0
	for _, s := range scans {
		placed, rows = placed+s.rows.Placed(), rows+s.rows.Len()
	}
	set := &Dataset{Warnings: sel.ownWarnings, Skipped: slices.Grow([]Skip(nil), rows-placed)}
	all := &assembly{
		set: set, out: output{sink: sel.Sink, expected: placed}, texts: textPool{interned: map[string]string{}},
		filtered: map[string]int{}, highlighted: make([]bool, len(sel.highlights)),
		pileOf: map[pileKey]int{}, firstRows: map[pileKey]firstRow{}, placeNames: map[*territory.Place]string{},
	}
	for i, s := range scans {
		b := builder{scan: s, assembly: all}
		if err := b.build(ctx); err != nil {
			return nil, err
		}
		if err := cmp.Or(b.checkRepeats(), set.checkUsable(i)); err != nil {
			return nil, inFile(paths[i], err)
		}
		scans[i] = nil // its rows can go
	}
	if sel.Fields.Combine != "" {
		all.finishPiles(sel)
	}
	if all.out.count == 0 {
		return nil, set.whyEmpty(all.filtered)
	}
	if sel.shade != unused && !all.out.shaded {
		return nil, fmt.Errorf("--shade %q is a number in none of the rows that are kept; choose another field", sel.Fields.Shade)
	}
	for i, matched := range all.highlighted {
		if !matched {
			set.Warnings = append(set.Warnings, sel.highlights[i].flag+" matches none of the rows that are kept")
		}
	}
	set.Features = all.out.trimmed()
	return set, nil
}

func (sel *selection) scanAll(ctx context.Context, paths []string) (scans []*scan, err error) {
	if first := slices.Index(paths, stdinPath); first >= 0 && slices.Contains(paths[first+1:], stdinPath) {
		return nil, settingsErrorf("standard input (-) can be read only once")
	}
	var budget store.Budget
	seen := map[string]string{}
	names := inputNames(paths)
	for i, path := range paths {
		s, err := readSource(ctx, path, sel.Stdin, sel.encoding, func(f *source.File) (*scan, error) {
			s := sel.newScan(names[i], &budget, len(paths) == 1)
			return s, s.read(f)
		})
		if err != nil {
			return nil, err
		}
		content := s.input.SHA256 + s.input.Layer
		if twin, ok := seen[content]; ok {
			s.warnf("has the same bytes as %s, so each row is there twice", twin)
		}
		scans, seen[content] = append(scans, s), s.input.Name
	}
	return scans, nil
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
