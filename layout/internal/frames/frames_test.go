package frames

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func pack(features []ingest.Feature) *Table {
	t, _ := Pack(func(add func(ingest.Feature)) error {
		for _, f := range features {
			add(f)
		}
		return nil
	})
	return t
}

func wholeFrame(t *testing.T, features []ingest.Feature) Frame {
	t.Helper()
	frames, err := Division{}.Divide(t.Context(), pack(features))
	if err != nil {
		t.Fatal(err)
	}
	return frames[0]
}

func TestATableGivesBackItsFeatures(t *testing.T) {
	random, place := rand.New(rand.NewPCG(1, 0)), new(territory.Place)
	features := make([]ingest.Feature, 3*blockSize+7)
	for i := range features {
		// Each field stays the same for a stretch of its own, so that blocks of every kind occur.
		number := func(stretch int) float64 { return float64(i / stretch) }
		features[i] = ingest.Feature{
			Lon: random.Float64(), Lat: number(1), Value: number(blockSize), Priority: number(1500), Shade: number(blockSize - 1), Size: number(9999),
			Label: strings.Repeat("é", random.IntN(200)), ID: strings.Repeat("x", i%3),
			Group: strings.Repeat("g", i/700), Category: strings.Repeat("c", random.IntN(3)), Highlight: i%5 == 0,
		}
		if i%11 == 0 {
			features[i].Place = place
		}
	}
	var got []ingest.Feature
	for row := range pack(features).All() {
		got = append(got, *row.Feature)
	}
	if !slices.Equal(got, features) {
		t.Error("the features changed")
	}
}

func TestRadixSorted(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for _, largest := range []int32{1, 255, 257, 70_000, math.MaxInt32} {
		indexes := make([]int32, 1000)
		for i := range indexes {
			indexes[i] = random.Int32N(largest)
		}
		if !slices.Equal(radixSorted(indexes), slices.Sorted(slices.Values(indexes))) {
			t.Errorf("indexes below %d are not sorted", largest)
		}
	}
}

func TestASampleKeepsWhatCanShow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	crowd := make([]ingest.Feature, maxWhole)
	for i := range crowd {
		crowd[i] = ingest.Feature{Lon: random.Float64(), Lat: random.Float64(), Value: 1, Priority: 1 + random.Float64()}
	}
	special := []ingest.Feature{
		{ID: "first", Lon: 0.5, Lat: 0.5, Priority: 3},
		{ID: "labelled", Lon: 0.5, Lat: 0.5, Label: "A", Priority: math.NaN()},
		{ID: "highlighted", Lon: 0.5, Lat: 0.5, Highlight: true},
		{ID: "largest", Lon: 0.5, Lat: 0.5, Size: 1},
		{ID: "a place", Lon: 0.5, Lat: 0.5, Place: new(territory.Place)},
		{ID: "lone", Lon: 1.1, Lat: 0.5},
		{ID: "far", Lon: 40, Lat: 40},
	}
	frame, wantsLabel := wholeFrame(t, slices.Concat(crowd, special)), func(r Row) bool { return r.Label != "" }
	sample := frame.Sample(wantsLabel, func(r Row) bool { return r.Highlight })

	for _, f := range special {
		if !slices.ContainsFunc(sample.Rows, func(r Row) bool { return r.ID == f.ID }) {
			t.Errorf("the row that is %s was left out", f.ID)
		}
	}
	if kept := len(sample.Rows) - len(special); kept > maxWhole/2 || sample.Omitted != float64(maxWhole-kept) {
		t.Errorf("%d of the crowd are kept, and a value of %g is omitted", kept, sample.Omitted)
	}
	slices.Reverse(frame.members) // as the rows of other tiles can make them
	if !slices.EqualFunc(frame.Sample(wantsLabel, func(r Row) bool { return r.Highlight }).Rows, sample.Rows, func(a, b Row) bool { return a.Index == b.Index }) {
		t.Error("the sample depends on the order of the members")
	}
}
