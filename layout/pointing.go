package layout

import (
	"slices"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// pointingAt returns what a figure tells the reader who points at a feature.
func pointingAt(s *subject, labels ring.Ring, solution leaders.Solution) scene.Pointing {
	t, center := labels.Theme, labels.Disk.Center
	p := scene.Pointing{Describe: describer(s), Ink: t.Text, Paper: t.Paper, Em: s.em(), LineWidth: t.LeaderWidth}
	for i, l := range solution.Leaders {
		row := labels.Sectors[i].Row
		p.Labels = append(p.Labels, scene.Label{
			Feature: scene.FeatureAt(row.Index), Dot: center.Add(l.Dot), Port: center.Add(l.Port), DotRadius: l.DotRadius, Link: row.Link,
		})
	}
	return p
}

// describer returns a function that is safe for concurrent use, as a figure is.
func describer(s *subject) func(scene.Feature) scene.Tip {
	indexed := sync.OnceValue(func() map[scene.Feature]frames.Row {
		rows := make(map[scene.Feature]frames.Row, len(s.rows))
		for _, r := range s.rows {
			rows[scene.FeatureAt(r.Index)] = r
		}
		return rows
	})
	return func(f scene.Feature) scene.Tip {
		r, known := indexed()[f]
		if !known {
			// The fingerprint covers only the name of another tile's place.
			if i := slices.IndexFunc(s.around.Beside, func(r frames.Row) bool { return r.Index == f.Index() }); i >= 0 {
				return scene.Tip{Name: typeset.Clean(s.around.Beside[i].Label)}
			}
			r = sampledRow(*s, f.Index())
		}
		tip := scene.Tip{Name: typeset.Clean(r.Label), Values: s.facts.Of(r)}
		if printsShares(&s.job) && !s.total.mixed && r.Value >= 0 {
			tip.Values[0] = page.Join(tip.Values[0], s.locale.Percent(s.total.shareOf(r.Value), 1))
		}
		return tip
	}
}

// sampledRow returns a row that is not among a subject's own, but that the marks drew from a very large
// frame. Its label is worded on a copy of the subject, since wording leaves notes there.
func sampledRow(s subject, index int32) frames.Row {
	s.rows = slices.Collect(s.scales.Rows.Rows(int(index), int(index)+1))
	s.rows[0].Label = s.edits.text(s.rows[0])
	wordDistances(&s)
	return s.rows[0]
}
