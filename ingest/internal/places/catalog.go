package places

import (
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Catalog is the places that the rows of a job may stand for. All its inputs share it.
type Catalog struct {
	fields      config.Fields
	planar      bool
	language    string
	own         []*territory.Place // of a --places file
	hints       gazetteer.Hints
	within      *territory.Place // a country, or for local places a region too
	notForAreas error            // why the settings can serve only local places, if so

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
		if c.within = gazetteer.Area(fields.Within); c.within == nil {
			return nil, say.SettingsErrorf("--within %q is no country or region; give a code such as US, DEU or US-TX", fields.Within)
		}
	}
	c.notForAreas = c.hintAtAreas()
	if !c.mayHaveLocal() {
		return c, c.notForAreas
	}
	return c, nil
}

// hintAtAreas applies --within and the aliases to countries, regions and a user's own places.
func (c *Catalog) hintAtAreas() error {
	c.hints.Within = c.within
	switch {
	case c.within == nil:
	case c.within.Kind != territory.Country:
		return say.SettingsErrorf("--within %q is no country, and a region narrows only counties, towns and airports; say which with --places", c.fields.Within)
	case len(territory.Regions(c.within)) == 0:
		return say.SettingsErrorf("--within: no regions of %s are built in; give your own with --places FILE", c.within.Name)
	}
	if err := c.hints.SetAliases(c.fields.Aliases); err != nil {
		return say.SettingsErrorf("aliases: %w", err)
	}
	return nil
}

// CheckForCoordinates returns an error if the settings cannot serve rows that have their own positions.
func (c *Catalog) CheckForCoordinates() error {
	switch kind, local := localKinds[c.fields.Places]; {
	case kind == territory.County:
		return nil
	case local, c.own != nil && c.own[0].IsPoint():
		return fmt.Errorf("its rows have coordinates, and --places %s has no polygons to hold them; "+
			"leave that out, or to locate the rows by name, give the field with --place", address.Shown(c.fields.Places))
	}
	return c.notForAreas
}

func (c *Catalog) ownNoun() string { return strings.TrimSuffix(c.hints.Scope.String(), "s") }

// Chosen reports whether the user has said which places are meant. Rows with coordinates then go to those in which they lie.
func (c *Catalog) Chosen() bool { return c.fields.Places != "" || c.fields.Within != "" }

func (c *Catalog) setPlace(a *Answer, place *territory.Place) {
	name, known := c.names[place]
	if !known && c.fields.Label == "" {
		name = gazetteer.Name(place, c.language)
		c.names[place] = name
	}
	if a.Code, a.Name = place.Code, name; place.IsPoint() {
		a.Site = place
	} else {
		a.Place = place
	}
}

// hintsInTurn tries countries and US states on every column, before the regions of all the world.
// There are none to try if only local places can be meant.
func (c *Catalog) hintsInTurn() []gazetteer.Hints {
	if c.wantsLocal() || c.within != nil && len(territory.Regions(c.within)) == 0 {
		return nil
	}
	quick := c.hints
	quick.Quick = true
	return []gazetteer.Hints{quick, c.hints}
}

// wantsLocal reports whether --places names towns, airports or counties.
func (c *Catalog) wantsLocal() bool {
	_, local := localKinds[c.fields.Places]
	return local
}

func (c *Catalog) mayHaveLocal() bool { return c.fields.Places == "" || c.wantsLocal() }
