package layout

import (
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// layerLegend explains the --basemap files to which the style gives a legend.
func (s *subject) layerLegend(sheet page.Sheet) page.Block {
	var entries []page.Entry
	for _, key := range s.basemap.Keys(underlay.View{View: s.view.View, Disk: sheet.Divide(page.Needs{}).Disk}, s.scales.Filled) {
		entries = append(entries, page.Entry{Text: key.Text, Patch: &theme.PlacePaint{Paint: key.Paint}, Line: key.Line})
	}
	return sheet.Legend("", entries)
}
