package geojson

import (
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// maxStrays is how many strays are held back. A longer "features" array is taken for a collection.
const maxStrays = 1000

// stray is an item of a "features" array that is nothing like a feature.
type stray struct {
	line      int
	malformed bool
}

// features reads a "features" array. A feature may have a member of that name too, such as a hotel's
// list of amenities, and its type may come last. So strays are held back until o proves to be a collection.
func (p *Parser) features(o *object) error {
	feature, texts, coordinates := p.feature, p.texts, p.coordinates
	p.feature, p.texts, p.coordinates = record.Record{}, nil, nil
	o.hasFeatures = true
	err := p.each(func() error { return p.element(o) })
	p.feature, p.texts, p.coordinates = feature, texts, coordinates
	return err
}

// holdBack notes a stray in parent, which is nil at the top of the file.
func (p *Parser) holdBack(parent *object, s stray) error {
	if parent == nil {
		return p.yield(&record.Record{Line: s.line, Malformed: s.malformed})
	}
	parent.strays = append(parent.strays, s)
	if parent.holdsFeatures || len(parent.strays) > maxStrays {
		return p.confirm(parent)
	}
	return nil
}

// confirm takes o to be a collection, whose strays are rows without a position.
func (p *Parser) confirm(o *object) error {
	if o == nil {
		return nil
	}
	for _, s := range o.strays {
		if err := p.holdBack(nil, s); err != nil {
			return err
		}
	}
	o.holdsFeatures, o.strays = true, nil
	return nil
}

// isCollection reports whether an object that has been read to its end stands for its features alone.
func (o *object) isCollection() bool {
	switch {
	case o.kind == "featurecollection":
		return o.hasFeatures || !o.hasGeometry
	case !o.hasFeatures:
		return false
	case o.kind == "feature":
		return o.holdsFeatures && !o.hasGeometry
	}
	return o.holdsFeatures || !o.hasGeometry && !o.coordinates
}

// endCollection gives the file the collection's system. One that states none inherits it, unless it
// is at the top with features of its own.
func (p *Parser) endCollection(o, parent *object) error {
	if err := p.confirm(o); err != nil {
		return err
	}
	if parent == nil && o.kind == "" && p.seen.esri && !p.seen.geometry {
		return errEsri
	}
	if o.crs != (record.CRS{}) || parent == nil && o.inherited {
		return p.settle(o.crs)
	}
	if parent != nil {
		parent.inherited = parent.inherited || o.inherited
	}
	return nil
}
