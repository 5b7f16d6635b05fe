package territory

import (
	_ "embed" // for the airports
	"sync"

	"github.com/paulmach/orb"
)

//go:embed data/airports.bin
var airportData []byte

// A StoredAirport is an airport with an IATA code.
type StoredAirport struct {
	StoredArea
	Code, Name string // the name is that of its town, where that is known
	Lon, Lat   int32  // in TownSteps
	Scheduled  bool   // OurAirports lists it with regular flights
	Supplement bool   // it is not from OurAirports
}

type airportTable struct {
	records []StoredAirport
	byCode  map[string]*Place
}

var airports = sync.OnceValue(func() airportTable {
	t := airportTable{unpack[[]StoredAirport](airportData), map[string]*Place{}}
	for i, r := range t.records {
		p := NewPoint(Airport, r.Code, r.Name, orb.Point{float64(r.Lon) / TownSteps, float64(r.Lat) / TownSteps})
		p.Country, p.PartOf, p.number = Lookup(r.Country), Lookup(r.Region), i
		t.byCode[r.Code] = p
	}
	return t
})

// LookupAirport returns the airport with an IATA code, in capitals, or nil.
func LookupAirport(code string) *Place { return airports().byCode[code] }

// Scheduled reports whether p is an airport that is known to have regular flights.
func (p *Place) Scheduled() bool { return p.Kind == Airport && airports().records[p.number].Scheduled }
