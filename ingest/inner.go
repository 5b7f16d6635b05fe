package ingest

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// maxInnerNames is how many inner fields are listed.
const maxInnerNames = 100

// innerFields is what a scan knows of the fields within fields. They are read only where they are
// needed, since an object may have any number of members, and never displace a record's own.
type innerFields struct {
	sel    *selection
	rows   *store.Store
	wanted []string // by flags
	names  []string // of those in the first records
	fields []record.Field

	label      string    // the one that stands in for a useless label
	labelField int       // what the label's slot was bound to then
	json       say.Tally // labels that were JSON
	members    []string
}

// withInner adds to a record's fields the inner ones that flags name.
func (in *innerFields) withInner(own []record.Field) []record.Field {
	const sampled = 20
	if in.rows.Len() < sampled {
		in.names = appendNames(in.names, own...)
	}
	all := own
	for _, name := range in.wanted {
		if slices.ContainsFunc(own, isCalled(name)) {
			continue
		}
		if f, found := findInner(own, name); found {
			in.fields = append(append(in.fields[:0], all...), f)
			all = in.fields
		}
	}
	return all
}

func isCalled(name string) func(record.Field) bool {
	return func(f record.Field) bool { return strings.EqualFold(string(f.Name), name) }
}

func findInner(outer []record.Field, name string) (record.Field, bool) {
	for f := range record.Nested(outer...) {
		if isCalled(name)(f) {
			f.Name = bytes.Clone(f.Name)
			return f, true
		}
	}
	return record.Field{}, false
}

func appendNames(names []string, outer ...record.Field) []string {
	for f := range record.Nested(outer...) {
		if len(names) == maxInnerNames {
			break
		}
		if name := say.Excerpt(f.Name); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// fieldNames lists the input's fields, and then some of those within them.
func (in *innerFields) fieldNames() []string {
	declared := func(name string) bool { return slices.Contains(in.rows.Names, name) }
	return slices.Concat(in.rows.Names, slices.DeleteFunc(slices.Clone(in.names), declared))
}

// mendLabel takes a label from within a record's fields, if it would be JSON, made up, or lacking.
func (in *innerFields) mendLabel(r *record.Record, row *store.Row) {
	for _, slot := range in.sel.label {
		cell := &row.Cells[slot]
		detected := in.sel.slots[slot].flag == ""
		switch {
		case record.IsJSON(cell.Text):
			cell.Text = in.memberOf(record.Field{Name: []byte(in.rows.Name(slot)), Text: cell.Text}, r.Line)
		case detected && (in.rows.Field(slot) < 0 || record.IsSerial(cell.Text)):
			if text := in.innerLabel(r.Fields); len(text) > 0 {
				cell.Text = text
			}
		}
	}
}

// memberOf picks a label from a JSON object: the member that came first in the first such object, or else the first that has text.
func (in *innerFields) memberOf(object record.Field, line int) (text []byte) {
	in.json.See(line, say.Quoted(object.Text))
	if len(in.members) == 0 {
		in.members = appendNames(nil, object)
	}
	for f := range record.Nested(object) {
		if len(text) == 0 || len(f.Text) > 0 && len(in.members) > 0 && string(f.Name) == in.members[0] {
			text = f.Text
		}
	}
	return text
}

// innerLabel is the text of the inner field that suited a label best when one was first needed.
func (in *innerFields) innerLabel(own []record.Field) []byte {
	bound := in.rows.Field(in.sel.label[0])
	if in.label == "" || in.labelField != bound {
		in.label, in.labelField = "", bound
		best := 0
		for f := range record.Nested(own...) {
			if rank := columns.RankLabel(string(f.Name)); rank > best {
				in.label, best = string(f.Name), rank
			}
		}
	}
	if in.label == "" {
		return nil
	}
	f, _ := findInner(own, in.label)
	return f.Text
}

// labelName is the field from which labels come, or empty.
func (in *innerFields) labelName() string {
	own := in.rows.Name(in.sel.label[0])
	if in.labelField != in.rows.Field(in.sel.label[0]) {
		return own
	}
	return cmp.Or(in.label, own)
}

func (in *innerFields) warnOfJSON(warnings *say.Warnings) {
	if in.json.Count > 0 {
		warnings.Addf("the label is JSON in %s, so its first member is used; choose with --label from %s", in.json.Rows(), say.List(in.members))
	}
}
