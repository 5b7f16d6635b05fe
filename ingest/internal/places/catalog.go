package places

import (
	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Catalog is the places that the rows of a job may stand for. All its inputs share it.
type Catalog struct {
	fields   config.Fields
	planar   bool
	language string
	own      []*territory.Place // of a --places file
	hints    gazetteer.Hints

	enclosure *enclosure // made on first use
	names     map[*territory.Place]string
}

// NewCatalog follows --places, --within and the aliases. own is the places of a file, or nil.
func NewCatalog(fields config.Fields, own []*territory.Place, planar bool, language string) (*Catalog, error) {
	c := &Catalog{fields: fields, planar: planar, language: language, own: own, names: map[*territory.Place]string{}}
	c.hints.Regions = fields.Places == config.PlacesRegions
	if own != nil {
		c.hints.Scope = gazetteer.Own(own)
	} else if fields.Places == config.PlacesCountries {
		c.hints.Scope = gazetteer.Countries()
	}
	if fields.Within != "" {
		c.hints.Within = gazetteer.Country(fields.Within)
		if c.hints.Within == nil {
			return nil, say.SettingsErrorf("--within %q is no country; give a code such as US or DEU", fields.Within)
		}
		if len(territory.Regions(c.hints.Within)) == 0 {
			return nil, say.SettingsErrorf("--within: no regions of %s are built in; give your own with --places FILE", c.hints.Within.Name)
		}
	}
	if err := c.hints.SetAliases(fields.Aliases); err != nil {
		return nil, say.SettingsErrorf("aliases: %w", err)
	}
	return c, nil
}

// Chosen reports whether the user has said which places are meant. Rows with coordinates then go to those in which they lie.
func (c *Catalog) Chosen() bool { return c.fields.Places != "" || c.fields.Within != "" }

func (c *Catalog) setPlace(a *Answer, place *territory.Place) {
	name, known := c.names[place]
	if !known && c.fields.Label == "" {
		name = gazetteer.Name(place, c.language)
		c.names[place] = name
	}
	a.Place, a.Code, a.Name = place, place.Code, name
}

// hintsInTurn tries countries and US states on every column, before the regions of all the world.
func (c *Catalog) hintsInTurn() []gazetteer.Hints {
	quick := c.hints
	quick.Quick = true
	return []gazetteer.Hints{quick, c.hints}
}
