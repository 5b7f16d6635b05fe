package config

import (
	"errors"
	"fmt"
	"strings"
)

// checkFraming checks all of --frame and --inset but whether their places exist.
func (j Job) checkFraming() error {
	f := j.Figures
	if word := strings.ToLower(strings.TrimSpace(f.Frame)); word != "" && word != Auto && word != FrameAll {
		switch {
		case f.Tiled() || f.Center != nil:
			return fmt.Errorf("--frame %s does not go with --zoom, --split or --center, which set the frame themselves; keep one", f.Frame)
		case f.Projection == ProjectionCompact:
			return fmt.Errorf("--projection compact always shows the whole world, and --frame %s shows a part; choose another projection", f.Frame)
		case word != FrameLabelled:
			if err := f.checkArea("--frame", f.Frame); err != nil {
				return err
			}
		}
	}
	for _, inset := range j.Page.Insets {
		switch word := strings.ToLower(strings.TrimSpace(inset)); {
		case word == None && len(j.Page.Insets) > 1:
			return errors.New("--inset is both none and something else; keep one")
		case word == None:
		case f.Tiled():
			return errors.New("tiles have no insets; leave out --inset, or make other figures than those of --zoom and --split")
		case word != Auto:
			if err := f.checkArea("--inset", inset); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f Figures) checkArea(flag, text string) error {
	var box Box
	switch err := box.UnmarshalText([]byte(text)); {
	case err == nil && (box.West == box.East || box.South == box.North):
		return fmt.Errorf("%s is W,S,E,N, but the box has no area", flag)
	case err == nil:
		return box.check(flag, f.Planar())
	case strings.Trim(text, "0123456789+-., ") == "":
		return fmt.Errorf("%s: %w", flag, err)
	case f.Planar():
		return fmt.Errorf("%s: --projection planar has no countries or regions, such as %q; give a box W,S,E,N", flag, text)
	}
	return nil
}
