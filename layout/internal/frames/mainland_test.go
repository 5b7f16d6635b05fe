package frames

import (
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func TestOnlyPolygonsOverseasAreFar(t *testing.T) {
	var rows []Row
	add := func(x, y, width, height float64) {
		place, err := territory.New("", orb.MultiPolygon{orb.Bound{Min: orb.Point{x, y}, Max: orb.Point{x + width, y + height}}.ToPolygon()}, false)
		if err != nil {
			t.Fatal(err)
		}
		rows = append(rows, Row{&ingest.Feature{Lon: place.Anchor[0], Lat: place.Anchor[1], Place: place}, int32(len(rows))})
	}
	for i := range 16 {
		add(float64(i%4)/10, float64(i/4)/10, 0.1, 0.1)
	}
	add(0.4, 0, 2, 0.2) // a panhandle
	if near := withoutFar(rows, false); len(near) == len(rows) {
		t.Fatal("as a point, the panhandle is not far")
	}
	if near := nearRows(rows, false); len(near) != len(rows) {
		t.Error("the frame cuts off the panhandle")
	}
	for i := range 6 { // over a fifth of the rows
		add(20, 5*float64(i), 0.2, 0.2)
	}
	if near := nearRows(rows, false); len(near) != 17 {
		t.Errorf("%d rows are near, want the 17 of the mainland", len(near))
	}
}
