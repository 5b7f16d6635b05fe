package pipeline

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

const threeCities = "name,lon,lat\nRome,12.5,41.9\nMilan,9.2,45.5\nNaples,14.3,40.8\n"

func TestDrawFileRefusesAnExistingFileThatIsNoPicture(t *testing.T) {
	job := config.Default()
	job.Inputs = []string{figuretest.Write(t, "cities.csv", threeCities)}
	for _, path := range []string{job.Inputs[0], figuretest.Write(t, "figure.json", "{}")} {
		_, err := DrawFile(t.Context(), path, job, Options{})
		if wantError(t, err, "ends in .svg, .pdf or .png"); !errors.Is(err, ErrSettings) {
			t.Errorf("%s: %v is no fault of the settings", path, err)
		}
	}
}

func TestAutoReadsPlacesFromAPipe(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a pipe has no path")
	}
	pipe, w, err := os.Pipe()
	figuretest.Must(t, err)
	defer pipe.Close()
	_, err = w.WriteString("name,wkt\nPeninsula,\"POLYGON((5 35,20 35,20 50,5 50,5 35))\"\n")
	figuretest.Must(t, errors.Join(err, w.Close()))

	job := config.Default()
	job.Inputs, job.Figures.Auto = []string{figuretest.Write(t, "cities.csv", threeCities)}, true
	job.Fields.Places, job.Fields.Combine = fmt.Sprint("/dev/fd/", pipe.Fd()), config.CombineCount
	summary, err := DrawFile(t.Context(), filepath.Join(t.TempDir(), "figure.svg"), job, Options{})
	if err != nil || summary.Labelled != 1 || summary.Combined != 2 {
		t.Errorf("%d labelled and %d combined, want 1 and 2; %v", summary.Labelled, summary.Combined, err)
	}
}

func TestARunDoesNotWriteOverAFileOfWhichItReadsOneLayer(t *testing.T) {
	const topology = `{"type":"Topology","arcs":[],"objects":{"towns":{"type":"GeometryCollection","geometries":[
		{"type":"Point","coordinates":[12.5,41.9],"properties":{"name":"Rome"}}]}}}`
	input := figuretest.Write(t, "figure.json", topology)
	job := config.Default()
	job.Inputs, job.Output.Dir, job.Run.Overwrite = []string{input + "#towns"}, filepath.Dir(input), true
	_, err := Run(t.Context(), job, Options{})
	wantError(t, err, "would write over it")
	if data, err := os.ReadFile(input); string(data) != topology {
		t.Errorf("the input is now %.40q (%v)", data, err)
	}
}
