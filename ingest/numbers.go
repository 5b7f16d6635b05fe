package ingest

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/combine"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/channel"
)

// column is one field of a channel that is in use.
type column struct {
	combine.Column
	slot    int  // unused if it counts rows, or follows another column
	follows int  // the index of that column, or unused
	once    bool // it is added up, so a cell that is merged with the one above does not count again
}

// addColumns makes a column of each field that a channel's flag names, and one for each channel that follows another.
func (sel *selection) addColumns() {
	fields := sel.Fields
	for _, ch := range channel.All {
		for _, field := range ch.Fields(fields) {
			c := column{Column: combine.Column{Channel: ch, Field: field, How: fields.Combine}, slot: unused, follows: unused}
			c.Counts = fields.IsCount(field) || ch == channel.Value && fields.Combine == config.CombineCount
			if !fields.IsCount(field) {
				c.slot = sel.use(ch.Flag, field, true)
			}
			if c.Counts || c.slot != unused {
				sel.columns = append(sel.columns, c)
			}
		}
	}
	sel.value = sel.slotOf(channel.Value)
	sel.chooseCombining()
	sel.addFollowers()
}

// chooseCombining keeps rates from being summed, and merged amounts from being counted twice.
func (sel *selection) chooseCombining() {
	for i := range sel.columns {
		c := &sel.columns[i]
		rate := slices.ContainsFunc(sel.columns, func(o column) bool { return o.Combines == channel.Rate && o.slot == c.slot })
		amount := c.slot == sel.value || slices.ContainsFunc(sel.columns, func(o column) bool { return o.Channel == channel.Bars && o.slot == c.slot })
		c.once = c.slot == sel.value || c.How == config.CombineSum && (amount || !rate)
		if rate && c.Combines != channel.Amount && (c.How == config.CombineCount || c.How == config.CombineSum && !amount) {
			c.How = config.CombineMean
		}
	}
}

func (sel *selection) addFollowers() {
	for _, ch := range channel.All {
		for _, leader := range ch.Follows {
			if i := sel.columnOf(leader); i != unused && sel.columnOf(ch) == unused {
				c := sel.columns[i]
				c.Channel, c.slot, c.follows = ch, unused, i
				sel.columns = append(sel.columns, c)
			}
		}
	}
}

// columnOf returns the index of a channel's first column, or unused.
func (sel *selection) columnOf(ch *channel.Channel) int {
	return slices.IndexFunc(sel.columns, func(c column) bool { return c.Channel == ch })
}

func (sel *selection) slotOf(ch *channel.Channel) int {
	if i := sel.columnOf(ch); i != unused {
		return sel.columns[i].slot
	}
	return unused
}

// notation is how one input writes its numbers.
type notation struct {
	marks     []number.Mark // of each numeric slot
	fractions []bool        // of each slot: a sheet shows some of its cells as percentages, so the text "45%" is 0.45 too
}

// findNotation decides each column's notation from all its cells.
func (s *scan) findNotation() (err error) {
	n := &s.notation
	n.fractions, n.marks = make([]bool, s.rows.Slots()), slices.Repeat([]number.Mark{s.sel.decimal}, len(s.sel.slots))
	if s.input.Layer != "" { // only a sheet has percent cells, and a sheet is a layer
		for _, row := range s.rows.All() {
			for slot, cell := range row.Cells {
				n.fractions[slot] = n.fractions[slot] || cell.Percent
			}
		}
	}
	if s.sel.decimal != number.Unknown {
		return nil
	}
	for _, slot := range s.sel.numericSlots() {
		column := marksIn(s.rows, slot)
		if n.marks[slot], err = column.Mark(s.usualMark); err != nil {
			return fmt.Errorf("in %q, %w", s.rows.Name(slot), err)
		}
		if assumption := column.Assumption(n.marks[slot]); assumption != "" {
			s.warnings.Addf("in %q, %s", s.rows.Name(slot), assumption)
		}
	}
	return nil
}

// marksIn gathers what the texts in a slot show of its decimal mark.
func marksIn(rows *store.Store, slot int) *number.Column {
	var column number.Column
	for _, row := range rows.All() {
		if cell := row.Cells[slot]; !cell.Number && row.Fault == "" {
			column.See(cell.Text, row.Line)
		}
	}
	return &column
}

// findPercentFields notes the columns whose numbers should be printed with the sign that reading takes off.
func (s *scan) findPercentFields() {
	for _, slot := range s.sel.numericSlots() {
		signed := false
		for _, row := range s.rows.All() {
			if text := row.Cells[slot].Text; row.Fault == "" && bytes.ContainsAny(text, "0123456789") {
				if signed = number.IsPercentage(text); !signed {
					break
				}
			}
		}
		if signed {
			s.input.PercentFields = append(s.input.PercentFields, s.sel.slots[slot].field)
		}
	}
}

func (n *notation) markOf(cell *store.Cell, slot int) number.Mark {
	if cell.Number {
		return number.Point
	}
	return n.marks[slot]
}

// read returns a row's number in a slot. If once is set, a cell that is merged with the one above has none.
func (n *notation) read(row *store.Row, slot int, once bool) channel.Number {
	if slot == unused {
		return channel.Number{N: math.NaN()}
	}
	cell := &row.Cells[slot]
	x, ok := number.Parse(cell.Text, n.markOf(cell, slot))
	if !ok || once && cell.Merged {
		x = math.NaN()
	}
	if !n.fractions[slot] {
		return channel.Number{N: x}
	}
	if !math.IsNaN(x) {
		x = number.AsFraction(x, cell.Text)
	}
	// An empty cell follows its column, since it may be the first of several rows that are combined.
	return channel.Number{N: x, Percent: cell.Percent || number.IsPercentage(cell.Text) || tidy.Missing(cell.Text)}
}

// shown is a cell as it is printed in a label or a legend.
func shown(cell store.Cell) []byte {
	if !cell.Percent {
		return cell.Text
	}
	n, _ := strconv.ParseFloat(string(cell.Text), 64) // a stored number
	// A spreadsheet rounds a half away from zero, and sees 15 digits.
	scale := math.Pow10(int(cell.Decimals))
	n, _ = strconv.ParseFloat(strconv.FormatFloat(100*n*scale, 'g', 15, 64), 64)
	return append(strconv.AppendFloat(nil, math.Round(n)/scale, 'f', int(cell.Decimals), 64), '%')
}
