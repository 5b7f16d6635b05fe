package apitest

import (
	"bytes"
	"context"
	"io"
	"iter"
	"math"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// values holds a valid argument of each type for which the zero value is not one.
type values map[reflect.Type]reflect.Value

func add[T any](v values, value T) { v[reflect.TypeFor[T]()] = reflect.ValueOf(&value).Elem() }

func (v values) of(t reflect.Type) reflect.Value {
	if value, ok := v[t]; ok {
		return value
	}
	if t.Kind() == reflect.Pointer {
		pointer := reflect.New(t.Elem())
		pointer.Elem().Set(v.of(t.Elem()))
		return pointer
	}
	return reflect.Zero(t)
}

func goodValues(t *testing.T) values {
	must(t, os.WriteFile("towns.csv", []byte("name,lon,lat,people\nBern,7.45,46.95,134000\nChur,9.53,46.85,38000\n"), 0o600))
	job := config.Default()
	job.Inputs, job.Page.Basemaps, job.Output.Formats = []string{"towns.csv"}, []string{"none"}, []string{"svg"}
	data, err := ingest.Read(t.Context(), job.Inputs, ingest.Options{Fields: config.Fields{Value: "people"}})
	must(t, err)
	composer, err := layout.NewComposer(t.Context(), job)
	must(t, err)
	frames, err := composer.Frames(t.Context(), data.Features)
	must(t, err)
	figure, err := composer.Compose(t.Context(), frames[0])
	must(t, err)
	var pdf bytes.Buffer
	must(t, render.PDF(&pdf, figure, render.Options{}))

	v := values{}
	add[context.Context](v, t.Context())
	add(v, io.Discard)
	add[io.Reader](v, strings.NewReader("{}"))
	add(v, "svg")
	add(v, []byte("1"))
	add(v, job.Inputs)
	add(v, job)
	add(v, data.Features)
	add(v, data.Features[0])
	add(v, []ingest.Skip{{Input: "towns.csv"}})
	add(v, composer)
	add(v, frames[0])
	add(v, figure)
	add(v, figure.Instance)
	add(v, figure.Labeling)
	add(v, render.Options{DPI: 10})
	add(v, []render.AtlasPage{{ID: "figure", Names: []string{"Bern"}, PDF: func() ([]byte, error) { return pdf.Bytes(), nil }}})
	return v
}

// variants yields copies of a value, each with one exported part zero or out of its range, and the
// path to that part.
func variants(value reflect.Value) iter.Seq2[string, reflect.Value] {
	return func(yield func(string, reflect.Value) bool) {
		vary(value, "", func(path string, wrong reflect.Value) { yield(path, wrong) })
	}
}

func vary(value reflect.Value, path string, emit func(string, reflect.Value)) {
	t := value.Type()
	if !value.IsZero() {
		emit(path+" zero", reflect.Zero(t))
	}
	if pkg := t.PkgPath(); strings.Contains(pkg, "/internal/") || pkg != "" && !strings.Contains(pkg, "orbitlabel") {
		return
	}
	switch t.Kind() {
	case reflect.Int:
		emit(path+" negative", reflect.ValueOf(-7).Convert(t))
		emit(path+" huge", reflect.ValueOf(math.MaxInt).Convert(t))
	case reflect.Float64:
		emit(path+" NaN", reflect.ValueOf(math.NaN()).Convert(t))
		emit(path+" infinite", reflect.ValueOf(math.Inf(1)).Convert(t))
		emit(path+" negative", reflect.ValueOf(-470.0).Convert(t))
	case reflect.String:
		emit(path+" nonsense", reflect.ValueOf("\xff{\x00").Convert(t))
	case reflect.Pointer:
		target := reflect.Zero(t.Elem())
		if !value.IsNil() {
			target = value.Elem()
		}
		vary(target, path, func(path string, wrong reflect.Value) { emit(path, copyOf(wrong).Addr()) })
	case reflect.Slice:
		items := value
		if value.Len() == 0 {
			items = reflect.MakeSlice(t, 1, 1)
			emit(path+"[0] zero", items)
		}
		vary(items.Index(0), path+"[0]", func(path string, wrong reflect.Value) {
			emit(path, reflect.AppendSlice(reflect.Append(reflect.Zero(t), wrong), items.Slice(1, items.Len())))
		})
	case reflect.Struct:
		for field, part := range value.Fields() {
			if field.IsExported() {
				vary(part, path+"."+field.Name, func(path string, wrong reflect.Value) {
					whole := copyOf(value)
					whole.FieldByIndex(field.Index).Set(wrong)
					emit(path, whole)
				})
			}
		}
	}
}

func copyOf(value reflect.Value) reflect.Value {
	duplicate := reflect.New(value.Type()).Elem()
	duplicate.Set(value)
	return duplicate
}
