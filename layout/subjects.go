package layout

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"hash"
	"io/fs"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// coverage is the subjects of --each.
type coverage struct {
	subjects []*frames.Subject // of a file
	fields   []string
	sha256   string
	warnings []string
}

// readCoverage reads the file that --each names, and checks the job against its subjects.
func readCoverage(ctx context.Context, job *config.Job, staging frames.Staging) (c coverage, _ error) {
	figures := job.Figures
	if figures.Each == "" {
		return c, nil
	}
	c.fields = frames.PlaceFields
	if path := figures.EachFile(); path != "" {
		file, err := ingest.ReadSubjects(ctx, path, figures.EachKey, ingest.Options{Fields: job.Fields, Planar: figures.Planar(), Cache: job.Run.Cache})
		if errors.Is(err, fs.ErrNotExist) {
			return c, fmt.Errorf("--each %w; give countries, regions, or a file of points, lines or polygons", err)
		} else if err != nil {
			return c, fmt.Errorf("--each %w", err)
		}
		c = coverage{fields: file.Fields, sha256: file.SHA256, warnings: file.Warnings}
		for _, s := range file.Subjects {
			c.subjects = append(c.subjects, &frames.Subject{Key: s.Key, Name: s.Name, Fields: s.Fields, Point: s.Point, Lines: s.Lines, Area: s.Area})
		}
		if err := cmp.Or(c.checkRadius(figures), c.checkCentres(job, staging), c.readUp(job)); err != nil {
			return c, settingsError{err}
		}
	}
	page := job.Page
	if err := cmp.Or(c.checkFields("--title", page.Title), c.checkFields("--subtitle", page.Subtitle), c.checkFields("--note", page.Note)); err != nil {
		return c, settingsError{err}
	}
	c.warnOfBlanks(page.Title + page.Subtitle + page.Note)
	return c, nil
}

// warnOfBlanks names the printed fields that some subjects lack, since "Councillor {member}" is then half a line.
func (c *coverage) warnOfBlanks(printed string) {
	for _, field := range c.fields {
		if !strings.Contains(strings.ToLower(printed), "{"+strings.ToLower(field)+"}") {
			continue
		}
		if blank := slices.DeleteFunc(slices.Clone(c.subjects), func(s *frames.Subject) bool { return s.Fields[field] != "" }); len(blank) > 0 {
			c.warnings = append(c.warnings, fmt.Sprintf("{%s} is left blank in %s, such as %q, for which the file of --each has no value",
				field, english.Count(len(blank), "figure"), blank[0].Key))
		}
	}
}

// settingsError is an [ingest.ErrSettings] that keeps its own words.
type settingsError struct{ error }

func (settingsError) Is(target error) bool { return target == ingest.ErrSettings }

func (c coverage) checkRadius(figures config.Figures) error {
	switch i := slices.IndexFunc(c.subjects, func(s *frames.Subject) bool { return s.Area == nil }); {
	case i >= 0 && figures.Radius == 0:
		return fmt.Errorf("--each %s: %q is a point or a line; say how far its figure reaches with --radius, such as 400m", address.Shown(figures.Each), c.subjects[i].Name)
	case i < 0 && figures.Radius != 0:
		return fmt.Errorf("--each %s has only polygons, which hold the rows inside them; leave out --radius", address.Shown(figures.Each))
	}
	return nil
}

func (c coverage) checkFields(flag, text string) error {
	known := []string{"{id}", "{group}", "{top}", "{name}"}
	for _, field := range c.fields {
		if !slices.Contains(known, "{"+field+"}") {
			known = append(known, "{"+field+"}")
		}
	}
	for _, name := range placeholder.FindAllString(text, -1) {
		if !slices.ContainsFunc(known, func(k string) bool { return strings.EqualFold(k, name) }) {
			return fmt.Errorf("%s: %s is no field of --each%s; it can hold %s", flag, name, strings.TrimSuffix(english.DidYouMean(name, known), "?"), strings.Join(known, ", "))
		}
	}
	return nil
}

// nameOf returns the name of a frame's subject, or else its group.
func nameOf(f frames.Frame) string {
	if f.Subject != nil {
		return typeset.Clean(f.Subject.Name)
	}
	return typeset.Clean(f.Group)
}

// subjectText returns all that a figure may print of its subject. Its other fields may change freely.
func (s *setup) subjectText(f frames.Frame) string {
	if f.Subject == nil {
		return ""
	}
	page := s.job.Page
	return strings.Join([]string{nameOf(f), s.fill(page.Title, f, "{top}"), s.fill(page.Subtitle, f, "{top}"), s.fill(page.Note, f, "{top}")}, "\n")
}

// hashSubject writes all that a figure can show of its subject.
func (s *setup) hashSubject(h hash.Hash, f frames.Frame) {
	subject := f.Subject
	if subject == nil {
		return
	}
	text, lines := s.subjectText(f), subject.Lines
	record := appendTexts(nil, text)
	if subject.Point != nil {
		lines, record = orb.MultiLineString{{*subject.Point}}, appendWay(record, &s.job, subject)
	}
	if c := subject.Color(); subject.Lines != nil {
		record = append(record, c.R, c.G, c.B, c.A)
	}
	for _, line := range lines {
		record = binary.AppendUvarint(record, uint64(len(line)))
		for _, p := range line {
			record = binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(record, math.Float64bits(p[0])), math.Float64bits(p[1]))
		}
	}
	if subject.Area != nil {
		shape := subject.Area.Digest()
		record = append(appendTexts(record, subject.Area.Code), shape[:]...)
	}
	h.Write(record)
	s.fonts.HashFallbacks(h, text)
}

// Coverage says how the subjects of --each share out a job's rows.
type Coverage struct {
	SHA256            string // of the file of subjects, if there is one
	InNone, InSeveral int    // the rows that are in no figure, and in more than one
	Repeats           int    // how often rows appear after their first time
	Warnings          []string
}

// Coverage accounts for the rows of all the frames of a job with --each.
func (c *Composer) Coverage(all []Frame) Coverage {
	var parts []frames.Frame
	for _, f := range all {
		if f.part.Subject != nil {
			parts = append(parts, f.part)
		}
	}
	overlap := frames.OverlapOf(parts)
	covered := Coverage{c.each.sha256, overlap.InNone, overlap.InSeveral, overlap.Repeats, c.each.warnings}
	if figures := c.job.Figures; figures.Each == "" || figures.EachFile() != "" {
		return covered
	}
	if near, checked := frames.NearBorders(parts); near > 0 {
		covered.Warnings = []string{fmt.Sprintf("the built-in outlines may put a row on the wrong side of a border that is within %d km, "+
			"as one is for %s of the %s checked; use --group-by with a field that names each row's place, or give finer polygons with --each FILE",
			territory.BorderKM, english.Number(near), english.Count(checked, "row"))}
	}
	return covered
}
