package typeset

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tdewolff/canvas/text"
)

func TestPairsSetTextAsTheShaperDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var latin []rune
	for r := ' '; r < 0x370; r++ { // with the combining marks
		if printable(r) == r {
			latin = append(latin, r)
		}
	}
	// The last has the characters that ligatures and kerning concern most.
	alphabets := [][]rune{latin, latin[:95], []rune("ffiljtTVAWYrïíî.,'()[]·/1 ")}
	const trials = 30_000
	paired := 0
	for trial := range trials {
		r, alphabet := run{face: embedded[trial%2](), script: text.Latin}, alphabets[trial%3]
		for range 1 + random.IntN(8) {
			r.text = append(r.text, alphabet[random.IntN(len(alphabet))])
		}
		if got, ok := r.appendByPairs(nil, ""); ok {
			paired++
			if want := r.appendShaped(nil, ""); !slices.Equal(got, want) {
				t.Errorf("%q: got %v, want %v", string(r.text), got, want)
			}
		}
	}
	if paired < trials/2 {
		t.Errorf("only %d of %d texts were set by pairs", paired, trials)
	}
}
