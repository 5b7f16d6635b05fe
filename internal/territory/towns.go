package territory

import (
	_ "embed" // for the towns
	"slices"
	"sort"
	"strconv"
	"strings"
	"sync"

	"github.com/paulmach/orb"
)

// The files that scripts/mapdata writes from GeoNames.
var (
	//go:embed data/towns.bin
	townData []byte
	//go:embed data/town-names.bin
	townNameData []byte
)

// TownSteps is the number of steps to a degree in the position of a town.
const TownSteps = 1000

// TownCodePrefix comes before GeoNames' number in the code of a town.
const TownCodePrefix = "geonames:"

// StoredTowns has a column for each thing that is known of the towns, which are in order of falling population.
type StoredTowns struct {
	Name                     []string
	ID, Lon, Lat, Population []int32
	Area                     []uint16 // an index of Areas
	District                 []bool   // it is a part of a larger town
	Areas                    []StoredArea
}

// A StoredArea has the codes of a country, and of a region if that is known.
type StoredArea struct{ Country, Region string }

var (
	towns      = sync.OnceValue(func() StoredTowns { return unpack[StoredTowns](townData) })
	townPlaces sync.Map // of the towns' numbers to those that have been asked for

	// townNames is sorted lines, each of a name and the numbers of its towns in base 36, with spaces between them.
	// It is searched as it is, since a map of so many names takes long to make.
	townNames = sync.OnceValue(func() string {
		go towns() // the first name that is found will need them
		return unpack[string](townNameData)
	})
)

func (t *StoredTowns) position(i int) orb.Point {
	return orb.Point{float64(t.Lon[i]) / TownSteps, float64(t.Lat[i]) / TownSteps}
}

func town(i int) *Place {
	p, known := townPlaces.Load(i)
	if !known {
		all := towns()
		area := all.Areas[all.Area[i]]
		made := NewPoint(Town, TownCodePrefix+strconv.Itoa(int(all.ID[i])), all.Name[i], all.position(i))
		made.Country, made.PartOf, made.number = Lookup(area.Country), Lookup(area.Region), i
		p, _ = townPlaces.LoadOrStore(i, made)
	}
	return p.(*Place)
}

// TownsCalled returns the towns that have a name, the largest first. The name is written as gazetteer.TownKey does.
func TownsCalled(key string) (places []*Place) {
	names := townNames()
	lineAt := func(offset int) string { return names[strings.LastIndexByte(names[:offset], '\n')+1:] }
	key += " "
	line, _, _ := strings.Cut(lineAt(sort.Search(len(names), func(offset int) bool { return lineAt(offset) >= key })), "\n")
	numbers, found := strings.CutPrefix(line, key)
	if !found {
		return nil
	}
	for number := range strings.FieldsSeq(numbers) {
		i, _ := strconv.ParseInt(number, 36, 0)
		places = append(places, town(int(i)))
	}
	return places
}

// LookupTown returns the town with a code, or nil.
func LookupTown(code string) *Place {
	number, found := strings.CutPrefix(code, TownCodePrefix)
	id, err := strconv.ParseInt(number, 10, 32)
	if !found || err != nil {
		return nil
	}
	if i := slices.Index(towns().ID, int32(id)); i >= 0 {
		return town(i)
	}
	return nil
}

// LargestTowns returns at most n of the towns in a box, the largest first, and no district of a town.
// The box's longitudes may run past 180 on either side.
func LargestTowns(box orb.Bound, n int) (places []*Place) {
	all, middle := towns(), box.Center()
	south, north := int32(box.Min[1]*TownSteps)-1, int32(box.Max[1]*TownSteps)+1
	for i, lat := range all.Lat {
		if lat < south || lat > north { // nearly all are, and this test is the cheapest
			continue
		}
		if len(places) == n {
			break
		}
		at := all.position(i)
		at[0] += worldsBetween(at, middle)
		if box.Contains(at) && !all.District[i] {
			places = append(places, town(i))
		}
	}
	return places
}

// Population is that of a town, and 0 for any other place.
func (p *Place) Population() int {
	if p.Kind != Town {
		return 0
	}
	return int(towns().Population[p.number])
}
