package layout

import (
	"context"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

func (c *Composer) openBasemap(ctx context.Context) (err error) {
	c.basemap.Theme = &c.theme
	if c.basemap.Streets, err = theme.NewStreets(c.job.Page.Theme, &c.theme, c.job.Style); err != nil {
		return fmt.Errorf("%w: %w", ingest.ErrSettings, err)
	}
	if c.basemap.Sources, err = underlay.Open(ctx, c.job); err != nil {
		return err
	}
	if c.tiles() != nil {
		c.basemap.Streets.Match(&c.theme)
	}
	if c.job.Page.MapNames == config.None {
		return nil
	}
	c.basemap.NameLooks = new(theme.NewNames(c.job.Page.Theme, c.job.Style.MapNames, c.basemap.Streets, c.setter(c.fonts).Size(0.75)))
	if tiles := c.tiles(); tiles != nil {
		tiles.ReadNames(c.locale.Tag(), c.fonts.HashFallbacks) // so that fingerprints cover the fonts that the names need
	}
	return nil
}

// tiles returns the job's street map, or nil.
func (c *Composer) tiles() *underlay.Tiles {
	if c == nil || len(c.basemap.Sources) == 0 {
		return nil
	}
	tiles, _ := c.basemap.Sources[0].(*underlay.Tiles)
	return tiles
}

// ShardFingerprint is like [Composer.Fingerprint], but takes a tileset as a whole and reads none of its
// tiles. Shards compare it for the figures that other shards draw.
func (c *Composer) ShardFingerprint(f Frame) [32]byte {
	tiles := c.tiles()
	if tiles == nil {
		return c.Fingerprint(f)
	}
	unread := *c
	unread.basemap.Sources = slices.Clone(c.basemap.Sources)
	unread.basemap.Sources[0] = tiles.Unread()
	sum, _ := unread.FingerprintContext(context.Background(), f) // only reading tiles can fail
	return sum
}

// Warnings returns what has gone wrong so far without harm to a figure, such as a tile server that is
// down while its tiles are in the cache.
func (c *Composer) Warnings() []string {
	if tiles := c.tiles(); tiles != nil {
		return tiles.Warnings()
	}
	return nil
}

// Close releases the tile archive or the connections of a job that has them. Other jobs need no closing.
func (c *Composer) Close() error {
	if tiles := c.tiles(); tiles != nil {
		return tiles.Close()
	}
	return nil
}
