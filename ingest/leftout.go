package ingest

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// outsideCircle is the filter of [Options.Within].
const outsideCircle = "--radius"

// leaveOut passes to [Options.LeftOut] what is known of a row that is skipped, or is not within the circle.
func (b *builder) leaveOut(row *store.Row) {
	if b.LeftOut == nil || row.Fault == table.RepeatsHeader || row.Fault == table.AboveHeader {
		return
	}
	f := Feature{Lon: math.NaN(), Lat: math.NaN(), Value: math.NaN()}
	if row.Fault == table.SurplusCells { // so any cell may be in the wrong column
		if b.group == unused {
			b.LeftOut(f)
		}
		return
	}
	at, known := b.whereabouts(row)
	if known {
		f.Lon, f.Lat = at[0], at[1]
	} else if tested := b.names != nil && row.Fault == ""; !tested && b.failedTest(row) != "" {
		return // the user did not want it anyway
	}
	if b.group != unused {
		f.Group = b.texts.intern(tidy.Normal(shown(row.Cells[b.group])))
	}
	f.Value = b.number(row, b.value)
	if b.Fields.Combine == config.CombineCount {
		f.Value = 1
	}
	b.LeftOut(f)
}

func (b *builder) whereabouts(row *store.Row) (at orb.Point, known bool) {
	if row.Fault != "" {
		return at, false
	}
	if b.names == nil {
		at, fault := b.position(row)
		return at, fault == ""
	}
	if place := b.names.reading.Matches[string(row.Cells[b.names.slot].Text)].Place; place != nil {
		return place.Anchor, true
	}
	return at, false
}

// leaveOutPile passes on each row of a combined feature that is rejected. The first has the value of all.
func (sel *selection) leaveOutPile(f Feature, rows int) {
	if sel.LeftOut == nil {
		return
	}
	for range rows {
		sel.LeftOut(f)
		f.Value = 0
	}
}
