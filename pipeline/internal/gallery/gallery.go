// Package gallery writes index.html, one self-contained page for browsing a run's figures.
//
// The figures are in the page as data, and a script makes cards only for those scrolled to, so ten
// thousand open as quickly as ten. Users' text reaches the page only through html/template and
// textContent.
package gallery

import (
	_ "embed"
	"encoding/json"
	"html/template"
	"io"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

// Page is what the gallery shows.
type Page struct {
	Title    string
	Rows     int
	Skipped  int
	Filtered int
	Atlas    bool
	Warnings []string // about the run as a whole
	Figures  []Figure
}

// Figure is one card.
type Figure struct {
	ID         string   `json:"id"`
	Title      string   `json:"title,omitempty"`
	Group      string   `json:"group,omitempty"`
	Labels     []string `json:"labels,omitempty"`
	Unlabelled int      `json:"unlabelled,omitempty"`
	Formats    []string `json:"formats,omitempty"` // each is a file, named ID.format
	Warnings   []string `json:"warnings,omitempty"`
	Error      string   `json:"error,omitempty"`
}

// Write writes the page.
func Write(w io.Writer, page Page) error {
	tmpl, err := template.New("page").Funcs(template.FuncMap{"count": english.Number}).Parse(markup)
	if err != nil {
		return err
	}
	// Marshal escapes <, > and &, so no text can end the script element.
	data, err := json.Marshal(page.Figures)
	if err != nil {
		return err
	}
	return tmpl.Execute(w, map[string]any{
		"Page": page, "Style": template.CSS(style), "Script": template.JS(script), "Data": template.JS(data),
	})
}
