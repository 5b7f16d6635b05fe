package layout_test

import (
	"reflect"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

// A field that the fingerprint forgot would leave stale figures in place.
func TestEveryFieldOfAFeatureIsInTheFingerprint(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, "A"), "group-by: kind")
	figuretest.Must(t, err)
	fingerprint := func(f ingest.Feature) [32]byte {
		frames, err := batch.Composer.Frames(t.Context(), []ingest.Feature{f})
		figuretest.Must(t, err)
		return batch.Fingerprint(frames[0])
	}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[ingest.Feature]()) {
		var changed ingest.Feature
		switch value := reflect.ValueOf(&changed).Elem().FieldByIndex(field.Index); value.Kind() {
		case reflect.Float64:
			value.SetFloat(1)
		case reflect.String:
			value.SetString("x")
		case reflect.Bool:
			value.SetBool(true)
		case reflect.Struct:
			value.Field(0).SetBool(true)
		case reflect.Pointer:
			value.Set(reflect.New(field.Type.Elem()))
		default:
			t.Fatalf("teach this test to change %s", field.Name)
		}
		if fingerprint(changed) == fingerprint(ingest.Feature{}) {
			t.Errorf("the fingerprint leaves out %s", field.Name)
		}
	}
}
