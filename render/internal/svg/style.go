package svg

import (
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// fixedRules are those that all figures have. § is the stem, which keeps each rule to its own figure.
//
// A size in :where yields to any rule of the page. The lines and names of the map let the pointer
// through to the places under them. A clear stroke joins the letters of a label into one target.
const fixedRules = `:where(#§:not(:root)){max-width:100%;height:auto}
#§ #hover{display:inline;pointer-events:fill}
#§ #hover>path{pointer-events:stroke}
#§ :is([fill=none]:not(#hover,[class],:has(>title)),#map-names,#hover>g){pointer-events:none}
#§ .§{outline:0}
#§ .§:hover{opacity:1!important}
#§ .§ [role=img] use{stroke:#0000;stroke-width:500px}
#§:has([class]:is(:hover,:focus)) .§,#§:has([class]:is(:hover,:focus)) #halos{opacity:.3}
#§ #hover rect+text{font-weight:700}
`

// style writes the style sheet. It is all under @supports, which editors and rasterisers pass over.
func (h *hover) style(s *scene.Scene) {
	h.raw("<style>@supports selector(:has(a)){\n").stemmed(fixedRules)
	if len(h.Labels) <= mostFaded {
		h.stemmed("#§ .§,#§ #halos{transition:opacity .15s}\n")
	}
	if !s.Pixels { // a size for print means nothing in a web page
		h.stemmed(":where(#§:not(:root)){width:100%}\n")
	}
	// Opened alone it keeps its own height while it fits, since one that the browser works out is rounded differently.
	h.raw("@media (max-width:").numbers(0, (s.Width+2*s.Bleed)/scene.Pixel-1).stemmed("px){#§:root{max-width:100%;height:auto}}\n")
	h.stemmed("#§ #hover text{font:").numbers(places, cardSize*h.Em).raw(`px "Noto Sans",Arial,sans-serif;letter-spacing:0;text-anchor:middle;`)
	h.raw("unicode-bidi:plaintext;stroke:none;fill:").hex(h.Paper).raw("}\n")

	// An unlabelled feature lights only the element that is pointed at, so that thousands need no more rules than one.
	h.stemmed("#§ :is(path,circle):hover:has(>title){visibility:visible;stroke:").hex(h.Ink).raw("}\n")
	h.stemmed("#§ :is(path,circle):not([fill=none]):hover:has(>title){stroke-width:").numbers(places, 2*h.LineWidth).raw("px}\n")

	for number := range h.Labels {
		if number > 0 {
			h.raw(",")
		}
		h.stemmed("#§:has(.").id(number).stemmed(":is(:hover,:focus)) .§.").id(number)
	}
	if len(h.Labels) > 0 {
		h.raw("{display:inline;visibility:visible;opacity:1;stroke-width:").numbers(places, 2.5*h.LineWidth).raw("px}\n")
	}
	h.raw("}</style>\n")
}
