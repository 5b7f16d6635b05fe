package layout

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"hash"
	"math"
	"runtime"
	"slices"
	"strconv"
	"sync"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// digest stands for a row in fingerprints. A row is in a figure at every zoom, and is hashed only once.
// A changed row keeps its digest with a chance of 2⁻⁶⁴.
type digest [8]byte

// digests returns the digest of every row, by its index.
func (s *setup) digests(features *frames.Table, t *trained) []digest {
	all := make([]digest, features.Len())
	share := len(all)/cmp.Or(s.job.Run.Jobs, runtime.GOMAXPROCS(0)) + 1
	var group sync.WaitGroup
	for start := 0; start < len(all); start += share {
		group.Go(func() {
			h, record := sha256.New(), []byte(nil)
			for row := range features.Rows(start, min(start+share, len(all))) {
				record = appendLook(appendRow(record[:0], row), t.scales.Look(row))
				h.Reset()
				h.Write(record)
				s.fonts.HashFallbacks(h, row.Label)
				s.fonts.HashFallbacks(h, row.Category)
				all[row.Index] = digest(h.Sum(record[:0]))
			}
		})
	}
	group.Wait()
	return all
}

// appendRow appends all of a row that a figure can show.
func appendRow(record []byte, row frames.Row) []byte {
	record = appendTexts(record, row.Label, row.ID, row.Category, row.Link, strconv.FormatBool(row.Highlight))
	for _, number := range (*channel.Feature)(row.Feature).Floats() {
		record = binary.LittleEndian.AppendUint64(record, math.Float64bits(*number))
	}
	record = append(record, row.Extra...)
	for _, percent := range [...]bool{row.Percent.Value, row.Percent.Priority, row.Percent.Shade, row.Percent.Size} {
		record = strconv.AppendBool(record, percent)
	}
	if row.Site != nil {
		record = appendTexts(record, row.Site.Credit())
	}
	if row.Place != nil {
		shapes := row.Place.Digest()
		record = append(appendTexts(record, row.Place.Code), shapes[:]...)
	}
	return record
}

// appendLook appends the colours and symbol of a look, which other rows help to decide.
func appendLook(record []byte, l theme.Look) []byte {
	record = append(record, l.Tint.R, l.Tint.G, l.Tint.B, l.Tint.A, l.Shade.R, l.Shade.G, l.Shade.B, l.Shade.A, byte(l.Symbol))
	return strconv.AppendBool(record, l.NoData)
}

// hash writes all that a figure can show of the job's other rows.
func (t *trained) hash(h hash.Hash) {
	record := t.facts.Hash(t.ranked.Hash(t.labels.Hash(t.scales.Hash(nil))))
	h.Write(append(strconv.AppendBool(record, t.finePercent), t.grouped.digest[:]...))
}

// hashSurroundings writes all that a tile shows of places that are none of its rows. Those of other
// tiles have a fill and a name, so their numbers count only as far as they choose the fill.
func hashSurroundings(h hash.Hash, s *subject) {
	var record []byte
	for _, row := range s.around.Beside {
		fill := ingest.Feature{Label: row.Label, Place: row.Place, Category: row.Category, Highlight: row.Highlight, Value: row.Value}
		if row.Value > 0 {
			fill.Value = 1
		}
		record = appendLook(appendRow(record, frames.Row{Feature: &fill}), s.scales.Look(row))
		s.fonts.HashFallbacks(h, row.Category)
	}
	for _, places := range [...][]*territory.Place{s.around.Empty, s.around.Aside} {
		record = binary.AppendUvarint(record, uint64(len(places)))
		for _, place := range places {
			record = appendTexts(record, place.Code)
		}
	}
	h.Write(strconv.AppendBool(record, s.around.EmptySeen))
}

// hashDigests gathers many digests for each write, so that the processor can fetch them side by side.
func hashDigests(h hash.Hash, all []digest, indexes []int32) {
	const batch = 512
	record := make([]byte, 0, min(len(indexes), batch)*len(digest{}))
	for indexes := range slices.Chunk(indexes, batch) {
		record = record[:0]
		for _, i := range indexes {
			record = append(record, all[i][:]...)
		}
		h.Write(record)
	}
}
