package ingest

import (
	"cmp"
	"math"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/combine"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/channel"
)

// maker makes a feature of each located row of one input.
type maker struct {
	sel     *selection
	in      *scan
	texts   *textPool
	scratch []byte
	offMap  say.Tally // rows whose shapes cannot be drawn

	// These are valid until the next row.
	feature channel.Feature
	numbers []channel.Number // for each column
}

// fill sets the feature and its numbers, and returns what it shares with the rows that it may be combined with.
func (m *maker) fill(row *store.Row, found *places.Answer) combine.Key {
	sel, f, at := m.sel, &m.feature, found.At
	if found.Place != nil {
		at = found.Place.Anchor
	}
	*f = channel.Feature{Lon: at[0], Lat: at[1], Value: math.NaN(), Priority: math.NaN(), Label: found.Name, ID: found.Code, Place: found.Place, Site: found.Site}
	f.Group, f.Category = m.text(row, sel.group), m.text(row, sel.category)
	if place := cmp.Or(found.Place, found.Site); place != nil && m.in.takesContinents() {
		if continent := place.Continent(); continent != nil {
			f.Category = continent.Name
		}
	}
	for i := range sel.columns {
		c := &sel.columns[i]
		n := m.in.notation.read(row, c.slot, c.once)
		if c.follows != unused {
			n = m.numbers[c.follows]
		}
		if c.Unsigned && n.N < 0 {
			n.N = math.NaN()
		}
		m.numbers[i] = n
		c.Put(f, n)
	}
	if found.Code == "" {
		if row.Shape.Geometry != nil {
			f.Place = m.ownPlace(row, at)
		}
		f.Label, f.ID = m.texts.copy(m.label(row)), m.texts.copy(tidy.Normal(row.Cells[sel.id].Text))
		return combine.Key{Group: f.Group, Label: f.Label}
	}
	if sel.Fields.Label != "" {
		f.Label = m.texts.intern(m.label(row))
	}
	return combine.Key{Group: f.Group, Code: found.Code, Place: found.Place}
}

func (m *maker) text(row *store.Row, slot int) string {
	if slot == unused {
		return ""
	}
	return m.texts.intern(tidy.Normal(shown(row.Cells[slot])))
}

// label is valid until its next call.
func (m *maker) label(row *store.Row) []byte {
	var fields, filled int // of the row itself
	m.scratch = m.sel.template.Append(m.scratch[:0], func(i int) []byte {
		slot := m.sel.label[i]
		if standIn := m.sel.slots[slot].standIn; standIn != nil && m.in.rows.Field(slot) < 0 {
			return standIn
		}
		text := shown(row.Cells[slot])
		fields, filled = fields+1, filled+len(text)
		return text
	})
	if fields > 0 && filled == 0 { // a distance alone does not name a row
		m.scratch = m.scratch[:0]
	}
	if len(m.scratch) == 0 && m.in.useSpare {
		return tidy.Normal(row.Cells[m.sel.spare].Text)
	}
	return tidy.Normal(tidy.Trim(m.scratch))
}

// textPool makes the strings of features, without an allocation for each.
type textPool struct {
	block    strings.Builder
	interned map[string]string
}

func (p *textPool) copy(text []byte) string {
	const blockSize = 32 << 10
	if p.block.Cap()-p.block.Len() < len(text) {
		p.block.Reset()
		p.block.Grow(max(blockSize, len(text)))
	}
	start := p.block.Len()
	p.block.Write(text)
	return p.block.String()[start:]
}

// intern is like copy, for texts that repeat.
func (p *textPool) intern(text []byte) string {
	s, known := p.interned[string(text)]
	if !known {
		s = p.copy(text)
		p.interned[s] = s
	}
	return s
}
