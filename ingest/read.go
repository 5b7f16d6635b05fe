package ingest

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"
)

// Shape is a geometry of a basemap layer, with its properties as text.
type Shape struct {
	Geometry   orb.Geometry
	Properties map[string]string
}

// ReadShapes reads a GeoJSON file whole, and returns its shapes and its SHA-256.
func ReadShapes(_ context.Context, path string, _ bool) ([]Shape, string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, "", err
	}
	shapes, err := shapesOf(data)
	return shapes, fmt.Sprintf("%x", sha256.Sum256(data)), err
}

func shapesOf(data []byte) (shapes []Shape, err error) {
	if !bytes.HasPrefix(data, []byte("{")) {
		rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
		for i := 1; i < len(rows); i++ {
			p := map[string]string{}
			for j, name := range rows[0] {
				p[name] = rows[i][j]
			}
			shapes = append(shapes, Shape{orb.Point{number(cmp.Or(p["lon"], p["longitude"])), number(cmp.Or(p["lat"], p["latitude"]))}, p})
		}
		return shapes, err
	}
	collection, err := geojson.UnmarshalFeatureCollection(data)
	if err != nil {
		return nil, err
	}
	for _, f := range collection.Features {
		p := map[string]string{}
		for name, value := range f.Properties {
			p[name] = fmt.Sprint(value)
		}
		shapes = append(shapes, Shape{f.Geometry, p})
	}
	return shapes, nil
}

func number(text string) float64 {
	if n, err := strconv.ParseFloat(text, 64); err == nil {
		return n
	}
	return math.NaN()
}

// Read reads the files at paths, in order.
func Read(ctx context.Context, paths []string, opts Options) (*Dataset, error) {
	set := &Dataset{}
	for _, path := range paths {
		var data []byte
		var err error
		if path == "-" {
			data, err = io.ReadAll(opts.Stdin)
		} else {
			data, err = os.ReadFile(path)
		}
		if err != nil {
			return nil, err
		}
		shapes, err := shapesOf(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		set.add(Input{Name: filepath.Base(path), SHA256: fmt.Sprintf("%x", sha256.Sum256(data)), Rows: len(shapes), Label: cmp.Or(opts.Fields.Label, "name")}, shapes, opts)
	}
	if len(set.Features) == 0 {
		return nil, fmt.Errorf("%s: no usable row", strings.Join(paths, ", "))
	}
	return set, ctx.Err()
}

func (set *Dataset) add(in Input, shapes []Shape, opts Options) {
	for i, s := range shapes {
		p, at := s.Properties, s.Geometry.Bound().Center()
		f := Feature{at[0], at[1], number(p[opts.Fields.Value]), number(p[cmp.Or(opts.Fields.Priority, opts.Fields.Value)]), p[in.Label], p["id"], p[opts.GroupBy], p[opts.Fields.ColorBy]}
		keep, reason := opts.Within == nil || opts.Within(f), ""
		for _, where := range opts.Fields.Where {
			name, want, _ := strings.Cut(where, "=")
			keep = keep && p[name] == want
		}
		if math.IsNaN(f.Lon + f.Lat) {
			reason = "no coordinates"
		} else if keep && opts.Reject != nil {
			reason = opts.Reject(f)
		}
		switch {
		case reason != "":
			set.Skipped = append(set.Skipped, Skip{Input: in.Name, Line: i + 2, Row: i + 1, Label: f.Label, Reason: reason})
			in.Skipped++
		case keep:
			set.Features = append(set.Features, f)
		default:
			in.Filtered++
		}
	}
	in.Located = in.Rows - in.Skipped
	set.Inputs = append(set.Inputs, in)
}
