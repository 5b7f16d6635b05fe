package config_test

import (
	"encoding"
	"math"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/orbitlabel/orbitlabel/config"
)

// parseLike reads text as a value of the same type as like.
func parseLike(like any, text string) (any, error) {
	value := reflect.New(reflect.TypeOf(like))
	err := value.Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(text))
	return value.Elem().Interface(), err
}

func TestUnmarshalText(t *testing.T) {
	for _, c := range []struct {
		text string
		want any
	}{
		{"0", config.Length(0)},
		{" 1.5 CM ", config.Length(15)},
		{"2in", config.Length(50.8)},
		{"1pt", config.Length(25.4 / 72)},
		{"5km", config.Distance(5000)},
		{"2nmi", config.Distance(3704)},
		{"250", config.Distance(250)},
		{"20cm", config.PageSize{Width: 200}},
		{"a4", config.PageSize{Width: 210, Height: 297}},
		{"Letter", config.PageSize{Width: 215.9, Height: 279.4}},
		{"180x240mm", config.PageSize{Width: 180, Height: 240}},
		{"10in × 20cm", config.PageSize{Width: 254, Height: 200}},
		{"96px", config.Length(25.4)},
		{"960px", config.PageSize{Width: 254, Pixels: true}},
		{"960px × 480 PX", config.PageSize{Width: 254, Height: 127, Pixels: true}},
		{"-77, 38.5", config.Point{Lon: -77, Lat: 38.5}},
		{"170,-20,-170,-10", config.Box{West: 170, South: -20, East: -170, North: -10}},
		{"0", config.Zooms{}},
		{"4-22", config.Zooms{Min: 4, Max: 22}},
		{"3/4", config.Shard{Index: 3, Count: 4}},
		{"100", config.Quota{Amount: 100}},
		{"0.5 %", config.Quota{Amount: 0.5, Percent: true}},
		{"#F80", config.Color{R: 0xff, G: 0x88, A: 0xff}},
		{"#f808", config.Color{R: 0xff, G: 0x88, A: 0x88}},
		{"#2f669080", config.Color{R: 0x2f, G: 0x66, B: 0x90, A: 0x80}},
		{"SteelBlue", config.Color{R: 70, G: 130, B: 180, A: 0xff}},
		{"rebeccapurple", config.Color{R: 0x66, G: 0x33, B: 0x99, A: 0xff}},
		{"none", config.Color{}},
	} {
		got, err := parseLike(c.want, c.text)
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
		}
		wantEqual(t, c.text, got, c.want)
	}
}

func TestUnmarshalTextRefuses(t *testing.T) {
	for like, texts := range map[any][]string{
		config.Length(0):   {"", "8", "mm", "8em", "NaNmm", "Inf mm", "1e999mm", "1e308in", "1,5mm"},
		config.Distance(0): {"", "km", "5 miles", "NaN", "inf", "1e308km"},
		config.PageSize{}:  {"", "200", "B5", "200x150", "200x", "x200mm", "200x0mm", "1x2x3mm", "px", "800.5px", "800x0px", "800xpx", "10cmx600px", "800pxx20cm", "1x2x3px"},
		config.Point{}:     {"", "1", "1,2,3", "1;2", "NaN,0", "0,-Inf"},
		config.Box{}:       {"1,2,3", "1,2,3,4,5", "1,2,3,x"},
		config.Zooms{}:     {"", "-1", "23", "6-4", "4-", "4.5", "1-2-3"},
		config.Shard{}:     {"", "1", "4/4", "-1/4", "0/0", "1/2/3", "0/1000000000"},
		config.Quota{}:     {"", "%", "-1", "0.05", "101%", "NaN%"},
		config.Color{}:     {"", "#", "#12", "#12345", "#ggg", "2f6690", "#1234567890", "rgb(1,2,3)"},
	} {
		for _, text := range texts {
			if got, err := parseLike(like, text); err == nil {
				t.Errorf("%q was read as the %T %[2]v", text, got)
			}
		}
	}
}

func TestTextKeepsEveryDigit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := rapid.Float64().Draw(t, "x"), rapid.Float64().Draw(t, "y")
		for _, want := range []encoding.TextMarshaler{
			config.Length(x),
			config.Distance(x),
			config.PageSize{Width: config.Length(x), Height: config.Length(y)},
			config.Point{Lon: x, Lat: y},
			config.Box{West: x, South: y, East: -x, North: -y},
			config.Quota{Amount: math.Mod(math.Abs(x), 100), Percent: true},
		} {
			text, err := want.MarshalText()
			if err != nil {
				t.Fatal(err)
			}
			if got, err := parseLike(want, string(text)); err != nil || got != want {
				t.Fatalf("%#v became %q and then %#v, %v", want, text, got, err)
			}
		}
	})
}
