// Package gallery writes index.html, the page for browsing a run's figures. It works from disk.
//
// The page holds a catalogue of a few bytes a figure, and a script makes cards only for those
// scrolled to. The figures' titles and labels are in the page too, unless they are many. Then they
// lie beside it in parts, which are scripts because a page on disk may fetch nothing else.
//
// Users' text reaches the page only through html/template, JSON, textContent and fillText.
package gallery

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"html/template"
	"iter"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
	//go:embed catalogue.js
	catalogueScript string
	//go:embed card.js
	cardScript string
	//go:embed tiles.js
	tilesScript string
	//go:embed painter.js
	painterScript string
	//go:embed map.js
	mapScript string
	//go:embed list.js
	listScript string
	//go:embed viewer.js
	viewerScript string
	//go:embed page.js
	pageScript string
)

// Page is what the gallery shows.
type Page struct {
	Title    string
	Scope    []string // phrases that follow the title, and tell this job from others on its inputs
	Rows     int
	Skipped  int
	Filtered int
	InNone   int // rows that no figure shows
	Atlas    bool
	Warnings []string // about the run as a whole
	Formats  []string // a figure that did not fail has a file of each, named ID.format
	Count    int      // of Figures

	// Figures is read once. Tiles must come in the order of their zoom, column and row.
	Figures iter.Seq[Figure]
}

// Figure is one card.
type Figure struct {
	ID         string   `json:"id"`
	Title      string   `json:"title,omitempty"`
	Subject    string   `json:"subject,omitempty"` // the name of its place, if neither title nor group is that
	Group      string   `json:"group,omitempty"`
	Labels     []string `json:"labels,omitempty"` // of a figure that failed, those of its first rows
	Unlabelled int      `json:"unlabelled,omitempty"`
	Warnings   []string `json:"warnings,omitempty"`
	Error      string   `json:"error,omitempty"`
}

// catalogue is what the page knows before it loads any part. It refers to figures by their index.
type catalogue struct {
	Formats  []string `json:"formats"`
	Points   []int    `json:"points"`
	Warned   []int    `json:"warned,omitempty"`
	Failed   []int    `json:"failed,omitempty"`
	Map      *tileMap `json:"map,omitempty"`
	PartSize int      `json:"partSize"`
	Parts    []part   `json:"parts,omitempty"`
	Figures  []Figure `json:"figures,omitempty"` // if there are no parts
}

// Write returns the page. First it hands put each of the [Parts], and holds only one at a time.
func Write(page Page, put func(path string, data []byte) error) ([]byte, error) {
	c := catalogue{Formats: page.Formats, Points: make([]int, 0, page.Count), PartSize: partSize}
	var tiles tileIndex
	for figure := range page.Figures {
		if figure.Error != "" {
			c.Failed = append(c.Failed, len(c.Points))
		} else if len(figure.Warnings) > 0 {
			c.Warned = append(c.Warned, len(c.Points))
		}
		c.Points = append(c.Points, len(figure.Labels)+figure.Unlabelled)
		tiles.add(figure.ID)
		c.Figures = append(c.Figures, figure)
		if page.Count > maxInPage && (len(c.Figures) == partSize || len(c.Points) == page.Count) {
			if err := c.writePart(put); err != nil {
				return nil, err
			}
		}
	}
	if page.Count > 1 {
		c.Map = tiles.tileMap()
	}
	return c.html(page)
}

func (c *catalogue) html(page Page) ([]byte, error) {
	tmpl, err := template.New("page").Funcs(template.FuncMap{"count": english.Number}).Parse(markup)
	if err != nil {
		return nil, err
	}
	// Marshal escapes <, > and &, so no text can end the script element.
	data, err := json.Marshal(c)
	if err != nil {
		return nil, err
	}
	script := catalogueScript + cardScript + listScript + viewerScript
	if c.Map != nil {
		script += tilesScript + painterScript + mapScript
	}
	var html bytes.Buffer
	err = tmpl.Execute(&html, map[string]any{
		"Page": page, "Map": c.Map, "Warned": len(c.Warned), "Failed": len(c.Failed),
		"Style": template.CSS(style), "Script": template.JS(script + pageScript), "Data": template.JS(data),
	})
	return html.Bytes(), err
}
