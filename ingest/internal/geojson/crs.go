package geojson

import (
	"cmp"
	"encoding/json"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
)

// readCRS reads the member that GeoJSON had before RFC 7946.
func (p *Parser) readCRS() error {
	raw, err := p.value()
	if err != nil || p.Planar || raw.Kind() == 'n' {
		return err
	}
	p.crs, err = geometry.ParseCRS(crsName(raw))
	return err
}

// crsName finds the name, link or code in a crs member. Failing that it returns the whole member.
func crsName(raw jsontext.Value) string {
	var crs struct {
		Properties struct {
			Name string      `json:"name"`
			Href string      `json:"href"`
			Code json.Number `json:"code"`
		} `json:"properties"`
	}
	_ = json.Unmarshal(raw, &crs) // some files have a bare string
	return cmp.Or(crs.Properties.Name, crs.Properties.Href, crs.Properties.Code.String(), string(appendText(nil, raw)))
}
