package auto

import "github.com/orbitlabel/orbitlabel/config"

// keepToCountry settles which Valencia or Birmingham is meant, if all the towns that are beyond doubt lie in one country.
func keepToCountry(c *chooser) {
	const several = 5
	t := c.table
	if t.Ambiguous == 0 || len(t.Towns) != 1 || !t.Whole || !c.Open("within") {
		return
	}
	for country, rows := range t.Towns {
		if rows >= max(several, t.Ambiguous) && country != "" {
			c.Choose("places", config.PlacesTowns)
			c.Choose("within", country)
		}
	}
}
