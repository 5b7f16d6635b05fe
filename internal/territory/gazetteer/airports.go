package gazetteer

import (
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

func airportsCalled(a address, fitting func([]*territory.Place) []*territory.Place) ([]*territory.Place, string) {
	if p := territory.LookupAirport(strings.ToUpper(a.name)); p != nil {
		return fitting([]*territory.Place{p}), ""
	}
	return nil, ""
}

func reviewAirports(findings []finding) {
	for i, f := range findings {
		if p := f.sole(); p != nil && p.Kind == territory.Airport {
			findings[i].label = p.Name + " (" + p.Code + ")"
		}
	}
}
