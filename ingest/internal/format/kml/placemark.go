package kml

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// placemark reads a placemark into a record.
type placemark struct {
	record.Builder
	text []byte // of the current element
}

func (p *placemark) read(xml *xmlscan.Scanner, folder []byte) {
	p.Start(xml.Line())
	id := p.Keep(xml.Attr("id"))
	var title, description []byte
	var shapes shapes
	extended := false
	for name := range xml.Children() {
		switch string(name) {
		case "name":
			title = p.Keep(p.content(xml))
		case "description":
			description = p.Keep(p.content(xml))
		case "address", "phoneNumber":
			p.addField(xml, p.Keep(name), p.content(xml))
		case "TimeStamp", "TimeSpan":
			p.leaves(xml)
		case "ExtendedData":
			before := len(p.Fields)
			p.leaves(xml)
			extended = len(p.Fields) > before
		default:
			shapes.read(xml, name, &p.text)
		}
	}
	if shapes.points > limit.Points {
		xml.Fail(fmt.Errorf("line %d: %w", p.Line, limit.ErrFeature))
		return
	}
	p.Geometry, p.Malformed = shapes.geometry(), shapes.malformed

	if !extended { // or else the table only repeats the data
		for _, field := range record.HTMLFields(description) {
			p.addField(xml, field.Name, field.Text)
		}
	}
	if record.IsSerial(title) && len(p.Fields) > 0 {
		id, title = title, nil
	}
	p.setName(title)
	p.supply("description", description)
	p.supply("folder", folder)
	p.supply("id", id)
}

// setName puts the placemark's name first, where it is the label of choice.
func (p *placemark) setName(title []byte) {
	if len(title) > 0 {
		p.Fields = slices.DeleteFunc(p.Fields, func(f record.Field) bool { return string(f.Name) == "name" })
		p.Fields = slices.Insert(p.Fields, 0, record.Field{Name: []byte("name"), Text: title})
	}
}

// supply adds a field, unless it is empty or the placemark's own data has one of that name.
func (p *placemark) supply(name string, text []byte) {
	taken := func(f record.Field) bool { return bytes.EqualFold(f.Name, []byte(name)) }
	if len(text) > 0 && !slices.ContainsFunc(p.Fields, taken) {
		p.Fields = append(p.Fields, record.Field{Name: p.Keep([]byte(name)), Text: text})
	}
}

// leaves makes a field of each datum in the current element.
func (p *placemark) leaves(xml *xmlscan.Scanner) {
	for name := range xml.Children() {
		switch string(name) {
		case "SchemaData":
			p.leaves(xml)
		case "SimpleData":
			p.addField(xml, p.Keep(xml.Attr("name")), p.content(xml))
		case "Data":
			name := p.Keep(xml.Attr("name"))
			p.text = childText(p.text[:0], xml, "value")
			p.addField(xml, name, p.text)
		default:
			p.addField(xml, p.Keep(name), p.content(xml))
		}
	}
}

func (p *placemark) addField(xml *xmlscan.Scanner, name, text []byte) {
	p.Fields = append(p.Fields, record.Field{Name: name, Text: p.Keep(text)})
	if len(p.Fields) > limit.Fields {
		xml.Fail(limit.ErrFields)
	}
}

func (p *placemark) content(xml *xmlscan.Scanner) []byte {
	p.text = xml.AppendText(p.text[:0])
	return bytes.TrimSpace(p.text)
}

// childText appends the trimmed text of the current element's child of that name.
func childText(dst []byte, xml *xmlscan.Scanner, child string) []byte {
	for name := range xml.Children() {
		if string(name) == child {
			dst = xml.AppendText(dst)
		}
	}
	return bytes.TrimSpace(dst)
}
