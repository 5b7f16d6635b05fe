package scales

import (
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// highlight makes the rows of --highlight stand out, and the others recede.
type highlight struct{ *Set }

func trainHighlight(s *Set, _ []frames.Frame) Scale {
	if !s.Highlighted {
		return nil
	}
	return highlight{s}
}

func (h highlight) Apply(r frames.Row, look theme.Look) theme.Look {
	look.Quiet, look.Ringed = !r.Highlight, r.Highlight && h.Colored
	if r.Highlight && !h.Colored {
		look.Tint = h.Theme.Accent
	}
	return look
}

func (highlight) Legend(page.Sheet, Shown) page.Block { return page.Block{} }

func (highlight) Hash(record []byte) []byte { return append(record, "highlight"...) }
