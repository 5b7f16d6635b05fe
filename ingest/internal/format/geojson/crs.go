package geojson

import (
	"cmp"
	"encoding/json"
	"errors"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// readCRS reads the member that GeoJSON had before RFC 7946. It holds for its own object alone.
func (p *Parser) readCRS(o *object) error {
	raw, err := p.value()
	if err == nil && !p.Planar && raw.Kind() != 'n' {
		o.crs = record.CRS{Name: crsName(raw)}
	}
	return err
}

// crsName finds the name, link or code in a crs member. Failing that it returns the whole member.
func crsName(raw jsontext.Value) string {
	var member struct {
		Properties struct {
			Name string      `json:"name"`
			Href string      `json:"href"`
			Code json.Number `json:"code"`
		} `json:"properties"`
	}
	_ = json.Unmarshal(raw, &member) // some files have a bare string
	return cmp.Or(member.Properties.Name, member.Properties.Href, member.Properties.Code.String(), string(appendText(nil, raw)))
}

// readSpatialReference reads Esri's member. Converters leave it in place even when they change the
// coordinates to degrees, so it is only a hint.
func (p *Parser) readSpatialReference(o *object) error {
	raw, err := p.value()
	var member struct {
		WKID json.Number `json:"wkid"`
		WKT  string      `json:"wkt"`
	}
	_ = json.Unmarshal(raw, &member) // anything else is a foreign member like any other
	if o.crs == (record.CRS{}) && !p.Planar && (member.WKID != "" || member.WKT != "") {
		o.crs = record.CRS{Name: member.WKID.String(), WKT: member.WKT, Hint: true}
	}
	p.seen.esri = true
	return err
}

// stated is an object's system, unless that is a mere hint.
func (o *object) stated() record.CRS {
	if o.crs.Hint {
		return record.CRS{}
	}
	return o.crs
}

// settle makes a collection's system that of the file, which can have only one.
func (p *Parser) settle(next record.CRS) error {
	if p.seen.settled && next != p.crs && systemName(next) != systemName(p.crs) {
		return errors.New("the coordinate system changes here; give each part as a file of its own")
	}
	p.seen.settled, p.crs = true, next
	return nil
}

// systemName is the same for all spellings of a system.
func systemName(stated record.CRS) string {
	if stated.Name == "" {
		return crs.WGS84.String()
	}
	system, err := crs.Parse(stated.Name)
	if err != nil {
		return stated.Name
	}
	return system.String()
}
