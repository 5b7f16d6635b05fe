package ingest_test

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// readShaped reads files whose columns are name and wkt.
func readShaped(t *testing.T, opts ingest.Options, files ...string) *ingest.Dataset {
	t.Helper()
	var paths []string
	for _, rows := range files {
		paths = append(paths, filepath.Join(t.TempDir(), "shapes.csv"))
		if err := os.WriteFile(paths[len(paths)-1], []byte("name,wkt\n"+rows), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	data, err := ingest.Read(t.Context(), paths, opts)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

const (
	westField = `Farm,"POLYGON((8 47,9 47,9 48,8 48,8 47))"` + "\n"
	eastField = `Farm,"POLYGON((9 47,10 47,10 48,9 48,9 47))"` + "\n"
)

func TestAShapeChangesNothingElseOfItsRow(t *testing.T) {
	const rows = westField + "Well,POINT(8 47)\n" + `Lane,"LINESTRING(8 47,9 47)"` + "\n" + `Flat,"POLYGON((8 47,9 47,8 47))"`
	with, without := readShaped(t, ingest.Options{Shapes: true}, rows).Features, readShaped(t, ingest.Options{}, rows).Features
	for i, want := range []bool{true, false, true, false} {
		a, b := with[i], without[i]
		if a.Place.IsOwn() != want || b.Place != nil || a.Label != b.Label || a.ID != b.ID || a.Lon != b.Lon || a.Lat != b.Lat {
			t.Errorf("with its shape a row is %+v, and without it %+v", a, b)
		}
	}
}

func TestShapesAreConvertedToDegrees(t *testing.T) {
	const line = "LINESTRING(1113194.908 0,2226389.816 0)"
	for crs, wkt := range map[string]string{"EPSG:3857": line, "": "SRID=3857;" + line} {
		got := readShaped(t, ingest.Options{Shapes: true, Fields: config.Fields{CRS: crs}}, `Equator,"`+wkt+`"`).Features[0].Place.Lines[0]
		if math.Abs(got[0][0]-10) > 1e-6 || math.Abs(got[1][0]-20) > 1e-6 {
			t.Errorf("%s is read as %v", wkt, got)
		}
	}
}

func TestCombinedRowsJoinTheirShapes(t *testing.T) {
	data := readShaped(t, ingest.Options{Shapes: true, Fields: config.Fields{Combine: config.CombineCount}}, westField+eastField+westField)
	if f := data.Features[0]; len(data.Features) != 1 || f.Value != 3 || len(f.Place.Shape()) != 2 || f.Place.Bound.Max[0] != 10 {
		t.Errorf("want one feature of three rows and two polygons, got %+v with %v", data.Features, f.Place.Shape())
	}
}

func TestAShapeOffTheMapIsADot(t *testing.T) {
	data := readShaped(t, ingest.Options{Shapes: true}, `Slip,"MULTILINESTRING((8 47,18 47),(8 470,9 470))"`)
	if data.Features[0].Place != nil || !strings.Contains(strings.Join(data.Warnings, ""), "off the map") {
		t.Errorf("the place is %v, with warnings %q", data.Features[0].Place, data.Warnings)
	}
}

func TestTooManyShapesAreDotsInEveryInput(t *testing.T) {
	long := `Coast,"LINESTRING(` + strings.Repeat("8 47,9 48,", limit.Vertices/8) + `8 47)"` + "\n"
	for name, rows := range map[string]string{"shapes": strings.Repeat(eastField, limit.Shapes), "vertices": strings.Repeat(long, 4)} {
		data := readShaped(t, ingest.Options{Shapes: true}, westField, rows)
		if data.Features[0].Place != nil || data.Features[1].Place != nil || !strings.Contains(strings.Join(data.Warnings, ""), limit.TooManyShapes) {
			t.Errorf("too many %s: shapes are kept, or the warnings are %q", name, data.Warnings)
		}
	}
}
