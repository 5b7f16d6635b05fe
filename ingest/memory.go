package ingest

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/guard"
)

// FromFeatures puts features that are in memory through the checks, filters and defaults of [Read],
// as the rows of an input called "features". It does not change them.
//
// Tests and label templates know a feature's fields as label, id, value, priority, shade, size, group,
// category and link. A name that the options give to one of these roles, such as the value "population",
// is another name for that field, and a place is taken from the label. Priority counts if any
// feature has one other than zero.
func FromFeatures(ctx context.Context, features []Feature, opts Options) (*Dataset, error) {
	ctx = guard.Context(ctx)
	if opts.Fields.Priority == "" && slices.ContainsFunc(features, func(f Feature) bool { return f.Priority != 0 && !math.IsNaN(f.Priority) }) {
		opts.Fields.Priority = "priority"
	}
	if slices.ContainsFunc(features, func(f Feature) bool { return f.Highlight }) {
		opts.Fields.Highlight = append(slices.Clip(opts.Fields.Highlight), "highlight=true")
	}
	opts.Fields.Lon, opts.Fields.Lat = "", ""
	sel, err := newSelection(ctx, opts)
	if err != nil {
		return nil, err
	}
	return readAll(ctx, sel, []recordSource{{path: "features", inMemory: true, read: func(_ context.Context, _ record.Options, sink record.Sink) (record.Info, error) {
		return record.Info{Format: "memory"}, addFeatures(sink, features, membersOf(opts))
	}}})
}

func addFeatures(sink record.Sink, features []Feature, members []member) error {
	r := record.Record{Fields: make([]record.Field, len(members))}
	for i, m := range members {
		r.Fields[i] = record.Field{Name: []byte(m.name), Number: m.number != nil}
	}
	for i := range features {
		f := &features[i]
		r.Line, r.Geometry = i+1, orb.Point{f.Lon, f.Lat}
		for k, m := range members {
			r.Fields[k].Text = m.append(r.Fields[k].Text[:0], f)
		}
		if err := sink.Add(&r); err != nil {
			return err
		}
	}
	return nil
}

// member is a field of a [Feature], as text or as a number.
type member struct {
	name, alias string
	text        func(*Feature) string
	number      func(*Feature) float64
}

func membersOf(opts Options) []member {
	label := opts.Fields.Label
	if strings.ContainsAny(label, "{}") {
		label = ""
	}
	members := []member{
		{name: "label", alias: label, text: func(f *Feature) string { return f.Label }},
		{name: "label", alias: opts.Fields.Place, text: func(f *Feature) string { return f.Label }},
		{name: "id", text: func(f *Feature) string { return f.ID }},
		{name: "group", alias: opts.GroupBy, text: func(f *Feature) string { return f.Group }},
		{name: "category", alias: opts.Fields.ColorBy, text: func(f *Feature) string { return f.Category }},
		{name: "link", text: func(f *Feature) string { return f.Link }},
		{name: "highlight", text: func(f *Feature) string { return strconv.FormatBool(f.Highlight) }},
	}
	// A name that a ranking shares with another channel stands for the other's numbers.
	ranksLast := func(a, b *channel.Channel) int {
		return count(a.Combines == channel.Rank) - count(b.Combines == channel.Rank)
	}
	for _, ch := range slices.SortedStableFunc(slices.Values(channel.All), ranksLast) {
		for i, field := range ch.Fields(opts.Fields) {
			if opts.Fields.IsCount(field) {
				field = ""
			}
			members = append(members, member{name: ch.Name, alias: field, number: func(f *Feature) float64 { return ch.Of((*channel.Feature)(f), i) }})
		}
	}
	for _, m := range members { // the appended ones are not visited
		if m.alias != "" && !slices.ContainsFunc(members, func(other member) bool { return strings.EqualFold(other.name, m.alias) }) {
			members = append(members, member{name: m.alias, text: m.text, number: m.number})
		}
	}
	return members
}

func (m member) append(dst []byte, f *Feature) []byte {
	if m.number != nil {
		return strconv.AppendFloat(dst, m.number(f), 'g', -1, 64)
	}
	return append(dst, strings.ToValidUTF8(m.text(f), "\ufffd")...)
}
