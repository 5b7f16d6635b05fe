// Package channel declares what a column of numbers can mean to a figure: a value, a priority, a
// shade, a size or a bar. Reading, warning, combining, packing and hashing all follow from these
// declarations, so a new channel is one more of them.
package channel

import (
	"cmp"

	"github.com/orbitlabel/orbitlabel/config"
)

// A Channel is one meaning of a numeric column.
type Channel struct {
	Name     string // of its field in ingest.FromFeatures
	Flag     string
	Fields   func(config.Fields) []string // that the flag names; a repeated flag names several
	Combines Rule
	Follows  []*Channel // without its flag, it copies the first of these that is in use

	Unsigned bool   // a negative number counts as none
	Printed  bool   // its numbers are printed, so a column that mixes 45 with 45% gets a warning
	Needed   bool   // it is an error if no feature has a number
	Fate     string // of rows without a number, to end the sentence "such rows …"

	// member is the channel's own field of a feature. Without one, its numbers are in [Feature.Extra].
	member func(*Feature) (n *float64, percent *bool)
}

// Rule says how --combine makes one number of several rows.
type Rule int

// The rules for combining.
const (
	Amount Rule = iota // as --combine says
	Rate               // by the mean in place of a sum or count, unless its field is the value's too
	Rank               // as a rate if its field is one, and otherwise as an amount
)

// All lists the channels, in the order of their warnings.
var All = []*Channel{Value, Priority, Shade, Size, Bars}

// The channels.
var (
	// Value has no fate, since a row without one is skipped.
	Value = &Channel{
		Name: "value", Flag: "--value", Printed: true,
		Fields: func(f config.Fields) []string { return []string{cmp.Or(f.Value, f.ValueName())} },
		member: func(f *Feature) (*float64, *bool) { return &f.Value, &f.Percent.Value },
	}
	Priority = &Channel{
		Name: "priority", Flag: "--priority", Combines: Rank, Follows: []*Channel{Value, Shade}, Fate: "come last",
		Fields: func(f config.Fields) []string { return []string{f.Priority} },
		member: func(f *Feature) (*float64, *bool) { return &f.Priority, &f.Percent.Priority },
	}
	Shade = &Channel{
		Name: "shade", Flag: "--shade", Combines: Rate, Printed: true, Needed: true, Fate: "are shown as having no data",
		Fields: func(f config.Fields) []string { return []string{f.Shade} },
		member: func(f *Feature) (*float64, *bool) { return &f.Shade, &f.Percent.Shade },
	}
	Size = &Channel{
		Name: "size", Flag: "--size-by", Unsigned: true, Fate: "are shown as having no size",
		Fields: func(f config.Fields) []string { return []string{f.SizeBy} },
		member: func(f *Feature) (*float64, *bool) { return &f.Size, &f.Percent.Size },
	}
	Bars = &Channel{
		Name: "bars", Flag: "--bars", Printed: true, Needed: true, Fate: "have a gap in place of the bar",
		Fields: func(f config.Fields) []string { return f.Bars },
	}
)
