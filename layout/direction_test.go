package layout_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestTextThatRunsFromTheRightStartsAtTheRightMargin(t *testing.T) {
	places := figuretest.Scatter(1, "A", "B")
	latin := find[scene.Text](figuretest.Figure(t, places, "title: Towns"), "title")[0].Lines[0]
	margin := latin.Middle.X - latin.Width*latin.Size/2

	f := figuretest.Figure(t, places, "title: ערים", "subtitle: Towns", "note: "+strings.Repeat("مدن كثيرة ", 30))
	count := 0
	for _, text := range append(find[scene.Text](f, "title"), find[scene.Text](f, "note")...) {
		for _, line := range text.Lines {
			count++
			wantNear(t, "the right end of "+line.Text, line.Middle.X+line.Width*line.Size/2, f.Scene.Width-margin, 1e-6)
		}
	}
	if count < 4 {
		t.Errorf("there are %d lines, want a title, a subtitle and a wrapped note", count)
	}
}
