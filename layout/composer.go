// Package layout divides features into frames, and composes each frame into a figure in millimetres.
package layout

import (
	"context"
	"crypto/sha256"
	"fmt"
	"image/color"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
	"github.com/orbitlabel/orbitlabel/solver"
)

// Composer makes the figures of one job. It is safe for concurrent use.
type Composer struct {
	setup
	settings [sha256.Size]byte // the hash of the job
}

// setup is what a job's figures are made with, whatever its rows.
type setup struct {
	job     config.Job
	kind    ringKind
	fonts   *typeset.Fonts
	locale  *locale.Locale
	theme   theme.Theme
	inks    map[color.NRGBA]scene.CMYK
	basemap underlay.Map
	solver  leaders.Solver
	staging frames.Staging
	circle  *projection.View // the ground within --radius
	each    coverage

	previous steady.Scales
	stated   stated
}

// NewComposer reads the fonts and basemap files of a valid job, and opens its tileset if it has one.
// See [Composer.Close].
func NewComposer(ctx context.Context, job config.Job) (*Composer, error) {
	ctx = guard.Context(ctx)
	if err := checkJob(job); err != nil {
		return nil, err
	}
	fonts, err := typeset.Load(job.Page.Fonts, typeset.SystemDirs())
	if err != nil {
		return nil, fmt.Errorf("--font: %w", err)
	}
	c := &Composer{setup: setup{job: job, kind: kindOf(&job), fonts: fonts, inks: exactInks(job.Style), solver: solver.Solve}}
	c.locale, err = locale.New(job.Page.Locale, job.Page.Words, locale.Format(job.Style.Values))
	if err != nil {
		return nil, err
	}
	c.theme = theme.New(job.Page.Theme, job.Style, c.em()/(8*lettering.Point))
	c.basemap.Outlines = &underlay.Outlines{}
	if center := job.Figures.Center; center != nil {
		c.circle = new(frames.Circle(job.Figures, orb.Point{center.Lon, center.Lat}))
	}
	if c.staging, err = frames.NewStaging(&c.job); err != nil {
		return nil, err
	}
	if c.each, err = readCoverage(ctx, &job, c.staging); err != nil {
		return nil, err
	}
	if c.settings, err = c.hashSettings(); err != nil {
		return nil, err
	}
	if err := c.openBasemap(ctx); err != nil {
		return nil, err
	}
	return c, nil
}

// Within reports whether a feature is inside the job's --radius, if it has one.
func (c *Composer) Within(f ingest.Feature) bool { return c.within(orb.Point{f.Lon, f.Lat}) }

func (s *setup) within(at orb.Point) bool {
	const rounding = 1e-12
	return s.circle == nil || planar.Distance(s.circle.Project(at), orb.Point{}) <= 1+rounding
}

// Reject returns the reason why the job cannot draw a feature, or "".
func (c *Composer) Reject(f ingest.Feature) string {
	switch {
	case (c.job.Figures.Tiled() || frames.Projection(c.job.Figures) == projection.Mercator) && math.Abs(f.Lat) > projection.MaxMercatorLat:
		return "the latitude is beyond Web Mercator's 85.05°"
	case c.kind == nil:
		return ""
	}
	return c.kind.reject(f)
}

// em is the size of label text, by which the ring and its spacing are measured.
func (s *setup) em() float64 { return page.TypeFor(&s.job).Em }

// setter returns one for the job's locale and page.
func (s *setup) setter(fonts *typeset.Fonts) *lettering.Setter {
	sizes := page.TypeFor(&s.job)
	return &lettering.Setter{Fonts: fonts, Locale: s.locale, Em: sizes.Em, Least: sizes.Least}
}

// largestDisk returns the disk of a page with no heading, legend or note.
func (s *setup) largestDisk() scene.Disk {
	return page.NewSheet(s.job.Page, s.setter(s.fonts), &s.theme).Sheets()[0].Divide(page.Needs{}).Disk
}

func exactInks(style config.Style) map[color.NRGBA]scene.CMYK {
	inks := make(map[color.NRGBA]scene.CMYK, len(style.Inks))
	for look, m := range style.Inks {
		inks[color.NRGBA(look)] = scene.CMYK{m.C / 100, m.M / 100, m.Y / 100, m.K / 100}
	}
	return inks
}
