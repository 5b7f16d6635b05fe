//go:build unix

package gallery_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/gallery"
)

const large = "document.querySelector('#viewer[open] article')?.dataset.id"

// wards writes a gallery of n groups, of which only w100 has its picture. All of that is a link.
func wards(t *testing.T, n int) string {
	figures := make([]gallery.Figure, n)
	for i := range figures {
		figures[i] = gallery.Figure{ID: fmt.Sprint("w", i), Title: fmt.Sprint("Ward ", i), Labels: []string{fmt.Sprint("School ", i)}}
	}
	dir := t.TempDir()
	fixture.Write(t, dir, "school.html", "<title>The school</title>")
	fixture.Write(t, dir, "w100.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="20mm" viewBox="0 0 9 9">
		<a href="school.html" target="_top"><rect width="9" height="9"/></a></svg>`)
	return write(t, dir, gallery.Page{Title: "Wards", Formats: []string{"svg", "pdf"}, Count: n, Figures: slices.Values(figures)})
}

func TestTheLargeViewHasAnAddressAndTheListKeepsItsPlace(t *testing.T) {
	b := newBrowser(t)
	b.eachWay(wards(t, 2100), func(address string) {
		const card = "#cards [data-id=w100]"
		b.visit(address)
		b.want("(scrollTo(0, document.body.scrollHeight), "+all(card, "id")+".length)", "1")
		b.want(all(card, "scrollIntoView({block: 'center'}) ?? 0")+".length", "1")
		b.wantInView(card)
		b.want("history.state?.place?.card > 90", "true")
		b.reload()
		b.wantInView(card)
		b.click(card + " .preview")
		b.want("["+large+", location.hash, document.title, $('position').value]", "w100,#figure=w100,Ward 100 · Wards,101 of 2,100")
		b.want(all("#large nav a", "download"), "w100.svg,w100.pdf")

		b.click("#next")
		b.want(large, "w101")
		b.want("location.hash", "#figure=w101")
		b.reload()
		b.want(large, "w101")
		b.press("ArrowLeft")
		b.want(large, "w100")

		// The picture fills its box, and its links work. It may not have loaded at the first click.
		for b.evaluate("document.title") == "Ward 100 · Wards" && b.calls < 5000 {
			b.click("#large object")
		}
		b.want("document.title", "The school")
		b.evaluate("history.back()")
		b.want(large, "w100")
		b.press("Escape")
		b.want("["+large+", location.hash]", ",")
		b.wantInView(card)
		b.evaluate("history.forward()")
		b.want(large, "w100")

		b.visit(address + "#q=school+209&figure=w209")
		b.want("["+large+", $('position').value]", "w209,1 of 11")
		b.press("ArrowRight")
		b.want(large, "w2090")
		b.click("#leave")
		b.want("["+large+", location.hash]", ",#q=school+209")
	})
}

func TestASearchShowsItsBestMatchAndAStaleAddressExplainsItself(t *testing.T) {
	b, index := newBrowser(t), wards(t, 120)
	b.open(index)
	b.want("(scrollTo(0, 3000), scrollY)", "3000")
	b.search("school 1")
	b.want(all("#cards article:first-child", "dataset.id"), "w1")
	b.wantInView("#cards article")

	for _, fragment := range []string{"#failures=on", "#troubled=on"} {
		b.visit(onDisk(index) + fragment)
		b.want(all("[name=failures], #clear", "checkVisibility()"), "true,true")
		b.click("#clear")
		b.want("[$('status').value, location.hash]", "120 figures,")
	}

	b.visit(onDisk(index) + "#figure=w120")
	b.want("[$('notice').innerText, $('viewer').open]", "There is no figure w120. A later run may have dropped it.,false")
}
