package crs_test

import (
	"compress/gzip"
	"encoding/json"
	"flag"
	"maps"
	"os"
	"regexp"
	"strconv"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
)

var readingsPath = flag.String("readings", "testdata/proj.jsonl.gz", "the gzipped output of testdata/make.py")

// reading is what PROJ makes of a code.
type reading struct {
	Code            int
	Points, Degrees []orb.Point
	WKT             map[string]string
}

func readings(tb testing.TB, path string) (all []reading) {
	tb.Helper()
	file, err := os.Open(path)
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	text, err := gzip.NewReader(file)
	if err != nil {
		tb.Fatal(err)
	}
	for decoder := json.NewDecoder(text); decoder.More(); {
		var r reading
		if err := decoder.Decode(&r); err != nil {
			tb.Fatal(err)
		}
		all = append(all, r)
	}
	return all
}

// miss gives the metres by which a system's worst point differs from PROJ's.
func (r reading) miss(system string) (float64, error) {
	s, err := crs.Parse(system)
	if err != nil {
		return 0, err
	}
	var worst float64
	for i, p := range r.Points {
		got, err := s.Point(p)
		if err != nil {
			return 0, err
		}
		worst = max(worst, geo.DistanceHaversine(got, r.Degrees[i]))
	}
	return worst, nil
}

var codesInWKT = regexp.MustCompile(`,(AUTHORITY|ID)\[[^]]*]`)

func withoutCodes(wkt string) string { return codesInWKT.ReplaceAllString(wkt, "") }

// TestAgreesWithPROJ asks for 5 cm. Beyond its sample some codes differ by more; docs/performance.md has its figures.
func TestAgreesWithPROJ(t *testing.T) {
	counts := map[string]int{}
	for _, r := range readings(t, *readingsPath) {
		forms := map[string]string{"code": strconv.Itoa(r.Code)}
		maps.Copy(forms, r.WKT)
		for form, text := range forms {
			miss, err := r.miss(withoutCodes(text))
			if err != nil || miss > 0.05 {
				t.Errorf("EPSG:%d by %s is %.2f m off, error %v", r.Code, form, miss, err)
			}
			counts[form+": "+verdict(miss, err)]++
		}
	}
	t.Log(counts)
	if counts["code: within 1 m"] < 60 {
		t.Error("too few codes were compared")
	}
}

func verdict(miss float64, err error) string {
	switch {
	case err != nil:
		return "refused"
	case miss <= 1:
		return "within 1 m"
	case miss <= 10:
		return "within 10 m"
	}
	return "farther"
}
