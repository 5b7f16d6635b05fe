package readback

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

// TestOtherPagesAreTrue draws the seeded jobs on wide and narrow pages, on screens, and bare.
func TestOtherPagesAreTrue(t *testing.T) {
	t.Parallel()
	checked := map[string]int{}
	for seed := range *seeds / 2 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			j, d := newJob(seed), dice{rand.New(rand.NewPCG(seed, 7))}
			j.flags["page"] = pick(d, "1200x675px", "1024x768px", "900px", "297x210mm", "100mm")
			if d.oneIn(4) {
				j.flags["page"], j.flags["bare"] = pick(d, "200mm", "900x900px", "1200x800px"), "true"
			}
			readBack(t, j, checked)
		})
	}
	t.Log("compared:", checked)
}

// checkBare checks that nothing stands around the ring, and so that no label refers to a key.
func (r *reading) checkBare() {
	for _, id := range []string{"title", "legend", "note", "footer"} {
		r.expect(r.group(id).words() == "", "bare", "the %s says %q", id, r.group(id).words())
	}
	r.checkLabels()
	r.checkSectors()
}
