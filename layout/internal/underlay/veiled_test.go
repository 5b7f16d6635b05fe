package underlay

import (
	"image/color"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

func TestAHaloOutsideATileIsAsPaleAsTheLandThere(t *testing.T) {
	land, disk := color.NRGBA{R: 200, G: 190, B: 180, A: 255}, scene.Disk{Radius: 10}
	m, p := Map{Theme: &theme.Theme{Paper: color.NRGBA{R: 255, G: 255, B: 255, A: 255}}}, painter{disk: disk}
	p.ground(land)
	m.veil(&p, orb.Bound{Max: orb.Point{0.5, 0.5}}.ToRing())
	outside := p.items[0].(scene.Group).Items[0].(scene.Circle).Fill
	if halo := m.Veiled(scene.Text{Halo: land}).Halo; halo != outside || halo == land {
		t.Errorf("the halo is %v, on land that is %v", halo, outside)
	}
}
