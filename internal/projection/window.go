package projection

import "github.com/paulmach/orb"

// Window is a view with north up, in a form that can be stored and gives the very same view again.
type Window struct {
	Kind   Kind      `json:"projection"`
	Center orb.Point `json:"center"`
	Radius float64   `json:"radius"` // on the projected unit sphere, or in plain units if planar
}

// Window returns the view's window.
func (v View) Window() Window { return Window{v.kind, v.center, v.radius} }

// View returns the window's view.
func (w Window) View() View { return newView(w.Kind, w.Center, w.Radius) }
