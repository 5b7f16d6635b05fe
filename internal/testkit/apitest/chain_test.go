package apitest

import (
	"io"
	"reflect"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// A wrong job or feature that one call accepts must not make a later one panic.
func TestNoLaterCallPanics(t *testing.T) {
	t.Chdir(t.TempDir())
	good := goodValues(t)
	chain := reflect.ValueOf(func(job config.Job, features []ingest.Feature) error {
		composer, err := layout.NewComposer(t.Context(), job)
		if err != nil {
			return err
		}
		frames, err := composer.Frames(t.Context(), features)
		if err != nil {
			return err
		}
		composer.Fingerprint(frames[0]) //nolint:staticcheck // a deprecated function must not panic either
		figure, err := composer.Compose(t.Context(), frames[0])
		if err != nil {
			return err
		}
		return render.SVG(io.Discard, figure, render.Options{})
	})
	features := good.of(reflect.TypeFor[[]ingest.Feature]())
	text := good.of(reflect.TypeFor[config.Job]()).Interface().(config.Job)
	donut, tiles := text, text
	donut.Fields.Value, tiles.Figures.Zoom = "people", &config.Zooms{Min: 3, Max: 3}
	for name, job := range map[string]config.Job{"text": text, "donut": donut, "tiles": tiles} {
		for what, wrong := range variants(reflect.ValueOf(job)) {
			try(t, chain, []reflect.Value{wrong, features}, name+": job"+what)
		}
		for what, wrong := range variants(features) {
			try(t, chain, []reflect.Value{reflect.ValueOf(job), wrong}, name+": features"+what)
		}
	}
}
