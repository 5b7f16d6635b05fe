package layout

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Fingerprint returns a hash of all that a frame's figure depends on, apart from the program.
// It covers the order of the frame's rows but not their line numbers, so a row added elsewhere
// leaves it alone. Of a street map it covers the tiles in view.
//
// If those cannot be read, the hash is that of no figure.
//
// Deprecated: Use [Composer.FingerprintContext], which says so.
func (c *Composer) Fingerprint(f Frame) [32]byte {
	sum, _ := c.FingerprintContext(context.Background(), f)
	return sum
}

// FingerprintContext is [Composer.Fingerprint] for jobs whose tiles may be slow to come, or fail to.
func (c *Composer) FingerprintContext(ctx context.Context, f Frame) ([32]byte, error) {
	ctx = guard.Context(ctx)
	if err := c.checkFrame(f); err != nil {
		return [32]byte{}, err
	}
	frame, h := f.named(), sha256.New()
	h.Write(c.settings[:])
	h.Write(appendTexts(nil, f.ID, f.Group, dataName(&c.setup, frame)))
	h.Write(appendTexts(nil, c.stated.percentFields...))
	h.Write(appendLeftOut(nil, &c.setup, frame.LeftOut))
	c.hashSubject(h, frame)
	f.trained.hash(h)
	if len(f.trained.tiledPlaces) > 0 {
		hashSurroundings(h, newSubject(&c.setup, f.trained, frame))
	} else if f.trained.scales.Placed { // the filters decide how a place with no row looks; see [mayLeaveOut]
		h.Write(fmt.Append(nil, testsMayDropPlaces(f.trained.scales), c.job.Fields.BBox))
	}
	c.fonts.HashFallbacks(h, f.Group+dataName(&c.setup, frame))
	hashDigests(h, f.digests(), frame.InInputOrder())
	views := make([]underlay.View, 1) // only a street map depends on them
	switch {
	case c.tiles() == nil:
	case frame.Tile != nil: // a tile is its own view
		views[0] = underlay.View{View: frame.View(nil).View, Disk: c.largestDisk(), Tile: frame.Tile}
	default:
		views = newSubject(&c.setup, f.trained, frame).mapViews(ctx)
	}
	for _, view := range views {
		if err := c.basemap.Fingerprint(ctx, h, func() underlay.View { return view }); err != nil {
			return [32]byte(h.Sum(nil)), err
		}
	}
	return [32]byte(h.Sum(nil)), nil
}

func appendTexts(record []byte, texts ...string) []byte {
	for _, text := range texts {
		record = append(binary.AppendUvarint(record, uint64(len(text))), text...)
	}
	return record
}

// hashSettings starts from the whole job and takes out what cannot change a figure whose rows are
// the same, so that a new setting counts unless someone decides otherwise.
func (s *setup) hashSettings() ([sha256.Size]byte, error) {
	job := s.job
	job.Inputs, job.Output, job.Run = nil, config.Output{}, config.Run{}
	job.Fields = config.Fields{ // those that are printed, or that change the look
		Value: job.Fields.ValueName(), Combine: job.Fields.Combine, Priority: job.Fields.Priority, Within: job.Fields.Within,
		ColorBy: job.Fields.ColorBy, Shade: job.Fields.Shade, SizeBy: job.Fields.SizeBy, Highlight: job.Fields.Highlight,
		Bars: job.Fields.Bars, Stack: job.Fields.Stack, ShadeMid: job.Fields.ShadeMid, Names: job.Fields.Names, Lowest: job.Fields.Lowest,
		BothEnds: job.Fields.BothEnds,
	}
	job.Figures.Zoom, job.Figures.Each, job.Figures.EachKey = nil, "", ""
	job.Given = givenDefaults(job)
	job.Page.SVGText, job.Page.DPI = "", 0
	job.Page.Fonts, job.Page.Basemaps = nil, nil // files count by content, not by path
	encoded, err := json.Marshal(job)
	if err != nil {
		return [sha256.Size]byte{}, fmt.Errorf("fingerprint the settings: %w", err)
	}
	h := sha256.New()
	h.Write(encoded)
	s.fonts.HashFiles(h)
	s.fonts.HashFallbacks(h, string(encoded)+s.locale.Text()+s.staging.Captions())
	if job.Page.MapNames != config.None {
		s.fonts.HashFallbacks(h, underlay.BuiltinNames(s.locale.Language()))
	}
	return [sha256.Size]byte(h.Sum(nil)), nil
}

// givenDefaults returns those of the job's given settings that can change a figure although they have their defaults.
func givenDefaults(job config.Job) []string {
	keys := []string{"font-size", "spacing"}
	if len(job.Edits) > 0 && !job.Figures.Auto { // see [settleForPins]
		keys = append(keys, "max-labels")
	}
	if job.Figures.Auto { // all that [choose] may set
		keys = append(keys, "frame", "inset", "max-labels", "note", "subtitle", "text")
	}
	return slices.DeleteFunc(keys, func(key string) bool { return !slices.Contains(job.Given, key) })
}
