package main

import (
	"context"
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

// releasedSettings lists every flag that render has had in a release, with the field that it
// sets, its default, and what a value means. Users' scripts rely on each line: never change one.
var releasedSettings = []struct {
	key, text     string
	field         func(config.Job) any
	initial, want any
}{
	{"label", "{name}!", func(j config.Job) any { return j.Fields.Label }, "", "{name}!"},
	{"value", "v", func(j config.Job) any { return j.Fields.Value }, "", "v"},
	{"priority", "p", func(j config.Job) any { return j.Fields.Priority }, "", "p"},
	{"color-by", "c", func(j config.Job) any { return j.Fields.ColorBy }, "", "c"},
	{"where", "a=1,2", func(j config.Job) any { return j.Fields.Where }, nil, []string{"a=1,2"}},
	{"bbox", "1,2,3,4", func(j config.Job) any { return j.Fields.BBox }, nil, &config.Box{West: 1, South: 2, East: 3, North: 4}},
	{"lon", "x", func(j config.Job) any { return j.Fields.Lon }, "", "x"},
	{"lat", "y", func(j config.Job) any { return j.Fields.Lat }, "", "y"},
	{"delimiter", "tab", func(j config.Job) any { return j.Fields.Delimiter }, "", "tab"},
	{"decimal", ",", func(j config.Job) any { return j.Fields.Decimal }, "", ","},
	{"encoding", "windows-1251", func(j config.Job) any { return j.Fields.Encoding }, "", "windows-1251"},
	{"zoom", "4-6", func(j config.Job) any { return j.Figures.Zoom }, nil, &config.Zooms{Min: 4, Max: 6}},
	{"split", "true", func(j config.Job) any { return j.Figures.Split }, false, true},
	{"group-by", "g", func(j config.Job) any { return j.Figures.GroupBy }, "", "g"},
	{"center", "-77,38", func(j config.Job) any { return j.Figures.Center }, nil, &config.Point{Lon: -77, Lat: 38}},
	{"radius", "5km", func(j config.Job) any { return j.Figures.Radius }, nil, config.Distance(5000)},
	{"projection", "planar", func(j config.Job) any { return j.Figures.Projection }, "auto", "planar"},
	{"labels", "donut", func(j config.Job) any { return j.Labels.Kind }, "", "donut"},
	{"max-labels", "2000", func(j config.Job) any { return j.Labels.Max }, 30, 2000},
	{"sizes", "uniform", func(j config.Job) any { return j.Labels.Sizes }, "fit", "uniform"},
	{"leader", "orbital-radial", func(j config.Job) any { return j.Leaders.Kind }, "straight", "orbital-radial"},
	{"ports", "shared", func(j config.Job) any { return j.Leaders.Ports }, "", "shared"},
	{"candidates", "40", func(j config.Job) any { return j.Leaders.Candidates }, 0, 40},
	{"order", "label", func(j config.Job) any { return j.Leaders.Order }, "free", "label"},
	{"clearance", "1cm", func(j config.Job) any { return j.Leaders.Clearance }, config.Length(1.2), config.Length(10)},
	{"effort", "best", func(j config.Job) any { return j.Leaders.Effort }, "normal", "best"},
	{"page", "A4", func(j config.Job) any { return j.Page.Size }, config.PageSize{Width: 200}, config.PageSize{Width: 210, Height: 297}},
	{"bleed", "3mm", func(j config.Job) any { return j.Page.Bleed }, nil, config.Length(3)},
	{"theme", "mono", func(j config.Job) any { return j.Page.Theme }, "light", "mono"},
	{"title", "{id}", func(j config.Job) any { return j.Page.Title }, "", "{id}"},
	{"subtitle", "none", func(j config.Job) any { return j.Page.Subtitle }, "", "none"},
	{"credit", "Us", func(j config.Job) any { return j.Page.Credit }, "", "Us"},
	{"basemap", "none", func(j config.Job) any { return j.Page.Basemaps }, nil, []string{"none"}},
	{"font", "a.ttf", func(j config.Job) any { return j.Page.Fonts }, nil, []string{"a.ttf"}},
	{"font-size", "1in", func(j config.Job) any { return j.Page.FontSize }, config.Length(8 * (25.4 / 72)), config.Length(25.4)},
	{"svg-text", "live", func(j config.Job) any { return j.Page.SVGText }, "outline", "live"},
	{"dpi", "72", func(j config.Job) any { return j.Page.DPI }, 300, 72},
	{"out", "maps", func(j config.Job) any { return j.Output.Dir }, "out", "maps"},
	{"format", "png,svg", func(j config.Job) any { return j.Output.Formats }, []string{"svg", "pdf"}, []string{"png", "svg"}},
	{"atlas", "true", func(j config.Job) any { return j.Output.Atlas }, false, true},
	{"jobs", "3", func(j config.Job) any { return j.Run.Jobs }, 0, 3},
	{"force", "true", func(j config.Job) any { return j.Run.Force }, false, true},
	{"prune", "true", func(j config.Job) any { return j.Run.Prune }, false, true},
	{"dry-run", "true", func(j config.Job) any { return j.Run.DryRun }, false, true},
	{"strict", "true", func(j config.Job) any { return j.Run.Strict }, false, true},
	{"max-skipped", "5%", func(j config.Job) any { return j.Run.MaxSkipped }, nil, &config.Quota{Amount: 5, Percent: true}},
	{"shard", "1/4", func(j config.Job) any { return j.Run.Shard }, nil, &config.Shard{Index: 1, Count: 4}},
	{"log-format", "json", func(j config.Job) any { return j.Run.LogFormat }, "text", "json"},
	{"quiet", "true", func(j config.Job) any { return j.Run.Quiet }, false, true},

	// Since the second release.
	{"shade", "s", func(j config.Job) any { return j.Fields.Shade }, "", "s"},
	{"size-by", "s", func(j config.Job) any { return j.Fields.SizeBy }, "", "s"},
	{"highlight", "a=1,2", func(j config.Job) any { return j.Fields.Highlight }, nil, []string{"a=1,2"}},
	{"place", "p", func(j config.Job) any { return j.Fields.Place }, "", "p"},
	{"places", "regions", func(j config.Job) any { return j.Fields.Places }, "", "regions"},
	{"place-key", "k", func(j config.Job) any { return j.Fields.PlaceKey }, "", "k"},
	{"within", "US", func(j config.Job) any { return j.Fields.Within }, "", "US"},
	{"combine", "count", func(j config.Job) any { return j.Fields.Combine }, "", "count"},
	{"crs", "EPSG:27700", func(j config.Job) any { return j.Fields.CRS }, "", "EPSG:27700"},
	{"layer", "l", func(j config.Job) any { return j.Fields.Layer }, "", "l"},
	{"frame", "all", func(j config.Job) any { return j.Figures.Frame }, "", "all"},
	{"text", "radial", func(j config.Job) any { return j.Labels.Text }, "", "radial"},
	{"spacing", "1cm", func(j config.Job) any { return j.Labels.Spacing }, nil, config.Spacing{Length: 10}},
	{"other", "false", func(j config.Job) any { return j.Labels.Other }, nil, new(false)},
	{"show", "both", func(j config.Job) any { return j.Labels.Show }, "", "both"},
	{"note", "n", func(j config.Job) any { return j.Page.Note }, "", "n"},
	{"ranking", "none", func(j config.Job) any { return j.Page.Ranking }, "", "none"},
	{"units", "mi", func(j config.Job) any { return j.Page.Units }, "", "mi"},
	{"locale", "de-CH", func(j config.Job) any { return j.Page.Locale }, "", "de-CH"},
	{"cmyk", "a.icc", func(j config.Job) any { return j.Output.CMYK }, "", "a.icc"},
	{"marks", "true", func(j config.Job) any { return j.Output.Marks }, false, true},
	{"overwrite", "true", func(j config.Job) any { return j.Run.Overwrite }, false, true},
	{"run-id", "monday", func(j config.Job) any { return j.Run.RunID }, "", "monday"},
	{"cache", "tiles", func(j config.Job) any { return j.Run.Cache }, "", "tiles"},
}

func TestReleasedSettingsKeepTheirDefaultsAndTheirMeaning(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, s := range releasedSettings {
		t.Run(s.key, func(t *testing.T) {
			check := func(source string, want any, args ...string) {
				p := newProgram(nil, t.Output(), t.Output())
				p.commands.named("render").run = func(context.Context, []string) error { return nil }
				err := p.run(t.Context(), append([]string{"render"}, args...))
				got := s.field(p.job)
				if err != nil || !reflect.DeepEqual(got, want) && (want != nil || !reflect.ValueOf(got).IsZero()) {
					t.Errorf("by %s: got %#v and the error %v, want %#v", source, got, err, want)
				}
			}
			check("default", s.initial)
			check("flag", s.want, "--"+s.key+"="+s.text)
			if err := os.WriteFile("job.yaml", fmt.Appendf(nil, "version: 1\n%s: %q\n", s.key, s.text), 0o600); err != nil {
				t.Fatal(err)
			}
			check("key", s.want, "--config", "job.yaml")
			t.Setenv("ORBITLABEL_"+strings.ToUpper(strings.ReplaceAll(s.key, "-", "_")), s.text)
			check("variable", s.want)
		})
	}
}
