package topojson

import (
	"slices"
	"strconv"

	"github.com/go-json-experiment/json"
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// notCollection is the size of an object that is one geometry.
const notCollection = -1

// topology is all of a file but its geometries.
type topology struct {
	objects []string
	sizes   []int // of each object, in geometries

	arcs      [][]orb.Point // as stored
	points    []orb.Point   // of the arc that is being read
	held      int           // roughly, the arcs' size in memory
	transform *transform    // if there is one, an arc's points are steps from the one before
	crs       struct {
		Properties struct {
			Name string `json:"name"`
		} `json:"properties"`
	}
	made int // points in all geometries so far
}

type transform struct {
	Scale     [2]float64 `json:"scale"`
	Translate [2]float64 `json:"translate"`
}

func (t *transform) apply(p orb.Point) orb.Point {
	if t == nil {
		return p
	}
	// The conversions forbid a fused multiply-add, which would round differently on some machines.
	return orb.Point{float64(p[0]*t.Scale[0]) + t.Translate[0], float64(p[1]*t.Scale[1]) + t.Translate[1]}
}

func (t *topology) read(s *stream) error {
	return s.members(func(name string) error {
		switch name {
		case "objects":
			return s.members(func(name string) error { return t.readObject(s, name) })
		case "arcs":
			return s.items(func() error { return t.readArc(s) })
		case "transform":
			return decode(s, name, &t.transform)
		case "crs":
			return decode(s, name, &t.crs)
		}
		return s.skip()
	})
}

func decode(s *stream, name string, into any) error {
	raw, err := s.ReadValue()
	if err == nil && json.Unmarshal(raw, into, lenient) != nil {
		return damaged("its %s is unreadable", name)
	}
	return err
}

func (t *topology) readObject(s *stream, name string) error {
	const maxName = 1 << 10
	if len(t.objects) == limit.Layers {
		return limit.ErrLayers
	}
	size := notCollection
	err := s.only("geometries", func() error {
		size = 0
		return s.items(func() error {
			size++
			return s.SkipValue()
		})
	})
	if len(name) > maxName {
		name = name[:maxName] + "…"
	}
	t.objects, t.sizes = append(t.objects, name), append(t.sizes, size)
	return err
}

func (t *topology) readArc(s *stream) error {
	const arcSize = 64 // with the room that growing takes
	t.points = t.points[:0]
	err := s.items(func() error {
		p, err := t.readPosition(s)
		t.points = append(t.points, p)
		if len(t.points) > limit.Points {
			return limit.ErrFeature
		}
		return err
	})
	t.arcs, t.held = append(t.arcs, slices.Clone(t.points)), t.held+arcSize+pointSize*len(t.points)
	if t.held > limit.Held {
		return limit.ErrTopology
	}
	return err
}

func (t *topology) readPosition(s *stream) (p orb.Point, err error) {
	numbers := 0
	err = s.items(func() error {
		raw, err := s.ReadValue()
		if err != nil || numbers == len(p) {
			return err
		}
		p[numbers], err = strconv.ParseFloat(string(raw), 64)
		if err != nil {
			return damaged("arc %d has the coordinate %.20q", len(t.arcs), raw)
		}
		numbers++
		return nil
	})
	if err == nil && numbers < len(p) {
		err = damaged("arc %d has a position without two numbers", len(t.arcs))
	}
	return p, err
}
